// Splits any text into words and operators. A substitution is part of its word; tokenize its inside separately.
import { assignmentSign, unescape } from "./escape.ts";
import { DEFAULT_FEATURES } from "./features.ts";
import { asKeyword, type Keyword, takesCommand } from "./keywords.ts";
import type { Span, SyntaxFeatures, SyntaxProblem } from "./tree.ts";
import { lineEnd, WordScanner } from "./word-extent.ts";

/** `end` is a newline or `;`. A `redirection` is the operator alone. `{` and `}` are those of a block. */
export type TokenKind = "word" | "pipe" | "redirection" | "&&" | "||" | "&" | "end" | "{" | "}" | "comment" | "eof";

export interface Token extends Span {
  readonly kind: TokenKind;
  /** As written. */
  readonly text: string;
  /** A word with nothing to unescape or expand. */
  readonly plain: boolean;
  /** A word that stands where a command could: first in a process, or after `NAME=value` or a keyword like `not`. */
  readonly commandPosition: boolean;
  /** The keyword that a word in command position spells, quoted or not. */
  readonly keyword: Keyword | undefined;
  /** An unbalanced quote or bracket in a word. */
  readonly problem: SyntaxProblem | undefined;
  /** Offsets of the quotes and brackets that a word leaves open, outermost first. */
  readonly open: readonly number[];
}

export interface TokenizerOptions {
  readonly features?: SyntaxFeatures;
  /** The part of the source to read. */
  readonly start?: number;
  readonly end?: number;
  /** Yield comments too. */
  readonly comments?: boolean;
  /** The text is a list of arguments, so nothing is in command position and `{` opens no block. */
  readonly argumentsOnly?: boolean;
  /** Receives the offset of the `)` for each `(`; share it between tokenizers of one source. */
  readonly closers?: Map<number, number>;
}

const NOTHING_OPEN: readonly number[] = [];
const ARROW = /\d*(?:>>?[|&?]?|<[&?]?)|&>>?\??/y;
const WIDE_SPACE = /[\x85\xa0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000]/;

export class Tokenizer {
  private at: number;
  private readonly limit: number;
  private readonly scanner: WordScanner;
  private readonly comments: boolean;
  private readonly hasCommands: boolean;
  private atCommand: boolean;
  private openBlocks = 0;
  /** A backslash ended the last line, so whole lines of comment do not end the command. */
  private continued = false;

  constructor(private readonly source: string, options: TokenizerOptions = {}) {
    this.at = options.start ?? 0;
    this.limit = options.end ?? source.length;
    this.comments = options.comments ?? false;
    this.atCommand = this.hasCommands = !options.argumentsOnly;
    const { ampersandEndsWord } = options.features ?? DEFAULT_FEATURES;
    this.scanner = new WordScanner(source, this.limit, ampersandEndsWord, options.closers ?? new Map());
  }

  /** The next token; `eof` for ever once the text has run out. */
  next(): Token {
    const { source, limit } = this;
    for (this.skipSpace(); this.at < limit && source[this.at] === "#"; this.skipSpace()) {
      const start = this.at;
      const end = lineEnd(source, start, limit);
      this.at = this.continued && end < limit ? end + 1 : end;
      if (this.comments) return this.token("comment", start, end);
    }
    this.continued = false;
    const start = this.at;
    if (start >= limit) return this.token("eof", limit, limit);
    const char = source[start];
    if (char === "\n" || char === ";") return this.operator("end", 1);
    const second = start + 1 < limit ? source[start + 1] : "";
    if (char === "|") return this.operator(second === "|" ? "||" : "pipe", second === "|" || second === "&" ? 2 : 1);
    if (char === "&" && second !== ">") {
      return second === "&"
        ? this.operator("&&", 2)
        : second === "|"
        ? this.operator("pipe", 2)
        : this.operator("&", 1);
    }
    if (char === "{" && this.atCommand) {
      this.openBlocks++;
      return this.operator("{", 1);
    }
    if (char === "}") {
      if (this.openBlocks > 0) this.openBlocks--;
      return this.operator("}", 1);
    }
    if (char === ">" || char === "<" || char === "&" || (char >= "0" && char <= "9")) {
      ARROW.lastIndex = start;
      if (ARROW.test(source) && ARROW.lastIndex <= limit) {
        return this.operator(source[ARROW.lastIndex - 1] === "|" ? "pipe" : "redirection", ARROW.lastIndex - start);
      }
      if (char === ">" || char === "<" || char === "&") return this.operator("redirection", 1);
    }
    return this.word(start);
  }

  private skipSpace(): void {
    const { source, limit } = this;
    let at = this.at;
    for (; at < limit; at++) {
      const code = source.charCodeAt(at);
      if (code === 32 || code === 0 || (code >= 9 && code <= 13 && code !== 10)) continue;
      if (code === 92 && source[at + 1] === "\n" && at + 1 < limit) {
        this.continued = true;
        at++;
      } else if (code < 0x80 || !WIDE_SPACE.test(source[at])) break;
    }
    this.at = at;
  }

  private operator(kind: TokenKind, length: number): Token {
    this.atCommand = this.hasCommands && kind !== "redirection" && kind !== "}";
    return this.token(kind, this.at, this.at += length);
  }

  private token(kind: TokenKind, start: number, end: number): Token {
    const text = this.source.slice(start, end);
    return {
      kind,
      start,
      end,
      text,
      plain: false,
      commandPosition: false,
      keyword: undefined,
      problem: undefined,
      open: NOTHING_OPEN,
    };
  }

  private word(start: number): Token {
    const end = this.at = this.scanner.scan(start, this.openBlocks > 0);
    const { plain, problem } = this.scanner;
    const text = this.source.slice(start, end);
    const commandPosition = this.atCommand;
    let keyword: Keyword | undefined;
    if (commandPosition) {
      keyword = plain ? asKeyword(text) : spelledKeyword(text);
      this.atCommand = keyword ? takesCommand(keyword) : assignmentSign(text) >= 0;
    }
    const open = problem ? this.scanner.open.slice() : NOTHING_OPEN;
    return { kind: "word", start, end, text, plain, commandPosition, keyword, problem, open };
  }
}

/** The keyword that a word spells once its quotes and escapes are gone. */
export function spelledKeyword(word: string): Keyword | undefined {
  return /^[\w!'"\\\n]*$/.test(word) ? asKeyword(unescape(word) ?? "") : undefined;
}

/** Every token, without the final `eof`. */
export function tokenize(source: string, options?: TokenizerOptions): Token[] {
  const tokenizer = new Tokenizer(source, options);
  const tokens: Token[] = [];
  for (let token = tokenizer.next(); token.kind !== "eof"; token = tokenizer.next()) tokens.push(token);
  return tokens;
}
