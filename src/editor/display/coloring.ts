// Syntax colours for the line being edited. A key is drawn in its neighbour's colour first, and checked afterwards.
import { abbreviationsOf } from "../../builtins/abbreviations.ts";
import { type Highlight, highlight } from "../../highlight/highlight.ts";
import { ShellLookups } from "../../highlight/lookups.ts";
import type { Task } from "../../interp/runtime/task.ts";
import { tokenize } from "../../syntax/tokens.ts";
import { changedRange, type Line } from "../line/buffer.ts";
import { matchingBracket } from "../line/motions.ts";

/** A longer command line is shown without colours, indentation or suggestions, so that keys stay quick. */
export const LONGEST_ANALYSED = 65536;

export class Coloring {
  isComplete = true;
  #text = "";
  #runs: readonly Highlight[] = [];
  #cursor = 0;
  /** The bracket or quote at the cursor, and its partner. */
  #pair: readonly number[] = [];

  isCurrent({ text, cursor }: Line): boolean {
    return text === this.#text && cursor === this.#cursor;
  }

  /** Without `usesDisk` the colours follow from the syntax alone. */
  update(task: Task, { text, cursor }: Line, usesDisk = true): void {
    this.isComplete = usesDisk;
    [this.#text, this.#cursor, this.#runs, this.#pair] = [text, cursor, [], []];
    if (text.length > LONGEST_ANALYSED) return;
    const abbreviations = abbreviationsOf(task.shell);
    const lookups = usesDisk ? new ShellLookups(task, (word) => abbreviations.has(word, "command", "")) : undefined;
    this.#runs = highlight(text, { features: task.shell.features.syntax, cursor, lookups });
    const partner = partnerOf(text, cursor);
    if (partner !== undefined) this.#pair = [cursor, partner];
  }

  isPaired(line: Line, offset: number): boolean {
    return this.#pair.includes(offset) && this.isCurrent(line);
  }

  /** The run at each offset of `text`, which may have been edited since the last update. */
  runsFor(text: string): (offset: number) => Highlight | undefined {
    if (this.#runs.length === 0) return () => undefined;
    const { start, end } = changedRange(this.#text, text);
    const growth = text.length - this.#text.length;
    return (at) => runAt(this.#runs, at < start ? at : at >= end + growth ? at - growth : start - 1);
  }
}

export function runAt(runs: readonly Highlight[], offset: number): Highlight | undefined {
  for (let low = 0, high = runs.length; low < high;) {
    const middle = (low + high) >> 1;
    if (offset < runs[middle].start) high = middle;
    else if (offset >= runs[middle].end) low = middle + 1;
    else return runs[middle];
  }
}

function partnerOf(text: string, at: number): number | undefined {
  const character = text[at];
  if (character !== "'" && character !== '"') {
    return character && "()[]{}".includes(character) ? matchingBracket(text, at, false) : undefined;
  }
  const openBefore = (end: number) => tokenize(text, { end }).at(-1)?.open ?? [];
  const [before, after] = [openBefore(at), openBefore(at + 1)];
  if (after.at(-1) !== at) return after.length < before.length ? before.at(-1) : undefined;
  const rest = character === "'" ? /(?:[^'\\]|\\.)*'/sy : /(?:[^"\\]|\\.)*"/sy;
  rest.lastIndex = at + 1;
  return rest.test(text) ? rest.lastIndex - 1 : undefined;
}
