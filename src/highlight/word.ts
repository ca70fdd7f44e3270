// Colours the inside of one word: quotes, escapes, variables and the other things that expand.
import { quotedEscape, readEscape, variableNameEnd } from "../syntax/escape.ts";
import type { Span, SyntaxFeatures } from "../syntax/tree.ts";
import type { Canvas, Role } from "./roles.ts";

/** Characters that a backslash takes a meaning from or gives one to. */
const ESCAPABLE = "abefnrtv &$()[]{}\"'<>^\\#;|*?";

export class WordPainter {
  constructor(
    private readonly source: string,
    private readonly canvas: Canvas,
    private readonly features: SyntaxFeatures,
  ) {}

  /**
   * `substitutions` are the insides of those in the word; their parentheses are painted, and nothing between.
   * `outerQuote` is one that is open throughout, as in a here-document.
   */
  paint(word: Span, role: Role, substitutions: readonly Span[], outerQuote = ""): void {
    const { source, canvas } = this;
    const { start, end } = word;
    canvas.paint(start, end, role);
    if (this.features.percentSelf && source.slice(start, end) === "%self") return canvas.paint(start, end, "operator");
    let quote = outerQuote;
    let quoteStart = start;
    let braces = 0;
    let next = 0;
    /** For each `[` that is open: where its variable starts, or -1 if it opens no slice. */
    const brackets: number[] = [];
    for (let at = start; at < end;) {
      const char = source[at];
      let to = at + 1;
      let stroke: Role | undefined = quote && brackets.length === 0 ? "quote" : undefined;
      const substitution = substitutions[next];
      if (substitution && (at + 1 === substitution.start || (char === "$" && at + 2 === substitution.start))) {
        canvas.paint(at, substitution.start, "operator");
        canvas.paint(substitution.start, substitution.end, "normal");
        [at, to, stroke] = [substitution.end, Math.min(substitution.end + 1, end), "operator"];
        next++;
      } else if (char === "\\") [to, stroke] = this.backslash(at, word, quote);
      else if (char === quote || (!quote && (char === "'" || char === '"'))) {
        [quote, quoteStart, stroke] = [quote ? "" : char, at, "quote"];
      } else if (quote === "'") stroke = "quote";
      else if (char === "$") {
        to = variableNameEnd(source, at + 1, end);
        stroke = to > at + 1 || (to < end && /^(\$|\\\n)/.test(source.slice(to, to + 2))) ? "operator" : "error";
        if (to > at + 1 && to < end && source[to] === "[") {
          brackets.push(at);
          to++;
        }
      } else if (char === "[" && brackets.length > 0) brackets.push(-1);
      else if (char === "]" && brackets.length > 0) stroke = brackets.pop()! >= 0 ? "operator" : undefined;
      else if (!quote && this.expands(char, at === start, braces)) {
        stroke = "operator";
        braces += char === "{" ? 1 : char === "}" ? -1 : 0;
      }
      if (stroke) canvas.paint(at, to, stroke);
      at = to;
    }
    if (brackets.length > 0) canvas.paint(brackets[0], source.indexOf("[", brackets[0]) + 1, "error");
    if (quote !== outerQuote) canvas.paint(quoteStart, quoteStart + 1, "error");
  }

  private expands(char: string, isFirst: boolean, braces: number): boolean {
    if (char === "~") return isFirst;
    if (char === "?") return this.features.questionMarkIsWildcard;
    return char === "*" || char === "{" || char === "}" || (char === "," && braces > 0);
  }

  private backslash(at: number, word: Span, quote: string): [end: number, role: Role | undefined] {
    const next = at + 1 < word.end ? this.source[at + 1] : undefined;
    if (quote) return quotedEscape(quote, next) === undefined ? [at + 1, "quote"] : [at + 2, "escape"];
    const { text, end } = readEscape(this.source, at, word.end);
    if (next === undefined) return [end, undefined];
    // `\x` alone may be the start of something good.
    if (text === undefined) return [end, end > at + 2 || end < word.end ? "error" : "escape"];
    const matters = ESCAPABLE.includes(next) || (text !== "" && text !== this.source.slice(at + 1, end)) ||
      (at === word.start && "~%".includes(next));
    return [end, matters ? "escape" : undefined];
  }
}
