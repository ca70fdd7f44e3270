import type { Shell } from "../interp/runtime/shell.ts";
import { andFinally, type MaybePromise } from "../text/maybe-promise.ts";
import type { Line } from "./types.ts";

/** The line that `commandline` reports, in place of the editor's, to code that runs for a completion. */
export class TemporaryLine {
  #lines: Line[] = [];

  get current(): Line | undefined {
    return this.#lines.at(-1);
  }

  /** Makes `line` current until `work` ends or is aborted. */
  during<T>(line: Line, work: () => MaybePromise<T>, signal?: AbortSignal): MaybePromise<T> {
    const entry = { ...line };
    this.#lines.push(entry);
    // An aborted completion may end after the next has begun, so this entry need not be the last.
    const remove = () => {
      signal?.removeEventListener("abort", remove);
      this.#lines = this.#lines.filter((other) => other !== entry);
    };
    signal?.addEventListener("abort", remove);
    return andFinally(work, remove);
  }
}

export function temporaryLineOf(shell: Shell): TemporaryLine {
  return shell.parts.temporaryLine ??= new TemporaryLine();
}
