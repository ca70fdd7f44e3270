import { COLOR_OPTION, printCode } from "../builtins/color-option.ts";
import { msg } from "../i18n/message.ts";
import { type Builtin, type Call, Failure } from "../interp/builtin/call.ts";
import { declareOptions, type Parsed } from "../interp/builtin/options.ts";
import { STATUS } from "../interp/state/status.ts";
import { unescape } from "../syntax/escape.ts";
import { parse, parseArguments } from "../syntax/parser.ts";
import { describeProblem } from "../syntax/problem.ts";
import type { MaybePromise } from "../text/maybe-promise.ts";
import { listRules } from "./print-rules.ts";
import { type OptionName, rulesOf, STYLE_FLAGS, type Target } from "./rules.ts";
import { temporaryLineOf } from "./temporary-line.ts";
import type { Line } from "./types.ts";

const options = declareOptions({
  command: { short: "c", takes: "value", help: "Command that the completion is for" },
  path: { short: "p", takes: "value", help: "Path of the command that the completion is for" },
  "short-option": { short: "s", takes: "value", help: "Option of one letter, which can be grouped" },
  "long-option": { short: "l", takes: "value", help: "Option with two dashes" },
  "old-option": { short: "o", takes: "value", help: "Option with one dash, which cannot be grouped" },
  arguments: { short: "a", takes: "value", help: "Candidates, expanded when they are needed" },
  description: { short: "d", takes: "value", help: "Text to show beside the completion" },
  condition: { short: "n", takes: "value", help: "Apply only if this command succeeds" },
  wraps: { short: "w", takes: "value", help: "Borrow the completions of this command" },
  "keep-order": { short: "k", help: "Do not sort the candidates" },
  "no-files": { short: "f", help: "Do not offer files" },
  "force-files": { short: "F", help: "Offer files whatever other completions say" },
  "require-parameter": { short: "r", help: "The option needs a value" },
  exclusive: { short: "x", help: "The option needs a value that is not a file" },
  erase: { short: "e", help: "Remove completions" },
  "do-complete": { short: "C", takes: "optional", help: "Print the completions of a command line" },
  escape: { help: "With -C, print completions as they would be typed" },
  color: COLOR_OPTION,
  authoritative: { short: "A" },
  unauthoritative: { short: "u" },
}, { trailer: true });

type Arguments = Parsed<typeof options.table>;

export const builtin: Builtin = { summary: "Define, list or try completions", options, run };

function run(call: Call): MaybePromise<number> {
  const parsed = call.parse(options);
  const { flags, operands } = parsed;
  const names = optionNames(parsed);
  if (flags["force-files"] && (flags["no-files"] || flags.exclusive)) {
    const other = flags.exclusive ? "--exclusive" : "--no-files";
    return call.fail(msg("invalid option combination, '%s' and '%s'", other, "--force-files"), STATUS.misuse);
  }
  const targets: Target[] = [
    ...valuesOf(parsed, "command").map((name) => ({ isPath: false, name })),
    ...valuesOf(parsed, "path").map((name) => ({ isPath: true, name })),
  ];
  const text = flags["do-complete"];
  const takesOperand = text === undefined ? targets.length === 0 : text === true;
  if (operands.length > Number(takesOperand)) return call.misuse(msg("too many arguments"));
  if (text !== undefined) return printCompletions(call, text === true ? operands[0] : text, flags.escape ?? false);
  if (operands.length > 0) targets.push({ isPath: false, name: operands[0] });

  const conditions = valuesOf(parsed, "condition").filter((condition) => condition !== "");
  const wraps = valuesOf(parsed, "wraps");
  const rule = {
    candidates: flags.arguments ?? "",
    description: flags.description ?? "",
    conditions,
    requiresParameter: flags["require-parameter"] ?? flags.exclusive,
    noFiles: flags["no-files"] ?? flags.exclusive,
    forcesFiles: flags["force-files"],
  };
  if (!isWellFormed(call, conditions, rule.candidates)) return STATUS.failure;
  const store = rulesOf(call.shell);
  if (flags.erase) {
    for (const target of targets) erase(call, target, names, wraps);
    return STATUS.ok;
  }
  if (
    names.length + wraps.length + conditions.length === 0 && !Object.values({ ...rule, conditions: "" }).some(Boolean)
  ) {
    return printCode(call, flags.color, listRules(store, call.shell.state.wraps, targets));
  }
  for (const target of targets) {
    for (const option of names.length > 0 ? names : [undefined]) {
      store.add(target, { ...rule, option, keepsOrder: flags["keep-order"] });
    }
    if (!target.isPath) addWraps(call.shell.state.wraps, target.name, wraps);
  }
  return STATUS.ok;
}

