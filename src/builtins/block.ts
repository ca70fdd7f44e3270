import { msg } from "../i18n/message.ts";
import type { Builtin } from "../interp/builtin/call.ts";
import { declareOptions } from "../interp/builtin/options.ts";
import { STATUS } from "../interp/state/status.ts";

const options = declareOptions({
  local: { short: "l", help: "Until the innermost block ends" },
  global: { short: "g", help: "Until block --erase" },
  erase: { short: "e", help: "Lift a global block" },
});

export const builtin: Builtin = {
  summary: "Hold back events",
  options,
  run(call) {
    const { flags } = call.parse(options);
    const { events } = call.shell;
    if (flags.erase) {
      if (flags.local || flags.global) {
        return call.fail(msg("Can not specify scope when removing block"), STATUS.misuse);
      }
      if (events.globalBlocks === 0) return call.fail(msg("No blocks defined"));
      events.globalBlocks--;
      events.unblock();
      return STATUS.ok;
    }
    const scope = flags.local ? call.task.scope : call.task.scope.outermost;
    events.blocks++;
    if (flags.global || !scope.parent && !scope.isFunction) events.globalBlocks++;
    else scope.whenLeft(() => events.unblock());
    return STATUS.ok;
  },
};
