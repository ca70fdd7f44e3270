import type { Task } from "../interp/runtime/task.ts";
import { compareNaturally } from "../text/order.ts";
import { extendsTyped, rank } from "./match.ts";
import type { Completion, Match } from "./types.ts";

/** One request for completions, and what has been found for it. */
export class Search {
  private found: Completion[] = [];
  private bestRank = Infinity;

  /** A search `forSuggestion` runs no conditions or substitutions, matches only starts, and describes nothing. */
  constructor(readonly task: Task, readonly forSuggestion: boolean) {}

  get isCancelled(): boolean {
    return this.task.interrupt.signal !== 0;
  }

  get isEmpty(): boolean {
    return this.found.length === 0;
  }

  /** False once better matches have been found, so that a caller can spare the work. */
  wants(match: Match): boolean {
    return rank(match) <= this.bestRank;
  }

  add(completion: Completion): void {
    if (!this.wants(completion.match)) return;
    if (rank(completion.match) < this.bestRank) this.found = [];
    this.bestRank = rank(completion.match);
    this.found.push(completion);
  }

  /** The best matches, each once: those that keep their order, then the others sorted. */
  results(): Completion[] {
    const unique = new Map<string, Completion>();
    for (const completion of this.found) {
      const key = (completion.replacesToken ? "=" : "+") + completion.text;
      if (!unique.has(key)) unique.set(key, completion);
    }
    const all = [...unique.values()];
    const sorted = all.filter(({ keepsOrder }) => !keepsOrder)
      .map((completion) => ({ completion, key: sortKey(completion.text) }))
      .sort((a, b) => compareNaturally(a.key, b.key))
      .map(({ completion }) => completion);
    return all.filter(({ keepsOrder }) => keepsOrder).concat(sorted);
  }
}

/** Unlike in a wildcard's order, a slash comes first, and dashes and underscores follow the letters. */
function sortKey(text: string): string {
  return text.replace(/[-/[-`{-~]/g, (char) => {
    return char === "/" ? "\0" : char === "-" ? "{" : String.fromCharCode(char.charCodeAt(0) + 32);
  });
}

/** The part of a completion that says how `typed`, which follows `before` in its word, becomes `candidate`. */
export function change(
  before: string,
  typed: string,
  candidate: string,
  match: Match,
): Pick<Completion, "text" | "match" | "replacesToken"> {
  const replacesToken = !extendsTyped(match);
  return { text: replacesToken ? before + candidate : candidate.slice(typed.length), match, replacesToken };
}
