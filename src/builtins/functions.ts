import { signalName } from "../host/signals.ts";
import { msg } from "../i18n/message.ts";
import type { Builtin, Call } from "../interp/builtin/call.ts";
import { isFunctionName } from "../interp/compile/define-function.ts";
import { EVENT_TYPES } from "../interp/state/handlers.ts";
import type { FunctionInfo } from "../interp/state/functions.ts";
import { declareOptions } from "../interp/builtin/options.ts";
import { lineOf } from "../interp/runtime/report.ts";
import { STATUS } from "../interp/state/status.ts";
import { isReservedWord } from "../syntax/keywords.ts";
import { andThen, inTurn, type MaybePromise } from "../text/maybe-promise.ts";
import { compareCodePoints } from "../text/order.ts";
import { COLOR_OPTION, printCode, wantsColor } from "./color-option.ts";
import { describeOrigin, printFunction } from "./function-text.ts";

const options = declareOptions({
  "all": { short: "a", help: "List those that start with an underscore too" },
  "names": { short: "n", help: "List the names" },
  "copy": { short: "c", help: "Copy a function to a new name" },
  "description": { short: "d", takes: "value", help: "Change a function's description" },
  "erase": { short: "e", help: "Erase functions" },
  "details": { short: "D", help: "Say where a function was defined" },
  "no-details": { help: "Print only the definition" },
  "verbose": { short: "v", help: "Give more details" },
  "query": { short: "q", help: "Test whether functions exist" },
  "handlers": { short: "H", help: "List event handlers" },
  "handlers-type": { short: "t", takes: "value", choices: [...EVENT_TYPES, "exit"], help: "List handlers of one type" },
  "color": COLOR_OPTION,
});

export const builtin: Builtin = {
  summary: "List, print, copy and erase functions",
  options,
  run(call) {
    const { flags, operands } = call.parse(options);
    const { task, shell: { functions } } = call;
    wantsColor(call, flags.color);
    const actions = [flags.erase, flags.description !== undefined, flags.names, flags.query, flags.copy];
    if (actions.filter(Boolean).length > 1 || flags.details && flags["no-details"]) {
      return call.misuse(msg("invalid option combination"));
    }
    if (flags.erase) {
      for (const name of operands) functions.erase(call.task, name);
      return STATUS.ok;
    }
    if (flags.description !== undefined) return describe(call, operands, flags.description);
    if (flags.details) {
      if (operands.length !== 1) {
        return call.fail(
          msg("%s: %s", "--details", msg("expected %d arguments; got %d", 1, operands.length)),
          STATUS.misuse,
        );
      }
      return andThen(functions.find(task, operands[0]), (info) => printDetails(call, info, flags.verbose ?? false));
    }
    if (flags.handlers || flags["handlers-type"] !== undefined) return listHandlers(call, flags["handlers-type"]);
    if (flags.query && operands.length === 0) return STATUS.failure;
    if (flags.names || operands.length === 0) return listNames(call, flags.all ?? false);
    if (flags.copy) return copy(call, operands);
    let missing = 0, printed = 0;
    const printing = inTurn(operands, (name) =>
      andThen(functions.find(task, name), (info) => {
        if (!info) return missing++;
        if (flags.query) return;
        const origin = flags["no-details"] ? "" : `# ${call.translate(describeOrigin(info))}\n`;
        if (printed++ > 0) call.print("");
        return printCode(call, flags.color, origin + printFunction(call.shell, info));
      }));
    return andThen(printing, () => Math.min(missing, 255));
  },
};

function listNames(call: Call, withHidden: boolean): number {
  const names = call.shell.functions.names(call.task).filter((name) => withHidden || !name.startsWith("_"));
  call.print(names.sort(compareCodePoints).join(call.out.isTerminal ? ", " : "\n"));
  return STATUS.ok;
}

function withFunction(call: Call, name: string, use: (info: FunctionInfo) => number): MaybePromise<number> {
  return andThen(call.shell.functions.find(call.task, name), (info) => {
    if (info) return use(info);
    call.misuse(msg("Function '%s' does not exist", name));
    return STATUS.failure;
  });
}

function describe(call: Call, names: readonly string[], description: string): MaybePromise<number> {
  if (names.length !== 1) return call.misuse(msg("Expected exactly one function name"));
  return withFunction(call, names[0], (info) => {
    call.shell.functions.define({ ...info, description });
    return STATUS.ok;
  });
}

function copy(call: Call, names: readonly string[]): MaybePromise<number> {
  if (names.length !== 2) {
    return call.misuse(msg("Expected exactly two names (current function name, and new function name)"));
  }
  const [original, name] = names;
  const { task, shell: { functions } } = call;
  return withFunction(call, original, (info) => {
    if (!isFunctionName(name) || isReservedWord(name)) return call.misuse(msg("Illegal function name '%s'", name));
    if (functions.exists(task, name)) {
      call.misuse(msg("Function '%s' already exists. Cannot create copy of '%s'", name, original));
      return STATUS.failure;
    }
    functions.define({ ...info, name, isAutoloaded: false, copiedAt: task.site });
    return STATUS.ok;
  });
}

function printDetails(call: Call, info: FunctionInfo | undefined, isVerbose: boolean): number {
  const lines = !info ? ["n/a", "n/a", "0", "n/a", "n/a"] : [
    (info.copiedAt ?? info.site).source.file ?? "stdin",
    info.copiedAt ? info.site.source.file ?? "stdin" : info.isAutoloaded ? "autoloaded" : "not-autoloaded",
    String(lineOf(info.site)),
    info.shadowsScope ? "scope-shadowing" : "no-scope-shadowing",
    info.description.replaceAll("\\", "\\\\").replaceAll("\n", "\\n"),
  ];
  call.print(isVerbose ? lines.join("\n") : lines[0]);
  return STATUS.ok;
}

function listHandlers(call: Call, wanted = ""): number {
  const types = EVENT_TYPES.filter((type) =>
    wanted === "" || type === wanted || wanted === "exit" && type.endsWith("-exit") ||
    wanted === "job-id" && type === "caller-exit"
  );
  if (types.length === 0) {
    return call.fail(msg("Expected generic | variable | signal | exit | job-id for --handlers-type"), STATUS.misuse);
  }
  const sections = types.flatMap((type) => {
    const handlers = call.shell.functions.handlers.all.filter((handler) => handler.type === type)
      .sort(({ subject: a }, { subject: b }) => a < b ? -1 : Number(a > b));
    const lines = handlers.map(({ subject, functionName }) =>
      `${type === "signal" ? signalName(subject as number) : type === "caller-exit" ? type : subject} ${functionName}\n`
    );
    return lines.length > 0 ? `Event ${type}\n${lines.join("")}` : [];
  });
  call.out.write(sections.join("\n"));
  return STATUS.ok;
}
