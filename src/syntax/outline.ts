// Gives each token its part in the grammar and its level of indentation. Unlike the parser it keeps every token,
// comments too, and carries on after any fault: it serves text that is being typed, coloured or laid out.
import { assignmentSign } from "./escape.ts";
import { isOptionOf, type Keyword } from "./keywords.ts";
import { spelledKeyword, type Token, tokenize, type TokenizerOptions } from "./tokens.ts";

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
  /** The level of a line that starts with this token, not counting a backslash that continues the line before. */
  readonly level: number;
  /** The level for whatever comes next. */
  readonly levelAfter: number;
  /** The grammar has no place for it. */
  readonly misplaced: boolean;
}

type Opener = "begin" | "if" | "while" | "for" | "function" | "switch" | "{";

/** What deepens a job within its body, each by one level. */
interface Depths {
  /** A line ended after the `&&` or `||` before it. */
  chain: number;
  /** A line ended after the pipe before it. */
  pipe: number;
}

interface Block {
  readonly opener: Opener;
  /** The level of the body that holds the block, and how much deeper its job is. */
  readonly outer: number;
  readonly depths: Depths;
  /** A `case` or a final `else` has been seen. */
  divided: boolean;
}

/** `start` of a chain or `job` or `stage`; the `name` after a decoration; `nothing` more of a header; a `closed` block. */
type Expecting =
  | "start"
  | "job"
  | "stage"
  | "name"
  | "arguments"
  | "variable"
  | "in"
  | "subject"
  | "list"
  | "nothing"
  | "closed";

const HEADER_STATES: ReadonlySet<Expecting> = new Set(["variable", "in", "subject", "list", "nothing"]);

export function outline(source: string, options: TokenizerOptions = {}): Item[] {
  const tokens = tokenize(source, { ...options, comments: true });
  const outliner = new Outliner();
  let next = 0;
  return tokens.map((token, index) => {
    for (next = Math.max(next, index + 1); tokens[next]?.kind === "comment";) next++;
    return outliner.place(token, tokens[next]);
  });
}

class Outliner {
  private readonly blocks: Block[] = [];
  private body = 0;
  private depths: Depths = { chain: 0, pipe: 0 };
  private expecting: Expecting = "start";
  private expectsTarget = false;
  /** The operator whose command may be on a later line. */
  private awaiting: "chain" | "pipe" | undefined;
  private afterElse = false;
  /** What is known so far about the token being placed. */
  private level = 0;
  private misplaced = false;

  place(token: Token, next: Token | undefined): Item {
    this.level = this.currentLevel();
    this.misplaced = false;
    let part: GrammarPart = "punctuation";
    if (token.kind !== "comment") {
      const { expectsTarget, afterElse, awaiting } = this;
      this.expectsTarget = this.afterElse = false;
      this.awaiting = undefined;
      if (token.kind === "word") part = expectsTarget ? "target" : this.word(token, next, afterElse);
      else if (awaiting && token.text === "\n") this.depths[this.awaiting = awaiting] = 1;
      else this.operator(token);
      if (expectsTarget && token.kind !== "word") this.misplaced = true;
    }
    return { token, part, level: this.level, levelAfter: this.currentLevel(), misplaced: this.misplaced };
  }

  private currentLevel(): number {
    const inHeader = HEADER_STATES.has(this.expecting);
    return this.body + this.depths.chain + this.depths.pipe - (inHeader ? 1 : 0);
  }

  private operator({ kind }: Token): void {
    const { expecting } = this;
    const afterStage = expecting === "arguments" || expecting === "closed";
    const complete = afterStage || expecting === "start";
    if (kind === "{") {
      this.misplaced = expecting === "name";
      this.open("{", "start");
    } else if (kind === "}") {
      this.close("{");
      this.misplaced ||= !complete;
    } else if (kind === "end" || kind === "&") {
      this.misplaced = kind === "&" ? !afterStage : !(complete || expecting === "list" || expecting === "nothing");
      this.startChain();
    } else if (kind === "redirection") {
      this.misplaced = !afterStage;
      this.expectsTarget = true;
    } else {
      this.misplaced = !afterStage;
      this.depths.pipe = 0;
      if (kind !== "pipe") this.depths.chain = 0;
      this.level = this.currentLevel();
      this.awaiting = kind === "pipe" ? "pipe" : "chain";
      this.expecting = kind === "pipe" ? "stage" : "job";
    }
  }

