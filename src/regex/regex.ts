// PCRE2 patterns as fish uses them: a character is a code point, and only a line feed ends a line.
import { after } from "../text/characters.ts";
import { memoize } from "../text/memoize.ts";
import { Machine } from "./machine.ts";
import { parsePattern } from "./parse.ts";
import { compileProgram } from "./program.ts";
import { translate, type Translation } from "./translate.ts";
import type { Pattern } from "./tree.ts";

export { RegexError } from "./tree.ts";

/** The text of each group, with the whole match first; undefined for a group that took no part. */
export interface Match extends ReadonlyArray<string | undefined> {
  readonly 0: string;
  /** Where the match starts, in UTF-16 units. */
  readonly index: number;
  /** Where each group starts. Present when positions were asked for. */
  readonly starts?: readonly number[];
}

/** Searching throws a `RegexError` when it is given up. */
export class Regex {
  private native: Translation | undefined;
  private machine: Machine | undefined;

  constructor(readonly pattern: Pattern) {
    this.native = translate(pattern);
    if (!this.native) this.machine = new Machine(compileProgram(pattern));
  }

  find(text: string, from = 0, withPositions = false): Match | undefined {
    const { native } = this;
    if (!native || withPositions || text.length - from > native.maxSubjectLength) return this.run(text, from, false);
    try {
      native.regExp.lastIndex = from;
      const match = native.regExp.exec(text);
      // V8 can find an empty match between the halves of one character.
      if (match?.[0] === "" && text.codePointAt(match.index - 1)! > 0xffff) return this.find(text, match.index + 1);
      return match ?? undefined;
    } catch {
      // The pattern or the subject is too large for V8.
      this.native = undefined;
      return this.find(text, from);
    }
  }

  /** The match that follows an empty one at `at`; it may start there too, if it is longer. */
  findAfterEmpty(text: string, at: number): Match | undefined {
    return this.run(text, at, true);
  }

  /** Every match as `string match --all` counts them, leaving out an empty one that touches the one before. */
  *findAll(text: string, withPositions = false): Generator<Match> {
    for (let from = 0, lastEnd = -1; from <= text.length;) {
      const match = this.find(text, from, withPositions);
      if (!match) return;
      const end = match.index + match[0].length;
      from = match[0] === "" ? after(text, end) : end;
      if (match[0] !== "" || end !== lastEnd) yield match;
      lastEnd = end;
    }
  }

  private run(text: string, from: number, movesOn: boolean): Match | undefined {
    const spans = (this.machine ??= new Machine(compileProgram(this.pattern))).search(text, from, movesOn);
    if (!spans) return undefined;
    const match = [] as unknown as (string | undefined)[] & { 0: string; index: number; starts: number[] };
    match.index = spans[0];
    match.starts = [];
    for (let group = 0; group < this.pattern.groups.length; group++) {
      const start = spans[group * 2];
      match.starts.push(start);
      match.push(start < 0 ? undefined : text.slice(start, spans[group * 2 + 1]));
    }
    return match;
  }
}

const exact = memoize((source) => new Regex(parsePattern(source, false)));
const caseless = memoize((source) => new Regex(parsePattern(source, true)));

/** Throws a `RegexError` for a bad pattern. Recent patterns are kept. */
export function compileRegex(source: string, ignoreCase = false): Regex {
  return ignoreCase ? caseless(source) : exact(source);
}

/** What the first of these groups to take part in the match took. */
export function firstTaken(match: Match, groups: readonly number[]): string | undefined {
  for (const group of groups) if (match[group] !== undefined) return match[group];
}

export function escapeRegex(text: string): string {
  return text.replace(/[.^$*+()?[{}\\|\]-]/g, "\\$&").replaceAll("\n", "\\n");
}
