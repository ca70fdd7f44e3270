// What the parsers of one source share: a substitution has its own parser, but not its own problems or depth.
import { type Message, msg } from "../i18n/message.ts";
import { NESTING_LIMIT } from "./features.ts";
import { lineAt } from "./problem.ts";
import type { TokenizerOptions } from "./tokens.ts";
import type { Chain, Span, SyntaxFeatures, SyntaxProblem, TemplateValues } from "./tree.ts";
import type { WordContext } from "./word.ts";

export interface ParseOptions extends Pick<TokenizerOptions, "start" | "end" | "closers"> {
  /** Leave each word as written, without reading its parts and substitutions. */
  readonly shallow?: boolean;
  readonly values?: TemplateValues;
}

const MOST_PROBLEMS = 100;

export class ParseContext implements WordContext {
  readonly closers: Map<number, number>;
  readonly shallow: boolean;
  readonly values: TemplateValues | undefined;
  readonly problems: SyntaxProblem[] = [];
  readonly skipped: Span[] = [];
  tooDeep = false;
  private depth = 0;
  private substitutions = 0;
  private hasFirstProblem = false;

  constructor(
    readonly source: string,
    readonly features: SyntaxFeatures,
    private readonly parseBody: (context: ParseContext, span: Span) => readonly Chain[],
    options: ParseOptions = {},
  ) {
    this.closers = options.closers ?? new Map();
    this.shallow = options.shallow ?? false;
    this.values = options.values;
  }

  report(start: number, end: number, message: Message, incomplete = false): void {
    if (this.problems.length < MOST_PROBLEMS) this.problems.push({ start, end, message, incomplete });
  }

  /** As in fish, the first fault of grammar outside any substitution comes before all other problems. */
  reportGrammar({ start, end }: Span, message: Message, incomplete: boolean): void {
    if (this.substitutions > 0) return this.report(start, end, message);
    if (this.hasFirstProblem) return this.report(start, end, message, incomplete);
    this.problems.unshift({ start, end, message, incomplete });
    this.hasFirstProblem = true;
  }

  enter(at: number): boolean {
    if (this.depth < NESTING_LIMIT) {
      this.depth++;
      return true;
    }
    if (!this.tooDeep) {
      // It has no place, since the line that it would quote may be enormous.
      const message = msg("Nesting is deeper than %d levels (line %d)", NESTING_LIMIT, lineAt(this.source, at));
      this.problems.unshift({ start: this.source.length, end: this.source.length, message, incomplete: false });
    }
    this.tooDeep = this.hasFirstProblem = true;
    return false;
  }

  leave(): void {
    this.depth--;
  }

  readBody(start: number, end: number): readonly Chain[] {
    if (!this.enter(start)) return [];
    this.substitutions++;
    const body = this.parseBody(this, { start, end });
    this.substitutions--;
    this.leave();
    return body;
  }
}
