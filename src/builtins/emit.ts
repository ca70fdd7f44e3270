import { msg } from "../i18n/message.ts";
import type { Builtin } from "../interp/builtin/call.ts";
import { declareOptions } from "../interp/builtin/options.ts";
import { STATUS } from "../interp/state/status.ts";
import { andThen } from "../text/maybe-promise.ts";

const options = declareOptions({}, { stopAtOperand: true, trailer: true });

export const builtin: Builtin = {
  summary: "Run the handlers of an event",
  options,
  run(call) {
    const [name, ...args] = call.parse(options).operands;
    if (name === undefined) return call.fail(msg("expected event name"), STATUS.misuse);
    return andThen(call.shell.events.emit(call.task, name, args), () => call.task.isHalted ? STATUS.keep : STATUS.ok);
  },
};
