// What the parsers of one source share: a substitution has its own parser, but not its own problems or depth.
import { type Message, msg } from "../i18n/message.ts";
import { NESTING_LIMIT } from "./features.ts";
import { lineAt } from "./problem.ts";
import { spelledKeyword, type Token, Tokenizer } from "./tokens.ts";
import type { Chain, Span, SyntaxFeatures, SyntaxProblem, Word } from "./tree.ts";
import { readWord, type WordContext } from "./word.ts";
import { strayCloser } from "./word-extent.ts";

export class Reading implements WordContext {
  readonly closers = new Map<number, number>();
  readonly problems: SyntaxProblem[] = [];
  private depth = 0;
  private refused = false;

  constructor(
    readonly source: string,
    readonly features: SyntaxFeatures,
    private readonly parseBody: (reading: Reading, start: number, end: number) => readonly Chain[],
  ) {}

  report(start: number, end: number, message: Message): void {
    this.problems.push({ start, end, message, incomplete: false });
  }

  enter(at: number): boolean {
    if (this.depth < NESTING_LIMIT) {
      this.depth++;
      return true;
    }
    if (!this.refused) {
      // It has no place, since the line that it would quote may be enormous.
      const message = msg("Nesting is deeper than %d levels (line %d)", NESTING_LIMIT, lineAt(this.source, at));
      this.problems.unshift({ start: this.source.length, end: this.source.length, message, incomplete: false });
    }
    this.refused = true;
    return false;
  }

  leave(): void {
    this.depth--;
  }

  /** Puts a problem of the outermost grammar first, as fish does. */
  reportFirst(problem: SyntaxProblem): void {
    if (!this.refused) this.problems.unshift(problem);
  }

  readBody(start: number, end: number): readonly Chain[] {
    if (!this.enter(start)) return [];
    const body = this.parseBody(this, start, end);
    this.leave();
    return body;
  }
}

/** Tokens with one of look-ahead. After a fault of grammar the input seems to end, so the parser winds itself up. */
export class TokenReader {
  protected token: Token;
  protected following: Token;
  /** Where the last token taken ends. */
  protected taken: number;
  private readonly tokenizer: Tokenizer;
  private stopped = false;

  constructor(protected readonly reading: Reading, private readonly span: Span, argumentsOnly = false) {
    const { source, features, closers } = reading;
    this.tokenizer = new Tokenizer(source, { start: span.start, end: span.end, features, closers, argumentsOnly });
    this.taken = span.start;
    this.token = this.tokenizer.next();
    this.following = this.tokenizer.next();
  }

  protected at(kind: Token["kind"]): boolean {
    return this.token.kind === kind;
  }

  protected take(): Token {
    const token = this.token;
    if (token.kind === "eof") return token;
    this.taken = token.end;
    this.token = this.following;
    this.following = this.tokenizer.next();
    return token;
  }

  /** Takes a word, or the part of it from `start`. */
  protected takeWord(start: number = this.token.start): Word {
    if (!this.at("word")) {
      this.expected(msg("a string"));
      return { start: this.taken, end: this.taken, value: "" };
    }
    const { end, text, plain, problem, start: tokenStart } = this.take();
    if (problem) this.fail(problem, problem.message, problem.incomplete);
    if (plain || problem) return { start, end, value: start === tokenStart ? text : text.slice(start - tokenStart) };
    return readWord(this.reading, start, end);
  }

  protected takeWords(): Word[] {
    const words: Word[] = [];
    while (this.at("word")) words.push(this.takeWord());
    return words;
  }

  protected expected(wanted: Message, incomplete = false): void {
    const { token } = this;
    if (token.problem) return this.fail(token.problem, token.problem.message, token.problem.incomplete);
    const message = msg("Expected %s, but found %s", wanted, describeToken(token));
    const nowhere = this.reading.source.length;
    if (token.kind === "eof") this.fail({ start: nowhere, end: nowhere }, message, incomplete);
    else this.fail(token, message);
  }

  protected failAtStrayBrace(): void {
    this.fail(this.token, strayCloser("}", ""));
  }

  protected fail({ start, end }: Span, message: Message, incomplete = false): void {
    if (this.stopped) return;
    if (this.span.start > 0) this.reading.report(start, end, message);
    else this.reading.reportFirst({ start, end, message, incomplete });
    this.stop();
  }

  protected stop(): void {
    this.stopped = true;
    this.token = this.following = new Tokenizer("", { start: this.taken, end: this.taken }).next();
  }
}

function describeToken(token: Token): Message {
  switch (token.kind) {
    case "word": {
      const keyword = spelledKeyword(token.text);
      return keyword ? msg("keyword: '%s'", keyword) : msg("a string");
    }
    case "pipe":
      return msg("a pipe");
    case "redirection":
      return msg("a redirection");
    case "end":
      return msg("end of the statement");
    case "eof":
      return msg("end of the input");
    case "&&":
    case "||":
      return msg("'%s'", token.text);
    default:
      return msg("a '%s'", token.text);
  }
}
