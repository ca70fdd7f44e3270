// Reading and laying out scripts. The tree given out is a plain outline, so that the parser's own may change.
import { render } from "../i18n/message.ts";
import { childrenOf } from "../syntax/children.ts";
import { format as layOut } from "../syntax/format.ts";
import { parse as parseTree } from "../syntax/parser.ts";
import { lineAt } from "../syntax/problem.ts";
import type { Chain, Job, Part, Stage, Statement, Word } from "../syntax/tree.ts";

// Not the parser's own, whose other types would come with it into shoal.d.ts.
interface Span {
  readonly start: number;
  readonly end: number;
}

/**
 * A part of a script. Offsets count UTF-16 units, so `source.slice(start, end)` is its text.
 *
 * @example
 * ```ts
 * import { parse, type SyntaxNode } from "@shoal/shoal";
 *
 * const commands = (node: SyntaxNode): (string | undefined)[] =>
 *   [...node.kind === "command" ? [node.children[0].value] : [], ...node.children.flatMap(commands)];
 * console.assert(commands(parse("cat (ls) | wc")).join() === "cat,ls,wc");
 * ```
 */
export interface SyntaxNode extends Span {
  /**
   * A job is a pipeline. The first child of a command is its name, and the words in a block are the options of `begin`.
   * The child of a `<<` redirection is the here-document's text, as a word that lies after the redirection's line.
   */
  readonly kind:
    | "script"
    | "job"
    | "assignment"
    | "redirection"
    | "command"
    | "block"
    | "if"
    | "while"
    | "for"
    | "switch"
    | "function"
    | "word"
    | "variable"
    | "substitution";
  /** The text of a word in which nothing expands, or the name of a variable or an assignment. */
  readonly value?: string;
  /** In the order of the source. */
  readonly children: readonly SyntaxNode[];
}

/**
 * A whole script, with its syntax errors. If it has any, its children are what could be read.
 *
 * @example
 * ```ts
 * import { parse, type Script } from "@shoal/shoal";
 *
 * const { errors: [error] }: Script = parse("echo\nif true");
 * console.assert(error.line === 2 && error.incomplete);
 * ```
 */
export interface Script extends SyntaxNode {
  /** `incomplete` means that more text could mend it. Lines count from 1. */
  readonly errors:
    readonly (Span & { readonly message: string; readonly line: number; readonly incomplete: boolean })[];
}

function node(kind: SyntaxNode["kind"], { start, end }: Span, children: SyntaxNode[], value?: string): SyntaxNode {
  return { kind, start, end, ...value !== undefined && { value }, children };
}

function fromParts(parts: readonly Part[]): SyntaxNode[] {
  return parts.flatMap((part) => {
    if (part.kind === "braces") return part.choices.flatMap(fromParts);
    if (part.kind === "variable") {
      return node("variable", part, part.slices.flatMap((slice) => fromParts(slice.parts)), part.name);
    }
    if (part.kind !== "substitution") return [];
    return [node("substitution", part, fromBody(part.body)), ...fromParts(part.slice?.parts ?? [])];
  });
}

function fromWord(word: Word): SyntaxNode {
  return typeof word.value === "string"
    ? node("word", word, [], word.value)
    : node("word", word, fromParts(word.value));
}

function partsOf(statement: Statement): SyntaxNode[] {
  return childrenOf(statement).flatMap((child) => "first" in child ? fromBody([child]) : fromWord(child));
}

function fromStage({ assignments, statement, redirections }: Stage): SyntaxNode[] {
  return [
    ...assignments.map((each) => node("assignment", each, [fromWord(each.value)], each.name)),
    node(statement.kind, statement, partsOf(statement)),
    ...redirections.map((each) => node("redirection", each, [fromWord(each.target)])),
  ];
}

function fromBody(body: readonly Chain[]): SyntaxNode[] {
  const jobs: Job[] = body.flatMap(({ first, rest }) => [first, ...rest.map(({ job }) => job)]);
  return jobs.map((job) => node("job", job, job.stages.flatMap(fromStage)));
}

function checkSource(source: string): string {
  if (typeof source !== "string") throw new TypeError("The source must be a string");
  return source;
}

/**
 * Reads a fish script without running it. Syntax errors are returned, not thrown.
 *
 * @example
 * ```ts
 * import { parse } from "@shoal/shoal";
 *
 * const { children, errors } = parse("echo one; echo two");
 * console.assert(children.length === 2 && errors.length === 0);
 * ```
 */
export function parse(source: string): Script {
  const { body, problems } = parseTree(checkSource(source));
  const errors = problems.map(({ start, end, message, incomplete }) => (
    { message: render(message), line: lineAt(source, start), start, end, incomplete }
  ));
  return { ...node("script", { start: 0, end: source.length }, fromBody(body)), errors };
}

/**
 * Lays a script out as `fish_indent` does. Lines with a syntax error stay as they are.
 *
 * @example
 * ```ts
 * import { format } from "@shoal/shoal";
 *
 * console.assert(format("if true;echo   yes;end") === "if true\n    echo yes\nend\n");
 * ```
 */
export function format(source: string): string {
  return layOut(checkSource(source));
}
