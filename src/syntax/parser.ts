// The grammar, by recursive descent. It reads on after a fault, so that unfinished text has a tree too.
import { type Message, msg } from "../i18n/message.ts";
import { checkCommand, checkPipeline, reportAfterBackground } from "./checks.ts";
import { ParseContext, type ParseOptions } from "./context.ts";
import { assignmentSign } from "./escape.ts";
import { DEFAULT_FEATURES } from "./features.ts";
import { isBlockOption, isOptionOf, type Keyword } from "./keywords.ts";
import { LARGEST_DESCRIPTOR, pipedDescriptors, readRedirection } from "./operators.ts";
import { TokenReader } from "./token-reader.ts";
import { spelledKeyword, type Token } from "./tokens.ts";
import type * as Tree from "./tree.ts";
import { strayCloser } from "./word-extent.ts";

export { DEFAULT_FEATURES };

export function parse(source: string, features = DEFAULT_FEATURES, options: ParseOptions = {}): Tree.Script {
  const context = new ParseContext(source, features, parseBody, options);
  const body = parseBody(context, { start: options.start ?? 0, end: options.end ?? source.length });
  return { body, problems: context.problems, skipped: context.skipped, tooDeep: context.tooDeep };
}

/** Reads a list of arguments, as `complete -a` takes. Newlines and comments may stand between them. */
export function parseArguments(
  source: string,
  features: Tree.SyntaxFeatures = DEFAULT_FEATURES,
): { words: Tree.Word[]; problems: readonly Tree.SyntaxProblem[] } {
  const context = new ParseContext(source, features, parseBody);
  return { words: new Parser(context, { start: 0, end: source.length }, true).arguments(), problems: context.problems };
}

function parseBody(context: ParseContext, span: Tree.Span): readonly Tree.Chain[] {
  return new Parser(context, span).body(false);
}

const NONE: readonly never[] = [];

/** An array grown by `push` has room for many more, which a tree that lives long should not hold on to. */
function kept<T>(items: readonly T[]): readonly T[] {
  return items.length === 0 ? NONE : items.slice();
}

interface JobFlags {
  timed: boolean;
  negated: boolean;
}

class Parser extends TokenReader {
  private inLoop = false;
  /** A closing word fits no block, so there is no telling which are open: give them all up. */
  private abandonsBlocks = false;

  arguments(): Tree.Word[] {
    const words: Tree.Word[] = [];
    for (this.skipEnds(); !this.at("eof"); this.skipEnds()) {
      const { problem } = this.token;
      if (problem) this.fail(problem, msg("Expected a string, but found an incomplete token"));
      else words.push(this.takeWord());
    }
    return words;
  }

  /** The keyword here, unless an option after it makes it an ordinary command. */
  private keyword(): Keyword | undefined {
    const { keyword } = this.token;
    return keyword && this.following.kind === "word" && isOptionOf(keyword, this.following.text) ? undefined : keyword;
  }

  private skipEnds(): void {
    while (this.at("end")) this.take();
  }

  private skipNewlines(): void {
    while (this.token.text === "\n") this.take();
  }

  private takeEnd(): void {
    if (this.at("end")) this.take();
    else this.expected(msg("end of the statement"), true);
  }

  /** Moves to the next statement, past any fault. False at the end of the input and, in a block, at a closing word. */
  private findStatement(inBlock: boolean): boolean {
    for (;;) {
      if (this.isStopped && !(inBlock && this.abandonsBlocks)) {
        this.abandonsBlocks = false;
        this.recover(inBlock);
      }
      this.skipEnds();
      if (!this.atCloser()) return !this.at("eof");
      if (inBlock) return false;
      this.failAtCloser();
    }
  }

  private atCloser(): boolean {
    const { kind, keyword } = this.token;
    return kind === "}" || keyword === "end" || keyword === "else" || keyword === "case";
  }

  body(inBlock = true): readonly Tree.Chain[] {
    const chains: Tree.Chain[] = [];
    while (this.findStatement(inBlock)) {
      const { start } = this.token;
      if (this.at("word") || this.at("{")) chains.push(this.chain(chains[chains.length - 1]));
      else if (this.at("redirection") && this.following.kind === "word") {
        this.fail({ start, end: this.following.end }, msg("Expected a string, but found a redirection"));
      } else this.expected(msg("a string"));
    }
    return kept(chains);
  }

  private chain(previous: Tree.Chain | undefined): Tree.Chain {
    const { start } = this.token;
    const keyword = this.keyword();
    const guard = keyword === "and" || keyword === "or" ? keyword : undefined;
    if (guard) {
      const token = this.take();
      if (previous?.first.background) reportAfterBackground(this.context, token, guard);
    }
    const first = this.job();
    let last = first;
    let rest: Tree.Chain["rest"][number][] | undefined;
    for (let operator = this.token.kind; operator === "&&" || operator === "||"; operator = this.token.kind) {
      const token = this.take();
      if (last.background) reportAfterBackground(this.context, token, operator);
      this.awaitCommand();
      (rest ??= []).push({ operator, job: last = this.job() });
    }
    return { start, end: this.taken, guard, first, rest: rest ?? NONE };
  }

