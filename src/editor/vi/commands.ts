// Vi's commands as input functions. A motion moves the cursor, or completes the operator that is waiting.
import { andThen, type MaybePromise } from "../../text/maybe-promise.ts";
import type { Line } from "../line/buffer.ts";
import type { Editor, InputFunction } from "../core/editor.ts";
import type { InputFunctionName } from "../bindings/function-names.ts";
import { lineEnd, lineStart, previousCharacter } from "../line/motions.ts";
import { joinLines, operate, overwrite, put, replaceWith, toggleCase } from "./edits.ts";
import { type Extent, extentOf, firstWord, jumpMotion, MOTIONS, type ViMotion, wholeLines } from "./motions.ts";
import { VI_COMMANDS, type ViCommand, type ViFunctionName } from "../bindings/vi-names.ts";
import { type Edit, enterMode, isOperatorPending, modeOf, type Operator, repeated, type Vi, viOf } from "./state.ts";
import { textObject } from "./text-objects.ts";

type Command = (editor: Editor, vi: Vi, count: number | undefined) => MaybePromise<void>;
type Reach = (line: Line, count: number | undefined, operator: Operator) => Extent | undefined;

/** Makes an edit and remembers it for `.`; with `then`, the user goes on to type. */
const change = (edit: Edit, then?: "type" | "type-counted"): Command => (editor, vi, count) => {
  if (!edit(editor, count)) return enterMode(editor, "default");
  vi.lastChange = { edit, count, typing: then && { text: "", isCounted: then === "type-counted" } };
  enterMode(editor, then ? "insert" : "default");
  if (then) vi.beginTyping(editor.field);
};

const apply = (operator: Operator, reach: Reach): Command => (editor, vi, count) => {
  const edit: Edit = (editor, count) => operate(editor, operator, reach(editor.field, count, operator));
  if (operator !== "yank") return change(edit, operator === "change" ? "type" : undefined)(editor, vi, count);
  edit(editor, count);
  enterMode(editor, "default");
};

const over = (motion: ViMotion): Reach => (line, count, operator) => extentOf(motion, line, count, operator);

const complete = (reach: Reach): Command => (editor, vi, count) =>
  vi.pending ? apply(vi.pending.operator, reach)(editor, vi, count) : enterMode(editor, "default");

const again = (name: InputFunctionName): Command => (editor, _, count = 1) => {
  while (count-- > 0 && editor.run(name) === true);
};

const move = (motion: ViMotion): Command => (editor, vi, count) => {
  if (isOperatorPending(editor)) return complete(over(motion))(editor, vi, count);
  if (motion.alone) return again(motion.alone)(editor, vi, count);
  editor.field.cursor = motion.target(editor.field, count) ?? editor.field.cursor;
};

const operatorKey = (operator: Operator): Command => (editor, vi, count) => {
  if (modeOf(editor) === "visual") return applyToSelection(editor, vi, operator);
  if (!isOperatorPending(editor)) {
    vi.pending = { operator, count };
    enterMode(editor, "operator");
  } else if (vi.pending?.operator === operator) return move(MOTIONS["whole-line"])(editor, vi, count);
  else enterMode(editor, "default");
};

function applyToSelection(editor: Editor, vi: Vi, operator: Operator): MaybePromise<void> {
  const { selection, buffer } = editor;
  if (!selection) return enterMode(editor, "default");
  if (operator === "yank") {
    operate(editor, operator, selection);
    // Unlike in Vim the cursor stays at the end, so that `p` puts the copy after the original.
    buffer.cursor = previousCharacter(buffer.text, selection.end);
    return enterMode(editor, "default");
  }
  const { length } = [...buffer.text.slice(selection.start, selection.end)];
  buffer.cursor = selection.start;
  const asMany: Reach = ({ text, cursor }) => ({
    start: cursor,
    end: cursor + [...text.slice(cursor, cursor + 2 * length)].slice(0, length).join("").length,
  });
  return apply(operator, asMany)(editor, vi, undefined);
}

