import type { Builtin } from "../interp/builtin/call.ts";
import { declareOptions } from "../interp/builtin/options.ts";
import { findProgram, findPrograms } from "../interp/runtime/programs.ts";
import { STATUS } from "../interp/state/status.ts";
import { andThen } from "../text/maybe-promise.ts";

const options = declareOptions({
  all: { short: "a", help: "Print every match in $PATH" },
  query: { short: "q", long: ["query", "quiet"], help: "Test whether any program exists" },
  search: { short: "sv", help: "Print the program's path" },
});

export const builtin: Builtin = {
  summary: "Run or find a program",
  options,
  run(call) {
    const { flags, given, operands } = call.parse(options);
    if (given.length === 0) return andThen(call.help(), () => STATUS.misuse);
    const paths = operands.flatMap((name) =>
      flags.all ? findPrograms(call.task, name) : findProgram(call.task, name) ?? []
    );
    if (!flags.query) { for (const path of paths) call.print(path); }
    return paths.length > 0 ? STATUS.ok : STATUS.unknownCommand;
  },
};
