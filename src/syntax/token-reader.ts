// The parser's view of the tokens, and its recovery from faults.
import { type Message, msg } from "../i18n/message.ts";
import type { ParseContext } from "./context.ts";
import { spelledKeyword, type Token, Tokenizer } from "./tokens.ts";
import type { Span, Word } from "./tree.ts";
import { readDocument, readWord } from "./word.ts";

/**
 * Tokens with one of look-ahead. After a fault the input seems to end, so that each rule of the grammar returns what
 * it has, until one that reads a list of statements calls `recover`.
 */
export class TokenReader {
  protected token: Token;
  protected following: Token;
  /** Where the last token taken ends. */
  protected taken: number;
  private readonly tokenizer: Tokenizer;
  /** The real `token` and `following`, while the input seems to have ended. */
  private held: [Token, Token] | undefined = undefined;
  /** The text of each here-document whose lines are still to come, by the offset of its `<<`. */
  private awaited: Map<number, Word> | undefined = undefined;

  constructor(protected readonly context: ParseContext, { start, end }: Span, argumentsOnly = false) {
    const { source, features, closers } = context;
    this.tokenizer = new Tokenizer(source, { start, end, features, closers, argumentsOnly });
    this.taken = start;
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
    for (this.advance(); this.at("document"); this.advance()) this.fillDocument(this.token);
    return token;
  }

  private advance(): void {
    this.token = this.following;
    this.following = this.tokenizer.next();
  }

  /** Takes a word, or the part of it from `start`. */
  protected takeWord(start: number = this.token.start, asWritten = this.context.shallow): Word {
    if (!this.at("word")) {
      this.expected(msg("a string"));
      return { start: this.taken, end: this.taken, value: "" };
    }
    const { end, text, plain, problem, start: tokenStart } = this.token;
    if (problem) this.complain(problem, problem.message, problem.incomplete);
    const value = start === tokenStart ? text : text.slice(start - tokenStart);
    const word = plain || problem || asWritten ? { start, end, value } : readWord(this.context, start, end);
    this.take();
    // An open quote has taken in the rest of the input, so whatever else is missing may be in there.
    if (problem && this.at("eof")) this.stop();
    return word;
  }

  protected takeWords(): Word[] {
    const words: Word[] = [];
    while (this.at("word")) words.push(this.takeWord());
    return words;
  }

  /** Takes the end word of the `<<` at `operator`. The word returned is filled in when the document's lines come. */
  protected takeEndWord(operator: number): Word {
    const text = { start: this.taken, end: this.taken, value: "" };
    if (this.at("word")) (this.awaited ??= new Map()).set(operator, text);
    this.takeWord(this.token.start, true);
    return text;
  }

  protected get awaitsDocument(): boolean {
    return !!this.awaited?.size;
  }

  private fillDocument({ document, problem }: Token): void {
    const text = this.awaited?.get(document!.heading.start);
    this.awaited?.delete(document!.heading.start);
    if (problem) this.complain(problem, problem.message, problem.incomplete);
    else if (text && !this.context.shallow) Object.assign(text, readDocument(this.context, document!));
  }

  protected expected(wanted: Message, incomplete = false): void {
    const { token } = this;
    if (token.problem) return this.fail(token.problem, token.problem.message, token.problem.incomplete);
    const message = msg("Expected %s, but found %s", wanted, describeToken(token));
    const nowhere = this.context.source.length;
    if (token.kind === "eof") this.fail({ start: nowhere, end: nowhere }, message, incomplete);
    else this.fail(token, message);
  }

  /** Reports a fault that does not keep the parser from reading on. */
  protected complain(span: Span, message: Message, incomplete = false): void {
    if (!this.held) this.context.reportGrammar(span, message, incomplete);
  }

  /** Reports a fault for which the next token has no place. */
  protected fail(span: Span, message: Message, incomplete = false): void {
    this.complain(span, message, incomplete);
    this.stop();
  }

  protected stop(): void {
    this.held ??= [this.token, this.following];
    this.token = this.following = new Tokenizer("", { start: this.taken, end: this.taken }).next();
  }

  protected get isStopped(): boolean {
    return this.held !== undefined;
  }

  /** Goes on after a fault, past the token that has no place and any arguments after it. A `}` may be left to close a block. */
  protected recover(inBlock: boolean): void {
    if (!this.held || this.held[0].kind === "eof") return;
    [this.token, this.following] = this.held;
    this.held = undefined;
    const { start } = this.token;
    const atArgument = () => this.at("word") || this.at("redirection");
    if (atArgument()) { while (atArgument()) this.take(); }
    else if (!inBlock || !this.at("}")) this.take();
    this.context.skipped.push({ start, end: Math.max(start, this.taken) });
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
