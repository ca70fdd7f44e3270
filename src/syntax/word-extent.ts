// Finds where a word ends: past its quotes, substitutions, braces and brackets.
import { type Message, msg } from "../i18n/message.ts";
import type { SyntaxProblem } from "./tree.ts";

const enum Char {
  Ordinary,
  /** Ends a word, unless something is open. */
  Separator,
  /** Gives the word a meaning other than its letters. */
  Special,
}

const CLASSES = new Uint8Array(128);
for (const char of " \t\r\n;|<>&") CLASSES[char.charCodeAt(0)] = Char.Separator;
for (const char of "\\'\"(){}[]$*?~%") CLASSES[char.charCodeAt(0)] = Char.Special;

const CLOSERS: Readonly<Record<string, string>> = { "(": ")", "{": "}", "[": "]" };

function classOf(code: number): Char {
  return code < 128 ? CLASSES[code] : Char.Ordinary;
}

/** The quotes and brackets left open at the end of some text, outermost first, and a problem that explains them. */
export interface Unclosed {
  readonly open: readonly number[];
  readonly problem: SyntaxProblem | undefined;
}

export interface ScannerOptions {
  readonly ampersandEndsWord: boolean;
  /** The text is the inside of a substitution, so an unmatched `)` ends a word. */
  readonly inSubstitution: boolean;
  /** From each `(` to its `)`. Filled here, and saves scanning a substitution again at each level. */
  readonly closers: Map<number, number>;
  /** Finds the `)` of a substitution that holds `<<`, which takes tokens. Absent past the nesting limit. */
  readonly closeSubstitution: ((open: number) => number | Unclosed) | undefined;
}

/** Holds the findings about the last word scanned, so that scanning allocates nothing. */
export class WordScanner {
  /** The word is its own value. */
  plain = true;
  problem: SyntaxProblem | undefined;
  /** Offsets of the quotes and brackets left open, outermost first. */
  open: number[] = [];

  constructor(
    private readonly source: string,
    private readonly limit: number,
    private readonly options: ScannerOptions,
  ) {}

  /** Returns the word's end. In a `{ … }` block, an unmatched `}` ends it too. */
  scan(start: number, inBraceBlock: boolean): number {
    const { source, limit } = this;
    let at = start;
    while (at < limit && classOf(source.charCodeAt(at)) === Char.Ordinary) at++;
    this.problem = undefined;
    if (this.open.length > 0) this.open = [];
    this.plain = at === limit || this.separates(at);
    return this.plain ? at : this.scanSpecial(start, at, inBraceBlock);
  }

  private separates(at: number): boolean {
    const code = this.source.charCodeAt(at);
    if (classOf(code) !== Char.Separator) return false;
    return code !== 38 || this.options.ampersandEndsWord || at + 1 === this.limit ||
      classOf(this.source.charCodeAt(at + 1)) === Char.Separator;
  }

  private scanSpecial(start: number, at: number, inBraceBlock: boolean): number {
    const { source, limit, open, options: { closers, closeSubstitution, inSubstitution } } = this;
    let substitutions = 0;
    // Where a word inside a substitution or brackets could begin, so that `#` there is a comment.
    let wordStart = -1;
    for (; at < limit; at++) {
      const innermost = open.length > 0 ? source[open[open.length - 1]] : "";
      if (innermost === '"' || innermost === "'") {
        at = this.skipQuoted(at, innermost);
        if (at === limit) break;
        if (source[at] === innermost) {
          open.pop();
          continue;
        }
      }
      const char = source[at];
      if (char !== "#" && classOf(source.charCodeAt(at)) === Char.Ordinary) continue;
      switch (char) {
        case "\\":
          if (at + 1 === limit) this.complain(at, msg("Unexpected end of string, incomplete escape sequence"), true);
          else if (at++ === wordStart && source[at] === "\n") wordStart = at + 1;
          break;
        case "(": {
          const closer = closers.get(at);
          if (closer !== undefined && closer < limit) at = closer;
          else {
            open.push(at);
            substitutions++;
            wordStart = at + 1;
          }
          break;
        }
        case "[":
          // A word may begin with a lone `[`: it is the name of a command.
          if (at !== start && !(at === wordStart && innermost !== "[")) open.push(at);
          break;
        case "'":
        case '"':
        case "{":
          open.push(at);
          break;
        case "]":
          if (innermost === "[") open.pop();
          break;
        case ")":
        case "}":
          if (innermost === "" && (char === "}" ? inBraceBlock : inSubstitution)) return at;
          if (CLOSERS[innermost] !== char) this.complain(at, strayCloser(char, innermost), false);
          else if (char === "}") open.pop();
          else {
            closers.set(open.pop()!, at);
            substitutions--;
          }
          break;
        case "#":
          if (at === wordStart && (substitutions > 0 || innermost === "[")) at = lineEnd(source, at, limit) - 1;
          break;
        default:
          if (!this.separates(at)) break;
          if (innermost === "") return at;
          wordStart = at + 1;
          if (char === "<" && source[at + 1] === "<" && substitutions > 0 && closeSubstitution) {
            // The lines of a here-document may hold any quotes and brackets.
            open.length = open.findLastIndex((opener) => source[opener] === "(") + 1;
            const closer = closeSubstitution(open[open.length - 1]);
            if (typeof closer === "number") {
              at = closer;
              open.pop();
              substitutions--;
            } else {
              at = limit;
              for (const opener of closer.open) open.push(opener);
              this.problem ??= closer.problem;
            }
          }
      }
    }
    if (open.length > 0) {
      const opener = source[open[open.length - 1]];
      const incomplete = substitutions > 0 || !(opener === "[" || opener === "{");
      this.complain(open[open.length - 1], unclosed(opener), incomplete);
    }
    return limit;
  }

  /** Moves to the closing quote, or to the `(` of a `$(` in double quotes. */
  private skipQuoted(at: number, quote: string): number {
    const { source, limit } = this;
    const quoteCode = quote.charCodeAt(0);
    for (; at < limit; at++) {
      const code = source.charCodeAt(at);
      if (code === quoteCode) return at;
      if (code === 92) at++;
      else if (code === 36 && quote === '"' && source[at + 1] === "(" && at + 1 < limit) return at + 1;
    }
    return limit;
  }

  private complain(at: number, message: Message, incomplete: boolean): void {
    this.problem ??= { start: at, end: at + 1, message, incomplete };
  }
}

export function lineEnd(source: string, from: number, limit: number = source.length): number {
  const newline = source.indexOf("\n", from);
  return newline < 0 || newline > limit ? limit : newline;
}

export function strayCloser(closer: string, opener: string): Message {
  if (opener) return msg("Unexpected '%s' found, expecting '%s'", closer, CLOSERS[opener]);
  return closer === ")" ? msg("Unexpected ')' for unopened parenthesis") : msg("Unexpected '}' for unopened brace");
}

export function unclosed(opener: string): Message {
  if (opener === "(") return msg("Unexpected end of string, expecting ')'");
  if (opener === "[") return msg("Unexpected end of string, square brackets do not match");
  if (opener === "{") return msg("Unexpected end of string, incomplete parameter expansion");
  return msg("Unexpected end of string, quotes are not balanced");
}
