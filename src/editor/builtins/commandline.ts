// Completions call this hundreds of times for one Tab, and without a terminal, so it loads none of the editor.
import { temporaryLineOf } from "../../complete/temporary-line.ts";
import { msg } from "../../i18n/message.ts";
import { type Builtin, type Call, Failure } from "../../interp/builtin/call.ts";
import { declareOptions, type Parsed } from "../../interp/builtin/options.ts";
import { STATUS } from "../../interp/state/status.ts";
import { jobAt, processAt, tokenAt } from "../../syntax/cursor.ts";
import { parse } from "../../syntax/parser.ts";
import { andFinally, andThen, type MaybePromise } from "../../text/maybe-promise.ts";
import { EditBuffer, type Range } from "../line/buffer.ts";
import { commandLineOf } from "../core/command-line.ts";
import { type TokenForm, wordsIn } from "./commandline-tokens.ts";
import { isInputFunction } from "../bindings/function-names.ts";
import { lineEnd, lineStart } from "../line/motions.ts";
import { withoutPromptSigns } from "../line/prompt-signs.ts";

const options = declareOptions({
  append: { short: "a", help: "Add to the end of the selected part" },
  insert: { short: "i", help: "Insert at the cursor" },
  "insert-smart": { help: "Insert at the cursor, dropping a $ before each command" },
  replace: { short: "r", help: "Replace the selected part" },
  "current-buffer": { short: "b", help: "Select the whole command line" },
  "current-job": { short: "j", help: "Select the pipeline at the cursor" },
  "current-process": { short: "p", help: "Select the command at the cursor" },
  "current-token": { short: "t", help: "Select the word at the cursor" },
  "current-selection": { short: "s", help: "Print the selected text" },
  "search-field": { help: "Work on the pager's search field" },
  input: { short: "I", takes: "value", help: "Work on this text instead" },
  "cut-at-cursor": { short: "c", help: "Print only what comes before the cursor" },
  "tokens-expanded": { short: "x", help: "Print each argument on a line, expanded" },
  "tokens-raw": {},
  tokenize: { short: "o" },
  function: { short: "f", help: "Run input functions" },
  cursor: { short: "C", help: "Print or set the cursor's position" },
  line: { short: "L", help: "Print or set the cursor's line" },
  column: { help: "Print or set the cursor's column" },
  "selection-start": { short: "B", help: "Print where the selection starts" },
  "selection-end": { short: "E", help: "Print where the selection ends" },
  "search-mode": { short: "S", help: "Test whether the history is being searched" },
  "paging-mode": { short: "P", help: "Test whether the pager is shown" },
  "paging-full-mode": { help: "Test whether the pager is shown unfolded" },
  "is-valid": { help: "Test whether the command line could run" },
  "showing-suggestion": { help: "Test whether a suggestion is shown" },
}, { trailer: true });

type Arguments = Parsed<typeof options.table>;
type Key = keyof typeof options.table;

const EDITS = ["append", "insert", "insert-smart", "replace"] as const;
const PARTS = ["current-buffer", "current-job", "current-process", "current-token"] as const;
const TOKEN_FORMS = ["tokens-expanded", "tokens-raw", "tokenize"] as const satisfies readonly TokenForm[];
const POSITIONS = ["cursor", "line", "column"] as const;
const STATES = ["search-mode", "paging-mode", "paging-full-mode"] as const;

function lastOf<K extends Key>({ given }: Arguments, keys: readonly K[]): K | undefined {
  return given.findLast(({ key }) => keys.includes(key as K))?.key as K | undefined;
}

function refuse(message: Failure["message"], status: number = STATUS.misuse): never {
  throw new Failure(message, status, true);
}