function valuesOf({ flags, given }: Arguments, wanted: keyof Arguments["flags"]): string[] {
  if (flags[wanted] === undefined) return [];
  return given.filter(({ key }) => key === wanted).map(({ value }) => String(value));
}

function optionNames(parsed: Arguments): OptionName[] {
  return (["short", "long", "old"] as const).flatMap((style) =>
    valuesOf(parsed, `${style}-option`).flatMap((value) => {
      if (value === "") throw new Failure(msg("%s requires a non-empty string", STYLE_FLAGS[style]), STATUS.misuse);
      return (style === "short" ? [...value] : [value]).map((name) => ({ style, name }));
    })
  );
}

function isWellFormed(call: Call, conditions: readonly string[], candidates: string): boolean {
  const { syntax } = call.shell.features;
  const checked = call.shell.parts.checkedConditions ??= new Set();
  for (const condition of conditions) {
    const [problem] = checked.has(condition) ? [] : parse(condition, syntax).problems;
    if (!problem) {
      checked.add(condition);
      continue;
    }
    const prefix = `${call.name}: -n '${condition}': `;
    call.err.write(describeProblem(condition, problem, call.translate(problem.message), prefix) + "\n");
    return false;
  }
  const [problem] = candidates === "" ? [] : parseArguments(candidates, syntax).problems;
  if (!problem) return true;
  call.fail(msg("%s: contains a syntax error", candidates));
  call.err.write(describeProblem(candidates, problem, call.translate(problem.message), `${call.name}: `) + "\n");
  return false;
}

function addWraps(all: Map<string, string[]>, command: string, wraps: readonly string[]): void {
  const wanted = wraps.filter((target) => target !== "" && target !== command);
  if (wanted.length > 0) all.set(command, [...new Set([...all.get(command) ?? [], ...wanted])]);
}

function erase({ shell }: Call, target: Target, names: readonly OptionName[], wraps: readonly string[]): void {
  const store = rulesOf(shell);
  for (const name of names) store.eraseOption(target, name);
  if (names.length + wraps.length === 0) store.erase(target);
  const kept = shell.state.wraps.get(target.name)?.filter((wrapped) => !wraps.includes(wrapped)) ?? [];
  if (kept.length > 0) shell.state.wraps.set(target.name, kept);
  else shell.state.wraps.delete(target.name);
}

async function printCompletions(call: Call, text: string | undefined, escaped: boolean): Promise<number> {
  const lines = temporaryLineOf(call.shell);
  const line: Line | undefined = text === undefined
    ? lines.current ?? (call.shell.parts.editorSession && call.shell.parts.commandLine?.buffer)
    : { text, cursor: text.length };
  if (!line) return call.fail(msg("Can not get commandline in non-interactive mode"));
  const [{ complete }, { completeWord }, { placeAt }] = await Promise.all([
    import("./engine.ts"),
    import("./apply.ts"),
    import("./place.ts"),
  ]);
  const { word } = placeAt(line);
  for (const completion of await complete(call.task, line, call.task.interrupt.abortSignal)) {
    const source = completeWord(word.text, completion);
    const shown = escaped ? source : unescape(source, { tolerant: true });
    call.print(completion.description === "" ? shown : `${shown}\t${completion.description}`);
  }
  return STATUS.ok;
}
