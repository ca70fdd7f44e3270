// Commands written in TypeScript, as builtins.
import { SIGNALS } from "../host/signals.ts";
import type { Builtin, Call } from "../interp/builtin/call.ts";
import { STATUS } from "../interp/state/status.ts";
import { Interrupt } from "../interp/streams/interrupt.ts";
import type { Stream } from "../interp/streams/stream.ts";
import { concatBytes, decode, encode, unfinishedTail } from "../text/bytes.ts";
import type { Command, CommandContext, CommandInput, CommandOutput } from "./command-types.ts";
import { linesOf, textDecoder } from "./lines.ts";

const NOTHING: Uint8Array = new Uint8Array(0);

/** @param next Gives undefined at the end. It is called only when the command reads. */
export function commandInput(next: () => Promise<Uint8Array | undefined>): CommandInput {
  const stream = new ReadableStream<Uint8Array>({
    async pull(controller) {
      let chunk = await next();
      while (chunk?.length === 0) chunk = await next();
      if (chunk) controller.enqueue(chunk);
      else controller.close();
    },
  }, { highWaterMark: 0 });
  return Object.assign(stream, {
    text: async () => textDecoder().decode(await new Response(stream).bytes()),
    lines: () => linesOf(stream),
  });
}

export function commandOutput(send: (bytes: Uint8Array) => Promise<void>): CommandOutput {
  const write = (data: string | Uint8Array): Promise<void> => {
    if (typeof data !== "string" && !(data instanceof Uint8Array)) {
      throw new TypeError("A command can write only a string or a Uint8Array");
    }
    const sending = send(typeof data === "string" ? encode(data) : data);
    // A command that does not wait for its writes must not bring the process down when its reader leaves.
    sending.catch(() => {});
    return sending;
  };
  return Object.assign(new WritableStream({ write }), { write });
}

export function statusOf(name: string, given: unknown = 0): number {
  if (typeof given === "number" && Number.isInteger(given) && given >= 0 && given <= 255) return given;
  throw new TypeError(`The command '${name}' must give a status from 0 to 255, or nothing`);
}

/** One run of a command. */
class Invocation {
  readonly #abort = new AbortController();
  /** Ends a read that still waits when the command returns, so that it takes nothing from the next one. */
  readonly #reading = new Interrupt();
  /** For each output, the bytes that only begin a character. */
  readonly #carried = new Map<Stream, Uint8Array>();
  #isOver = false;

  constructor(private readonly call: Call) {}

  /** Does not wait for a command that ignores its signal. */
  async run(command: Command): Promise<number> {
    const { interrupt } = this.call.task, { signal } = this.#abort;
    let outcome: Promise<number | void> | undefined;
    try {
      await interrupt.race((done) => {
        const running = Promise.try(command, this.#context());
        running.catch(() => {}).then(() => (outcome = running, done()));
        signal.addEventListener("abort", done);
      });
      if (interrupt.signal) this.#abort.abort();
      return signal.aborted
        ? STATUS.signalBase + (interrupt.signal || SIGNALS.PIPE)
        : statusOf(this.call.name, await outcome);
    } finally {
      this.#isOver = true;
      this.#reading.raise(SIGNALS.INT);
      for (const [stream, bytes] of this.#carried) if (bytes.length > 0) stream.write(decode(bytes));
    }
  }

  #context(): CommandContext {
    const { args, task, shell, input, out, err } = this.call;
    const pairs = shell.variables.environment(task.scope, task.pwd).map((entry) => entry.split(/=(.*)/s, 2));
    return {
      args,
      stdin: commandInput(() => this.#read(input)),
      stdout: commandOutput((bytes) => this.#write(out, bytes)),
      stderr: commandOutput((bytes) => this.#write(err, bytes)),
      signal: this.#abort.signal,
      cwd: task.pwd,
      env: Object.fromEntries(pairs),
    };
  }

  /** Input that was cut short must not pass for the whole. */
  async #read(stream: Stream): Promise<Uint8Array | undefined> {
    await this.call.task.yieldIfDue();
    const text = this.#isOver ? undefined : await stream.readChunk(this.#reading);
    if (this.call.task.interrupt.signal) this.#abort.abort();
    this.#abort.signal.throwIfAborted();
    return text === undefined ? undefined : encode(text);
  }

  async #write(stream: Stream, bytes: Uint8Array): Promise<void> {
    const { signal } = this.#abort;
    signal.throwIfAborted();
    if (this.#isOver) throw new Error(`The command '${this.call.name}' has ended, and can write no more`);
    const all = concatBytes(this.#carried.get(stream) ?? NOTHING, bytes), length = all.length - unfinishedTail(all);
    this.#carried.set(stream, all.slice(length));
    stream.write(decode(all.subarray(0, length)));
    await stream.drain();
    await this.call.task.yieldIfDue();
    if (stream.isAbandoned && !this.#isOver) this.#abort.abort();
    signal.throwIfAborted();
  }
}

/** @param onError Told of what the command throws, which may hold a secret and so is kept from the script. */
export function asBuiltin(command: Command, onError: (error: unknown) => void): Builtin {
  return {
    summary: "",
    run: (call) => new Invocation(call).run(command).catch((error) => (onError(error), STATUS.failure)),
  };
}
