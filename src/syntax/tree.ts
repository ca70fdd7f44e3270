// The syntax tree. Offsets count UTF-16 units from the start of the source, inside substitutions too.
import type { Message } from "../i18n/message.ts";

export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface SyntaxProblem extends Span {
  readonly message: Message;
  /** More input could mend it: an open quote, block or pipe. */
  readonly incomplete: boolean;
}

/** The feature flags that change how text is read. */
export interface SyntaxFeatures {
  readonly questionMarkIsWildcard: boolean;
  readonly ampersandEndsWord: boolean;
  readonly percentSelf: boolean;
  /** If given, `builtin NAME` is checked before anything runs. */
  readonly isBuiltin?: (name: string) => boolean;
  /** The text may run inside a loop that it cannot see, as that of `eval` does. */
  readonly mayBreak?: boolean;
}

/** The values of a template of the API, by the offset of each `VALUE_MARK`. */
export type TemplateValues = Readonly<Record<number, readonly string[]>>;

export interface Script {
  readonly body: readonly Chain[];
  /** The one to report comes first. A script with problems must not run; its body holds what could be read. */
  readonly problems: readonly SyntaxProblem[];
  /** What the parser passed over after each fault, from the token that had no place. */
  readonly skipped: readonly Span[];
  /** It passes the nesting limit. */
  readonly tooDeep: boolean;
}

/** Jobs joined by `&&` and `||`, perhaps after `and` or `or`. */
export interface Chain extends Span {
  readonly guard: "and" | "or" | undefined;
  readonly first: Job;
  readonly rest: readonly { readonly operator: "&&" | "||"; readonly job: Job }[];
}

/** A pipeline. Its span includes a closing `&`. */
export interface Job extends Span {
  readonly stages: readonly Stage[];
  /** `time` stands before it, or after a `not`. */
  readonly timed: boolean;
  /** An odd number of `not` and `!` stand before its stages. */
  readonly negated: boolean;
  readonly background: boolean;
}

export interface Stage extends Span {
  readonly assignments: readonly Assignment[];
  readonly statement: Statement;
  readonly redirections: readonly Redirection[];
  /** What goes to the next stage: [1] for `|`, [2] for `2>|`, [1, 2] for `&|`, [] in the last. */
  readonly piped: readonly number[];
}

/** `NAME=value` before a command. */
export interface Assignment extends Span {
  readonly name: string;
  readonly value: Word;
}

export interface Redirection extends Span {
  readonly descriptor: number;
  /** `<`, `<?`, `>`, `>>`, `>?`; `>&` or `<&`, whose target is a number or `-`; `<<` or `<<-`; and `<<<`. */
  readonly mode: "read" | "try-read" | "write" | "append" | "create" | "copy" | "document" | "string";
  /** `&>` and `&>>`. */
  readonly withStderr: boolean;
  /** For a here-document it is the lines, as one quoted word, and lies after the span of the redirection. */
  readonly target: Word;
}

export type Statement = Command | Block | If | While | For | Switch | FunctionDefinition;

export interface Command extends Span {
  readonly kind: "command";
  readonly decoration: "command" | "builtin" | "exec" | undefined;
  readonly name: Word;
  readonly args: readonly Word[];
}

/** `begin … end` or `{ … }`. */
export interface Block extends Span {
  readonly kind: "block";
  /** The rest of the line of `begin --subshell` and the like. */
  readonly options: readonly Word[];
  readonly body: readonly Chain[];
}

/** A condition is its first chain with the `and` and `or` chains that follow it. */
export interface Clause {
  readonly condition: readonly Chain[];
  readonly body: readonly Chain[];
}

export interface If extends Span {
  readonly kind: "if";
  readonly clauses: readonly Clause[];
  readonly otherwise: readonly Chain[] | undefined;
}

export interface While extends Span, Clause {
  readonly kind: "while";
}

export interface For extends Span {
  readonly kind: "for";
  readonly variable: Word;
  readonly items: readonly Word[];
  readonly body: readonly Chain[];
}

export interface Switch extends Span {
  readonly kind: "switch";
  readonly subject: Word;
  readonly cases: readonly { readonly patterns: readonly Word[]; readonly body: readonly Chain[] }[];
}

export interface FunctionDefinition extends Span {
  readonly kind: "function";
  /** The name and the options. */
  readonly args: readonly Word[];
  readonly body: readonly Chain[];
  /** From after the header's newline or semicolon to the closing `end`. */
  readonly bodySpan: Span;
}

export interface Word extends Span {
  /** The value, if nothing in the word expands; otherwise its parts, with neighbouring text joined. */
  readonly value: string | readonly Part[];
}

export type Part = Text | Variable | Substitution | Braces | Wildcard | Home | OwnPid;

/** Unescaped and unquoted. It may be empty, as `""` is. */
export interface Text {
  readonly kind: "text";
  readonly text: string;
}

/** `$name`, or `$$name[1][2]` with depth 2. Slices apply from the inside out, at most one a level. */
export interface Variable extends Span {
  readonly kind: "variable";
  readonly name: string;
  readonly depth: number;
  readonly slices: readonly Slice[];
  readonly quoted: boolean;
  /** A template's value is a variable with no name, which holds these. */
  readonly values?: readonly string[];
}

/** Its span is the parentheses and what they hold. */
export interface Substitution extends Span {
  readonly kind: "substitution";
  readonly body: readonly Chain[];
  readonly slice: Slice | undefined;
  readonly quoted: boolean;
}

/** What stands between `[` and `]`; the span includes them. */
export interface Slice extends Span {
  readonly parts: readonly Part[];
}

/** Only braces that expand, with the unquoted space around each choice gone. Others are text. */
export interface Braces {
  readonly kind: "braces";
  readonly choices: readonly (readonly Part[])[];
}

export interface Wildcard {
  readonly kind: "wildcard";
  readonly pattern: "*" | "**" | "?";
}

/** An unquoted `~` that starts a word, an assignment's value, or a choice of braces that do. A user's name may follow. */
export interface Home {
  readonly kind: "home";
}

/** `%self`. */
export interface OwnPid {
  readonly kind: "pid";
}
