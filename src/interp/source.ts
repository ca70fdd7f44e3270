import type { Span } from "../syntax/tree.ts";
import type { Task } from "./task.ts";
import type { Maybe } from "../text/maybe.ts";

/** Text that was parsed as one piece. */
export interface Source {
  readonly text: string;
  /** Undefined for standard input, `-c` and the command line; `-` for what was piped to `source`. */
  readonly file: string | undefined;
  /** Inside a substitution: the part that messages quote. */
  readonly window?: Span;
}

/** A place in a source. */
export interface Site extends Span {
  readonly source: Source;
}

/** Compiled code. It leaves its result in `task.status`, and returns a promise only if it had to wait. */
export type Run = (task: Task) => Maybe<void>;

/** One step of the call stack. */
export interface Frame {
  readonly kind: "function" | "source" | "substitution" | "event" | "breakpoint";
  /** The function, the file, or a description of the event. */
  readonly name: string;
  readonly args: readonly string[];
  /** Where it was called from; undefined from the shell itself. */
  readonly site: Site | undefined;
  readonly parent: Frame | undefined;
}
