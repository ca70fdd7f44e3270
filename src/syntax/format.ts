// Lays a script out as fish_indent does. Words stay as written, but for quotes that do nothing.
import { isVariableName } from "./escape.ts";
import { INDENT } from "./indentation.ts";
import { isBlockOption, isOptionOf } from "./keywords.ts";
import { readRedirection } from "./operators.ts";
import { type Item, outline } from "./outline.ts";
import type { SyntaxFeatures } from "./tree.ts";

export interface FormatOptions {
  readonly features?: SyntaxFeatures;
  /** False puts every line at the margin. */
  readonly indent?: boolean;
}

export function format(source: string, options: FormatOptions = {}): string {
  return new Formatter(source, outline(source, { features: options.features }), options.indent ?? true).run();
}

class Formatter {
  private readonly lines: string[] = [];
  private line = "";
  /** Newlines since the last thing written. */
  private newlines = 0;
  /** A `;` waits to learn whether it stays or becomes a line break. */
  private semicolon = false;
  /** The last item written, and the last that was no comment. */
  private last: Item | undefined;
  private lastCode: Item | undefined;
  /** The line that is being written holds a job, not just the head of a block. */
  private inJob = false;
  /** The line starts with an `and` or `or` that belongs to the condition above it. */
  private continuesCondition = false;
  /** The last thing written is a comment under a backslash, so only a blank line would end the command. */
  private underBackslash = false;
  /** The braces of blocks that stay on one line, and how many of those are open. */
  private readonly inlineBraces: ReadonlySet<Item>;
  private inline = 0;
  /** The items before this one have been searched for what would split the line of a `<<`. */
  private searchedUntil = 0;

  constructor(
    private readonly source: string,
    private readonly items: readonly Item[],
    private readonly indents: boolean,
  ) {
    this.inlineBraces = findInlineBraces(source, items);
  }

  run(): string {
    const { items } = this;
    for (let at = 0; at < items.length; at++) {
      const item = items[at];
      const gap = this.source.slice(items[at - 1]?.token.end ?? 0, item.token.start);
      if (item.token.document) this.line += item.token.text;
      else if (item.misplaced || item.token.problem || this.mustStayOneLine(at)) at = this.copyLine(at, gap);
      else if (item.token.text === "\n") this.endLine(at);
      else if (item.token.kind === "end") this.semicolon = true;
      else this.write(item, gap.includes("\n") || endsContinued(items[at - 1]));
    }
    this.breakLine();
    // Under a backslash and a comment, it takes a blank line to end a faulty command.
    if (this.underBackslash && !this.lastCode) this.lines.push("");
    const text = this.lines.join("\n");
    // A newline must not be added to an open quote that has one, nor complete a stray backslash.
    return items.at(-1)?.token.problem && /[\n\\]/.test(text.at(-1)!) ? text : text + "\n";
  }

  /** A `;` at the end of a line becomes a blank line, unless a condition goes on below with `and` or `or`. */
  private endLine(at: number): void {
    if (this.semicolon && this.newlines === 0 && (this.inCondition() || this.continuesCondition)) {
      let next = at;
      while (this.items[next]?.token.text === "\n") next++;
      if (this.inJob && this.items[next] && isGuard(this.items[next])) {
        this.line += ";";
        this.semicolon = false;
      }
    }
    this.newlines += this.semicolon ? 2 : 1;
  }

  /** Whether the item is a `<<` whose line would be split, which would put code where the document's lines belong. */
  private mustStayOneLine(from: number): boolean {
    const { items } = this;
    if (from < this.searchedUntil || !opensDocument(items[from])) return false;
    let to = from;
    while (to < items.length && !items[to].token.document && items[to].token.text !== "\n") to++;
    this.searchedUntil = to;
    const isContinued = this.source.slice(items[from].token.start, items[to]?.token.start).includes("\\\n");
    return items.slice(from, to).some(({ token: { kind }, part }) =>
      part === "keyword" || /^(end|{|})$/.test(kind) || (kind === "comment" && isContinued)
    );
  }

  /** Keeps the rest of a line as it is, and returns the index of its last token. */
  private copyLine(from: number, gap: string): number {
    const { items } = this;
    const item = items[from];
    if (item.token.text === "\n") {
      this.newlines++;
      this.lastCode = undefined;
      return from;
    }
    let to = from;
    while (to + 1 < items.length && items[to + 1].token.text !== "\n") to++;
    const text = this.source.slice(item.token.start, items[to].token.end);
    if (this.newlines > 0 || this.line === "" || this.last?.token.kind === "comment") {
      const ended = this.newlines > 0 || this.semicolon;
      this.startLine(item.level, text, this.newlines > 1 || (this.underBackslash && ended));
    } else this.line += (this.semicolon ? ";" : "") + (gap || (item.token.kind === "end" ? "" : " ")) + text;
    // A blank line sets apart a word that has closed every block around it.
    const abandons = item.level === 0 && (items[from - 1]?.level ?? 0) > 0 && item.token.keyword === "else";
    this.newlines = abandons ? 1 : 0;
    this.semicolon = this.underBackslash = false;
    this.last = items[to];
    this.lastCode = undefined;
    this.inline = 0;
    return to;
  }

