// Gives each token, comments too, its part in the grammar and its level of indentation, by walking the parser's tree
// beside the tokens. It serves text that is being typed, coloured or laid out, and does not look inside words.
import { childrenOf } from "./children.ts";
import type { ParseOptions } from "./context.ts";
import { parse } from "./parser.ts";
import { type Token, tokenize } from "./tokens.ts";
import type { Chain, Job, Script, Stage, Statement, SyntaxFeatures } from "./tree.ts";

/** A `prefix` is `and`, `or`, `not`, `!` or `time`; a `decoration` is `command`, `builtin` or `exec`. */
export type GrammarPart =
  | "keyword"
  | "prefix"
  | "decoration"
  | "assignment"
  | "command"
  | "argument"
  | "loop-variable"
  | "target"
  | "punctuation";

export interface Item {
  readonly token: Token;
  readonly part: GrammarPart;
  /**
   * The level of a line that starts with this token, not counting a backslash that continues the line before.
   * A newline has the level of an empty line after it.
   */
  readonly level: number;
  /** The grammar has no place for it. */
  readonly misplaced: boolean;
}

export function outline(source: string, options: ParseOptions & { features?: SyntaxFeatures } = {}): Item[] {
  const script = parse(source, options.features, { ...options, shallow: true });
  return new Outliner(tokenize(source, { ...options, comments: true }), script).run();
}

class Outliner {
  private readonly items: Item[] = [];
  /** From the start to the end of each span that the parser skipped. */
  private readonly skipped: ReadonlyMap<number, number>;
  private skippedUntil = 0;
  private afterRedirection = false;

  constructor(private readonly tokens: readonly Token[], private readonly script: Script) {
    this.skipped = new Map(script.skipped.map(({ start, end }) => [start, end]));
  }

  run(): Item[] {
    for (const chain of this.script.body) {
      this.placeUntil(chain.start, 0, "argument");
      this.chain(chain, 0);
    }
    this.placeUntil(Infinity, 0, "argument");
    return this.items;
  }

  private chain({ first, rest }: Chain, level: number): void {
    this.job(first, level);
    for (const { job } of rest) this.job(job, this.operator(job.start, level));
  }

  private job({ stages }: Job, level: number): void {
    stages.forEach((stage, index) => this.stage(stage, index === 0 ? level : this.operator(stage.start, level)));
  }

  /** Places a pipe, `&&` or `||`, and returns the level of what follows it: one deeper if that is on a later line. */
  private operator(end: number, level: number): number {
    let after = level;
    for (let token; (token = this.nextBefore(end));) {
      if (token.text === "\n") after = level + 1;
      this.place(token, after, "argument");
    }
    return after;
  }

  private stage({ assignments, statement, end }: Stage, level: number): void {
    for (const assignment of assignments) {
      this.placeUntil(assignment.start, level, "prefix");
      this.placeUntil(assignment.end, level, "assignment");
    }
    this.placeUntil(statement.start, level, "prefix");
    if (statement.kind === "command") {
      this.placeUntil(statement.name.start, level, "decoration");
      this.placeUntil(statement.name.end, level, "command");
    } else this.block(statement, level);
    this.placeUntil(end, level, "argument");
  }

  private block(statement: Statement, level: number): void {
    let inner = level + 1;
    // The tree leaves out the block's own keywords, so they are the words between its children.
    const placeGap = (end: number) => {
      for (let token; (token = this.nextBefore(end));) {
        const isOwn = /^(word|{|})$/.test(token.kind) && !this.isSkipped(token);
        if (isOwn && token.keyword === "case") inner = level + 2;
        this.place(token, !isOwn ? inner : token.keyword === "case" ? level + 1 : level, "keyword");
      }
    };
    for (const child of childrenOf(statement)) {
      placeGap(child.start);
      const isVariable = statement.kind === "for" && child === statement.variable;
      if ("first" in child) this.chain(child, inner);
      else this.placeUntil(child.end, inner - 1, isVariable ? "loop-variable" : "argument");
    }
    placeGap(statement.end);
  }

  private nextBefore(end: number): Token | undefined {
    const token = this.tokens[this.items.length];
    return token?.start < end ? token : undefined;
  }

  private placeUntil(end: number, level: number, wordPart: GrammarPart): void {
    for (let token; (token = this.nextBefore(end));) this.place(token, level, wordPart);
  }

  private isSkipped({ start }: Token): boolean {
    return start < (this.skipped.get(start) ?? this.skippedUntil);
  }

  private place(token: Token, level: number, wordPart: GrammarPart): void {
    const { kind, start } = token;
    if (kind === "comment" || kind === "document") {
      this.items.push({ token, part: "punctuation", level: this.items.at(-1)?.level ?? 0, misplaced: false });
      return;
    }
    const part = this.afterRedirection ? "target" : this.isSkipped(token) ? "argument" : wordPart;
    this.items.push({ token, part: kind === "word" ? part : "punctuation", level, misplaced: this.skipped.has(start) });
    this.skippedUntil = this.skipped.get(start) ?? this.skippedUntil;
    this.afterRedirection = kind === "redirection";
  }
}
