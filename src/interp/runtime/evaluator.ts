import type { Word } from "../../syntax/tree.ts";
import type { MaybePromise } from "../../text/maybe-promise.ts";
import type { Task } from "./task.ts";

export interface RunOptions {
  /** The file that messages and `status filename` name. */
  readonly file?: string;
}

export interface Captured {
  readonly items: string[];
  readonly status: number;
}

/** The ways to run code, for handlers and autoloading, which lie below the compiler. See `compile/evaluate.ts`. */
export interface Evaluator {
  runText(task: Task, text: string, options?: RunOptions): MaybePromise<number>;
  callCommand(task: Task, name: string, args: readonly string[]): MaybePromise<number>;
  captureText(task: Task, text: string): MaybePromise<Captured>;
  expandWords(task: Task, words: readonly Word[], text: string): MaybePromise<string[] | undefined>;
  sourceText(task: Task, text: string, file: string, args: string[]): MaybePromise<number>;
  sourceFile(task: Task, file: string, args: string[]): MaybePromise<number>;
}
