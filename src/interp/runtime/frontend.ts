// What the interpreter asks of the layers above it. `startup/frontend.ts` has the answers.
import type { MaybePromise } from "../../text/maybe-promise.ts";
import type { Task } from "./task.ts";

/** What interactive `read` asks of the line editor. */
export interface LineRequest {
  /** fish code that prints the prompts. */
  readonly prompt: string;
  readonly rightPrompt: string;
  readonly initialText: string;
  readonly masked: boolean;
  /** Highlight, complete and expand abbreviations, as at the prompt. */
  readonly shellSyntax: boolean;
  /** End after this many characters; 0 for no limit. */
  readonly maxCharacters: number;
}

export interface Frontend {
  /** Undefined if the user cancelled or ended the input. */
  readLine(task: Task, request: LineRequest): Promise<string | undefined>;
  breakpoint(task: Task): Promise<void>;
  /** A prompt inside `source`, when its input is the terminal. */
  sourceTerminal(task: Task): Promise<void>;
  colorize(task: Task, source: string): Promise<string>;
  /** Installs the key bindings that the configuration asks for, as the first prompt would. */
  loadBindings(task: Task): Promise<void>;
  /** Wait for this before reading `$history`, which is empty until then. */
  loadHistory(): MaybePromise<void>;
  history(task: Task, most?: number): string[];
  killRing(): string[];
  /** Offers SIGINT to whatever is reading the keyboard. False if nothing took it. */
  interrupt(): boolean;
  /** Handlers are waiting, so an idle line editor should call `scheduler.attend` soon. */
  wake(): void;
  /** Call before a program gets the terminal, or a builtin sets its modes, so that the editor lets go of it first. */
  releaseTerminal(): void;
}
