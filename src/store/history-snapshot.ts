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
}

function recordsIn(lines: readonly string[]): HistoryRecord[] {
  return lines.map(parseRecord).filter((record) => !!record).reverse();
}

function entriesIn(text: string): HistoryEntry[] {
  return recordsIn(splitLines(text).filter((line) => line.includes('"command"'))).filter((record) =>
    "command" in record
  );
}

/** A part of a string keeps all of it in memory, and these copies do not. */
function detached(texts: readonly string[]): string[] {
  return JSON.parse(JSON.stringify(texts));
}

export class HistorySnapshot {
  #commands: readonly string[] | undefined;
  readonly #blocks: Block[] = [];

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

  /** Newest first, without results, and undefined before each block. Blocks without `clue` are passed over. */
  *entries(clue?: RegExp): Generator<HistoryEntry | undefined> {
    for (const [block, text] of this.#eachBlock()) {
      yield undefined;
      // Words are searched for again with every key; a listing is not, and keeping all of it would slow it down.
      if (!clue) yield* block.entries ?? entriesIn(text);
      else if (clue.test(block.text = text)) yield* block.entries ??= entriesIn(text);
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

  *entriesWithResults(): Generator<HistoryEntry> {
    const results = new Map<string | undefined, HistoryResult>();
    for (const [, text] of this.#eachBlock()) {
      for (const record of recordsIn(splitLines(text))) {
        if ("command" in record) {
          const result = results.get(record.id);
          results.delete(record.id);
          yield result ? { ...record, status: result.status, duration_ms: result.duration_ms } : record;
        } else results.set(record.result_of, record);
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