  /** After a pipe, `&&` or `||`, the command may be on a later line. */
  private awaitCommand(): void {
    this.skipNewlines();
    if (this.at("eof")) this.expected(msg("a command"), true);
  }

  private job(): Tree.Job {
    const { start } = this.token;
    const flags: JobFlags = { timed: this.takeTime(), negated: false };
    const stages = [this.stage(flags)];
    while (stages[stages.length - 1].piped.length > 0) stages.push(this.stage(flags));
    if (stages.length > 1) checkPipeline(this.context, stages);
    const background = this.at("&");
    if (background) this.take();
    return { start, end: this.taken, stages, timed: flags.timed, negated: flags.negated, background };
  }

  private takeTime(): boolean {
    if (this.keyword() !== "time") return false;
    this.take();
    return true;
  }

  private stage(flags: JobFlags): Tree.Stage {
    const { start } = this.token;
    let assignments: Tree.Assignment[] | undefined;
    while (this.at("word")) {
      const keyword = this.keyword();
      if ((keyword === "not" || keyword === "!") && this.following.kind !== "eof") {
        this.take();
        flags.negated = !flags.negated;
        if (this.takeTime()) flags.timed = true;
      } else if (assignmentSign(this.token.text) >= 0) (assignments ??= []).push(this.assignment());
      else break;
    }
    const redirections: Tree.Redirection[] = [];
    const statement = this.block(redirections) ?? this.command(redirections);
    const end = Math.max(start, this.taken);
    const piped = this.at("pipe") ? this.pipe() : NONE;
    return { start, end, assignments: assignments ?? NONE, statement, redirections: kept(redirections), piped };
  }

  private assignment(): Tree.Assignment {
    const { start, end, text } = this.token;
    const sign = assignmentSign(text);
    const name = text.slice(0, sign);
    const value = this.takeWord(start + sign + 1);
    if (!this.at("word") && !this.at("{")) {
      const message = msg("Unsupported use of '='. In fish, please use 'set %s %s'.", name, text.slice(sign + 1));
      this.fail({ start, end }, message);
    }
    return { start, end, name, value };
  }

  private pipe(): readonly number[] {
    const token = this.take();
    const piped = pipedDescriptors(token.text);
    if (piped[0] === 0) this.complain(token, msg("Cannot use stdin (fd 0) as pipe output"));
    if (piped[0] > LARGEST_DESCRIPTOR) {
      this.complain(token, msg("Illegal file descriptor in redirection '%s'", token.text));
    }
    this.awaitCommand();
    return piped;
  }

  private redirection(): Tree.Redirection {
    const { start, text } = this.take();
    const { descriptor, mode, withStderr } = readRedirection(text);
    const target = mode === "document" ? this.takeEndWord(start) : this.takeWord();
    const end = this.taken;
    if (descriptor > LARGEST_DESCRIPTOR) {
      this.context.report(start, end, msg("Invalid redirection: %s", this.context.source.slice(start, end)));
    }
    return { start, end, descriptor, mode, withStderr, target };
  }

  private command(redirections: Tree.Redirection[]): Tree.Command {
    const { start } = this.token;
    const keyword = this.keyword();
    if (!this.at("word") || keyword === "end") this.expected(msg("a command"));
    const decorates = keyword === "command" || keyword === "builtin" || keyword === "exec";
    const decoration = decorates && this.following.kind === "word" ? keyword : undefined;
    if (decoration) this.take();
    const name = this.takeWord();
    const args: Tree.Word[] = [];
    for (;;) {
      if (this.at("word")) args.push(this.takeWord());
      else if (this.at("redirection")) redirections.push(this.redirection());
      else break;
    }
    if (this.at("{")) this.expected(msg("end of the statement"));
    const command: Tree.Command = {
      kind: "command",
      start,
      end: Math.max(start, this.taken),
      decoration,
      name,
      args: kept(args),
    };
    checkCommand(this.context, command, this.inLoop);
    return command;
  }

  /** Reads a statement with a body, if one starts here. */
  private block(redirections: Tree.Redirection[]): Tree.Statement | undefined {
    const keyword = this.at("{") ? "{" : this.keyword();
    if (!keyword || !Object.hasOwn(BLOCK_NAMES, keyword)) return undefined;
    // Alone at the very end, a keyword asks for its help.
    if (this.following.kind === "eof" && keyword !== "begin" && keyword !== "{") return undefined;
    if (!this.context.enter(this.token.start)) {
      this.abandonsBlocks = true;
      this.stop();
      return undefined;
    }
    const { inLoop } = this;
    const statement = this.blockAfter(this.take());
    this.inLoop = inLoop;
    this.context.leave();
    while (this.at("redirection")) redirections.push(this.redirection());
    if (this.at("word")) {
      const { problem } = this.token;
      const message = msg("'%s' does not take arguments. Did you forget a ';'?", keyword === "{" ? "}" : "end");
      this.fail(problem ?? this.token, problem?.message ?? message);
    }
    return statement;
  }

