// Finds the lines of a here-document. They begin after the line that holds its `<<`.
import { unescape } from "./escape.ts";
import type { Span } from "./tree.ts";
import { lineEnd } from "./word-extent.ts";

/** A `<<` or `<<-` with its end word, which the span covers. */
export interface Heading extends Span {
  readonly endWord: string;
  /** No part of the end word is quoted. */
  readonly expands: boolean;
  readonly dedents: boolean;
}

/** The span is its lines, with their last newline and without the end word. */
export interface HereDocument extends Span {
  readonly heading: Heading;
  /** How many spaces and tabs to drop from each line. */
  readonly margin: number;
  /** The end word follows. Without it the lines run to the end of the input. */
  readonly closed: boolean;
}

/** Stands in for the quotation mark in a document that expands. It equals no character, so none ends it. */
export const DOCUMENT_QUOTE = "<<";

const BLANKS = /^[ \t]*/;

export function readHeading(operator: Span & { text: string }, word: Span & { text: string }): Heading {
  return {
    start: operator.start,
    end: word.end,
    endWord: unescape(word.text) ?? word.text,
    expands: !/['"]|\\[^\n]/.test(word.text),
    dedents: operator.text.endsWith("-"),
  };
}

export function findDocument(source: string, heading: Heading, start: number, limit: number): HereDocument {
  let shared: string | undefined;
  let at = start;
  while (at < limit) {
    const end = lineEnd(source, at, limit);
    const line = source.slice(at, source[end - 1] === "\r" ? end - 1 : end);
    const blanks = heading.dedents ? BLANKS.exec(line)![0] : "";
    if (line.slice(blanks.length) === heading.endWord) break;
    if (blanks !== line) shared = commonPrefix(shared ?? blanks, blanks);
    at = end + 1;
  }
  return { start, end: Math.min(at, limit), heading, margin: shared?.length ?? 0, closed: at < limit };
}

function commonPrefix(one: string, other: string): string {
  let length = 0;
  while (length < one.length && one[length] === other[length]) length++;
  return one.slice(0, length);
}

/** Where the text of the line at `at` starts. A blank line may be shorter than the margin. */
export function afterMargin(source: string, at: number, margin: number): number {
  const end = at + margin;
  while (at < end && (source[at] === " " || source[at] === "\t")) at++;
  return at;
}
