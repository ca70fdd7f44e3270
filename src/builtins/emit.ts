import { msg } from "../i18n/message.ts";
import type { Builtin } from "../interp/builtin.ts";
import { declareOptions } from "../interp/options.ts";
import { STATUS } from "../interp/status.ts";
import { andThen } from "../text/maybe.ts";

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
