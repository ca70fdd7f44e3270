// Vi's motions, and the text that each one hands to an operator.
import type { Line, Range } from "../line/buffer.ts";
import type { InputFunctionName } from "../bindings/function-names.ts";
import * as basic from "../line/motions.ts";
import {
  bigWords,
  lineEnd,
  lineStart,
  type Motion,
  nextCharacter,
  smallWords,
  type WordStyle,
} from "../line/motions.ts";
import type { Operator } from "./state.ts";

export interface Extent extends Range {
  /** Whole lines, without the newline after the last. */
  readonly isLinewise?: boolean;
}

export interface ViMotion {
  /** Undefined if there is no such place. */
  readonly target: (line: Line, count: number | undefined, operator?: Operator) => number | undefined;
  /** Whether an operator also takes the character at the far end, or whole lines. */
  readonly takes?: "inclusive" | "lines";
  /** The input function to use when no operator is pending, since it also handles suggestions and the pager. */
  readonly alone?: InputFunctionName;
}

function times(motion: Motion, { text, cursor }: Line, count = 1): number {
  for (let next; count-- > 0 && (next = motion(text, cursor)) !== cursor;) cursor = next;
  return cursor;
}

const counted = (motion: Motion): ViMotion["target"] => (line, count) => times(motion, line, count);

const lineBelow: Motion = (text, at) => lineEnd(text, at) < text.length ? lineEnd(text, at) + 1 : at;
const lineAbove: Motion = (text, at) => lineStart(text, at) > 0 ? lineStart(text, at) - 1 : at;

export const firstWord: Motion = (text, at) => {
  for (at = lineStart(text, at); text[at] === " " || text[at] === "\t";) at++;
  return at;
};

const wordStart = (style: WordStyle): ViMotion["target"] => (line, count = 1, operator) => {
  const { text, cursor } = line;
  // `cw` leaves the space after the word.
  if (operator === "change" && /\S/.test(text.charAt(cursor))) return times(basic.afterWord(style), line, count);
  const last = times(basic.nextWordStart(style), line, count - 1);
  const end = lineEnd(text, last);
  return Math.min(basic.nextWordStart(style)(text, last), end > last ? end : Infinity);
};

const otherLine = (motion: Motion): ViMotion["target"] => (line, count) => {
  const target = times(motion, line, count);
  return target === line.cursor ? undefined : target;
};

const numberedLine = (otherwise: Motion): ViMotion["target"] => ({ text, cursor }, count) =>
  count ? firstWord(text, times(lineBelow, { text, cursor: 0 }, count - 1)) : otherwise(text, cursor);

export const MOTIONS = {
  left: {
    target: (line, count) => Math.max(times(basic.previousCharacter, line, count), lineStart(line.text, line.cursor)),
    alone: "backward-char",
  },
  right: {
    target: (line, count) => Math.min(times(nextCharacter, line, count), lineEnd(line.text, line.cursor)),
    alone: "forward-char",
  },
  up: { target: otherLine(lineAbove), takes: "lines", alone: "up-line" },
  down: { target: otherLine(lineBelow), takes: "lines", alone: "down-line" },
  word: { target: wordStart(smallWords), alone: "forward-word-vi" },
  bigword: { target: wordStart(bigWords), alone: "forward-bigword-vi" },
  "word-end": { target: counted(basic.nextWordEnd(smallWords)), takes: "inclusive", alone: "forward-word-end" },
  "bigword-end": { target: counted(basic.nextWordEnd(bigWords)), takes: "inclusive", alone: "forward-bigword-end" },
  "back-word": { target: counted(basic.previousWordStart(smallWords)) },
  "back-bigword": { target: counted(basic.previousWordStart(bigWords)) },
  "back-word-end": { target: counted(basic.previousWordEnd(smallWords)), takes: "inclusive" },
  "back-bigword-end": { target: counted(basic.previousWordEnd(bigWords)), takes: "inclusive" },
  "line-start": { target: counted(lineStart) },
  "first-word": { target: counted(firstWord) },
  "line-end": {
    target: (line, count = 1) => lineEnd(line.text, times(lineBelow, line, count - 1)),
    alone: "end-of-line",
  },
  "whole-line": { target: (line, count = 1) => times(lineBelow, line, count - 1), takes: "lines" },
  column: {
    target: ({ text, cursor }, count = 1) =>
      Math.min(times(nextCharacter, { text, cursor: lineStart(text, cursor) }, count - 1), lineEnd(text, cursor)),
  },
  "first-line": { target: numberedLine(() => 0), takes: "lines" },
  "last-line": { target: numberedLine((text) => text.length), takes: "lines" },
  bracket: { target: ({ text, cursor }) => basic.matchingBracket(text, cursor, false), takes: "inclusive" },
} satisfies Record<string, ViMotion>;

/** `f`, `F`, `t` and `T`. When repeated, a jump that stops short does not stick before the same character. */
export function jumpMotion(jump: basic.Jump, isRepeat = false): ViMotion {
  const step = jump.forward ? nextCharacter : basic.previousCharacter;
  const stepBack = jump.forward ? basic.previousCharacter : nextCharacter;
  return {
    target({ text, cursor }, count = 1) {
      let at: number | undefined = jump.till && isRepeat ? step(text, cursor) : cursor;
      while (at !== undefined && count-- > 0) at = basic.jump(text, at, { ...jump, till: false });
      return at !== undefined && jump.till ? stepBack(text, at) : at;
    },
    takes: jump.forward ? "inclusive" : undefined,
  };
}

export function extentOf(motion: ViMotion, line: Line, count?: number, operator?: Operator): Extent | undefined {
  const target = motion.target(line, count, operator);
  if (target === undefined) return undefined;
  const [start, end] = [Math.min(target, line.cursor), Math.max(target, line.cursor)];
  if (motion.takes === "lines") return wholeLines(line.text, { start, end });
  return { start, end: motion.takes === "inclusive" ? nextCharacter(line.text, end) : end };
}

export function wholeLines(text: string, { start, end }: Range): Extent {
  return { start: lineStart(text, start), end: lineEnd(text, end), isLinewise: true };
}
