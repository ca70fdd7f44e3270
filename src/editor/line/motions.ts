// Cursor motions: pure functions from a text and an offset to another offset.
import { memoize } from "../../text/memoize.ts";
import type { Range } from "./buffer.ts";

export type Motion = (text: string, at: number) => number;
/** Sorts characters into kinds; a word is a run of one kind. */
export type WordStyle = (character: string) => string;

const BLANK = "blank";
const JOINER = "\u200d";
const SCRIPTS = ["\\p{sc=Hiragana}", "\\p{sc=Katakana}\u30fc", "\\p{sc=Han}", "\\p{sc=Hangul}", "\\p{ExtPict}"];
const ATTACHING = "\\p{M}\\p{EMod}\u200d\u{e0020}-\u{e007f}";

/** Unicode classes are slow to compile, so each waits until a text needs it. */
const startsWithAny = memoize((characters) => new RegExp(`^[${characters}]`, "u"));

export const bigWords: WordStyle = (character) => /^\s/.test(character) ? BLANK : "word";

export const smallWords: WordStyle = (character) => {
  if (/^\s/.test(character)) return BLANK;
  if (character < "\x80") return /[a-z0-9]/i.test(character) ? "word" : "punctuation";
  return SCRIPTS.find((script) => startsWithAny(script).test(character)) ??
    (startsWithAny("\\p{L}\\p{N}").test(character) ? "word" : "punctuation");
};

const pathParts: WordStyle = (character) =>
  /^\s/.test(character) ? BLANK : `/={,}'":@|;<>&`.includes(character) ? "separator" : "word";

function attachesAt(text: string, at: number): boolean {
  if (text.charCodeAt(at) < 0x300 || text[at - 1] === "\n") return false;
  return text[at - 1] === JOINER || startsWithAny(ATTACHING).test(text.slice(at, at + 2));
}

/** A character is a code point with the marks that attach to it. */
export const nextCharacter: Motion = (text, at) => {
  if (at >= text.length) return text.length;
  do at += text.codePointAt(at)! > 0xffff ? 2 : 1; while (at < text.length && attachesAt(text, at));
  return at;
};

export const previousCharacter: Motion = (text, at) => {
  if (at <= 0) return 0;
  do at -= at > 1 && text.codePointAt(at - 2)! > 0xffff ? 2 : 1; while (at > 0 && attachesAt(text, at));
  return at;
};

export const lineStart: Motion = (text, at) => at === 0 ? 0 : text.lastIndexOf("\n", at - 1) + 1;

export const lineEnd: Motion = (text, at) => {
  const end = text.indexOf("\n", at);
  return end < 0 ? text.length : end;
};

function kindAt(style: WordStyle, text: string, at: number): string | undefined {
  return at < text.length ? style(text.slice(at, nextCharacter(text, at))) : undefined;
}

function kindBefore(style: WordStyle, text: string, at: number): string | undefined {
  return at > 0 ? kindAt(style, text, previousCharacter(text, at)) : undefined;
}

function skip(style: WordStyle, text: string, at: number, kind = kindAt(style, text, at)): number {
  while (at < text.length && kindAt(style, text, at) === kind) at = nextCharacter(text, at);
  return at;
}

function skipBack(style: WordStyle, text: string, at: number, kind = kindBefore(style, text, at)): number {
  while (at > 0 && kindBefore(style, text, at) === kind) at = previousCharacter(text, at);
  return at;
}

/** Past the end of this word or the next, as in Emacs. */
export const afterWord = (style: WordStyle): Motion => (text, at) => skip(style, text, skip(style, text, at, BLANK));

/** Vim's `w`. An empty line counts as a word. */
export const nextWordStart = (style: WordStyle): Motion => (text, at) => {
  const gap = kindAt(style, text, at) === BLANK ? at : skip(style, text, at);
  const word = skip(style, text, gap, BLANK);
  const emptyLine = text.slice(gap, word).indexOf("\n\n");
  return emptyLine < 0 ? word : gap + emptyLine + 1;
};

