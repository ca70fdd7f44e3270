// Takes events from the terminal one at a time, so that what is typed after Enter is left for the command.
import { type Descriptor, HostError } from "../../host/host.ts";
import { after } from "../../host/timer.ts";
import { type InputEvent, KeyDecoder } from "../../terminal/key-decoder.ts";
import { concatBytes } from "../../text/bytes.ts";

const NOTHING = new Uint8Array();
/** Without a reason, `abort` builds an exception with a stack trace. */
const WOKEN = "woken";
const END_OF_FILE = Uint8Array.of(4);
/** How long a sequence or a paste may stall before it is taken as it stands. */
const PATIENCE_MS = { sequence: 500, paste: 5000 };

export class Keyboard {
  /** The terminal has gone away. */
  isClosed = false;
  readonly #decoder = new KeyDecoder();
  readonly #queue: InputEvent[] = [];
  #lastByteTime = 0;
  #wasWoken = false;
  readonly #waits = new Set<AbortController>();

  /** `intercept` sees each event as it is decoded, and returns true to keep it out of the queue. */
  constructor(
    private readonly input: Descriptor,
    private readonly escapeDelay: () => number,
    private readonly intercept: (event: InputEvent) => boolean,
  ) {}

  /** The next event, if one has arrived. */
  next(): InputEvent | undefined {
    return this.hasEvent() ? this.#queue.shift() : undefined;
  }

  hasEvent(): boolean {
    while (this.#queue.length === 0 && this.#decode());
    return this.#queue.length > 0;
  }

  /** Looks at the plain text that is waiting, and the first other event after it, and leaves them to be taken. */
  peekText(): { readonly text: string; readonly next: InputEvent | undefined } {
    let text = "";
    for (let at = 0;; at++) {
      while (this.#queue.length <= at && this.#decode());
      const next = this.#queue.at(at);
      if (next?.kind !== "key" || !next.key.text) return { text, next };
      text += next.key.text;
    }
  }

  add(event: InputEvent): void {
    this.#queue.push(event);
    this.wake();
  }

  putBack(events: readonly InputEvent[]): void {
    this.#queue.unshift(...events);
  }

  /** Waits until input arrives, `wake` is called or the time has passed. False if it was only the time. */
  async wait(milliseconds: number): Promise<boolean> {
    const wait = new AbortController();
    if (this.#wasWoken) wait.abort(WOKEN);
    const cancel = after(Math.max(0, Math.min(milliseconds, this.#timeLeft())), () => wait.abort(WOKEN));
    this.#waits.add(wait);
    try {
      this.isClosed ||= (await this.input.peek(wait.signal)).length === 0;
      return true;
    } catch (error) {
      this.#noteFailure(error);
      return this.#wasWoken || this.isClosed || this.#decoder.waiting !== undefined;
    } finally {
      cancel();
      this.#waits.delete(wait);
      this.#wasWoken = false;
    }
  }

  /**
   * Blocks the thread until input arrives, which answers a key half a millisecond sooner than the event loop does.
   * Returns true if there is an event, or `wake` was called.
   */
  hold(milliseconds: number): boolean {
    if (!this.#wasWoken && !this.#decoder.waiting) this.input.holdForInput?.(milliseconds);
    const wasWoken = this.#wasWoken;
    this.#wasWoken = false;
    return wasWoken || this.hasEvent();
  }

  /** Ends the current wait, or the next if there is none. */
  wake(): void {
    this.#wasWoken = true;
    for (const wait of this.#waits) wait.abort(WOKEN);
  }

  /** Queues what arrives until the condition holds or the time has passed. */
  async readUntil(condition: () => boolean, milliseconds: number): Promise<void> {
    const deadline = performance.now() + milliseconds;
    while (!condition() && !this.isClosed) {
      if (this.#decode()) continue;
      if (performance.now() >= deadline) return;
      await this.wait(deadline - performance.now());
    }
  }

  /** Takes the lines typed before the shell started. Once the modes change, a ctrl-d among them would be a NUL. */
  takeEarlyLines(): void {
    while (this.#decode());
    if (this.isClosed) this.#accept(this.#decoder.push(END_OF_FILE));
    this.isClosed = false;
  }

  #timeLeft(): number {
    const { waiting } = this.#decoder;
    if (!waiting) return Infinity;
    return this.#lastByteTime + (waiting === "escape" ? this.escapeDelay() : PATIENCE_MS[waiting]) - performance.now();
  }

  /** Decodes at most one event, and tells whether there was anything to do. */
  #decode(): boolean {
    const held = this.#decoder.take(NOTHING).event;
    if (held) return this.#accept([held]);
    const bytes = this.#arrived();
    if (!bytes) return this.#timeLeft() <= 0 && this.#accept(this.#decoder.flush());
    this.#lastByteTime = performance.now();
    if (this.#decoder.waiting === "paste") return this.#accept(this.#decoder.push(this.#takeAll(bytes)));
    const { event, used } = this.#decoder.take(bytes);
    this.input.consume(used);
    return this.#accept(event ? [event] : []);
  }

  /** A paste is read in bulk. */
  #takeAll(shown: Uint8Array): Uint8Array {
    this.input.consume(shown.length);
    return concatBytes(shown, this.input.readReady() ?? NOTHING);
  }

  #arrived(): Uint8Array | undefined {
    try {
      const bytes = this.input.peekReady();
      if (bytes?.length !== 0) return bytes;
      this.isClosed = true;
    } catch (error) {
      this.#noteFailure(error);
    }
  }

  #accept(events: readonly InputEvent[]): true {
    for (const event of events) if (!this.intercept(event)) this.#queue.push(event);
    return true;
  }

  #noteFailure(error: unknown): void {
    if (!(error instanceof HostError)) throw error;
    if (error.code !== "EINTR") this.isClosed = true;
  }
}
