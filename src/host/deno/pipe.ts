// A pipe in memory, since Deno cannot make one of the kernel's.
import type { MaybePromise } from "../../text/maybe-promise.ts";
import type { Descriptor, FileInfo } from "../host.ts";
import { systemError } from "./errors.ts";
import { placeholderInfo } from "./file-info.ts";
import { CHUNK_LENGTH, Lendable, NOTHING } from "./reader.ts";

export class MemoryPipe {
  readers = 0;
  writers = 0;
  #chunks: Uint8Array[] = [];
  #length = 0;
  #change: PromiseWithResolvers<void> | undefined;

  get isReadable(): boolean {
    return this.#length > 0 || this.writers === 0;
  }

  announce(): void {
    this.#change?.resolve();
    this.#change = undefined;
  }

  changed(): Promise<void> {
    return (this.#change ??= Promise.withResolvers()).promise;
  }

  take(): Uint8Array {
    const bytes = this.#chunks.length === 1 ? this.#chunks[0] : new Uint8Array(this.#length);
    let at = 0;
    for (const chunk of this.#chunks) {
      if (chunk !== bytes) bytes.set(chunk, at);
      at += chunk.length;
    }
    this.#chunks = [];
    this.#length = 0;
    this.announce();
    return bytes;
  }

  /** Takes the bytes at once, which keeps writes in order, and holds the writer back while the pipe is over-full. */
  put(bytes: Uint8Array): MaybePromise<void> {
    if (this.readers === 0) throw systemError("EPIPE");
    if (bytes.length === 0) return;
    this.#chunks.push(bytes.slice());
    this.#length += bytes.length;
    this.announce();
    if (this.#length > CHUNK_LENGTH) return this.#whenRoomy();
  }

  async #whenRoomy(): Promise<void> {
    while (this.#length > CHUNK_LENGTH) {
      await this.changed();
      if (this.readers === 0) throw systemError("EPIPE");
    }
  }
}

export class PipeEnd extends Lendable implements Descriptor {
  readonly isTerminal = false;

  constructor(private readonly pipe: MemoryPipe, private readonly side: "readers" | "writers") {
    super();
    pipe[side]++;
  }

  get isInput(): boolean {
    return this.side === "readers";
  }

  protected override isFetchQuick(): boolean {
    return this.pipe.isReadable;
  }

  protected override fetch(): MaybePromise<Uint8Array> {
    if (!this.isInput) throw systemError("EBADF");
    return this.pipe.isReadable ? this.pipe.take() : this.#fetchLater();
  }

  async #fetchLater(): Promise<Uint8Array> {
    while (!this.pipe.isReadable && !this.isClosed) await this.pipe.changed();
    return this.isClosed ? NOTHING : this.pipe.take();
  }

  write(bytes: Uint8Array): MaybePromise<void> {
    if (this.isInput || this.isClosed) throw systemError("EBADF");
    return this.pipe.put(bytes);
  }

  protected override dispose(): void {
    this.pipe[this.side]--;
    this.pipe.announce();
  }

  stat(): FileInfo {
    return placeholderInfo("pipe", 0o600);
  }

  readAt(): never {
    throw systemError("EBADF");
  }

  sync(): void {}

  tryLock(): never {
    throw systemError("EBADF");
  }

  terminal(): undefined {
    return undefined;
  }
}