const onLines = (operator: Operator): Command => (editor, vi, count) => {
  const { selection } = editor;
  if (!selection) return apply(operator, over(MOTIONS["whole-line"]))(editor, vi, count);
  const { start, end } = selection;
  operate(editor, operator, wholeLines(editor.buffer.text, { start, end: Math.max(start, end - 1) }));
  enterMode(editor, operator === "change" ? "insert" : "default");
};

function jumpFor(mode: string, editor: Editor, vi: Vi, count: number | undefined, target?: string): MaybePromise<void> {
  if (!target) return isOperatorPending(editor) ? enterMode(editor, "default") : undefined;
  const jump = editor.session.lastJump = { target, forward: mode >= "a", till: mode.toLowerCase() === "t" };
  return move(jumpMotion(jump))(editor, vi, count);
}

/** After an operator, the character is awaited in a mode named for the key, which prompts can show. */
const find = (mode: "f" | "F" | "t" | "T"): Command => async (editor, vi, count) => {
  if (!isOperatorPending(editor)) return jumpFor(mode, editor, vi, count, (await editor.readKey())?.text);
  vi.pending &&= { ...vi.pending, count };
  enterMode(editor, mode);
};

const findAgain = (isReversed: boolean): Command => (editor, vi, count) => {
  const jump = editor.session.lastJump;
  const motion = jump && jumpMotion({ ...jump, forward: jump.forward !== isReversed }, true);
  return move(motion ?? { target: () => undefined })(editor, vi, count);
};

const object = (isAround: boolean): Command => async (editor, vi, count) => {
  const key = (await editor.readKey())?.text;
  const reach = (line: Line, count = 1) => key ? textObject(line, key, isAround, count) : undefined;
  if (isOperatorPending(editor)) return complete(reach)(editor, vi, count);
  const { buffer } = editor;
  const range = reach(buffer, count);
  if (!range || range.start === range.end) return;
  [buffer.anchor, buffer.cursor] = [range.start, previousCharacter(buffer.text, range.end)];
};

const insertAt = (place: (line: Line) => number): Command =>
  change(({ field }) => (field.cursor = place(field), true), "type-counted");

const openLine = (name: InputFunctionName): Command => change((editor) => (editor.run(name), true), "type");

const recall = (script: string): Command => async (editor, _, count = 1) => {
  while (count-- > 0) await editor.dispatcher.runCommands([script]);
};

const typed = ({ keys }: Editor): string => keys[0]?.name === "enter" ? "\n" : keys[0]?.text ?? "";

const repeat: Command = (editor, { lastChange }, count) => {
  if (!lastChange) return;
  const { field } = editor;
  const { edit, typing } = lastChange;
  lastChange.count = count ??= lastChange.count;
  field.beginUndoGroup();
  if (edit(editor, count) && typing?.text) {
    field.insert(repeated(typing.text, typing.isCounted ? count : 1));
    field.cursor = previousCharacter(field.text, field.cursor);
  }
  field.endUndoGroup();
};

const escape: Command = (editor, vi) => {
  const mode = modeOf(editor);
  if (editor.menu || mode === "default") return void editor.run("cancel");
  const { buffer } = editor;
  const { typing, count = 1 } = vi.lastChange ?? {};
  editor.closeChoices();
  if (vi.endTyping() === buffer && typing?.isCounted) buffer.insert(repeated(typing.text, count - 1));
  if (mode === "insert" || mode === "replace") buffer.cursor = MOTIONS.left.target(buffer, 1);
  enterMode(editor, "default");
};

const motions = Object.fromEntries(Object.entries(MOTIONS).map(([name, motion]) => [name, move(motion)]));

