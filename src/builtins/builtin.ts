import { msg } from "../i18n/message.ts";
import type { Builtin } from "../interp/builtin/call.ts";
import { declareOptions } from "../interp/builtin/options.ts";
import { STATUS } from "../interp/state/status.ts";
import { andThen } from "../text/maybe-promise.ts";

const options = declareOptions({
  names: { short: "n", help: "List the builtins" },
  query: { short: "q", help: "Test whether any name is a builtin" },
});

export const builtin: Builtin = {
  summary: "Run or list builtins",
  options,
  run(call) {
    const { flags, operands } = call.parse(options);
    const { builtins } = call.shell;
    if (flags.names && flags.query) {
      return call.fail(
        msg("invalid option combination, %s and %s are mutually exclusive", "--query", "--names"),
        STATUS.misuse,
      );
    }
    if (flags.query) return Number(!operands.some((name) => builtins.has(name)));
    if (!flags.names) return andThen(call.help(), () => STATUS.misuse);
    for (const name of builtins.publicNames.sort()) call.print(name);
    return STATUS.ok;
  },
};
