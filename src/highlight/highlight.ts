// Gives every part of a command line its role.
import { substitutionsIn } from "../syntax/cursor.ts";
import { assignmentSign, isVariableName } from "../syntax/escape.ts";
import { DEFAULT_FEATURES, NESTING_LIMIT } from "../syntax/features.ts";
import { DOCUMENT_QUOTE, type HereDocument } from "../syntax/here-document.ts";
import { readRedirection } from "../syntax/operators.ts";
import { type Item, outline } from "../syntax/outline.ts";
import type { Token, TokenKind } from "../syntax/tokens.ts";
import type { Redirection, Span, SyntaxFeatures } from "../syntax/tree.ts";
import { Canvas, type Highlight, type Role } from "./roles.ts";
import { WordPainter } from "./word.ts";

export type { Highlight, Role };

/** What only the shell and the disk know. Words are passed as written. */
export interface Lookups {
  commandRole(word: string, decoration: string | undefined): "command" | "builtin" | "function" | "error";
  /** With `isPrefix`, the word is still being typed, and the start of a name will do. */
  isPath(word: string, isPrefix: boolean): boolean;
  isCdTarget(word: string, isPrefix: boolean): boolean;
  /** `file` if the redirection would work and its target exists, `possible` if it only would work. */
  redirection(word: string, mode: Redirection["mode"]): "file" | "possible" | "impossible";
}

export interface HighlightOptions {
  readonly features?: SyntaxFeatures;
  /** Without these, every command is taken to exist and no word to be a file. */
  readonly lookups?: Lookups;
  readonly cursor?: number;
}

/** Runs that cover the whole source, in order. */
export function highlight(source: string, options: HighlightOptions = {}): Highlight[] {
  const highlighter = new Highlighter(source, options);
  highlighter.paintScript({ start: 0, end: source.length }, 0);
  return highlighter.canvas.highlights();
}

const PUNCTUATION: Partial<Record<TokenKind, Role>> = {
  "&&": "operator",
  "||": "operator",
  "{": "keyword",
  "}": "keyword",
  comment: "comment",
  redirection: "redirection",
};

/** What the words so far say about the rest of a command. */
interface CommandState {
  name?: string;
  decoration?: string;
  optionsEnded?: boolean;
  namedVariable?: boolean;
  redirection?: string;
}

class Highlighter {
  readonly canvas: Canvas;
  private readonly words: WordPainter;
  private readonly closers = new Map<number, number>();
  /** Variables that the line itself sets, whose present values say nothing. */
  private readonly pending = new Set<string>();

  constructor(private readonly source: string, private readonly options: HighlightOptions) {
    this.canvas = new Canvas(source.length);
    this.words = new WordPainter(source, this.canvas, options.features ?? DEFAULT_FEATURES);
  }

  paintScript({ start, end }: Span, depth: number): void {
    const { canvas, closers } = this;
    let state: CommandState = {};
    let inStatement = false;
    for (const item of outline(this.source, { start, end, features: this.options.features, closers })) {
      const { token } = item;
      if (token.kind === "word" || token.document) {
        const substitutions = substitutionsIn(token, closers);
        if (token.document) this.paintDocument(token, token.document, substitutions);
        else this.paintWord(item, state, substitutions);
        const { problem } = token;
        if (problem && token.open.length === 0 && !problem.incomplete) {
          canvas.paint(problem.start, problem.end, "error");
        }
        if (depth < NESTING_LIMIT) { for (const inner of substitutions) this.paintScript(inner, depth + 1); }
      } else {
        // A newline that ends no statement is only space.
        if (token.text !== "\n" || inStatement) canvas.paint(token.start, token.end, PUNCTUATION[token.kind] ?? "end");
        if (token.kind === "redirection") state.redirection = token.text;
        else if (token.kind !== "comment") state = {};
      }
      if (token.kind !== "comment" && !token.document) inStatement = /^(word|}|&)$/.test(token.kind);
      if (item.misplaced && token.text !== "\n") canvas.paint(token.start, token.end, "error");
    }
  }

  private paintDocument(token: Token, document: HereDocument, substitutions: readonly Span[]): void {
    if (document.heading.expands) this.words.paint(document, "quote", substitutions, DOCUMENT_QUOTE);
    else this.canvas.paint(document.start, document.end, "quote");
    this.canvas.paint(document.end, token.end, "redirection");
  }

  private paintWord({ token, part }: Item, state: CommandState, substitutions: readonly Span[]): void {
    const { canvas, words } = this;
    const { start, end, text } = token;
    const lookups = substitutions.length > 0 || this.usesPending(text) ? undefined : this.options.lookups;
    if (part === "keyword" || part === "decoration" || part === "prefix") {
      canvas.paint(start, end, part === "prefix" ? "operator" : "keyword");
      if (part === "decoration") state.decoration = token.keyword;
    } else if (part === "assignment") {
      const sign = start + assignmentSign(text);
      canvas.paint(start, sign, "param");
      canvas.paint(sign, sign + 1, "operator");
      words.paint({ start: sign + 1, end }, "param", substitutions);
      this.pending.add(this.source.slice(start, sign));
    } else if (part === "command") {
      state.name = text;
      const role = lookups?.commandRole(text, state.decoration) ?? "command";
      if (role === "error") canvas.paint(start, end, role);
      else words.paint(token, role, substitutions);
    } else if (part === "target") {
      const { mode } = readRedirection(state.redirection!);
      if (mode === "string" || substitutions.length > 0) return words.paint(token, "redirection", substitutions);
      const outcome = mode === "document" ? undefined : lookups?.redirection(text, mode);
      canvas.paint(start, end, outcome === "impossible" ? "error" : "redirection");
      if (outcome === "file") canvas.markValidPath(token);
    } else {
      const isOption = text.startsWith("-") && !state.optionsEnded;
      words.paint(token, isOption ? "option" : "param", substitutions);
      if (text === "--") state.optionsEnded = true;
      if (part === "loop-variable" || (state.name === "set" && !state.namedVariable && isVariableName(text))) {
        state.namedVariable = true;
        this.pending.add(text);
      }
      if (lookups && part === "argument") this.checkArgument(token, state.name === "cd" && !isOption, lookups);
    }
  }

  private checkArgument(token: Token, isCdTarget: boolean, lookups: Lookups): void {
    const { cursor = -1 } = this.options;
    const isPrefix = token.start <= cursor && cursor <= token.end;
    if (isCdTarget ? lookups.isCdTarget(token.text, isPrefix) : lookups.isPath(token.text, isPrefix)) {
      this.canvas.markValidPath(token);
    } else if (isCdTarget && !/[$*{]/.test(token.text)) this.canvas.paint(token.start, token.end, "error");
  }

  private usesPending(word: string): boolean {
    return this.pending.size > 0 && [...word.matchAll(/\$(\w+)/g)].some(([, name]) => this.pending.has(name));
  }
}
