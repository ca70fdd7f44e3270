// A history file as it was at one moment, read from its end and only as far as somebody looks.
import { concatBytes, decode } from "../text/bytes.ts";
import {
  commandsIn,
  type HistoryEntry,
  type HistoryRecord,
  type HistoryResult,
  parseRecord,
  splitLines,
} from "./history-format.ts";

const BLOCK_BYTES = 32 * 1024;
const RECENT_ENTRIES = 5000;

export interface ByteSource {
  readAt(position: number, length: number): Uint8Array;
  close(): void;
}

/** Whole lines, parsed only if a search finds its words in them. */
interface Block {
  readonly start: number;
  readonly length: number;
  text?: string;
  entries?: readonly HistoryEntry[];
  /** The results whose commands are in older blocks. */
  lateResults?: readonly HistoryResult[];
}

function recordsIn(lines: readonly string[]): HistoryRecord[] {
  return lines.map(parseRecord).filter((record) => !!record).reverse();
}

function entriesIn(text: string): HistoryEntry[] {
  return recordsIn(splitLines(text).filter((line) => line.includes('"command"'))).filter((record) =>
    "command" in record
  );
}

/** Whether some line matches every clue. */
function hasLineWith(text: string, clues: readonly RegExp[]): boolean {
  const hasAll = (text: string) => clues.every((clue) => clue.test(text));
  return hasAll(text) && (clues.length < 2 || splitLines(text).some(hasAll));
}

function lateResultsIn(text: string): HistoryResult[] {
  const ids = new Set<string>();
  const lines: string[] = [];
  for (const { 1: field, 2: id, index } of text.matchAll(/"(id|result_of)"\s*:\s*"([^"\n]*)"/g)) {
    if (field === "id") ids.add(id);
    else if (!ids.has(id)) {
      lines.push(
        ...splitLines(text.slice(text.lastIndexOf("\n", index) + 1, text.indexOf("\n", index) + 1 || undefined)),
      );
    }
  }
  return recordsIn(lines).filter((record) => "result_of" in record);
}

/** A part of a string keeps all of it in memory, and these copies do not. */
function detached(texts: readonly string[]): string[] {
  return JSON.parse(JSON.stringify(texts));
}

export class HistorySnapshot {
  #commands: readonly string[] | undefined;
  readonly #blocks: Block[] = [];
  readonly #successes = new Map<string | undefined, string[]>();
  /** Shared between callers, so that one who gives up loses no work. */
  #successSearch: Generator<undefined> | undefined;

  /** An open descriptor goes on showing the same bytes, however other shells add to the file or replace it. */
  constructor(private readonly source: ByteSource, private unread: number) {}

  static of(bytes: Uint8Array): HistorySnapshot {
    const readAt = (position: number, length: number) => bytes.subarray(position, position + length);
    return new HistorySnapshot({ readAt, close() {} }, bytes.length);
  }

  close(): void {
    this.unread = this.#blocks.length = 0;
    this.source.close();
  }

  /** Newest first, without results, and undefined before each block. Blocks without the clues are passed over. */
  *entries(clues: readonly RegExp[]): Generator<HistoryEntry | undefined> {
    for (const [block, text] of this.#eachBlock()) {
      yield undefined;
      // Words are searched for again with every key; a listing is not, and keeping all of it would slow it down.
      if (clues.length === 0) yield* block.entries ?? entriesIn(text);
      else if (hasLineWith(block.text = text, clues)) yield* block.entries ??= entriesIn(text);
    }
  }

  /** Each command once, newest first. */
  commands(): readonly string[] {
    if (this.#commands) return this.#commands;
    const commands = new Set<string>();
    for (const [, text] of this.#eachBlock()) {
      for (const command of detached(commandsIn(text)).reverse()) commands.add(command);
    }
    return this.#commands = [...commands];
  }

  /** As `entries`, each with its result, which is on a later line and so may be in a newer block. */
  *entriesWithResults(clues: readonly RegExp[]): Generator<HistoryEntry | undefined> {
    const results = new Map<string | undefined, HistoryResult>();
    const passedOver: Block[] = [];
    for (const [block, text] of this.#eachBlock()) {
      yield undefined;
      if (clues.length > 0 && !hasLineWith(block.text = text, clues)) {
        passedOver.push(block);
        continue;
      }
      for (const record of recordsIn(splitLines(text))) {
        if (!("command" in record)) {
          results.set(record.result_of, record);
          continue;
        }
        while (record.id !== undefined && !results.has(record.id) && passedOver.length > 0) {
          const newer = passedOver.pop()!;
          for (const late of newer.lateResults ??= lateResultsIn(newer.text!)) results.set(late.result_of, late);
          yield undefined;
        }
        const result = results.get(record.id);
        results.delete(record.id);
        yield result ? { ...record, status: result.status, duration_ms: result.duration_ms } : record;
      }
    }
  }

  /** By folder, the commands that succeeded among the newest entries. It yields between blocks. */
  *recentSuccesses(): Generator<undefined, ReadonlyMap<string | undefined, readonly string[]>> {
    this.#successSearch ??= this.#findSuccesses();
    while (!this.#successSearch.next().done) yield;
    return this.#successes;
  }

  *#findSuccesses(): Generator<undefined> {
    let count = 0;
    for (const entry of this.entriesWithResults([])) {
      if (!entry) yield;
      else if (++count > RECENT_ENTRIES) return;
      else if (entry.status === 0) {
        if (!this.#successes.has(entry.cwd)) this.#successes.set(entry.cwd, []);
        this.#successes.get(entry.cwd)!.push(entry.command);
      }
    }
  }

  *#eachBlock(): Generator<[Block, text: string]> {
    for (let index = 0;; index++) {
      const known = this.#blocks.at(index);
      const text = known ? known.text ?? decode(this.source.readAt(known.start, known.length)) : this.#readBlock();
      if (text === undefined) return;
      yield [this.#blocks[index], text];
    }
  }

  /** Adds the next block, and gives its text. */
  #readBlock(): string | undefined {
    let bytes: Uint8Array = new Uint8Array();
    for (let start = this.unread; start > 0;) {
      const length = Math.min(start, Math.max(BLOCK_BYTES, this.unread - start));
      start -= length;
      bytes = concatBytes(this.source.readAt(start, length), bytes);
      const skipped = start === 0 ? 0 : bytes.indexOf(0x0a) + 1;
      if (start > 0 && (skipped === 0 || skipped === bytes.length)) continue;
      this.unread = start + skipped;
      this.#blocks.push({ start: this.unread, length: bytes.length - skipped });
      return decode(bytes.subarray(skipped));
    }
  }
}