  private word(token: Token, next: Token | undefined, afterElse: boolean): GrammarPart {
    switch (this.expecting) {
      case "start":
      case "job":
      case "stage":
        return this.firstWord(token, next, afterElse);
      case "name":
        this.expecting = "arguments";
        return "command";
      case "variable":
        this.expecting = "in";
        return "loop-variable";
      case "in":
        this.expecting = "list";
        this.misplaced = spelledKeyword(token.text) !== "in";
        return "keyword";
      case "subject":
        this.expecting = "nothing";
        return "argument";
      default:
        this.misplaced = this.expecting === "nothing" || this.expecting === "closed";
        return "argument";
    }
  }

  private firstWord(token: Token, next: Token | undefined, afterElse: boolean): GrammarPart {
    const isOption = token.keyword && next?.kind === "word" && isOptionOf(token.keyword, next.text);
    const keyword = isOption && !(afterElse && token.keyword === "if") ? undefined : token.keyword;
    const block = this.blocks.at(-1);
    const atStart = this.expecting === "start";
    if (atStart && this.divide(keyword, block)) return "keyword";
    this.misplaced = keyword === "end" || (block?.opener === "switch" && !block.divided);
    if (afterElse && keyword === "if" && block) {
      block.divided = false;
      this.expecting = "job";
    } else if (keyword === "if" || keyword === "while") this.open(keyword, "job");
    else if (keyword === "begin") this.open(keyword, "start");
    else if (keyword === "for") this.open(keyword, "variable");
    else if (keyword === "function") this.open(keyword, "list");
    else if (keyword === "switch") this.open(keyword, "subject");
    else return this.commandWord(token, keyword, next);
    return "keyword";
  }

  private commandWord(token: Token, keyword: Keyword | undefined, next: Token | undefined): GrammarPart {
    const guards = (keyword === "and" || keyword === "or") && this.expecting !== "stage";
    if (guards || keyword === "not" || keyword === "!" || (keyword === "time" && this.expecting !== "stage")) {
      this.expecting = "job";
      return "prefix";
    }
    if ((keyword === "command" || keyword === "builtin" || keyword === "exec") && /^(word|{)$/.test(next?.kind ?? "")) {
      this.expecting = "name";
      return "decoration";
    }
    const assigns = assignmentSign(token.text) >= 0;
    this.expecting = assigns ? "stage" : "arguments";
    return assigns ? "assignment" : "command";
  }

  /** Handles `end`, `else` and `case`; false for any other word. */
  private divide(keyword: Keyword | undefined, block: Block | undefined): boolean {
    if (keyword === "end") this.close("end");
    else if (keyword !== "else" && keyword !== "case") return false;
    else if (keyword === "else" ? block?.opener !== "if" || block.divided : block?.opener !== "switch") this.abandon();
    else {
      block!.divided = true;
      this.level = levelOf(block!) + (keyword === "case" ? 1 : 0);
      this.body = this.level + 1;
      this.afterElse = keyword === "else";
      if (keyword === "case") this.expecting = "list";
    }
    return true;
  }

  private open(opener: Opener, expecting: Expecting): void {
    this.blocks.push({ opener, outer: this.body, depths: this.depths, divided: false });
    this.body = this.currentLevel() + 1;
    this.startChain();
    this.expecting = expecting;
  }

  private close(closer: "end" | "{"): void {
    const block = this.blocks.pop();
    if (!block || (block.opener === "{") !== (closer === "{")) return this.abandon();
    this.body = block.outer;
    this.depths = block.depths;
    this.level = levelOf(block);
    this.expecting = "closed";
  }

  /** After a closing word that fits no block, there is no telling which blocks are open. */
  private abandon(): void {
    this.blocks.length = this.body = this.level = 0;
    this.misplaced = true;
    this.startChain();
    this.expecting = "arguments";
  }

  private startChain(): void {
    this.depths = { chain: 0, pipe: 0 };
    this.expecting = "start";
  }
}

function levelOf({ outer, depths }: Block): number {
  return outer + depths.chain + depths.pipe;
}