/** Vim's `b`. */
export const previousWordStart = (style: WordStyle): Motion => (text, at) => {
  const gap = skipBack(style, text, at, BLANK);
  const emptyLine = text.slice(gap, at).lastIndexOf("\n\n");
  return emptyLine < 0 ? skipBack(style, text, gap) : gap + emptyLine + 1;
};

/** Vim's `e`: onto the last character of a word. */
export const nextWordEnd = (style: WordStyle): Motion => (text, at) =>
  Math.max(at, previousCharacter(text, afterWord(style)(text, nextCharacter(text, at))));

/** Vim's `ge`. */
export const previousWordEnd = (style: WordStyle): Motion => (text, at) => {
  const kind = kindAt(style, text, at) ?? kindBefore(style, text, at);
  return previousCharacter(text, skipBack(style, text, skipBack(style, text, at, kind), BLANK));
};

export const afterPathComponent: Motion = (text, at) =>
  ["word", "separator", BLANK].reduce((from, kind) => skip(pathParts, text, from, kind), at);

export const previousPathComponent: Motion = (text, at) => {
  const gap = skipBack(pathParts, text, at, BLANK);
  if (text.slice(gap, at).includes("\n")) return gap;
  if (gap < at) return skipBack(pathParts, text, gap);
  return skipBack(pathParts, text, skipBack(pathParts, text, at, "separator"), "word");
};

/** Vim's `iw`: the word or the gap under the cursor. */
export function innerWord(style: WordStyle, text: string, at: number): Range {
  if (at === text.length || text[at] === "\n") return { start: at, end: at };
  return {
    start: Math.max(skipBack(style, text, at, kindAt(style, text, at)), lineStart(text, at)),
    end: Math.min(skip(style, text, at), lineEnd(text, at)),
  };
}

/** Vim's `aw`: the word with the gap after it, or failing that the gap before it. */
export function aroundWord(style: WordStyle, text: string, at: number): Range {
  const { start, end } = innerWord(style, text, at);
  if (start === end) return { start, end };
  const takesNext = kindAt(style, text, at) === BLANK || (kindAt(style, text, end) === BLANK && text[end] !== "\n");
  if (takesNext) return { start, end: innerWord(style, text, end).end };
  return { start: Math.max(skipBack(style, text, start, BLANK), lineStart(text, start)), end };
}

export interface Jump {
  readonly target: string;
  readonly forward: boolean;
  /** Stops one character short of the target. */
  readonly till: boolean;
}

/** Where a jump lands, if its target occurs. */
export function jump(text: string, at: number, { target, forward, till }: Jump): number | undefined {
  const found = forward ? text.indexOf(target, nextCharacter(text, at)) : text.slice(0, at).lastIndexOf(target);
  if (found < 0) return undefined;
  return !till ? found : forward ? previousCharacter(text, found) : nextCharacter(text, found);
}

const OPENERS = "([{";
const CLOSERS = ")]}";

function partnerOf(text: string, at: number): number | undefined {
  const opens = OPENERS.includes(text[at]);
  const partner = opens ? CLOSERS[OPENERS.indexOf(text[at])] : OPENERS[CLOSERS.indexOf(text[at])];
  for (let depth = 0, scan = at; scan >= 0 && scan < text.length; scan += opens ? 1 : -1) {
    if (text[scan] === text[at]) depth++;
    else if (text[scan] === partner && --depth === 0) return scan;
  }
}

/** The partner of the bracket under the cursor, or else the next closing bracket. `till` stays inside them. */
export function matchingBracket(text: string, at: number, till: boolean): number | undefined {
  const isAmong = (brackets: string, offset: number) => brackets.includes(text[offset] ?? "none");
  let bracket: number | undefined;
  if (isAmong(OPENERS + CLOSERS, at)) bracket = at;
  else if (till && isAmong(OPENERS, at - 1)) bracket = at - 1;
  else if (till && isAmong(CLOSERS, at + 1)) bracket = at + 1;
  const ahead = text.slice(at).search(/[)\]}]/);
  const found = bracket !== undefined ? partnerOf(text, bracket) : ahead < 0 ? undefined : at + ahead;
  if (found === undefined || !till) return found;
  return OPENERS.includes(text[found]) ? found + 1 : previousCharacter(text, found);
}
