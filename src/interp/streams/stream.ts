import type { Descriptor } from "../../host/host.ts";
import { after } from "../../text/characters.ts";
import type { MaybePromise } from "../../text/maybe-promise.ts";
import type { Interrupt } from "./interrupt.ts";

/** A builtin waits for its own reader between chunks, so one large write must not reach it whole. */
const CHUNK_LENGTH = 64 * 1024;

/** What a descriptor of a task leads to. As it stands it is a closed one: writes vanish and reads find the end. */
export class Stream {
  /** A write of the running builtin failed. */
  protected hasFailed = false;
  /** Nobody reads what is written here any more. */
  isAbandoned = false;
  /** Text that has arrived, of which `taken` units have been read. */
  protected arrived = "";
  protected taken = 0;

  get isClosed(): boolean {
    return this === CLOSED;
  }

  get isTerminal(): boolean {
    return this.descriptor?.isTerminal ?? false;
  }

  /** The open file, pipe or terminal, if this leads straight to one. */
  get descriptor(): Descriptor | undefined {
    return undefined;
  }

  /** Never waits. After writing much, wait for `drain`. */
  write(_text: string): void {}

  writeLine(line: string): void {
    this.write(line + "\n");
  }

  /** Writes text that a substitution must keep as one item, newlines and all; elsewhere `end` follows it. */
  writeItem(text: string, end = "\n"): void {
    this.write(text + end);
  }

  /** As `writeItem` for each. The stream may keep the array. */
  writeItems(items: string[]): void {
    if (items.length > 0) this.writeLine(items.join("\n"));
  }

  /** Whether a write has failed since this was last asked. */
  takeFailure(): boolean {
    const { hasFailed } = this;
    this.hasFailed = false;
    return hasFailed;
  }

  /** A promise while the reader is too far behind. */
  drain(): Promise<void> | undefined {
    return undefined;
  }

  /** A promise while earlier text is still on its way to a descriptor, which a program must not overtake. */
  unsent(): Promise<void> | undefined {
    return undefined;
  }

  /** Takes the next piece of text; undefined at the end. */
  readChunk(interrupt: Interrupt): MaybePromise<string | undefined> {
    if (this.taken < this.arrived.length) {
      const start = this.taken;
      this.taken = Math.min(after(this.arrived, start + CHUNK_LENGTH), this.arrived.length);
      return this.arrived.slice(start, this.taken);
    }
    const more = this.fill(interrupt);
    if (more instanceof Promise) return more.then((more) => more ? this.readChunk(interrupt) : undefined);
    return more ? this.readChunk(interrupt) : undefined;
  }

  /**
   * Takes text up to a one-character delimiter, which is dropped, or `maxCharacters` of it, and leaves the rest for
   * whoever reads next. Undefined at the end. It may stop once it holds more than `maxLength` units.
   */
  readRecord(
    delimiter: string,
    interrupt: Interrupt,
    maxCharacters = Infinity,
    maxLength = Infinity,
  ): MaybePromise<string | undefined> {
    const { arrived, taken } = this;
    const end = maxCharacters === Infinity ? arrived.indexOf(delimiter, taken) : -1;
    if (end < 0) return this.gatherRecord(delimiter, interrupt, maxCharacters, maxLength);
    this.taken = end + 1;
    return arrived.slice(taken, end);
  }

  private gatherRecord(
    delimiter: string,
    interrupt: Interrupt,
    wanted: number,
    maxLength: number,
  ): MaybePromise<string | undefined> {
    let record = "";
    const gather = (more: boolean | Promise<boolean>): MaybePromise<string | undefined> => {
      for (; more === true; more = this.fill(interrupt)) {
        const { arrived, taken } = this;
        let end = taken;
        if (wanted === Infinity) end = (arrived.indexOf(delimiter, taken) + 1 || arrived.length + 1) - 1;
        else {
          for (; end < arrived.length && wanted > 0 && arrived[end] !== delimiter; wanted--) {
            end += arrived.codePointAt(end)! > 0xffff ? 2 : 1;
          }
        }
        record += arrived.slice(taken, end);
        const isDelimited = wanted > 0 && end < arrived.length;
        this.taken = isDelimited ? end + 1 : end;
        if (isDelimited || wanted === 0 || record.length > maxLength) return record;
      }
      return more ? more.then(gather) : record || undefined;
    };
    return gather(true);
  }

  /** Replaces `arrived`, all of which has been read, with the next text. False at the end. */
  protected fill(_interrupt: Interrupt): MaybePromise<boolean> {
    return false;
  }

  /** What a program gets in this stream's place. */
  forProgram(): Descriptor | undefined {
    return this.descriptor;
  }

  /** Takes in what a program that has just ended wrote, so that it comes before whatever is written next. */
  afterProgram(): void {}

  close(): void {}
}

export const CLOSED: Stream = new Stream();
