// Stepping through the history with the arrow keys, by whole commands or by words.
import type { History } from "../../store/history.ts";
import { tokenAt } from "../../syntax/cursor.ts";
import { tokenize } from "../../syntax/tokens.ts";
import type { EditBuffer, Range } from "../line/buffer.ts";
import { lineEnd, lineStart } from "../line/motions.ts";

export type SearchMode = "line" | "prefix" | "token" | "last-token";

interface Match {
  readonly text: string;
  /** The history entry that it is, or is part of. */
  readonly command: string;
}

/** A search ignores case until a capital is typed. */
export function isCaseSensitive(text: string): boolean {
  return text !== text.toLowerCase();
}

export class HistorySearch {
  /** Where the text that was searched for is in the command line. */
  found: Range | undefined;
  readonly #range: Range;
  readonly #wanted: string;
  readonly #source: Iterator<Match>;
  readonly #matches: Match[] = [];
  /** -1 while the line is as it was typed. */
  #index = -1;

  /** `suggested` is already in view, so the search goes on from the entry before it. */
  constructor(readonly mode: SearchMode, private readonly buffer: EditBuffer, history: History, suggested?: string) {
    const { text, cursor } = buffer;
    const isByToken = mode === "token" || mode === "last-token";
    this.#range = isByToken ? tokenAt(text, cursor) : { start: lineStart(text, cursor), end: lineEnd(text, cursor) };
    this.#wanted = text.slice(this.#range.start, this.#range.end);
    this.#source = matchesOf(history, this.#wanted, mode, isByToken ? undefined : suggested);
  }

  get command(): string | undefined {
    return this.#matches[this.#index]?.command;
  }

  get isAtPresent(): boolean {
    return this.#index < 0;
  }

  /** Goes `steps` matches into the past, or as far as there are any; false if that is nowhere. */
  step(steps: number): boolean {
    const wanted = Math.max(-1, this.#index + steps);
    for (let next; this.#matches.length <= wanted && !(next = this.#source.next()).done;) {
      this.#matches.push(next.value);
    }
    const index = Math.min(wanted, this.#matches.length - 1);
    const moved = index !== this.#index;
    this.#index = index;
    this.#show();
    return moved;
  }

  /** Drops the match in view, which has been deleted, and shows the next. */
  dropCurrent(): void {
    this.#matches.splice(this.#index--, 1);
    this.step(1);
  }

  #show(): void {
    const { start, end } = this.#range;
    const shown = this.#matches[this.#index]?.text;
    this.found = undefined;
    if (shown === undefined) return this.buffer.withdraw();
    this.buffer.propose(({ text }) => ({
      text: text.slice(0, start) + shown + text.slice(end),
      cursor: start + shown.length,
    }));
    const at = (isCaseSensitive(this.#wanted) ? shown : shown.toLowerCase()).indexOf(this.#wanted);
    if (at >= 0) this.found = { start: start + at, end: start + at + this.#wanted.length };
  }
}

function* matchesOf(history: History, wanted: string, mode: SearchMode, skipped?: string): Generator<Match> {
  const caseSensitive = isCaseSensitive(wanted);
  const seen = new Set([wanted, skipped]);
  const entries = history.search({ text: wanted, match: mode === "prefix" ? "prefix" : "contains", caseSensitive });
  for (const { command } of entries) {
    const texts = mode === "line" || mode === "prefix" ? [command] : wordsOf(command, mode === "last-token");
    for (const text of texts) {
      if (seen.has(text) || !(caseSensitive ? text : text.toLowerCase()).includes(wanted)) continue;
      seen.add(text);
      yield { text, command };
    }
  }
}

/** Last word first. */
function wordsOf(command: string, onlyLast: boolean): string[] {
  const words = tokenize(command).filter(({ kind }) => kind === "word").map(({ text }) => text).reverse();
  return onlyLast ? words.slice(0, 1) : words;
}
