// Rewrites a bash command line in Shoal's language, for a person to read before running it. It follows bash's grammar,
// but lets blocks stay open and `do` or `then` be missing, since the line may be unfinished or half in each language.
import { type Argument, type Assignment, SimpleCommands, type Surroundings } from "./builtins.ts";
import { type Chain, condition, grouped } from "./condition.ts";
import { arithmeticCommand, countingLoop } from "./expansions.ts";
import { type Phrase, type Sign, Source, Untranslatable } from "./source.ts";
import { WordReader } from "./word-reader.ts";
import { asArgument, asPattern, asString, literalOf, type Word } from "./word.ts";

export interface Translation {
  /** Undefined if some part has no exact counterpart. */
  readonly code?: string;
  /** The phrase for that part. */
  readonly obstacle?: Phrase;
  /** Empty if nothing says that the text is bash. */
  readonly signs: readonly Sign[];
}

const keyword = (words: string) => new RegExp(`(?:${words})(?![^\\s;&|<>()\`])`, "y");
const CLOSER = keyword("then|elif|else|fi|do|done|esac|\\}");
const OPENER = keyword("if|for|while|until|case|function|\\{|\\[\\[");
/** In a here-document: an escape, a plain `${NAME}`, or something else that Shoal would expand differently. */
const EXPANSION = /\\.|\$\{([a-z_]\w*)\}(?![\w[])|`|\$(?![a-z_])|\$\w+\[/gi;
const DECLARING = /^(export|local|declare|typeset)$/;

export function translateBash(text: string, surroundings: Surroundings): Translation {
  const source = new Source(text);
  try {
    const code = new Translator(source, surroundings).all();
    return { code, signs: source.signs };
  } catch (error) {
    if (!(error instanceof Untranslatable)) throw error;
    return { obstacle: error.phrase, signs: source.signs };
  }
}

class Translator {
  readonly #words: WordReader;
  readonly #simple: SimpleCommands;
  #separator: string;
  #isInBackticks = false;
  /** The here-documents of the statement that is being read. */
  #documents = "";

  constructor(private readonly source: Source, private readonly surroundings: Surroundings) {
    this.#words = new WordReader(source, (closer) => this.#substitution(closer));
    this.#simple = new SimpleCommands(source, surroundings);
    this.#separator = source.text.trim().includes("\n") ? "\n" : "; ";
  }

  all(): string {
    const code = this.#join(this.#list());
    if (this.source.isAtEnd) return code;
    const stray = this.source.peek(/then|elif|fi|do|esac/y)?.[0];
    if (stray) this.source.note(stray === "do" ? "for" : stray === "esac" ? "case" : "if");
    throw new Untranslatable();
  }

  #join(statements: readonly string[]): string {
    return statements.join(this.#separator).replaceAll(/(?<= &);(?= )/g, "");
  }

  #substitution(closer: RegExp): string {
    const outer = [this.#separator, this.#isInBackticks] as const;
    [this.#separator, this.#isInBackticks] = ["; ", closer.source === "`"];
    const code = this.#join(this.#list());
    this.source.expect(closer);
    [this.#separator, this.#isInBackticks] = outer;
    return code;
  }

  /** Statements, up to a word or sign that closes something. */
  #list(): string[] {
    const { source } = this;
    const statements: string[] = [];
    for (;;) {
      source.take(/(?:\s|\\\n|;(?!;))*/y);
      const comment = source.take(/#.*/y);
      if (comment && this.#separator === "\n") statements.push(comment[0]);
      if (comment) continue;
      if (source.isAtEnd || source.peek(this.#isInBackticks ? /[);`]/y : /[);]/y) || this.#isAtCloser()) {
        return statements;
      }
      const isBlock = source.peek(OPENER) !== undefined;
      const { code, isCompound } = source.nested(() => this.#chain());
      // `&` alone would leave a block, or all but the end of a chain, in the foreground.
      const job = isBlock || isCompound ? this.#join(["begin --subshell", code, "end"]) : code;
      statements.push((source.take(/&/y) ? `${job} &` : code) + this.#documents);
      this.#documents = "";
    }
  }

  #isAtCloser(): boolean {
    const word = this.source.peek(CLOSER)?.[0];
    return word !== undefined && (word === "else" || !this.surroundings.isCommand(word));
  }

  #chain(): Chain {
    const { source } = this;
    let code = "";
    let isCompound = false;
    for (;;) {
      source.skipBlanks();
      const prefix = (source.take(/time[ \t]+(?=\w)/y) ? "time " : "") + (source.take(keyword("!")) ? "not " : "");
      const command = this.#command();
      const operator = source.take(/(&&|\|\||\|&?)(?:\s|\\\n)*/y)?.[1];
      if (!operator && !code && !prefix) return command;
      code += prefix + grouped(command);
      if (!operator) return { code, isCompound };
      isCompound ||= operator === "&&" || operator === "||";
      code += ` ${operator === "|&" ? "&|" : operator} `;
    }
  }

  #command(): Chain {
    const { source } = this;
    source.skipBlanks();
    const compound = this.#compound();
    if (!compound) return this.#simpleCommand();
    const redirections = this.#redirections();
    return redirections ? { code: grouped(compound) + redirections } : compound;
  }

  #compound(): Chain | undefined {
    const { source } = this;
    if (source.take(/\(\(/y)) {
      source.note("arithmetic");
      return { code: arithmeticCommand(this.#words.expression(), (name) => this.#simple.assign(name)) };
    }
    if (source.take(/\(/y)) {
      source.note("subshell");
      return { code: this.#block(["begin --subshell", ...this.#list()], /\)/y) };
    }
    const name = source.take(/(?:function\s+)?([\w:.+-]+)\s*\(\s*\)\s*\{/y) ??
      source.take(/function\s+([\w:.+-]+)\s+\{/y);
    if (name) return { code: this.#function(name[1]) };
    const opener = source.peek(OPENER)?.[0];
    if (!opener || opener === "function" || opener === "case" && !source.peek(/case\s.*\sin(\s|$)/y)) return undefined;
    source.take(OPENER);
    source.skipBlanks();
    switch (opener) {
      case "[[":
        source.note("condition", "command");
        return condition(source, () => this.#word());
      case "{":
        return { code: this.#block(["begin", ...this.#list()], /\}/y) };
      case "if":
        return { code: this.#if() };
      case "for":
        return { code: this.#for() };
      case "case":
        return { code: this.#case() };
      default:
        return { code: this.#block(this.#headed(opener === "until" ? "while not" : "while", "do"), keyword("done")) };
    }
  }

  #block(statements: readonly string[], closer: RegExp): string {
    if (this.source.isAtEnd) return this.#join(statements);
    this.source.expect(closer);
    return this.#join([...statements, "end"]);
  }

  /** A header with its condition, and then the body that follows `then` or `do`. */
  #headed(start: string, bodyStart: "then" | "do"): string[] {
    const tests = this.#list();
    if (!this.source.take(keyword(bodyStart))) return [`${start} ${tests[0] ?? ""}`, ...tests.slice(1)];
    this.source.note(start === "while not" ? "until" : bodyStart === "do" ? "for" : "if");
    const isOne = tests.length === 1 && !/; /.test(tests[0]) && !(start === "while not" && /&&|\|\|/.test(tests[0]));
    return [`${start} ${isOne ? tests[0] : this.#join(["begin", ...tests, "end"])}`, ...this.#list()];
  }

  #if(): string {
    const statements = this.#headed("if", "then");
    while (this.source.take(keyword("elif"))) statements.push(...this.#headed("else if", "then"));
    if (this.source.take(keyword("else"))) statements.push("else", ...this.#list());
    return this.#block(statements, keyword("fi"));
  }

  #for(): string {
    const { source } = this;
    let header: string;
    if (source.take(/\(\(/y)) {
      source.note("for");
      header = countingLoop(this.#words.expression());
    } else {
      const [name] = source.expect(/\w+/y);
      const items = source.take(/\s+in(?![^\s;])/y) ? this.#wordList(/[ \t]*/y).map(asArgument) : ["$argv"];
      header = ["for", name, "in", ...items].join(" ");
    }
    source.take(/[\s;]*/y);
    if (this.#isAtCloser() && source.take(keyword("do"))) source.note("for");
    return this.#block([header, ...this.#list()], keyword("done"));
  }

  #case(): string {
    const { source } = this;
    const statements = [`switch ${asString(this.#word())}`];
    source.expect(/\s+in/y);
    source.note("case");
    while (source.take(/(?:\s|#.*)*/y) && !source.isAtEnd && !source.peek(keyword("esac"))) {
      source.take(/\(/y);
      const patterns = this.#wordList(/[ \t|]*/y).map((word) => asPattern(word, "case") ?? asString(word));
      source.expect(/\)/y, "case");
      statements.push(["case", ...patterns].join(" "), ...this.#list());
      source.take(/;;/y);
    }
    return this.#block(statements, keyword("esac"));
  }

  #function(name: string): string {
    this.source.note("function");
    const outer = this.#simple.locals;
    this.#simple.locals = new Set();
    const code = this.#block([`function ${name}`, ...this.#list()], /\}/y);
    this.#simple.locals = outer;
    return code;
  }

  #simpleCommand(): Chain {
    const assignments: Assignment[] = [];
    const args: Argument[] = [];
    let redirections = "";
    for (let mayAssign = true;;) {
      redirections += this.#redirections();
      if (this.source.peek(/#/y)) break;
      const next: Argument = (mayAssign ? this.#assignment() : undefined) ?? this.#word();
      if ("name" in next && args.length === 0) assignments.push(next);
      else if (!("name" in next) && next.length === 0) break;
      else if (args.push(next) === 1) mayAssign = !("name" in next) && DECLARING.test(literalOf(next) ?? "");
    }
    if (assignments.length + args.length === 0) throw new Untranslatable();
    const command = this.#simple.translate(assignments, args);
    return redirections ? { code: grouped(command) + redirections } : command;
  }

  #assignment(): Assignment | undefined {
    const { source } = this;
    if (source.peek(/\w+\[[^\]]*\]=/y)) {
      source.note("key", "command");
      throw new Untranslatable("key");
    }
    const [, name, plus] = source.take(/([a-z_]\w*)(\+?)=/iy) ?? [];
    if (!name) return undefined;
    if (!source.take(/\(/y)) return { name, appends: Boolean(plus), value: this.#word() };
    const items = this.#wordList(/\s*/y);
    source.expect(/\)/y, "array");
    return { name, appends: Boolean(plus), value: { items } };
  }

  /** Each with a space before it. */
  #redirections(): string {
    const { source } = this;
    let code = "";
    for (
      let match;
      source.skipBlanks(), (match = source.take(/(\d*(?:<<[<-]?|>>|[<>]&|>\||[<>](?!\())|&>>?)[ \t]*/y));
    ) {
      const [written, operator] = match;
      const target = this.#word();
      if (target.length === 0) throw new Untranslatable();
      if (/(?<!<)<<-?$/.test(operator)) this.#document(target, operator.endsWith("-"));
      const isBoth = operator === ">&" && !/^(\d+|-)$/.test(literalOf(target) ?? "1");
      code += ` ${isBoth ? "&>" : written.replace(">|", ">")}${
        operator.endsWith("<<<") ? asString(target) : asArgument(target)
      }`;
    }
    return code;
  }

  /** Takes a here-document's lines out of the source, to follow the statement. */
  #document(delimiter: Word, stripsTabs: boolean): void {
    const { source } = this;
    const start = source.text.indexOf("\n", source.at);
    const lines = start < 0 ? [] : source.text.slice(start + 1).split("\n");
    const last = lines.findIndex((line) => (stripsTabs ? line.replace(/^\t+/, "") : line) === literalOf(delimiter));
    const body = ["", ...lines.slice(0, last + 1)].join("\n");
    if (last < 0 || this.#separator !== "\n") throw new Untranslatable("document");
    source.text = source.text.slice(0, start) + source.text.slice(start + body.length);
    this.#documents += delimiter.some(({ quote }) => quote) ? body : body.replace(EXPANSION, (text, name) => {
      if (!name && !text.startsWith("\\")) throw new Untranslatable("document");
      if (name) source.note("document");
      return name ? `$${name}` : text.replace("\\`", "`");
    });
  }

  #word(): Word {
    return this.#words.read(this.#isInBackticks);
  }

  #wordList(gap: RegExp): Word[] {
    const words: Word[] = [];
    for (let word; this.source.skipBlanks(), this.source.take(gap), (word = this.#word()).length > 0;) words.push(word);
    return words;
  }
}
