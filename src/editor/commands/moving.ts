// Input functions that move the cursor. At the end of the line, moving right takes the suggestion instead.
import { substitutionAt } from "../../syntax/cursor.ts";
import { indentAt } from "../../syntax/indentation.ts";
import { type Token, tokenize } from "../../syntax/tokens.ts";
import { LONGEST_ANALYSED } from "../display/coloring.ts";
import type { Editor, InputFunction } from "../core/editor.ts";
import * as motions from "../line/motions.ts";
import { bigWords, type Jump, lineEnd, lineStart, type Motion, smallWords } from "../line/motions.ts";
import type { Direction } from "../display/pager.ts";

function wordsAround(text: string, at: number): Token[] {
  return tokenize(text, { ...substitutionAt(text, at), comments: true })
    .filter(({ kind }) => kind === "word" || kind === "comment");
}

export const afterToken: Motion = (text, at) =>
  wordsAround(text, at).find(({ end }) => end > at)?.end ?? Math.min(text.length, substitutionAt(text, at).end + 1);

export const previousToken: Motion = (text, at) =>
  wordsAround(text, at).findLast(({ start }) => start < at)?.start ?? Math.max(0, substitutionAt(text, at).start - 1);

const move = (motion: Motion) => ({ field }: Editor): boolean => {
  const from = field.cursor;
  field.cursor = motion(field.text, from);
  return field.cursor !== from;
};

/** `taken` is how much of a suggestion to take. */
const forward = (motion: Motion, taken: Motion | "all" = motion) => (editor: Editor): boolean =>
  editor.suggestions.isAtCursor ? editor.suggestions.accept(taken === "all" ? undefined : taken) : move(motion)(editor);

export function moveInPager({ menu, view }: Editor, direction: Direction): boolean {
  if (!menu) return false;
  // The shape of the table is settled when it is drawn.
  view.draw();
  menu.pager.move(direction);
  menu.showSelection();
  return true;
}

/** Left and right move the selection once there is one, unless they have somewhere to go in the search field. */
const sideways = (direction: "left" | "right", otherwise: InputFunction): InputFunction => (editor) => {
  const pager = editor.menu?.pager;
  const field = pager?.searchField;
  const staysInField = field && (direction === "left" ? field.cursor > 0 : field.cursor < field.text.length);
  if (pager?.selected && !staysInField) return moveInPager(editor, direction);
  if (!field) editor.closeChoices();
  return otherwise(editor);
};

const vertically = (direction: "up" | "down"): InputFunction => (editor) => {
  if (moveInPager(editor, direction)) return true;
  const { buffer, options } = editor;
  const { text, cursor } = buffer;
  const [start, end] = [lineStart(text, cursor), lineEnd(text, cursor)];
  if (direction === "up" ? start === 0 : end === text.length) return false;
  const target = direction === "up" ? lineStart(text, start - 1) : end + 1;
  const indent = (at: number) => options.shellSyntax && text.length <= LONGEST_ANALYSED ? 4 * indentAt(text, at) : 0;
  const column = [...text.slice(start, cursor)].length + indent(start) - indent(target);
  const line = [...text.slice(target, lineEnd(text, target))];
  // From under the indentation the cursor goes to the end of the line, as it does in fish.
  buffer.cursor = target + (column < 0 ? line : line.slice(0, column)).join("").length;
  return true;
};

function jumpTo({ field }: Editor, jump: Jump | undefined): boolean {
  const target = jump && motions.jump(field.text, field.cursor, jump);
  if (target !== undefined) field.cursor = target;
  return target !== undefined;
}

const askAndJump = (forward: boolean, till: boolean): InputFunction => async (editor) => {
  const target = (await editor.readKey())?.text;
  return !!target && jumpTo(editor, editor.session.lastJump = { target, forward, till });
};

const toBracket = (till: boolean): InputFunction => ({ field }) => {
  const target = motions.matchingBracket(field.text, field.cursor, till);
  if (target !== undefined) field.cursor = target;
  return target !== undefined;
};

const orChangeFolder = (command: string, otherwise: InputFunction): InputFunction => (editor) =>
  editor.field.text || editor.options.isQuestion
    ? otherwise(editor)
    : editor.dispatcher.runCommands([command, "repaint"]);

const forwardWord = forward(motions.afterWord(smallWords));
const backwardWord = move(motions.previousWordStart(smallWords));

export const MOVING = {
  "forward-char": sideways("right", forward(motions.nextCharacter, "all")),
  "forward-single-char": sideways("right", forward(motions.nextCharacter)),
  "forward-char-passive": move(motions.nextCharacter),
  "backward-char": sideways("left", move(motions.previousCharacter)),
  "backward-char-passive": move(motions.previousCharacter),
  "forward-word": forwardWord,
  "forward-bigword": forward(motions.afterWord(bigWords)),
  "forward-word-vi": forward(motions.nextWordStart(smallWords)),
  "forward-bigword-vi": forward(motions.nextWordStart(bigWords)),
  "forward-word-end": forward(motions.nextWordEnd(smallWords), motions.afterWord(smallWords)),
  "forward-bigword-end": forward(motions.nextWordEnd(bigWords), motions.afterWord(bigWords)),
  "forward-path-component": forward(motions.afterPathComponent),
  "forward-token": forward(afterToken),
  "backward-word": backwardWord,
  "backward-bigword": move(motions.previousWordStart(bigWords)),
  "backward-word-end": move(motions.previousWordEnd(smallWords)),
  "backward-bigword-end": move(motions.previousWordEnd(bigWords)),
  "backward-path-component": move(motions.previousPathComponent),
  "backward-token": move(previousToken),
  "nextd-or-forward-word": orChangeFolder("nextd >/dev/null", forwardWord),
  "prevd-or-backward-word": orChangeFolder("prevd >/dev/null", backwardWord),
  "beginning-of-line": move(lineStart),
  "end-of-line": forward(lineEnd, "all"),
  "beginning-of-buffer": move(() => 0),
  "end-of-buffer": forward((text) => text.length, "all"),
  "up-line": vertically("up"),
  "down-line": vertically("down"),
  "forward-jump": askAndJump(true, false),
  "forward-jump-till": askAndJump(true, true),
  "backward-jump": askAndJump(false, false),
  "backward-jump-till": askAndJump(false, true),
  "repeat-jump": (editor) => jumpTo(editor, editor.session.lastJump),
  "repeat-jump-reverse": (editor) => {
    const { lastJump } = editor.session;
    return jumpTo(editor, lastJump && { ...lastJump, forward: !lastJump.forward });
  },
  "jump-to-matching-bracket": toBracket(false),
  "jump-till-matching-bracket": toBracket(true),
  "begin-selection": ({ buffer }) => void (buffer.anchor = buffer.cursor),
  "end-selection": ({ buffer }) => buffer.anchor = undefined,
  "swap-selection-start-stop": ({ buffer }) => {
    if (buffer.anchor !== undefined) [buffer.anchor, buffer.cursor] = [buffer.cursor, buffer.anchor];
  },
  "accept-autosuggestion": ({ suggestions }) => suggestions.accept(),
  "suppress-autosuggestion": ({ suggestions }) => suggestions.suppress(),
} satisfies Record<string, InputFunction>;
