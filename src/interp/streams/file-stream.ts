import { wordsOf } from "../state/names.ts";
import { type Descriptor, HostError } from "../../host/host.ts";
import { msg } from "../../i18n/message.ts";
import { byteLength, concatBytes, decode, encode, unfinishedTail } from "../../text/bytes.ts";
import { andThen, type MaybePromise } from "../../text/maybe-promise.ts";
import type { Interrupt } from "./interrupt.ts";
import type { Buffers } from "./buffers.ts";
import { Stream } from "./stream.ts";

const FLUSH_LENGTH = 32 * 1024;
const NOTHING = new Uint8Array(0);

/** A file, terminal or real pipe. */
export class FileStream extends Stream {
  private unwritten = "";
  private writing: Promise<void> | undefined = undefined;
  /** How many bytes behind `arrived` are still in the descriptor. */
  private peeked = 0;
  /** Bytes taken from the descriptor that only begin a character. */
  private carried: Uint8Array = NOTHING;

  private isRegular: boolean | undefined = undefined;
  private isStarved = false;
  private onStarved: (() => void) | undefined = undefined;

  constructor(private readonly file: Descriptor, private readonly buffers: Buffers) {
    super();
  }

  override get descriptor(): Descriptor {
    return this.file;
  }

  override write(text: string): void {
    if (this.buffers.writer !== this) this.buffers.startWriting(this);
    if ((this.unwritten += text).length >= FLUSH_LENGTH) this.flush();
  }

  flush(): void {
    if (this.buffers.writer !== this) return;
    const text = this.unwritten;
    this.unwritten = "";
    this.buffers.writer = undefined;
    if (text !== "") this.writeBytes(encode(text));
  }

  writeBytes(bytes: Uint8Array): void {
    this.flush();
    if (this.isAbandoned) return void (this.hasFailed = true);
    try {
      const waiting = this.file.write(bytes);
      if (!waiting) return;
      const writing = this.writing = waiting.catch((error) => this.noteFailure(error)).then(() => {
        if (this.writing === writing) this.writing = undefined;
      });
    } catch (error) {
      this.noteFailure(error);
    }
  }

  private noteFailure(error: unknown): void {
    if (!(error instanceof HostError)) throw error;
    const { shell } = this.buffers;
    if (error.code === "EPIPE") this.isAbandoned = true;
    else if (!this.hasFailed && this !== shell.streams[2]) shell.warn(msg("write: %s", wordsOf(error)));
    this.hasFailed = true;
  }

  override drain(): Promise<void> | undefined {
    return this.writing;
  }

  override unsent(): Promise<void> | undefined {
    return this.writing;
  }

  protected override fill(interrupt: Interrupt): MaybePromise<boolean> {
    this.giveBack();
    this.buffers.flush();
    return orEnd(() => this.watched(this.file.peek(interrupt.abortSignal)), (bytes) => {
      const alreadyTaken = this.carried.length;
      const all = concatBytes(this.carried, bytes);
      const length = all.length - (bytes.length > 0 ? unfinishedTail(all) : 0);
      if (length === 0 && bytes.length === 0) return false;
      if (length <= alreadyTaken && bytes.length > 0) {
        this.carried = all.slice();
        this.file.consume(bytes.length);
        return this.fill(interrupt);
      }
      this.carried = NOTHING;
      this.arrived = decode(all.subarray(0, length));
      this.peeked = length - alreadyTaken;
      this.buffers.readers.add(this);
      return true;
    });
  }

  // A reader of everything need not look before it takes.
  override readChunk(interrupt: Interrupt): MaybePromise<string | undefined> {
    if (this.taken < this.arrived.length) return super.readChunk(interrupt);
    this.giveBack();
    this.buffers.flush();
    return orEnd(() => this.watched(this.file.read(interrupt.abortSignal)), (bytes) => {
      const all = concatBytes(this.carried, bytes);
      const length = all.length - (bytes.length > 0 ? unfinishedTail(all) : 0);
      this.carried = length < all.length ? all.slice(length) : NOTHING;
      return all.length === 0 ? undefined : decode(all.subarray(0, length));
    });
  }

  /** Calls back once, now or later, when a read has to wait. */
  whenStarved(callback: () => void): void {
    if (this.isStarved) callback();
    else this.onStarved = callback;
  }

  private watched(reading: MaybePromise<Uint8Array>): MaybePromise<Uint8Array> {
    if (!(reading instanceof Promise)) return reading;
    this.isStarved = true;
    this.onStarved?.();
    this.onStarved = undefined;
    return reading.finally(() => this.isStarved = false);
  }

  /** A file may be changed before the next record is read, so what lies beyond this one is read again then. */
  override readRecord(...request: Parameters<Stream["readRecord"]>): MaybePromise<string | undefined> {
    return andThen(super.readRecord(...request), (record) => {
      this.isRegular ??= this.file.stat().kind === "file";
      if (this.isRegular) {
        this.giveBack();
        this.file.forgetPeeked?.();
      }
      return record;
    });
  }

  /** Leaves the descriptor just after the text that was read. */
  giveBack(): void {
    const count = this.peeked - byteLength(this.arrived.slice(this.taken));
    if (count > 0) this.file.consume(count);
    this.arrived = "";
    this.taken = this.peeked = 0;
    this.buffers.readers.delete(this);
  }

  override close(): void {
    this.flush();
    if (this.peeked > 0) this.giveBack();
    this.buffers.readers.delete(this);
    this.file.close();
  }
}

/** A read that fails or is interrupted finds the end of the input. */
function orEnd<T>(read: () => MaybePromise<Uint8Array>, use: (bytes: Uint8Array) => MaybePromise<T>): MaybePromise<T> {
  const nothing = (error: unknown) => {
    if (!(error instanceof HostError)) throw error;
    return NOTHING;
  };
  let bytes: MaybePromise<Uint8Array>;
  try {
    bytes = read();
  } catch (error) {
    bytes = nothing(error);
  }
  return andThen(bytes instanceof Promise ? bytes.catch(nothing) : bytes, use);
}
