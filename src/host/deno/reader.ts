// What the deno host's descriptors share: reading from bytes that have already been fetched.
import { concatBytes } from "../../text/bytes.ts";
import { andThen, type MaybePromise } from "../../text/maybe-promise.ts";
import { systemError } from "./errors.ts";

export const NOTHING: Uint8Array = new Uint8Array(0);
export const CHUNK_LENGTH = 65536;

export abstract class Reader {
  /** Fetched, and not yet taken. */
  protected held: Uint8Array = NOTHING;
  protected isClosed = false;
  #fetching: Promise<void> | undefined;
  #sawEnd = false;
  readonly #waiting = new Set<() => void>();

  /** The next bytes of the source, or none at its end. With `sparingly`, the rest may be wanted by a program. */
  protected abstract fetch(sparingly: boolean): MaybePromise<Uint8Array>;

  /** Deno cannot call off a read, so one that is given up stays under way, and serves the next. */
  #fill(sparingly: boolean): MaybePromise<void> {
    if (this.held.length > 0 || this.#sawEnd || this.isClosed) return;
    if (this.#fetching) return this.#fetching;
    const keep = (bytes: Uint8Array): void => {
      this.held = concatBytes(this.held, bytes);
      this.#sawEnd = bytes.length === 0;
    };
    const filled = andThen(this.fetch(sparingly), keep);
    if (!(filled instanceof Promise)) return;
    this.#fetching = filled.finally(() => this.#fetching = undefined);
    this.#fetching.catch(() => {});
    return this.#fetching;
  }

  #afterFill<T>(sparingly: boolean, signal: AbortSignal | undefined, give: () => T): MaybePromise<T> {
    const filling = this.#fill(sparingly);
    if (!filling) return give();
    if (signal?.aborted) return Promise.reject(systemError("EINTR"));
    const { promise, resolve, reject } = Promise.withResolvers<void>();
    const onAbort = (): void => reject(systemError("EINTR"));
    signal?.addEventListener("abort", onAbort);
    this.#waiting.add(resolve);
    filling.then(resolve, reject);
    return promise.finally(() => {
      signal?.removeEventListener("abort", onAbort);
      this.#waiting.delete(resolve);
    }).then(() => this.#afterFill(sparingly, signal, give));
  }

  /** An end is told once: a terminal or a growing file may have more afterwards. */
  #show(): Uint8Array {
    if (this.held.length === 0) this.#sawEnd = false;
    return this.held;
  }

  #take(): Uint8Array {
    const bytes = this.#show();
    this.held = NOTHING;
    return bytes;
  }

  read(signal?: AbortSignal): MaybePromise<Uint8Array> {
    return this.#afterFill(false, signal, () => this.#take());
  }

  #isReady(sparingly: boolean): boolean {
    return this.held.length > 0 || this.#sawEnd || this.isClosed || this.isFetchQuick() && !this.#fill(sparingly);
  }

  readReady(): Uint8Array | undefined {
    return this.#isReady(false) ? this.#take() : undefined;
  }

  peekReady(): Uint8Array | undefined {
    return this.#isReady(true) ? this.#show() : undefined;
  }

  /** Whether `fetch` would answer without waiting. */
  protected abstract isFetchQuick(): boolean;

  whenReadable(): MaybePromise<void> {
    return this.#afterFill(false, undefined, () => {});
  }

  peek(signal?: AbortSignal): MaybePromise<Uint8Array> {
    return this.#afterFill(true, signal, () => this.#show());
  }

  consume(count: number): void {
    this.held = this.held.subarray(count);
  }

  /** Gives back bytes that were read and not used. */
  unread(bytes: Uint8Array): void {
    this.held = concatBytes(bytes, this.held);
  }

  /** Adds bytes as if they had just arrived. */
  append(bytes: Uint8Array): void {
    this.held = concatBytes(this.held, bytes);
    for (const wake of this.#waiting) wake();
  }

  protected endReads(): void {
    this.isClosed = true;
    this.held = NOTHING;
    for (const wake of this.#waiting) wake();
  }
}

/** Stays open until its owner and every program that it was lent to have let go. */
export abstract class Lendable extends Reader {
  #users = 1;
  #isOwnerDone = false;

  abstract readonly isInput: boolean;
  protected abstract dispose(): void;

  get isWantedByOwner(): boolean {
    return !this.#isOwnerDone;
  }

  /** Keeps this open until the returned function is called. */
  borrow(): () => void {
    this.#users++;
    return () => this.#letGo();
  }

  close(): void {
    if (this.#isOwnerDone) return;
    this.#isOwnerDone = true;
    this.#letGo();
  }

  #letGo(): void {
    if (--this.#users > 0) return;
    this.endReads();
    this.dispose();
  }
}
