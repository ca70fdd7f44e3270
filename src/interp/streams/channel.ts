// The pipe after a builtin, function or block. It stays in memory until a program has to read from it.
import type { Descriptor } from "../../host/host.ts";
import { after } from "../../host/timer.ts";
import { normalizeBytes } from "../../text/bytes.ts";
import type { MaybePromise } from "../../text/maybe-promise.ts";
import type { Interrupt } from "./interrupt.ts";
import type { Shell } from "../runtime/shell.ts";
import { Collector } from "./collector.ts";
import { FileStream } from "./file-stream.ts";
import { Stream } from "./stream.ts";

const CAPACITY = 64 * 1024;
/** A stage that has written and waits this long is a slow producer. A shorter wait keeps fish's order. */
const PATIENCE_MILLISECONDS = 100;
/** Programs may write this much to a reader that has gone, as they could in fish, before they get SIGPIPE. */
const MOST_DROPPED = 1 << 20;

/** How much is kept for a program that the user has suspended. */
const MOST_HELD = 100 << 20;

export class Channel extends Collector {
  readonly reader: Stream = new ChannelReader(this);
  /** How much was written after the reader had gone. A `while` loop that adds to this ends. */
  dropped = 0;
  /** What `string collect` writes gets a newline, as it does where fish stores a function's output for the next stage. */
  endsItems = false;
  private queued = "";
  /** What was written but may not be read yet; undefined while everything may. */
  private withheld: string | undefined = undefined;
  private hasEnded = false;
  private hasWritten = false;
  private busy = 0;
  /** How much was written since the reading program stopped; undefined if it has not. */
  private held: number | undefined = undefined;
  /** The real pipe, once a program reads. */
  private feed: FileStream | undefined = undefined;
  private wakeReader: (() => void) | undefined = undefined;
  private room: PromiseWithResolvers<void> | undefined = undefined;
  private startNextStage: (() => void) | undefined = undefined;
  private stopWaiting: (() => void) | undefined = undefined;

  /** Without `streams`, it holds any amount and the next stage waits for the end, as in fish. */
  constructor(shell: Shell, private streams: boolean) {
    super(shell);
  }

  override write(text: string): void {
    if (this.withheld !== undefined && !this.isAbandoned) this.withheld += text;
    else if (this.accepts(text.length)) {
      if (this.feed) this.feed.write(text);
      else this.queued += text;
      this.wake();
    }
  }

  override writeItem(text: string, end?: string): void {
    super.writeItem(text, this.endsItems ? "\n" : end);
  }

  protected override writeBytes(bytes: Uint8Array): void {
    if ((!this.feed || this.withheld !== undefined) && !this.isAbandoned) super.writeBytes(bytes);
    else if (this.accepts(bytes.length)) this.feed!.writeBytes(bytes);
    else if (this.dropped > MOST_DROPPED) this.breakPipe();
  }

  private accepts(length: number): boolean {
    if (this.feed?.isAbandoned || this.held !== undefined && (this.held += length) > MOST_HELD) this.isAbandoned = true;
    if (this.isAbandoned) this.dropped += length;
    else if (!this.hasWritten && length > 0) {
      this.hasWritten = true;
      this.waitPatiently();
    }
    return !this.isAbandoned;
  }

  override drain(): Promise<void> | undefined {
    if (!this.streams || this.held !== undefined) return;
    const sending = this.feed?.drain();
    if (!sending && this.queued.length < CAPACITY) return;
    const room = this.room ??= Promise.withResolvers();
    sending?.then(() => this.room === room && this.makeRoom());
    this.release();
    return room.promise;
  }

  private makeRoom(): void {
    this.room?.resolve();
    this.room = undefined;
  }

  /** From now on it holds any amount, so the writer can end although nothing is read. */
  stopStreaming(): void {
    this.streams = false;
    this.makeRoom();
  }

