import type { Descriptor } from "../../host/host.ts";
import { concatBytes, decode, unfinishedTail } from "../../text/bytes.ts";
import type { Shell } from "../runtime/shell.ts";
import { Stream } from "./stream.ts";

const NOTHING = new Uint8Array(0);
/** More than any pipe holds, so that a program still writing in the background cannot keep the shell collecting. */
const MOST_LEFT_BEHIND = 1 << 21;

/** A stream that lives in memory, and makes a real pipe only when a program has to write to it. */
export abstract class Collector extends Stream {
  private pipe: { readonly reader: Descriptor; readonly writer: Descriptor } | undefined = undefined;
  private carried: Uint8Array = NOTHING;

  constructor(protected readonly shell: Shell) {
    super();
  }

  override forProgram(): Descriptor {
    if (!this.pipe) this.pump((this.pipe = this.shell.host.pipe()).reader);
    return this.pipe.writer;
  }

  override afterProgram(): void {
    for (let total = 0, bytes; total < MOST_LEFT_BEHIND && (bytes = this.pipe?.reader.readReady())?.length;) {
      total += bytes.length;
      this.writeBytes(bytes);
    }
    if (this.carried.length === 0) return;
    this.write(decode(this.carried));
    this.carried = NOTHING;
  }

  override close(): void {
    if (!this.pipe) return;
    this.afterProgram();
    this.breakPipe();
  }

  /** Programs that still write here get SIGPIPE. */
  protected breakPipe(): void {
    this.pipe?.reader.close();
    this.pipe?.writer.close();
    this.pipe = undefined;
  }

  protected writeBytes(bytes: Uint8Array): void {
    const all = concatBytes(this.carried, bytes);
    const length = all.length - unfinishedTail(all);
    this.carried = length < all.length ? all.slice(length) : NOTHING;
    this.write(decode(all.subarray(0, length)));
  }

  // Bytes are taken and passed on in one step, so `afterProgram` can never overtake them.
  private async pump(reader: Descriptor): Promise<void> {
    while (true) {
      await (this.drain() ?? this.shell.scheduler.turnIfDue());
      if (this.pipe?.reader === reader) await reader.whenReadable();
      if (this.pipe?.reader !== reader) return;
      const bytes = reader.readReady();
      if (bytes?.length === 0) return;
      if (bytes) this.writeBytes(bytes);
    }
  }
}
