// Takes commands out of a history file's lines, and remembers where they stood, so that each can be put back.
import { type HistoryEntry, parseRecord } from "./history-format.ts";

/** For each line, whether it is an unwanted entry or the result of one. */
export function markUnwanted(lines: readonly string[], isUnwanted: (entry: HistoryEntry) => boolean): boolean[] {
  const ids = new Set<string | undefined>();
  return lines.map((line) => {
    const record = parseRecord(line);
    if (!record) return false;
    if (!("command" in record)) return ids.has(record.result_of);
    return isUnwanted(record) && Boolean(ids.add(record.id));
  });
}

interface Line {
  readonly text: string;
  /** The command whose deletion took it out of the file. */
  readonly deletedWith?: string;
}

/** A value: a change gives the file's new lines, and the trash to keep once they are written. */
export class HistoryTrash {
  /** By the number that each line would have if nothing had been taken out, in that order. */
  constructor(private readonly held: ReadonlyMap<number, Line> = new Map()) {}

  take(lines: readonly string[], command: string): [string[], HistoryTrash] {
    const marks = markUnwanted(lines, (entry) => entry.command === command);
    return split(this.#whole(lines.map((text, at) => ({ text, deletedWith: marks[at] ? command : undefined }))));
  }

  putBack(lines: readonly string[], command: string): [string[], HistoryTrash] {
    const whole = this.#whole(lines.map((text) => ({ text })));
    return split(whole.map((line) => line.deletedWith === command ? { text: line.text } : line));
  }

  /** If another shell has shortened the file, what is left over goes at the end. */
  #whole(present: readonly Line[]): Line[] {
    const whole: Line[] = [];
    let next = 0;
    for (const [number, line] of this.held) {
      while (whole.length < number && next < present.length) whole.push(present[next++]);
      whole.push(line);
    }
    return whole.concat(present.slice(next));
  }
}

function split(whole: readonly Line[]): [string[], HistoryTrash] {
  const kept: string[] = [], held = new Map<number, Line>();
  whole.forEach((line, number) => line.deletedWith === undefined ? kept.push(line.text) : held.set(number, line));
  return [kept, new HistoryTrash(held)];
}