export const builtin: Builtin = {
  summary: "Read or change the command line",
  options,
  run(call) {
    const parsed = call.parse(options);
    const { flags, operands } = parsed;
    checkCombination(parsed);
    if (flags.function) return runFunctions(call, operands);
    const state = answerAboutEditor(call, parsed);
    if (state !== undefined) return state;
    // An empty list of things to insert must not print the line instead.
    if (lastOf(parsed, EDITS) && operands.length === 0) return STATUS.failure;
    const buffer = bufferFor(call, parsed);
    if (!buffer) return STATUS.failure;
    if (flags["is-valid"]) {
      const { problems } = parse(buffer.text, call.shell.features.syntax);
      if (buffer.text === "" || problems.some(({ incomplete }) => !incomplete)) return STATUS.failure;
      return problems.length > 0 ? 2 : STATUS.ok;
    }
    const range = rangeOf(call, buffer, lastOf(parsed, PARTS));
    const position = lastOf(parsed, POSITIONS);
    if (position && operands.length > 0) buffer.cursor = offsetFor(buffer, range, position, operands[0]);
    else if (position) call.print(String(positionOf(buffer, range, position)));
    else if (operands.length > 0) change(call, buffer, range, lastOf(parsed, EDITS), operands.join("\n"));
    else return print(call, buffer, range, parsed);
    return STATUS.ok;
  },
};

function checkCombination(parsed: Arguments): void {
  const { flags, operands, given } = parsed;
  const [edit, part, form] = [lastOf(parsed, EDITS), lastOf(parsed, PARTS), lastOf(parsed, TOKEN_FORMS)];
  const [position, state] = [lastOf(parsed, POSITIONS), lastOf(parsed, STATES)];
  const cuts = flags["cut-at-cursor"];
  if (TOKEN_FORMS.filter((key) => flags[key]).length > 1) {
    refuse(msg("invalid option combination, --tokens options are mutually exclusive"));
  }
  const takesNone = flags["selection-start"] || flags["selection-end"];
  if (operands.length > (takesNone ? 0 : position || state ? 1 : Infinity)) refuse(msg("too many arguments"));
  const clashes = flags.function && given.some(({ key }) => key !== "function") ||
    (position || state) && (form || cuts || part && position !== "cursor") ||
    flags["search-field"] && (part || form);
  if (clashes) refuse(msg("invalid option combination"));
  if ((form || cuts) && operands.length > 0) {
    refuse(
      msg("invalid option combination, --cut-at-cursor and token options can not be used when setting the commandline"),
    );
  }
  const other = flags["search-field"] ? "search-field" : part === "current-token" ? part : undefined;
  if (edit === "insert-smart" && other) {
    refuse(msg("%s %s: options cannot be used together", `--${edit}`, `--${other}`));
  }
  if (flags.function && operands.length === 0) refuse(msg("%s: option requires an argument", "--function"));
}

function runFunctions({ shell, task }: Call, operands: readonly string[]): MaybePromise<number> {
  const names = operands.map((name) => isInputFunction(name) ? name : refuse(msg("Unknown input function '%s'", name)));
  const line = commandLineOf(shell);
  const { editor } = line;
  if (!editor) {
    if (names.includes("__shoal-leave-line")) line.startLine?.();
    line.queue(names);
    return STATUS.ok;
  }
  const outer = editor.caller;
  editor.caller = task;
  return andThen(andFinally(() => editor.dispatcher.runCommands(names), () => editor.caller = outer), () => STATUS.ok);
}

function answerAboutEditor(call: Call, { flags }: Arguments): number | undefined {
  const { editor } = commandLineOf(call.shell);
  const verdict = (holds: unknown) => holds ? STATUS.ok : STATUS.failure;
  if (flags["search-mode"]) return verdict(editor?.search);
  if (flags["paging-mode"]) return verdict(editor?.menu);
  if (flags["paging-full-mode"]) return verdict(editor?.menu && !editor.menu.pager.hasHiddenRows);
  if (flags["showing-suggestion"]) return verdict(editor?.suggestions.shown());
  if (!flags["current-selection"] && !flags["selection-start"] && !flags["selection-end"]) return undefined;
  const [text, selection] = [editor?.buffer.text ?? "", editor?.selection];
  if (flags["current-selection"]) {
    if (selection) call.out.write(text.slice(selection.start, selection.end));
    return STATUS.ok;
  }
  if (selection) {
    call.print(String(lengthOf(text.slice(0, flags["selection-start"] ? selection.start : selection.end))));
  }
  return verdict(selection);
}

