// An open descriptor. None is ever made non-blocking, since a child may share it.
import type { MaybePromise } from "../../text/maybe-promise.ts";
import type { Descriptor, FileInfo, FileKind, Terminal } from "../host.ts";
import { WriteQueue } from "../write-queue.ts";
import {
  addressOf,
  checked,
  EAGAIN,
  EBADF,
  EINTR,
  EIO,
  EPIPE,
  errno,
  F_GETFL,
  libc,
  makePipe,
  O_WRONLY,
  systemError,
} from "./libc.ts";
import { holdFor, isReady, READABLE, unwatch, type Watch, watch, WRITABLE } from "./reactor.ts";
import { deliverSignals } from "./linux/signal-handlers.ts";
import { AT_EMPTY_PATH, kindAt, statAt } from "./linux/stat.ts";
import { isTerminal, PosixTerminal } from "./linux/terminal.ts";

const NOTHING = new Uint8Array(0);
const PIPE_BUF = 4096, RWF_NOWAIT = 8, SPLICE_F_NONBLOCK = 2, MSG_PEEK = 2, SEEK_CUR = 1, LOCK_EX_NB = 6;

const DEVICE_BLOCK = 4096;
/** Most lines are short, and a file is peeked at again for each. */
const FIRST_FILE_PEEK = 512;

const chunk = new Uint8Array(65536);
const ioVector = new BigUint64Array(2);
/** Those that show bytes which the kernel still holds. */
const peeking = new Set<PosixDescriptor>();
let peekPipe: [number, number] | undefined;

/** Makes every descriptor's position in the kernel what it seems to be, before anything else may read from it. */
export function settleReads(): void {
  if (peeking.size > 0) { for (const descriptor of peeking) descriptor.settle(); }
}

/** Copies a pipe's next bytes to `chunk` without taking them. The result is that of a read that does not wait. */
export function peekAtPipe(fd: number): number {
  peekPipe ??= makePipe();
  const count = libc.tee(fd, peekPipe[1], chunk.length, SPLICE_F_NONBLOCK);
  return count > 0 ? libc.read(peekPipe[0], chunk, count) : count;
}

export class PosixDescriptor implements Descriptor {
  #fd: number;
  #kind: FileKind | undefined;
  #isTerminal: boolean | undefined;
  #isClosed = false;
  #refusesNoWait = false;
  readonly #writes = new WriteQueue();
  #waitingReads: Set<() => void> | undefined;
  /** What `peek` shows. Unless this is in `peeking`, these bytes had to be taken to be seen. */
  #shown: Uint8Array = NOTHING;
  /** Bytes that were consumed, but not yet taken from the kernel. */
  #owed = 0;
  #filePeekLength = FIRST_FILE_PEEK;

  constructor(fd: number, kind?: FileKind, private readonly isInherited = false) {
    this.#fd = fd;
    this.#kind = kind;
  }

  /** -1 once closed, so that a number which the kernel has given out again is never used. */
  get fd(): number {
    return this.#fd;
  }

  get isTerminal(): boolean {
    return this.#isTerminal ??= (this.#kind ?? "character") === "character" && isTerminal(this.#fd);
  }

