// Where one output of a run goes: to the result, a listener, or a reader of lines.
import { concatBytes, unfinishedTail } from "../text/bytes.ts";
import { textDecoder } from "./lines.ts";

export type Listener = (chunk: Uint8Array) => unknown;

/** A script is held back once it is this many bytes ahead of the reader of its lines. */
const MOST_UNREAD = 1 << 16;
const TAIL_LENGTH = 2000;

export class Output {
  /** `text` or the like has asked for it, so it is kept even if it would go elsewhere. */
  isWanted = false;
  /** Some of it went elsewhere and was not kept. */
  hasEscaped = false;
  isTruncated = false;
  /** Its last bytes, wherever they went, for an error's message. */
  tail: Uint8Array = new Uint8Array(0);
  #chunks: Uint8Array[] = [];
  #length = 0;
  #room: number;
  #isStreamed = false;
  #mayHoldBack = true;
  #onArrival = (): void => {};
  #onRead = (): void => {};

  constructor(private readonly listener: Listener | undefined, most: number = Infinity) {
    this.#room = most;
  }

  /** Whether it must be piped even under `inherit`. */
  get isTaken(): boolean {
    return this.isWanted || this.listener !== undefined;
  }

  async take(chunk: Uint8Array): Promise<void> {
    this.tail = concatBytes(this.tail, chunk.subarray(-TAIL_LENGTH)).slice(-TAIL_LENGTH);
    if (this.listener && !this.isWanted) this.hasEscaped = true;
    else this.#keep(this.listener ? chunk.slice() : chunk);
    await this.listener?.(chunk);
    if (!this.#isStreamed || !this.#mayHoldBack || this.#length <= MOST_UNREAD) return;
    await new Promise<void>((resolve) => this.#onRead = resolve);
  }

  #keep(chunk: Uint8Array): void {
    const kept = chunk.subarray(0, Math.min(chunk.length, this.#room));
    this.isTruncated ||= kept.length < chunk.length;
    if (kept.length === 0) return;
    this.#chunks.push(kept);
    this.#length += kept.length;
    this.#room -= kept.length;
    this.#onArrival();
  }

  /** From now on, what is not read waits in memory. */
  stopHoldingBack(): void {
    this.#mayHoldBack = false;
    this.#onRead();
  }

  /** Gives what has been kept, and then the rest as it comes, until `end` settles. */
  async *stream(end: Promise<unknown>): AsyncGenerator<Uint8Array> {
    let isOver = false;
    const stop = () => (isOver = true, this.#onArrival());
    end.then(stop, stop);
    this.#isStreamed = this.hasEscaped = true;
    while (!isOver || this.#length > 0) {
      if (this.#length === 0) await new Promise<void>((resolve) => this.#onArrival = resolve);
      this.#length = 0;
      this.#onRead();
      yield* this.#chunks.splice(0);
    }
  }

  /** All that was kept for the result. */
  bytes(): Uint8Array<ArrayBuffer> {
    if (this.#isStreamed) return new Uint8Array(0);
    const bytes = new Uint8Array(this.#length);
    let at = 0;
    for (const chunk of this.#chunks) {
      bytes.set(chunk, at);
      at += chunk.length;
    }
    this.#chunks = [bytes];
    return bytes;
  }

  /** A character that `maxOutput` cut in two is left out. */
  decode(bytes: Uint8Array): string {
    return textDecoder().decode(this.isTruncated ? bytes.subarray(0, bytes.length - unfinishedTail(bytes)) : bytes);
  }
}