/** Changes to a line that is not the editor's are made to a copy, and so have no effect. */
function bufferFor({ shell }: Call, { flags, given }: Arguments): EditBuffer | undefined {
  const line = commandLineOf(shell);
  if (flags["search-field"]) return line.editor?.menu?.pager.searchField;
  if (flags.input !== undefined) return new EditBuffer(flags.input);
  const temporary = temporaryLineOf(shell).current;
  if (temporary) return Object.assign(new EditBuffer(temporary.text), { cursor: temporary.cursor });
  const isAboutLines = given.some(({ key }) => key === "line" || key === "column");
  if (shell.options.isInteractive || line.editor || isAboutLines) return line.buffer;
  refuse(msg("Can not set commandline in non-interactive mode"), STATUS.failure);
}

function rangeOf(call: Call, { text, cursor }: EditBuffer, part: typeof PARTS[number] | undefined): Range {
  if (!part || part === "current-buffer") return { start: 0, end: text.length };
  const extentAt = part === "current-job" ? jobAt : part === "current-process" ? processAt : tokenAt;
  const extent = extentAt(text, cursor, call.shell.features.syntax);
  // The cursor may be inside an operator such as `&|`.
  return cursor < extent.start ? { start: cursor, end: cursor } : extent;
}

/** Scripts count code points. */
function lengthOf(text: string): number {
  return text.length - (text.match(/[\u{10000}-\u{10ffff}]/gu)?.length ?? 0);
}

function positionOf({ text, cursor }: EditBuffer, range: Range, kind: typeof POSITIONS[number]): number {
  if (kind === "line") return text.slice(0, cursor).split("\n").length;
  return kind === "column"
    ? lengthOf(text.slice(lineStart(text, cursor), cursor)) + 1
    : lengthOf(text.slice(range.start, cursor));
}

function offsetFor({ text, cursor }: EditBuffer, range: Range, kind: typeof POSITIONS[number], word: string): number {
  if (!/^\s*[-+]?\d+\s*$/.test(word)) refuse(msg("%s: invalid integer", word));
  const wanted = Number(word);
  const advance = (from: number, count: number) => from + [...text.slice(from)].slice(0, count).join("").length;
  if (kind === "cursor") return advance(0, Math.max(0, lengthOf(text.slice(0, range.start)) + wanted));
  if (wanted < 1) refuse(msg("line/column index starts at 1"));
  if (kind === "line") {
    const lines = text.split("\n");
    if (wanted > lines.length) refuse(msg("there is no line %s", word));
    return lines.slice(0, wanted - 1).reduce((offset, line) => offset + line.length + 1, 0);
  }
  const start = lineStart(text, cursor);
  if (wanted - 1 > lengthOf(text.slice(start, lineEnd(text, cursor)))) {
    refuse(msg("column %s exceeds line length", word));
  }
  return advance(start, wanted - 1);
}

function change(
  call: Call,
  buffer: EditBuffer,
  range: Range,
  edit: typeof EDITS[number] | undefined,
  text: string,
): void {
  const { editor } = commandLineOf(call.shell);
  if (buffer === editor?.buffer) {
    editor.closeChoices();
    editor.action = undefined;
  }
  if (edit === "append") buffer.replace(range.end, range.end, text, buffer.cursor);
  else if (edit === "insert") buffer.insert(text);
  else if (edit === "insert-smart") buffer.insert(withoutPromptSigns(buffer, text));
  else buffer.replace(range.start, range.end, text);
  if (buffer === editor?.menu?.pager.searchField) editor.menu.filter();
  editor?.wake();
}

function print(call: Call, { text, cursor }: EditBuffer, range: Range, parsed: Arguments): MaybePromise<number> {
  const form = lastOf(parsed, TOKEN_FORMS);
  const cut = parsed.flags["cut-at-cursor"] ? cursor : undefined;
  const lines = form ? wordsIn(call.task, text, range, form, cut) : [text.slice(range.start, cut ?? range.end)];
  return andThen(lines, (lines) => {
    for (const line of lines) call.print(line);
    return STATUS.ok;
  });
}
