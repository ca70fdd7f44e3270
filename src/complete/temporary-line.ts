import { andFinally, type Maybe } from "../text/maybe.ts";
import type { Line } from "./types.ts";

/** The line that `commandline` reports, in place of the editor's, to code that runs for a completion. */
export class TemporaryLine {
  /** Set by the editor while it runs. */
  editorLine: (() => Line) | undefined;
  #lines: Line[] = [];

  get current(): Line | undefined {
    return this.#lines.at(-1);
  }

  /** Makes `line` current until `work` ends. */
  during<T>(line: Line, work: () => Maybe<T>): Maybe<T> {
    const entry = { ...line };
    this.#lines.push(entry);
    // A cancelled completion may end after the next has begun, so remove this entry, which need not be the last.
    return andFinally(work, () => this.#lines.splice(this.#lines.indexOf(entry), 1));
  }
}
