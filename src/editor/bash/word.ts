// A bash word taken apart, and written again in Shoal's syntax.
import { escape } from "../../syntax/escape.ts";
import { type Phrase, Untranslatable } from "./source.ts";

export interface Piece {
  /** A `value` is one string, a `list` several. Their text is Shoal's code for them, such as `$x` or `$(pwd)`. */
  readonly kind: "text" | "value" | "list";
  readonly text: string;
  /** A backslash stands for any escape. */
  readonly quote: "" | "'" | '"' | "\\";
}

export type Word = readonly Piece[];

export const bare = (text: string): Piece => ({ kind: "text", text, quote: "" });

/** The word's value, if it has no expansion. */
export function literalOf(word: Word): string | undefined {
  return word.every(({ kind }) => kind === "text") ? word.map(({ text }) => text).join("") : undefined;
}

export function quoted(text: string): string {
  return `'${text.replace(/[\\']/g, "\\$&")}'`;
}

/** As an argument, in which wildcards and braces expand. */
export function asArgument(word: Word): string {
  const hasValue = word.length > 1 && word.some(({ kind, quote }) => kind === "value" && !quote);
  // Without quotes an empty variable would take the whole word with it, and a list would multiply it.
  return write(
    hasValue ? word.map((piece) => /[*{}~]/.test(piece.text) && piece.kind === "text" ? piece : inQuotes(piece)) : word,
  );
}

/** As exactly one string, as in an assignment or a condition. */
export function asString(word: Word): string {
  if (word.length === 0) return "''";
  if (word.every(({ kind, text, quote }) => kind === "text" && (quote || !/[*{}[]|.~/.test(text)))) return write(word);
  const pieces = word.flatMap((piece, index): Piece[] => {
    if (piece.kind === "list") return [{ ...piece, kind: "value", text: piece.text.replace(/^\(/, "$("), quote: '"' }];
    if (piece.kind !== "text" || piece.quote) return [inQuotes(piece)];
    // bash expands a tilde after each colon of an assignment.
    return piece.text.split(index === 0 ? /((?<=^|:)~(?=[/:]|$))/ : /((?<=:)~(?=[/:]|$))/).filter(Boolean).map((text) =>
      inQuotes(text === "~" ? { kind: "value", text: "$HOME", quote: "" } : bare(text))
    );
  });
  return write(pieces);
}

/** As a pattern for `case` or `string match`, which know only `*`. Undefined if it has no wildcard. */
export function asPattern(word: Word, phrase: Phrase): string | undefined {
  const has = (pattern: RegExp, isQuoted: boolean) =>
    word.some(({ kind, text, quote }) => kind === "text" && Boolean(quote) === isQuoted && pattern.test(text));
  if (has(/[?[]/, false) || has(/[*\\]/, true)) throw new Untranslatable(phrase);
  if (!has(/\*/, false)) return undefined;
  const literal = literalOf(word);
  return literal === undefined ? asString(word) : quoted(literal);
}

function inQuotes(piece: Piece): Piece {
  return piece.quote || piece.kind === "list" ? piece : { ...piece, quote: '"' };
}

function write(word: Word): string {
  let written = "";
  let isOpen = false;
  word.forEach((piece, index) => {
    const isInQuotes = piece.quote === '"' && piece.kind !== "list";
    const text = textOf(piece);
    // A name or an index would run on into what follows it.
    const runsOn = index > 0 && word[index - 1].kind !== "text" && /^[\w[\x80-\uffff]/.test(text);
    written += (isInQuotes !== isOpen ? '"' : runsOn ? '""' : "") + text;
    isOpen = isInQuotes;
  });
  return written + (isOpen ? '"' : "");
}

function textOf({ kind, text, quote }: Piece): string {
  if (kind !== "text") return text;
  if (quote === "'") return quoted(text);
  if (quote === '"') return text.replace(/[\\"$]/g, "\\$&");
  return quote ? escape(text, { noQuotes: true }) : text.replaceAll("$", "\\$");
}
