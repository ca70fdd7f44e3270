// Open files, the standard streams and the null device.
import type { MaybePromise } from "../../text/maybe-promise.ts";
import type { Descriptor, FileInfo, Terminal } from "../host.ts";
import { WriteQueue } from "../write-queue.ts";
import { attempt, rethrow, systemError } from "./errors.ts";
import { placeholderInfo, toFileInfo } from "./file-info.ts";
import { nodeFs } from "./node.ts";
import { isGranted } from "./permissions.ts";
import { CHUNK_LENGTH, Lendable, NOTHING, Reader } from "./reader.ts";
import { terminalOf } from "./terminal.ts";

const NEWLINE = 10;
/** Most lines are short, and a file is peeked at again for each. */
const FILE_PEEK_LENGTH = 2048;

function readNow(source: Pick<Deno.FsFile, "readSync">, length: number): Uint8Array {
  const bytes = new Uint8Array(length);
  return bytes.subarray(0, attempt(() => source.readSync(bytes)) ?? 0);
}

let waitingCalls = 0;

function counted<T>(call: Promise<T>): Promise<T> {
  waitingCalls++;
  return call.finally(() => waitingCalls--);
}

/** Each read or write of a file that waits takes a thread. Deno has 32, and with all of them taken nothing goes on. */
export function hasThreadsToSpare(): boolean {
  return waitingCalls < 24;
}

export function readLater(source: Pick<Deno.FsFile, "read">, length: number): Promise<Uint8Array> {
  const bytes = new Uint8Array(length);
  return counted(source.read(bytes)).then((count) => bytes.slice(0, count ?? 0), rethrow);
}

function writeNow(sink: Pick<Deno.FsFile, "writeSync">, bytes: Uint8Array): void {
  for (let at = 0; at < bytes.length;) at += attempt(() => sink.writeSync(bytes.subarray(at)));
}

export async function writeLater(sink: Deno.FsFile, bytes: Uint8Array): Promise<void> {
  for (let at = 0; at < bytes.length;) at += await counted(sink.write(bytes.subarray(at))).catch(rethrow);
}

export class OpenFile extends Lendable implements Descriptor {
  readonly isTerminal: boolean;
  readonly #kind: FileInfo["kind"];
  readonly #writes = new WriteQueue();
  /** The same file opened again by number, which is what a program can be given. Reads then go through it. */
  #shared: number | undefined;

  constructor(private readonly file: Deno.FsFile, private readonly path: string, readonly isInput: boolean) {
    super();
    this.#kind = this.stat().kind;
    this.isTerminal = this.#kind === "character" && file.isTerminal();
  }

  protected override isFetchQuick(): boolean {
    return this.#kind !== "pipe" && !this.isTerminal;
  }

  protected override fetch(sparingly: boolean): MaybePromise<Uint8Array> {
    if (!this.isFetchQuick()) return readLater(this.file, sparingly ? 1 : CHUNK_LENGTH);
    const shared = this.#shared;
    if (shared === undefined) return readNow(this.file, sparingly ? FILE_PEEK_LENGTH : CHUNK_LENGTH);
    const length = sparingly && this.#kind !== "character" ? 1 : CHUNK_LENGTH;
    return readNow({ readSync: (bytes) => nodeFs().readSync(shared, bytes) }, length);
  }

