import { msg } from "../i18n/message.ts";
import type { Builtin } from "../interp/builtin/call.ts";
import { declareOptions } from "../interp/builtin/options.ts";

const options = declareOptions({
  index: { short: "i", help: "Print the position of the first match" },
}, { stopAtOperand: true });

export const builtin: Builtin = {
  summary: "Test whether a list holds a word",
  options,
  run(call) {
    // The usual form is searched where it stands, since parsing would copy a list that may be long.
    if (call.args[0] === "--" && call.args.length > 1) return call.args.includes(call.args[1], 2) ? 0 : 1;
    const { flags, operands } = call.parse(options);
    if (operands.length === 0) return call.fail(msg("Key not specified"));
    const index = operands.indexOf(operands[0], 1);
    if (index < 0) return 1;
    if (flags.index) call.print(String(index));
    return 0;
  },
};
