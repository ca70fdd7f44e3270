// What stands at an offset of a command line, however unfinished. Spans are offsets into the whole source.
import { NESTING_LIMIT } from "./features.ts";
import { type Token, tokenize } from "./tokens.ts";
import type { Span, SyntaxFeatures } from "./tree.ts";

export interface Extent extends Span {
  /** The words and operators in it, without comments. */
  readonly tokens: readonly Token[];
}

/** The inside of the innermost substitution around `offset`, or the whole source. */
export function substitutionAt(source: string, offset: number, features?: SyntaxFeatures): Span {
  const closers = new Map<number, number>();
  const token = tokenize(source, { features, closers }).find(({ end }) => end >= offset);
  let start = 0;
  let end = source.length;
  for (const open of token?.open ?? []) {
    if (source[open] === "(" && open < offset) [start, end] = [open + 1, token!.end];
  }
  for (const [open, close] of closers) {
    if (open >= start && open < offset && offset <= close) [start, end] = [open + 1, close];
  }
  return { start, end };
}

/** The insides of the substitutions directly in a word or document. `closers` is the map that its tokenizer filled. */
export function substitutionsIn(word: Token, closers: ReadonlyMap<number, number>): Span[] {
  const spans: Span[] = [];
  // What is left open has to be scanned again at every level.
  if (word.open.length > NESTING_LIMIT) return spans;
  for (let at = word.text.indexOf("("); at >= 0; at = word.text.indexOf("(", at + 1)) {
    const open = word.start + at;
    const end = closers.get(open) ?? (word.open.includes(open) ? word.end : undefined);
    if (end === undefined) continue;
    spans.push({ start: open + 1, end });
    at = end - word.start;
  }
  return spans;
}

function tokensAround(source: string, offset: number, features: SyntaxFeatures | undefined, comments = false): Extent {
  const { start, end } = substitutionAt(source, offset, features);
  return { start, end, tokens: tokenize(source, { start, end, features, comments }) };
}

/** The word that holds `offset` or ends there; between words, an empty span at `offset`. */
export function tokenAt(source: string, offset: number, features?: SyntaxFeatures): Span {
  const { tokens } = tokensAround(source, offset, features);
  const word = tokens.find(({ kind, start, end }) => kind === "word" && start <= offset && offset <= end);
  return { start: word?.start ?? offset, end: word?.end ?? offset };
}

/** The last word that ends before the one at `offset`, within the same substitution. */
export function tokenBefore(source: string, offset: number, features?: SyntaxFeatures): Span | undefined {
  return tokensAround(source, offset, features).tokens.findLast(({ kind, end }) => kind === "word" && end < offset);
}

/** The command at `offset`, from one separator or pipe to the next, with the space around it. */
export function processAt(source: string, offset: number, features?: SyntaxFeatures): Extent {
  return between(tokensAround(source, offset, features), offset, true);
}

/** The pipeline at `offset`, with the space around it. */
export function jobAt(source: string, offset: number, features?: SyntaxFeatures): Extent {
  return between(tokensAround(source, offset, features), offset, false);
}

function between({ start, end, tokens }: Extent, offset: number, stopAtPipes: boolean): Extent {
  let inside: Token[] = [];
  for (const token of tokens) {
    if (token.kind === "word" || token.kind === "redirection" || (token.kind === "pipe" && !stopAtPipes)) {
      inside.push(token);
    } else if (token.start >= offset) return { start, end: token.start, tokens: inside };
    else if (token.document && offset <= token.end) return { start: offset, end: offset, tokens: [] };
    else [start, inside] = [token.end, []];
  }
  return { start, end, tokens: inside };
}

/** The quote that is open at `offset`, in the innermost substitution. */
export function quoteAt(source: string, offset: number, features?: SyntaxFeatures): "'" | '"' | undefined {
  const innermost = tokenize(source, { end: offset, features }).at(-1)?.open.at(-1);
  const opener = innermost === undefined ? undefined : source[innermost];
  return opener === "'" || opener === '"' ? opener : undefined;
}

/** Whether `offset` is in the lines or the end word of a here-document, and in no substitution there. */
export function isInDocument(source: string, offset: number, features?: SyntaxFeatures): boolean {
  const { tokens } = tokensAround(source, offset, features);
  return tokens.some(({ kind, start, end }) => kind === "document" && start < offset && offset <= end);
}

export function isInComment(source: string, offset: number, features?: SyntaxFeatures): boolean {
  const { tokens } = tokensAround(source, offset, features, true);
  return tokens.some(({ kind, start, end }) => kind === "comment" && start < offset && offset <= end);
}