  /** Starts or stops keeping what is written from the reader. */
  withhold(isOn: boolean): void {
    const { withheld } = this;
    this.withheld = isOn ? withheld ?? "" : undefined;
    if (!isOn && withheld) this.write(withheld);
  }

  /** The program that reads has stopped: the writer goes on, and its output waits in memory. */
  stopHoldingBack(): void {
    if (!this.feed) return;
    this.held ??= 0;
    this.makeRoom();
  }

  override close(): void {
    super.close();
    this.withhold(false);
    this.hasEnded = true;
    this.feed?.close();
    this.wake();
    this.release();
  }

  /** Resolves when the next shell stage should start: this one has ended, is full, or has written and waits. */
  whenNextMayStart(): Promise<void> | undefined {
    if (this.hasEnded || this.drain()) return;
    return new Promise((resolve) => {
      this.startNextStage = resolve;
      if (this.hasWritten) this.waitPatiently();
    });
  }

  /** Marks a wait that is only the writing stage letting others have a turn. */
  async whileBusy(turn: Promise<void>): Promise<void> {
    this.busy++;
    await turn;
    this.busy--;
  }

  private waitPatiently(): void {
    if (!this.startNextStage || !this.streams) return;
    this.stopWaiting = after(
      PATIENCE_MILLISECONDS,
      () => this.busy > 0 || this.withheld !== undefined ? this.waitPatiently() : this.release(),
    );
  }

  private release(): void {
    this.stopWaiting?.();
    this.startNextStage?.();
    this.startNextStage = this.stopWaiting = undefined;
  }

  private wake(): void {
    this.wakeReader?.();
    this.wakeReader = undefined;
  }

  /** For the reader: all that is queued, or nothing at the end. */
  take(interrupt: Interrupt): MaybePromise<string> {
    if (this.queued !== "" || this.hasEnded || interrupt.signal) return this.takeQueued();
    return interrupt.race((done) => this.wakeReader = done).then(() => this.take(interrupt));
  }

  private takeQueued(): string {
    const text = this.queued;
    this.queued = "";
    this.makeRoom();
    return normalizeBytes(text);
  }

  /** For the reader: moves to a real pipe, which starts with `unread`, and gives its reading end. */
  makeReal(unread: string): FileStream {
    const { buffers, host } = this.shell;
    const { reader, writer } = host.pipe();
    this.feed = new FileStream(writer, buffers);
    this.feed.write(unread + this.takeQueued());
    if (this.hasEnded) this.feed.close();
    return new FileStream(reader, buffers);
  }

  /** For the reader: it has gone. */
  abandon(): void {
    this.isAbandoned = true;
    this.takeQueued();
  }
}

class ChannelReader extends Stream {
  private real: FileStream | undefined = undefined;

  constructor(private readonly channel: Channel) {
    super();
  }

  protected override fill(interrupt: Interrupt): MaybePromise<boolean> {
    const arrive = (text: string) => {
      this.arrived = text;
      this.taken = 0;
      return text !== "";
    };
    const text = this.channel.take(interrupt);
    return typeof text === "string" ? arrive(text) : text.then(arrive);
  }

  override readChunk(interrupt: Interrupt): MaybePromise<string | undefined> {
    return this.real ? this.real.readChunk(interrupt) : super.readChunk(interrupt);
  }

  override readRecord(
    delimiter: string,
    interrupt: Interrupt,
    most?: number,
    limit?: number,
  ): MaybePromise<string | undefined> {
    if (this.real) return this.real.readRecord(delimiter, interrupt, most, limit);
    return super.readRecord(delimiter, interrupt, most, limit);
  }

  override forProgram(): Descriptor {
    this.real ??= this.channel.makeReal(this.arrived.slice(this.taken));
    this.arrived = "";
    return this.real.descriptor;
  }

  override close(): void {
    if (this.real) this.real.close();
    else this.channel.abandon();
  }
}
