// Colours and suggestions look at the disk on the editor's thread, where a dead mount would hold up every key. So the
// paths of a line are tried on another thread first.
import type { Task } from "../../interp/runtime/task.ts";
import { unescape } from "../../syntax/escape.ts";
import { tokenize } from "../../syntax/tokens.ts";
import { LONGEST_ANALYSED } from "../display/coloring.ts";

const TRUSTED_MS = 2000;
const MOST_WORDS = 32;
/** Each probe that has not returned occupies a thread. */
const MOST_UNANSWERED = 128;

export class DiskCheck {
  readonly #answeredAt = new Map<string, number>();
  readonly #unanswered = new Set<string>();

  constructor(private readonly onAnswer: () => void) {}

  get isWaiting(): boolean {
    return this.#unanswered.size > 0;
  }

  /** Whether every path that the line could touch was probed recently. Starts probing the others. */
  ask(task: Task, line: string): boolean {
    const now = performance.now();
    const doubtful = pathsOf(task, line).filter((path) => now - (this.#answeredAt.get(path) ?? -Infinity) > TRUSTED_MS);
    const mayProbe = this.#unanswered.size < MOST_UNANSWERED && !doubtful.some((path) => this.#waitsOn(path));
    if (doubtful.length > 0 && mayProbe) this.#probe(task, doubtful);
    return doubtful.length === 0;
  }

  /** One at a time, since the runtime would start a thread for each. */
  async #probe({ folder }: Task, paths: readonly string[]): Promise<void> {
    for (const path of paths) {
      this.#unanswered.add(path);
      await folder.files.probe(path);
      this.#unanswered.delete(path);
      this.#answeredAt.set(path, performance.now());
    }
    this.onAnswer();
  }

  /** Whether a probe of one of the line's paths has not returned yet. */
  holdsUp(task: Task, line: string): boolean {
    return this.isWaiting && pathsOf(task, line).some((path) => this.#waitsOn(path));
  }

  #waitsOn(path: string): boolean {
    return this.#unanswered.has(path) || this.#unanswered.values().some((open) => path.startsWith(open + "/"));
  }
}

function pathsOf(task: Task, line: string): string[] {
  if (line === "" || line.length > LONGEST_ANALYSED) return [];
  const words = tokenize(line).filter(({ kind }) => kind === "word").slice(-MOST_WORDS).map(({ text }) =>
    unescape(text, { tolerant: true }).replace(/^~(?=\/|$)/, "$HOME").replace(
      /\$(\w+)/g,
      (_, name) => task.text(name) ?? "",
    )
  );
  const folders = words.map((word) => word.slice(0, word.lastIndexOf("/") + 1).replace(/(?<=.)\/+$/, ""));
  return [...new Set([".", ...task.values("PATH") ?? [], ...folders, ...words])].filter(Boolean);
}