  private write(item: Item, continued: boolean): void {
    const { token, level } = item;
    const text = this.spell(item);
    const afterComment = this.last?.token.kind === "comment";
    const isComment = token.kind === "comment";
    const { underBackslash } = this;
    this.underBackslash = false;
    if (underBackslash && this.newlines === 0 && !this.semicolon) {
      this.startLine(level + 1, text);
      this.underBackslash = isComment;
    } else if (this.newlines > 0 || this.line === "" || afterComment) {
      const awaited = /^(pipe|&&|\|\|)$/.test(this.lastCode?.token.kind ?? "");
      const allowsBlank = this.last?.token.kind !== "{" && (!awaited || afterComment || isComment);
      this.startLine(level, text, underBackslash || (this.newlines > 1 && allowsBlank));
    } else if (this.semicolon && !this.keepsSemicolon(item, continued)) this.startLine(level + Number(continued), text);
    else if (this.semicolon) this.line += (this.last?.token.kind === "{" ? " " : "; ") + text;
    else if (continued && (isComment || this.keepsContinuation(item))) {
      this.line += " \\";
      this.startLine(level + 1, text);
      this.underBackslash = isComment;
    } else if (!isComment && this.needsOwnLine(item)) this.startLine(level, text);
    else this.line += (item.part === "target" && !this.wouldJoinOperator(text) ? "" : " ") + text;
    this.note(item);
  }

  private wouldJoinOperator(target: string): boolean {
    return /^[?|&]/.test(target) || (target[0] === "-" && /^\d*<<$/.test(this.last!.token.text));
  }

  private note(item: Item): void {
    const { token, part } = item;
    if (this.inlineBraces.has(item)) this.inline += token.kind === "{" ? 1 : -1;
    if (part === "command" || token.kind === "}") this.inJob = true;
    else if (part === "keyword" || token.kind === "{" || token.kind === "&") this.inJob = token.keyword === "end";
    this.newlines = 0;
    this.semicolon = false;
    this.last = item;
    if (token.kind !== "comment") this.lastCode = item;
  }

  /** `a; and b` stays on its line, and so does all of `{ a; b }`. */
  private keepsSemicolon(item: Item, continued: boolean): boolean {
    if (this.inline > 0) return true;
    return isGuard(item) && this.inJob && (!continued || this.inCondition());
  }

  private inCondition(): boolean {
    return /^\s*(else if|if|while) /.test(this.line);
  }

  private keepsContinuation({ token, part }: Item): boolean {
    if (part === "command") return this.last?.part === "assignment";
    return part === "argument" || part === "assignment" || /^(pipe|&&|\|\|)$/.test(token.kind);
  }

  private needsOwnLine(item: Item): boolean {
    const { token, part } = item;
    if (token.kind === "}") return !this.inlineBraces.has(item);
    if (this.last?.token.kind === "&") return false;
    const divides = part === "keyword" && /^(end|else|case)$/.test(token.keyword ?? "");
    return divides || (part !== "argument" && this.last?.part === "keyword" && this.last.token.keyword === "begin");
  }

  private spell({ token, part }: Item): string {
    if (token.kind !== "word" || token.plain) return token.text;
    const text = withoutContinuation(token.text);
    // The quotes of an end word keep its document from expanding.
    if (this.lastCode && opensDocument(this.lastCode)) return text;
    const bare = text.replace(
      /"((?:[^"\\]|\\\n)*)"|'([^'\\]*)'/g,
      (_, double, single) => single ?? double.replaceAll("\\\n", ""),
    );
    // Without its quotes, a word that starts with a dash might be an option of the keyword before it.
    const keyword = this.lastCode?.token.keyword;
    const movesDown = keyword === "begin" && part !== "argument" && !this.underBackslash;
    const follows = keyword && !movesDown && this.newlines === 0 && !this.semicolon;
    const isOption = follows &&
      (isOptionOf(keyword, bare) || keyword === "begin" && this.underBackslash && isBlockOption(bare));
    return bare !== text && !isOption && needsNoQuotes(bare) ? bare : text;
  }

  private startLine(level: number, text: string, afterBlank = false): void {
    this.continuesCondition = (text === "and" || text === "or") && (this.continuesCondition || this.inCondition());
    if (this.breakLine() && afterBlank) this.lines.push("");
    this.line = (this.indents ? INDENT.repeat(level) : "") + text;
  }

  private breakLine(): boolean {
    if (this.line === "") return false;
    this.lines.push(this.line);
    this.line = "";
    return true;
  }
}

function opensDocument({ token }: Item): boolean {
  return token.kind === "redirection" && readRedirection(token.text).mode === "document";
}

function isGuard({ token, part }: Item): boolean {
  return part === "prefix" && (token.keyword === "and" || token.keyword === "or");
}

function needsNoQuotes(word: string): boolean {
  return isVariableName(word.replace(/[-/]/g, "_"));
}

/** A word without the backslash-newlines at its end, which belong to the gap after it. */
function withoutContinuation(word: string): string {
  let end = word.length;
  while (word[end - 1] === "\n" && word[end - 2] === "\\" && end > 2) end -= 2;
  // With space after it, a `&` would be an operator.
  return word[end - 1] === "&" ? word : word.slice(0, end);
}

function endsContinued(item: Item | undefined): boolean {
  return item?.token.kind === "word" && item.token.text.endsWith("\\\n");
}

/** Both braces of each block that is written on one line and holds no block that needs more. */
function findInlineBraces(source: string, items: readonly Item[]): Set<Item> {
  const inline = new Set<Item>();
  let open: Item[] = [];
  items.forEach((item, at) => {
    const { token, part } = item;
    const spansLines = open.length > 0 && source.slice(items[at - 1].token.end, token.end).includes("\n");
    if (spansLines || part === "keyword" || item.misplaced) open = [];
    if (token.kind === "{") open.push(item);
    else if (token.kind === "}" && open.length > 0) inline.add(open.pop()!).add(item);
  });
  return inline;
}
