import { type Message, msg } from "../i18n/message.ts";
import { parseShortInteger } from "../text/integers.ts";
import { ARGUMENT_LIMIT, checkCount, ExpansionError } from "./surroundings.ts";

/** One index, or a range. Negative numbers count from the end. */
export interface IndexRange {
  readonly from: number;
  readonly to: number | undefined;
}

const NUMBER = /[-+]?\d+/y;

/** What stands between a slice's brackets: indices into a list, or one key of a map. */
export class Subscript {
  private parsed: readonly IndexRange[] | undefined = undefined;

  /** @param offset Where the text starts in the source. */
  constructor(readonly text: string, private readonly offset: number) {}

  /** Throws unless the text is indices. */
  get ranges(): readonly IndexRange[] {
    if (this.parsed) return this.parsed;
    const from = parseShortInteger(this.text);
    return this.parsed = from ? [{ from, to: undefined }] : parseRanges(this.text, this.offset);
  }
}

export function invalidIndex(at: number): ExpansionError {
  return new ExpansionError(msg("Invalid index value"), { start: at, end: at + 1 });
}

function parseRanges(text: string, offset: number): IndexRange[] {
  const ranges: IndexRange[] = [];
  let at = 0;
  const skipSpace = () => {
    while (text[at] === " " || text[at] === "\t" || text[at] === "\n") at++;
    return at < text.length;
  };
  const fail = (message: Message) => new ExpansionError(message, { start: offset + at, end: offset + at + 1 });
  const number = () => {
    NUMBER.lastIndex = at;
    const digits = NUMBER.exec(text)?.[0];
    if (digits === undefined) throw invalidIndex(offset + at);
    if (Number(digits) === 0) throw fail(msg("array indices start at 1, not 0."));
    at += digits.length;
    return Number(digits);
  };
  while (skipSpace()) {
    const from = ranges.length === 0 && text.startsWith("..", at) ? 1 : number();
    skipSpace();
    const isRange = text.startsWith("..", at);
    if (isRange) at += 2;
    checkCount(ranges.push({ from, to: !isRange ? undefined : skipSpace() ? number() : -1 }), ARGUMENT_LIMIT);
  }
  return ranges;
}

/** An array, or a variable's list. */
interface List {
  readonly length: number;
  at(index: number): string | undefined;
}

export function applySlice(values: List, ranges: readonly IndexRange[]): string[] {
  const size = values.length;
  if (ranges.length === 1 && ranges[0].to === undefined) {
    const { from } = ranges[0];
    return Math.abs(from) > size ? [] : [values.at(from < 0 ? size + from : from - 1)!];
  }
  const picked: string[] = [];
  for (const { from, to } of ranges) {
    const first = from < 0 ? size + from + 1 : from;
    if (to === undefined) {
      if (first >= 1 && first <= size) picked.push(values.at(first - 1)!);
      continue;
    }
    const last = to < 0 ? size + to + 1 : to;
    // With one negative end the direction is fixed, so that `$list[2..-1]` of a short list is empty.
    const ascends = from < 0 !== to < 0 ? to < 0 : last >= first;
    if (ascends) { for (let at = Math.max(first, 1); at <= last && at <= size; at++) picked.push(values.at(at - 1)!); }
    else for (let at = Math.min(first, size); at >= last && at >= 1; at--) picked.push(values.at(at - 1)!);
    checkCount(picked.length);
  }
  return picked;
}
