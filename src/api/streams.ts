// The pipes between an embedded shell and the program that runs it.
import { type Descriptor, type Host, HostError } from "../host/host.ts";
import { encode } from "../text/bytes.ts";

export type Input = string | Uint8Array | AsyncIterable<Uint8Array>;
export type Listener = (chunk: Uint8Array) => unknown;

/** More than a pipe holds, so a background job that never stops writing cannot hold up a result. */
const MOST_LEFT_IN_PIPE = 2 ** 20;

/** Makes `close` do nothing, as for an inherited descriptor, and returns the real one. */
function keepOpen(descriptor: Descriptor): () => void {
  const close = descriptor.close.bind(descriptor);
  descriptor.close = () => {};
  return close;
}

function join(chunks: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(chunks.reduce((length, chunk) => length + chunk.length, 0));
  let at = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, at);
    at += chunk.length;
  }
  return bytes;
}

/** A script's standard input. It lasts for one run. */
export class InputPipe {
  readonly descriptor: Descriptor;
  readonly close: () => void;

  /** @param onError Told if the source of the input fails. */
  constructor(host: Host, input: Input | undefined, onError: (error: unknown) => void) {
    const { reader, writer } = host.pipe();
    const closeReader = keepOpen(this.descriptor = reader);
    const chunks = typeof input === "string" ? [encode(input)] : input instanceof Uint8Array ? [input] : input ?? [];
    this.close = () => {
      closeReader();
      writer.close();
    };
    (async () => {
      for await (const chunk of chunks) {
        if (!(chunk instanceof Uint8Array)) throw new TypeError("A stream for stdin must give Uint8Array chunks");
        await writer.write(chunk);
      }
    })().catch((error) => error instanceof HostError || onError(error)).finally(() => writer.close());
  }
}

/** A shell's standard output or error. It lasts as long as the shell, since background jobs may write to it. */
export class OutputPipe {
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
   * Reads until the returned function is called, which gives all that was written, unless `listener` took it.
   * @param onError Told if the listener fails; later output is then dropped.
   */
  collect(listener: Listener | undefined, onError: (error: unknown) => void): () => Promise<Uint8Array<ArrayBuffer>> {
    const chunks: Uint8Array[] = [], stop = new AbortController();
    let take: Listener = listener ?? ((chunk) => chunks.push(chunk));
    const deliver = async (chunk: Uint8Array): Promise<void> => {
      try {
        await take(chunk);
      } catch (error) {
        take = () => {};
        onError(error);
      }
    };
    const reading = (async () => {
      for (let chunk; !stop.signal.aborted && (chunk = await this.#reader.read(stop.signal)).length > 0;) {
        await deliver(chunk);
        // A fast writer never makes this wait, and timers must still run.
        await this.host.nextTurn();
      }
    })().catch(() => {});
    return async () => {
      stop.abort();
      await reading;
      for (let chunk, left = MOST_LEFT_IN_PIPE; left > 0 && (chunk = this.#reader.readReady())?.length;) {
        left -= chunk.length;
        await deliver(chunk);
      }
      return join(chunks);
    };
  }
}
