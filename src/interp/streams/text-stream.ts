import { type Descriptor, HostError } from "../../host/host.ts";
import { encode, normalizeBytes } from "../../text/bytes.ts";
import type { MaybePromise } from "../../text/maybe-promise.ts";
import type { Shell } from "../runtime/shell.ts";
import { FileStream } from "./file-stream.ts";
import type { Interrupt } from "./interrupt.ts";
import { Stream } from "./stream.ts";

/** Every pipe holds this much. */
const PIPE_BYTES = 4096;

/** The input of a here-document or here-string. It stays in memory until a program needs a descriptor. */
export class TextStream extends Stream {
  private real: FileStream | undefined = undefined;

  constructor(private readonly shell: Shell, text: string) {
    super();
    this.arrived = normalizeBytes(text);
  }

  override readChunk(interrupt: Interrupt): MaybePromise<string | undefined> {
    return this.real ? this.real.readChunk(interrupt) : super.readChunk(interrupt);
  }

  override readRecord(...args: Parameters<Stream["readRecord"]>): MaybePromise<string | undefined> {
    return this.real ? this.real.readRecord(...args) : super.readRecord(...args);
  }

  override forProgram(): Descriptor {
    this.real ??= new FileStream(this.open(encode(this.arrived.slice(this.taken))), this.shell.buffers);
    this.arrived = "";
    return this.real.descriptor;
  }

  /** More than a pipe holds goes in a file, since the program may outlive the shell that would feed the pipe. */
  private open(bytes: Uint8Array): Descriptor {
    const { host, buffers } = this.shell;
    try {
      if (bytes.length > PIPE_BYTES) return host.namelessFile(bytes);
    } catch (error) {
      if (!(error instanceof HostError)) throw error;
    }
    const { reader, writer } = host.pipe();
    const feed = new FileStream(writer, buffers);
    feed.writeBytes(bytes);
    feed.close();
    return reader;
  }

  override close(): void {
    this.real?.close();
  }
}