  forgetPeeked(): void {
    if (this.#kind !== "file" || this.#shared !== undefined || this.held.length === 0) return;
    attempt(() => this.file.seekSync(-this.held.length, Deno.SeekMode.Current));
    this.held = NOTHING;
  }

  /** A descriptor number for a program, unless the file cannot be opened a second time. */
  share(): number | undefined {
    if (this.#shared !== undefined || this.#kind === "pipe") return this.#shared;
    const fs = nodeFs();
    try {
      if (fs.statSync(this.path).ino !== this.file.statSync().ino) return undefined;
      this.#shared = fs.openSync(this.path, this.isInput ? "r" : "a");
    } catch {
      return undefined;
    }
    if (this.isInput && this.#kind === "file") {
      // Node has no seek, so the new descriptor reads its way to where this one stands.
      let behind = this.file.seekSync(0, Deno.SeekMode.Current) - this.held.length;
      for (let count = 1; behind > 0 && count > 0; behind -= count) {
        count = fs.readSync(this.#shared, new Uint8Array(Math.min(behind, CHUNK_LENGTH)));
      }
      this.held = NOTHING;
    }
    return this.#shared;
  }

  write(bytes: Uint8Array): MaybePromise<void> {
    if (this.isClosed) throw systemError("EBADF");
    if (this.#kind !== "pipe") return writeNow(this.file, bytes);
    return this.#writes.add(() => writeLater(this.file, bytes));
  }

  protected override dispose(): void {
    if (this.#shared !== undefined) nodeFs().closeSync(this.#shared);
    this.#writes.add(() => this.file.close());
  }

  stat(): FileInfo {
    return toFileInfo(attempt(() => this.file.statSync()));
  }

  readAt(position: number, length: number): Uint8Array {
    const bytes = new Uint8Array(length);
    let filled = 0;
    attempt(() => {
      const current = this.file.seekSync(0, Deno.SeekMode.Current);
      this.file.seekSync(position, Deno.SeekMode.Start);
      for (let count; filled < length && (count = this.file.readSync(bytes.subarray(filled)));) filled += count;
      this.file.seekSync(current, Deno.SeekMode.Start);
    });
    return bytes.subarray(0, filled);
  }

  sync(): void {
    attempt(() => this.file.syncSync());
  }

  tryLock(): boolean {
    return attempt(() => this.file.tryLockSync(true));
  }

  terminal(): Terminal | undefined {
    return this.isTerminal ? terminalOf(this.file, this) : undefined;
  }
}

/** Needs no permission, and is never closed. */
abstract class Device extends Reader implements Descriptor {
  abstract readonly isTerminal: boolean;
  abstract write(bytes: Uint8Array): void;
  abstract stat(): FileInfo;

  close(): void {}

  readAt(): never {
    throw systemError("EBADF");
  }

  sync(): void {}

  tryLock(): never {
    throw systemError("EBADF");
  }

  terminal(): Terminal | undefined {
    return this.isTerminal ? terminalOf(Deno.stdin, standardStreams().get(0)!) : undefined;
  }
}

export class NullDevice extends Device {
  readonly isTerminal = false;

  protected override isFetchQuick(): boolean {
    return true;
  }

  protected override fetch(): Uint8Array {
    return NOTHING;
  }

  write(): void {}

  stat(): FileInfo {
    return placeholderInfo("character", 0o666);
  }
}

export class StandardStream extends Device {
  readonly isTerminal: boolean;
  #isInsideLine = false;
  #isDevice: boolean | undefined;

  constructor(readonly number: 0 | 1 | 2) {
    super();
    this.isTerminal = [Deno.stdin, Deno.stdout, Deno.stderr][number].isTerminal();
  }

  protected override isFetchQuick(): boolean {
    return false;
  }

  protected override fetch(sparingly: boolean): MaybePromise<Uint8Array> {
    if (this.number !== 0) throw systemError("EBADF");
    this.#isDevice ??= !this.isTerminal && this.stat().kind === "character";
    if (this.#isDevice) return readLater(Deno.stdin, CHUNK_LENGTH);
    const note = (bytes: Uint8Array): Uint8Array => {
      this.#isInsideLine = !this.isTerminal && bytes.length > 0 && bytes.at(-1) !== NEWLINE;
      return bytes;
    };
    // The rest of a line that has begun is nearly always there, and a wait for each byte would be very slow.
    if (sparingly && this.#isInsideLine) return note(readNow(Deno.stdin, 1));
    return readLater(Deno.stdin, sparingly ? 1 : CHUNK_LENGTH).then(note);
  }

  write(bytes: Uint8Array): void {
    if (this.number === 0) throw systemError("EBADF");
    writeNow(this.number === 1 ? Deno.stdout : Deno.stderr, bytes);
  }

  stat(): FileInfo {
    try {
      if (isGranted("read") && isGranted("run")) return toFileInfo(Deno.statSync(`/dev/fd/${this.number}`));
    } catch {
      // Deno keeps /dev from any program that lacks a permission.
    }
    return placeholderInfo(this.isTerminal ? "character" : "pipe", 0o600);
  }
}

let standard: ReadonlyMap<number, StandardStream> | undefined;

export function standardStreams(): ReadonlyMap<number, StandardStream> {
  return standard ??= new Map(([0, 1, 2] as const).map((number) => [number, new StandardStream(number)]));
}
