// Splits any text into words and operators. A substitution is part of its word; tokenize its inside separately.
import { msg } from "../i18n/message.ts";
import { assignmentSign, unescape } from "./escape.ts";
import { DEFAULT_FEATURES, NESTING_LIMIT } from "./features.ts";
import { findDocument, type Heading, type HereDocument, readHeading } from "./here-document.ts";
import { asKeyword, type Keyword, takesCommand } from "./keywords.ts";
import type { Span, SyntaxFeatures, SyntaxProblem } from "./tree.ts";
import { lineEnd, type Unclosed, unclosed, WordScanner } from "./word-extent.ts";

/**
 * `end` is a newline or `;`. A `redirection` is the operator alone. `{` and `}` are those of a block.
 * A `document` runs from the newline before a here-document's lines to its end word; the `end` of the line follows it.
 */
export type TokenKind =
  | "word"
  | "pipe"
  | "redirection"
  | "&&"
  | "||"
  | "&"
  | "end"
  | "{"
  | "}"
  | "comment"
  | "document"
  | "eof";

export interface Token extends Span {
  readonly kind: TokenKind;
  /** As written. */
  readonly text: string;
  /** A word with nothing to unescape or expand. */
  readonly plain: boolean;
  /** The keyword that a word spells, quoted or not, if it stands where a command could. */
  readonly keyword: Keyword | undefined;
  /** An unbalanced quote or bracket in a word, or a missing end word. */
  readonly problem: SyntaxProblem | undefined;
  /** Offsets of the quotes and brackets that a word leaves open, outermost first. */
  readonly open: readonly number[];
  readonly document: HereDocument | undefined;
}

export interface TokenizerOptions {
  readonly features?: SyntaxFeatures;
  /** The part of the source to read. */
  readonly start?: number;
  readonly end?: number;
  /** Yield comments too. */
  readonly comments?: boolean;
  /** The text is a list of arguments, so nothing is in command position, `{` opens no block and `<<` no document. */
  readonly argumentsOnly?: boolean;
  /** Receives the offset of the `)` for each `(`; share it between tokenizers of one source. */
  readonly closers?: Map<number, number>;
}

const NONE: readonly number[] = [];
/** No token's end depends on what a document holds, so deeper ones are left to the tokenizer of their substitution. */
const DOCUMENT_DEPTH = 3;
const ARROW = /\d*(?:>>?[|&?]?|<[&?]?)|&>>?\??/y;
const HERE_ARROW = /\d*<<[<-]?/y;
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
  /** A `<<` whose end word comes next. */
  private arrow: Token | undefined = undefined;
  /** The here-documents that the line has opened, and how many of them have been read. */
  private headings: Heading[] | undefined = undefined;
  private documentsRead = 0;
  private readonly closers: Map<number, number>;

  /** With a `depth`, it reads a substitution that is nested so deep, and ends at its `)`. */
  constructor(
    private readonly source: string,
    private readonly options: TokenizerOptions = {},
    private readonly depth = 0,
  ) {
    this.at = options.start ?? 0;
    this.limit = options.end ?? source.length;
    this.comments = options.comments ?? false;
    this.atCommand = this.hasCommands = !options.argumentsOnly;
    this.closers = options.closers ?? new Map();
    this.scanner = new WordScanner(source, this.limit, {
      ampersandEndsWord: (options.features ?? DEFAULT_FEATURES).ampersandEndsWord,
      inSubstitution: depth > 0,
      closers: this.closers,
      closeSubstitution: depth < NESTING_LIMIT ? (open) => this.closeSubstitution(open, this.limit) : undefined,
    });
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
    const char = start < limit ? source[start] : "";
    if (char === "" || (char === ")" && this.depth > 0)) {
      return this.headings ? this.document(start) : this.token("eof", start, start);
    }
    if (char === "\n" && this.headings) return this.document(limit);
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
      HERE_ARROW.lastIndex = ARROW.lastIndex = start;
      const isArrow = ARROW.test(source) && ARROW.lastIndex <= limit;
      if (
        isArrow && source[ARROW.lastIndex] === "<" && this.hasCommands && HERE_ARROW.test(source) &&
        HERE_ARROW.lastIndex <= limit
      ) {
        const arrow = this.operator("redirection", HERE_ARROW.lastIndex - start);
        if (!arrow.text.endsWith("<<<")) this.arrow = arrow;
        return arrow;
      }
      if (isArrow) {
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
    this.arrow = undefined;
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
      keyword: undefined,
      problem: undefined,
      open: NONE,
      document: undefined,
    };
  }

  private word(start: number): Token {
    const end = this.at = this.scanner.scan(start, this.openBlocks > 0);
    const { plain, problem } = this.scanner;
    const text = this.source.slice(start, end);
    let keyword: Keyword | undefined;
    if (this.atCommand) {
      keyword = plain ? asKeyword(text) : spelledKeyword(text);
      this.atCommand = keyword ? takesCommand(keyword) : assignmentSign(text) >= 0;
    }
    const open = problem ? this.scanner.open.slice() : NONE;
    if (this.arrow) (this.headings ??= []).push(readHeading(this.arrow, { start, end, text }));
    this.arrow = undefined;
    return { kind: "word", start, end, text, plain, keyword, problem, open, document: undefined };
  }

  private document(limit: number): Token {
    const { source, at: start } = this;
    const heading = this.headings![this.documentsRead++];
    if (this.documentsRead === this.headings!.length) [this.headings, this.documentsRead] = [undefined, 0];
    const document = findDocument(source, heading, Math.min(start + 1, limit), limit);
    this.at = lineEnd(source, document.end, limit);
    const open = heading.expands && this.depth < DOCUMENT_DEPTH ? this.closeSubstitutionsIn(document) : NONE;
    let problem: SyntaxProblem | undefined;
    if (!document.closed) {
      const message = msg("Missing '%s' to end this here-document", heading.endWord);
      problem = { start: heading.start, end: heading.end, message, incomplete: true };
    } else if (open.length > 0) {
      problem = { start: open[0], end: open[0] + 1, message: unclosed("("), incomplete: false };
    }
    return { ...this.token("document", start, this.at), problem, open, document };
  }

  /** Finds the `)` of each `$(` in a document's lines, and returns what they leave open. */
  private closeSubstitutionsIn({ start, end }: Span): readonly number[] {
    const { source } = this;
    for (let at = start; at + 1 < end; at++) {
      if (source[at] === "\\") at++;
      else if (source[at] === "$" && source[at + 1] === "(") {
        const closer = this.closeSubstitution(++at, end);
        if (typeof closer !== "number") return [at, ...closer.open];
        at = closer;
      }
    }
    return NONE;
  }

  private closeSubstitution(open: number, end: number): number | Unclosed {
    const { source, closers, options: { features } } = this;
    const known = closers.get(open);
    if (known !== undefined && known < end) return known;
    const inner = new Tokenizer(source, { start: open + 1, end, features, closers }, this.depth + 1);
    let unfinished: Token | undefined;
    let token;
    while ((token = inner.next()).kind !== "eof") if (token.end === end) unfinished ??= token;
    if (token.start === end) {
      return { open: unfinished?.open ?? NONE, problem: unfinished?.document && unfinished.problem };
    }
    closers.set(open, token.start);
    return token.start;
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