  get #fileKind(): FileKind | undefined {
    return this.#kind ??= kindAt(this.#fd, "", AT_EMPTY_PATH);
  }

  get #isStorage(): boolean {
    return this.#fileKind === "file" || this.#kind === "block";
  }

  read(signal?: AbortSignal): MaybePromise<Uint8Array> {
    return this.readReady() ?? this.#waitToRead(() => this.readReady(), signal);
  }

  readReady(): Uint8Array | undefined {
    if (this.#isClosed) return NOTHING;
    this.settle();
    const held = this.#shown;
    this.#shown = NOTHING;
    if (held.length > 0) return held;
    return this.#canRead() ? this.#received(libc.read(this.#fd, chunk, chunk.length)) : undefined;
  }

  whenReadable(): MaybePromise<void> {
    const attempt = (): Uint8Array | undefined => {
      this.settle();
      return this.#isClosed || this.#shown.length > 0 || this.#canRead() ? NOTHING : undefined;
    };
    if (!attempt()) return this.#waitToRead(attempt).then(() => {});
  }

  peek(signal?: AbortSignal): MaybePromise<Uint8Array> {
    return this.peekReady() ?? this.#waitToRead(() => this.peekReady(), signal);
  }

  holdForInput(milliseconds: number): void {
    if (!this.peekReady()) holdFor(this.#fd, milliseconds);
  }

  consume(count: number): void {
    const taken = Math.min(count, this.#shown.length);
    this.#shown = this.#shown.subarray(taken);
    if (peeking.has(this)) this.#owed += taken;
  }

  forgetPeeked(): void {
    if (!this.#isStorage) return;
    this.settle();
    this.#filePeekLength = FIRST_FILE_PEEK;
  }

  /** Takes the consumed bytes from the kernel, and forgets the rest of what was shown. */
  settle(): void {
    if (!peeking.delete(this)) return;
    if (this.#isStorage) libc.lseek(this.#fd, BigInt(this.#owed), SEEK_CUR);
    else if (this.#owed > 0 && isReady(this.#fd, READABLE)) libc.read(this.#fd, chunk, this.#owed);
    this.#owed = 0;
    this.#shown = NOTHING;
  }

  peekReady(): Uint8Array | undefined {
    if (this.#isClosed) return NOTHING;
    if (this.#shown.length > 0) return this.#shown;
    this.settle();
    if (!this.#canRead()) return undefined;
    const count = this.#copyNextBytes();
    if (count > 0) peeking.add(this);
    const bytes = this.#received(count < 0 ? libc.read(this.#fd, chunk, this.#readAheadLength()) : count);
    this.#shown = bytes ?? NOTHING;
    return bytes;
  }

  /** Fills `chunk` without taking anything; negative where that cannot be done. */
  #copyNextBytes(): number {
    if (this.#isStorage) {
      const length = this.#filePeekLength;
      this.#filePeekLength = Math.min(length * 4, chunk.length);
      return libc.pread(this.#fd, chunk, length, libc.lseek(this.#fd, 0n, SEEK_CUR));
    }
    if (this.#kind === "socket") return libc.recv(this.#fd, chunk, chunk.length, MSG_PEEK);
    return this.#kind === "pipe" ? peekAtPipe(this.#fd) : -1;
  }

  /** What is taken ahead is lost to programs. That matters on a terminal or a tape, but not on /dev/zero or /dev/urandom. */
  #readAheadLength(): number {
    return this.#kind === "character" && !this.isTerminal && libc.lseek(this.#fd, 0n, SEEK_CUR) >= 0n
      ? DEVICE_BLOCK
      : 1;
  }

  #canRead(): boolean {
    return this.#isStorage || isReady(this.#fd, READABLE);
  }

  #received(count: number): Uint8Array | undefined {
    if (count >= 0) return count === 0 ? NOTHING : chunk.slice(0, count);
    const code = errno();
    if (code === EAGAIN) return undefined;
    // Other signals restart the call, so this was SIGTTIN: the terminal belongs to someone else.
    throw systemError(code === EINTR ? EIO : code);
  }

  #waitToRead(attempt: () => Uint8Array | undefined, signal?: AbortSignal): Promise<Uint8Array> {
    if (signal?.aborted) return Promise.reject(systemError(EINTR));
    if (this.isInherited && libc.fcntl(this.#fd, F_GETFL, 0) & O_WRONLY) throw systemError(EBADF);
    return new Promise((resolve, reject) => {
      const stop = (): void => {
        unwatch(entry);
        this.#waitingReads!.delete(onReady);
        signal?.removeEventListener("abort", onAbort);
      };
      const fail = (error: unknown): void => {
        stop();
        reject(error);
      };
      const onAbort = (): void => fail(systemError(EINTR));
      const onReady = (): void => {
        // A key typed after ctrl-c must not be seen before it.
        if (this.#isTerminal && !this.#isClosed) deliverSignals();
        if (signal?.aborted) return;
        try {
          const bytes = attempt();
          if (!bytes) return;
          stop();
          resolve(bytes);
        } catch (error) {
          fail(error);
        }
      };
      const entry: Watch = { fd: this.#fd, events: READABLE, onReady };
      signal?.addEventListener("abort", onAbort);
      (this.#waitingReads ??= new Set()).add(onReady);
      watch(entry);
    });
  }

  write(bytes: Uint8Array): MaybePromise<void> {
    if (this.#isClosed) throw systemError(EBADF);
    return this.#writes.add(() => {
      const rest = this.#writeReady(bytes);
      if (rest.length > 0) return this.#writeLater(rest);
    });
  }

  async #writeLater(bytes: Uint8Array): Promise<void> {
    for (let rest = bytes; rest.length > 0; rest = this.#writeReady(rest)) {
      await new Promise<void>((resolve) => {
        const onReady = (): void => {
          unwatch(entry);
          resolve();
        };
        const entry: Watch = { fd: this.#fd, events: WRITABLE, onReady };
        watch(entry);
      });
    }
  }

  /** Writes what fits, and returns the rest. */
  #writeReady(bytes: Uint8Array): Uint8Array {
    let rest = bytes;
    while (rest.length > 0) {
      const count = this.#writeSome(rest as Uint8Array<ArrayBuffer>);
      if (count === rest.length) return NOTHING;
      if (count === 0 || count < 0 && errno() === EAGAIN) break;
      rest = rest.subarray(checked(count));
    }
    return rest;
  }

  #writeSome(bytes: Uint8Array<ArrayBuffer>): number {
    const kind = this.#fileKind;
    if (kind !== "pipe" && kind !== "socket") return libc.write(this.#fd, bytes, bytes.length);
    if (!this.#refusesNoWait) {
      ioVector[0] = addressOf(bytes);
      ioVector[1] = BigInt(bytes.length);
      const count = libc.pwritev2(this.#fd, ioVector, 1, -1n, RWF_NOWAIT);
      if (count >= 0 || errno() === EAGAIN || errno() === EPIPE || errno() === EBADF) return count;
      this.#refusesNoWait = true;
    }
    // Named pipes and older kernels: a pipe that polls as writable has room for PIPE_BUF bytes.
    return isReady(this.#fd, WRITABLE) ? libc.write(this.#fd, bytes, Math.min(bytes.length, PIPE_BUF)) : 0;
  }

  close(): void {
    if (this.isInherited || this.#isClosed) return;
    this.settle();
    this.#isClosed = true;
    this.#waitingReads?.forEach((endRead) => endRead());
    this.#writes.add(() => {
      libc.close(this.#fd);
      this.#fd = -1;
    });
  }

  stat(): FileInfo {
    const info = statAt(this.#fd, "", AT_EMPTY_PATH);
    if (!info) throw systemError();
    return info;
  }

  readAt(position: number, length: number): Uint8Array {
    const bytes = new Uint8Array(length);
    let filled = 0;
    for (let count = 1; count > 0 && filled < length; filled += count) {
      count = checked(libc.pread(this.#fd, bytes.subarray(filled), length - filled, BigInt(position + filled)));
    }
    return bytes.subarray(0, filled);
  }

  sync(): void {
    checked(libc.fsync(this.#fd));
  }

  tryLock(): boolean {
    if (libc.flock(this.#fd, LOCK_EX_NB) === 0) return true;
    if (errno() === EAGAIN) return false;
    throw systemError();
  }

  terminal(): Terminal | undefined {
    return this.isTerminal ? new PosixTerminal(this.#fd) : undefined;
  }
}
