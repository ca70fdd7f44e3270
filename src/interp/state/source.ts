import type { Span, TemplateValues } from "../../syntax/tree.ts";
import type { MaybePromise } from "../../text/maybe-promise.ts";
import type { Task } from "../runtime/task.ts";

/** Text that was parsed as one piece. */
export interface Source {
  readonly text: string;
  /** Undefined for standard input, `-c` and the command line; `-` for what was piped to `source`. */
  readonly file: string | undefined;
  /** Inside a substitution: the part that messages quote and count lines in. */
  readonly window?: Span;
  /** For a template of the API. They last as long as its code, and no script can list them. */
  readonly values?: TemplateValues;
}

/** A place in a source. */
export interface Site extends Span {
  readonly source: Source;
  /** How many blocks are open here, within the function or file. */
  readonly nesting: number;
}

/** Compiled code. It leaves its result in `task.status`, and returns a promise only if it had to wait. */
export type Run = (task: Task) => MaybePromise<void>;

/** One step of the call stack. */
export interface Frame {
  readonly kind: "function" | "source" | "eval" | "substitution" | "event" | "breakpoint";
  /** The function or the file. */
  readonly name: string;
  readonly args: readonly string[];
  /** Where it was called from; undefined from the shell itself. */
  readonly site: Site | undefined;
  readonly parent: Frame | undefined;
}

export function framesOf(task: Task): Frame[] {
  const frames: Frame[] = [];
  for (let frame = task.frame; frame; frame = frame.parent) frames.push(frame);
  return frames;
}

/** Whether a function or a block such as `if` is running. */
export function isInsideBlock(task: Task): boolean {
  return task.calls > 0 || Boolean(task.site?.nesting) || framesOf(task).some(({ site }) => site?.nesting);
}