const COMMANDS: Record<ViCommand, Command> = {
  ...motions as Record<keyof typeof MOTIONS, Command>,
  find: find("f"),
  "find-back": find("F"),
  till: find("t"),
  "till-back": find("T"),
  "jump-target": (editor, vi, count) => jumpFor(modeOf(editor)!, editor, vi, count, editor.keys[0]?.text),
  "find-again": findAgain(false),
  "find-reversed": findAgain(true),
  previous: recall("up-or-search"),
  next: recall("down-or-search"),
  digit(editor, vi, count) {
    if (!vi.addDigit(editor, Number(typed(editor)) || 0)) return move(MOTIONS["line-start"])(editor, vi, count);
  },
  delete: operatorKey("delete"),
  change: operatorKey("change"),
  yank: operatorKey("yank"),
  inner: object(false),
  around: object(true),
  "delete-char": apply("delete", over(MOTIONS.right)),
  "delete-char-back": apply("delete", over(MOTIONS.left)),
  "delete-to-end": apply("delete", over(MOTIONS["line-end"])),
  "change-char": apply("change", over(MOTIONS.right)),
  "change-to-end": apply("change", over(MOTIONS["line-end"])),
  "change-line": onLines("change"),
  "delete-line": onLines("delete"),
  "yank-line": onLines("yank"),
  "put-after": change(put("after")),
  "put-before"(editor, vi, count) {
    const { selection, buffer } = editor;
    if (!selection) return change(put("before"))(editor, vi, count);
    const [newest] = editor.session.killRing.entries;
    if (newest) {
      buffer.replace(selection.start, selection.end, repeated(newest, count));
      buffer.cursor = previousCharacter(buffer.text, buffer.cursor);
    }
    enterMode(editor, "default");
  },
  "toggle-case": change(toggleCase),
  join: change(joinLines),
  repeat,
  undo: again("undo"),
  redo: again("redo"),
  insert: insertAt(({ cursor }) => cursor),
  append: insertAt((line) => MOTIONS.right.target(line, 1)),
  "insert-at-start": insertAt(({ text, cursor }) => firstWord(text, cursor)),
  "append-at-end": insertAt(({ text, cursor }) => lineEnd(text, cursor)),
  "open-below": openLine("insert-line-under"),
  "open-above": openLine("insert-line-over"),
  replace(editor, vi) {
    vi.covered = [];
    vi.lastChange = undefined;
    enterMode(editor, "replace");
  },
  overwrite(editor, vi) {
    if (typed(editor)) vi.covered.push(overwrite(editor, typed(editor)));
  },
  uncover({ field }, { covered }) {
    const start = previousCharacter(field.text, field.cursor);
    if (covered.length > 0) field.replace(start, field.cursor, covered.pop()!);
    field.cursor = start;
  },
  "replace-one"(editor, vi, count) {
    vi.pending = { operator: "change", count };
    enterMode(editor, "replace_one");
  },
  replacement(editor, vi) {
    if (!typed(editor)) return enterMode(editor, "default");
    return change(replaceWith(typed(editor)))(editor, vi, vi.pending?.count);
  },
  select(editor) {
    editor.buffer.anchor = editor.buffer.cursor;
    enterMode(editor, "visual");
  },
  "select-lines"(editor) {
    const { buffer } = editor;
    const { text, cursor, anchor = cursor } = buffer;
    buffer.anchor = lineStart(text, Math.min(anchor, cursor));
    buffer.cursor = Math.max(buffer.anchor, previousCharacter(text, lineEnd(text, Math.max(anchor, cursor))));
    enterMode(editor, "visual");
  },
  escape,
};

/** In normal mode the cursor rests on a character, not on the end of a line. */
function stepOffNewline(editor: Editor): void {
  const { field } = editor;
  if (field.text[field.cursor] === "\n" && modeOf(editor) === "default") field.cursor = MOTIONS.left.target(field, 1);
}

/** These leave the pager and a history search open, to move in them or close them. */
const KEEP_CHOICES: readonly ViCommand[] = ["left", "right", "previous", "next", "digit", "escape"];

export const VI_FUNCTIONS = Object.fromEntries(VI_COMMANDS.map((name) => {
  const run: InputFunction = (editor) => {
    if (!KEEP_CHOICES.includes(name) && editor.field === editor.buffer) editor.closeChoices();
    const vi = viOf(editor.shell);
    return andThen(COMMANDS[name](editor, vi, vi.count(editor)), () => stepOffNewline(editor));
  };
  return [`__shoal-vi-${name}`, run];
})) as Record<ViFunctionName, InputFunction>;
