// The pipes between an embedded shell and the program that runs it.
import { type Descriptor, type Descriptors, type Host, HostError } from "../host/host.ts";
import type { EnclosedHost } from "../sandbox/host.ts";
import { encode } from "../text/bytes.ts";
import type { Output } from "./output.ts";
import type { Run } from "./running.ts";
import type { RunOptions } from "./types.ts";

/** More than a pipe holds, so a background job that never stops writing cannot hold up a result. */
const MOST_LEFT_IN_PIPE = 2 ** 20;

/** Makes `close` do nothing, as for an inherited descriptor, and returns the real one. */
function keepOpen(descriptor: Descriptor): () => void {
  const close = descriptor.close.bind(descriptor);
  descriptor.close = () => {};
  return close;
}

/** A script's standard input. It lasts for one run. */
class InputPipe {
  readonly descriptor: Descriptor;
  readonly close: () => void;

  /** @param onError Told if the source of the input fails before the run has ended. */
  constructor(host: Host, input: RunOptions["stdin"], onError: (error: unknown) => void) {
    const { reader, writer } = host.pipe();
    const closeReader = keepOpen(this.descriptor = reader);
    const chunks = typeof input === "string" ? [encode(input)] : input instanceof Uint8Array ? [input] : input ?? [];
    let isClosed = false;
    this.close = () => {
      isClosed = true;
      closeReader();
      writer.close();
    };
    (async () => {
      for await (const chunk of chunks) {
        if (!(chunk instanceof Uint8Array)) throw new TypeError("A stream for stdin must give Uint8Array chunks");
        await writer.write(chunk);
      }
    })().catch((error) => isClosed || error instanceof HostError || onError(error)).finally(() => writer.close());
  }
}

/** A shell's standard output or error. It lasts as long as the shell, since background jobs may write to it. */
class OutputPipe {
  readonly descriptor: Descriptor;
  readonly close: () => void;
  readonly #reader: Descriptor;

  constructor(private readonly host: Host) {
    const { reader, writer } = host.pipe();
    const closeWriter = keepOpen(this.descriptor = writer);
    this.#reader = reader;
    this.close = () => {
      reader.close();
      closeWriter();
    };
  }

  /**
   * Reads into `output` until the returned function is called.
   * @param onError Told if a listener fails; later output is then dropped.
   */
  collect(output: Output, onError: (error: unknown) => void): () => Promise<void> {
    const stop = new AbortController();
    let hasFailed = false;
    const deliver = (chunk: Uint8Array): unknown =>
      hasFailed || output.take(chunk).catch((error) => (hasFailed = true, onError(error)));
    const reading = (async () => {
      for (let chunk; !stop.signal.aborted && (chunk = await this.#reader.read(stop.signal)).length > 0;) {
        await deliver(chunk);
        // A fast writer never makes this wait, and timers must still run.
        await this.host.nextTurn();
      }
    })().catch(() => {});
    return async () => {
      stop.abort();
      output.stopHoldingBack();
      await reading;
      for (let chunk, left = MOST_LEFT_IN_PIPE; left > 0 && (chunk = this.#reader.readReady())?.length;) {
        left -= chunk.length;
        await deliver(chunk);
      }
    };
  }
}

export class Pipes {
  readonly #outputs: readonly OutputPipe[];
  /** The process's own. */
  readonly #inherited: Descriptors;

  /** @param onError Told if the source of the input or a listener fails. */
  constructor(private readonly host: EnclosedHost, private readonly onError: (error: unknown) => void) {
    this.#outputs = [new OutputPipe(host), new OutputPipe(host)];
    this.#inherited = host.streams;
  }

  /** Gives the host the streams of one run. The returned function waits until all output has been delivered. */
  connect({ stdout, stderr, options: { stdin, inherit } }: Run): () => Promise<void> {
    const { host, onError } = this, input = new InputPipe(host, stdin, onError);
    const own = (number: number, isTaken: boolean) => inherit && !isTaken ? this.#inherited.get(number) : undefined;
    const streams = new Map([[0, own(0, stdin !== undefined) ?? input.descriptor]]);
    const collectors = [stdout, stderr].map((output, index) => {
      const pipe = this.#outputs[index], inherited = own(index + 1, output.isTaken);
      streams.set(index + 1, inherited ?? pipe.descriptor);
      if (inherited) output.hasEscaped = true;
      return pipe.collect(output, onError);
    });
    host.streams = streams;
    return async () => {
      input.close();
      await Promise.all(collectors.map((finish) => finish()));
    };
  }

  close(): void {
    for (const output of this.#outputs) output.close();
  }
}
