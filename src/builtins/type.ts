import { msg } from "../i18n/message.ts";
import type { Builtin, Call } from "../interp/builtin/call.ts";
import type { FunctionInfo } from "../interp/state/functions.ts";
import { declareOptions, type Parsed } from "../interp/builtin/options.ts";
import { findProgram, findPrograms } from "../interp/runtime/programs.ts";
import { STATUS } from "../interp/state/status.ts";
import { andThen, inTurn, type MaybePromise } from "../text/maybe-promise.ts";
import { COLOR_OPTION, printCode, wantsColor } from "./color-option.ts";
import { describeOrigin, printFunction } from "./function-text.ts";

const options = declareOptions({
  "all": { short: "a", help: "Print every meaning" },
  "short": { short: "s", help: "Leave out definitions" },
  "no-functions": { short: "f", help: "Pass over functions" },
  "type": { short: "t", help: "Print function, builtin or file" },
  "path": { short: "p", help: "Print the file that holds it" },
  "force-path": { short: "P", help: "Print the program's path, even if it is hidden" },
  "query": { short: "q", long: ["query", "quiet"], help: "Only test whether it exists" },
  "color": COLOR_OPTION,
});

type Flags = Parsed<typeof options.table>["flags"];

export const builtin: Builtin = {
  summary: "Say what a command name means",
  options,
  run(call) {
    const { flags, operands } = call.parse(options);
    wantsColor(call, flags.color);
    if ([flags.query, flags.path, flags.type, flags["force-path"]].filter(Boolean).length > 1) {
      return call.fail(msg("invalid option combination"), STATUS.misuse);
    }
    let status: number = STATUS.failure;
    const explaining = inTurn(operands, (name) =>
      andThen(explain(call, flags, name), (isFound) => {
        if (isFound) status = STATUS.ok;
        else if (!flags.query && !flags.path) call.fail(msg("Could not find '%s'", name));
      }));
    return andThen(explaining, () => status);
  },
};

function explain(call: Call, flags: Flags, name: string): MaybePromise<boolean> {
  const { task, shell } = call;
  const onlyFiles = flags["force-path"];
  return andThen(onlyFiles || flags["no-functions"] ? undefined : shell.functions.find(task, name), (info) => {
    const isBuiltin = !onlyFiles && (flags.all || !info) && shell.builtins.has(name);
    const paths = flags.all
      ? findPrograms(task, name)
      : info || isBuiltin
      ? []
      : [findProgram(task, name) ?? []].flat();
    const isFound = info !== undefined || isBuiltin || paths.length > 0;
    if (flags.query) return isFound;
    return andThen(info && explainFunction(call, flags, info), () => {
      if (isBuiltin && !flags.path) call.print(flags.type ? "builtin" : call.translate(msg("%s is a builtin", name)));
      for (const path of paths) {
        call.print(flags.type ? "file" : flags.path || onlyFiles ? path : call.translate(msg("%s is %s", name, path)));
      }
      return isFound;
    });
  });
}

function explainFunction(call: Call, flags: Flags, info: FunctionInfo): MaybePromise<unknown> {
  const { file } = (info.copiedAt ?? info.site).source;
  if (flags.type) return call.print("function");
  if (flags.path) return file === undefined || call.print(file);
  const origin = describeOrigin(info);
  if (flags.short) return call.print(call.translate(msg("%s is a function (%s)", info.name, origin)));
  call.print(call.translate(msg("%s is a function with definition", info.name)));
  return printCode(call, flags.color, `# ${call.translate(origin)}\n${printFunction(call.shell, info)}`);
}