  private blockAfter(opener: Token): Tree.Statement {
    const { start } = opener;
    switch (opener.keyword) {
      case "if":
        return this.ifAfter(opener);
      case "switch":
        return this.switchAfter(opener);
      case "while": {
        this.inLoop = true;
        const { condition, body } = this.clause();
        return { kind: "while", start, condition, body, end: this.close(opener) };
      }
      case "for": {
        const variable = this.takeWord();
        if (this.at("word") && spelledKeyword(this.token.text) === "in") this.take();
        else this.expected(msg("keyword 'in'"));
        const items = this.takeWords();
        this.takeEnd();
        this.inLoop = true;
        return { kind: "for", start, variable, items, body: this.body(), end: this.close(opener) };
      }
      case "function": {
        const args = [this.takeWord()].concat(this.takeWords());
        this.takeEnd();
        this.inLoop = false;
        const bodyStart = this.taken;
        this.checkDocumentsEnded(opener);
        const body = this.body();
        this.checkDocumentsEnded(opener);
        const bodySpan = { start: bodyStart, end: this.token.start };
        return { kind: "function", start, args, body, bodySpan, end: this.close(opener) };
      }
      default: {
        const hasOptions = opener.keyword === "begin" && this.at("word") && isBlockOption(this.token.text);
        const options = hasOptions ? this.takeWords() : NONE;
        if (hasOptions) this.takeEnd();
        return { kind: "block", start, options, body: this.body(), end: this.close(opener) };
      }
    }
  }

  /** A function is printed and copied as its span of the source, which must hold whole documents. */
  private checkDocumentsEnded(opener: Token): void {
    if (!this.awaitsDocument) return;
    this.complain(opener, msg("A here-document cannot cross the start or the end of a function"));
  }

  private clause(): Tree.Clause {
    const condition = [this.chain(undefined)];
    const { background, start, end } = condition[0].first;
    if (background) this.context.report(start, end, msg("Backgrounded commands can not be used as conditionals"));
    for (this.skipEnds(); this.keyword() === "and" || this.keyword() === "or"; this.skipEnds()) {
      condition.push(this.chain(condition[condition.length - 1]));
    }
    return { condition, body: this.body() };
  }

  private ifAfter(opener: Token): Tree.If {
    const clauses = [this.clause()];
    let otherwise: readonly Tree.Chain[] | undefined;
    while (!otherwise && this.token.keyword === "else") {
      this.take();
      if (spelledKeyword(this.token.text) === "if") {
        this.take();
        clauses.push(this.clause());
      } else otherwise = this.body();
    }
    return { kind: "if", start: opener.start, clauses, otherwise, end: this.close(opener) };
  }

  private switchAfter(opener: Token): Tree.Switch {
    const subject = this.takeWord();
    this.takeEnd();
    while (this.findStatement(true)) this.failUnclosed(opener);
    const cases: Tree.Switch["cases"][number][] = [];
    while (this.token.keyword === "case") {
      this.take();
      const patterns = this.takeWords();
      this.takeEnd();
      cases.push({ patterns, body: this.body() });
    }
    return { kind: "switch", start: opener.start, subject, cases, end: this.close(opener) };
  }

  /** Takes the `end` or `}` of a block, and returns where the block ends. */
  private close(opener: Token): number {
    const isBrace = opener.kind === "{";
    if (isBrace ? this.at("}") : this.token.keyword === "end") this.take();
    else {
      if (isBrace) this.expected(msg("a '%s'", "}"), true);
      else if (this.atCloser()) this.failAtCloser();
      else this.failUnclosed(opener);
      this.abandonsBlocks = true;
    }
    return this.taken;
  }

  private failUnclosed(opener: Token): void {
    this.fail(opener, msg("Missing end to balance this %s", BLOCK_NAMES[opener.keyword!]), this.at("eof"));
  }

  private failAtCloser(): void {
    const { token } = this;
    if (token.keyword === "end") this.fail(token, msg("'end' outside of a block"));
    else if (token.keyword === "else") this.fail(token, msg("'else' builtin not inside of if block"));
    else if (token.keyword === "case") this.fail(token, msg("'case' builtin not inside of switch block"));
    else this.fail(token, strayCloser("}", ""));
  }
}

const BLOCK_NAMES: Readonly<Record<string, Message | string>> = {
  "{": "{",
  begin: "begin",
  if: msg("if statement"),
  switch: msg("switch statement"),
  while: msg("while loop"),
  for: msg("for loop"),
  function: msg("function definition"),
};
