// Calls between the two processes of a dry run, as lines of JSON over two pipes.
import type { Descriptor } from "../../host/host.ts";
import type { AuditEntry, Denial } from "../results.ts";

/** Where the inner process finds the pipes. */
export const TO_INNER = 3, TO_OUTER = 4;

/** The caller's callbacks, which stay in the outer process. */
export type OuterCalls = {
  /** Gives a ticket for `answer` if `onPermission` gave a promise. */
  ask(request: Denial): boolean | number;
  answer(ticket: number): Promise<boolean>;
  audit(entry: AuditEntry): Promise<void>;
  command(id: number, name: string, args: string[], cwd: string, env: Record<string, string>): Promise<number | void>;
  abort(id: number): void;
};

/** The script and the streams of its commands, which stay in the inner one. Bytes are in base64. */
export type InnerCalls = {
  kill(): void;
  read(id: number): Promise<string | null>;
  write(id: number, stream: "stdout" | "stderr", bytes: string): Promise<void>;
};

type Calls = Record<string, (...args: never[]) => unknown>;
interface Packet {
  readonly id: number;
  /** Absent in a reply. */
  readonly name?: string;
  readonly args?: never[];
  readonly value?: unknown;
  readonly hasFailed?: boolean;
}

export class Link<Theirs extends Calls> {
  readonly #waiting = new Map<number, (reply: Packet) => void>();
  readonly #decoder = new TextDecoder();
  #partial = "";
  #count = 0;
  #isClosed = false;
  onClose = (): void => {};

  constructor(private readonly input: Descriptor, private readonly output: Descriptor, private readonly ours: Calls) {
    (async () => {
      for (; !this.#isClosed; this.#receive()) await input.whenReadable();
    })().catch(() => this.close());
  }

  /** Rejects if the other side throws, or has gone. */
  call<Name extends keyof Theirs & string>(
    name: Name,
    ...args: Parameters<Theirs[Name]>
  ): Promise<Awaited<ReturnType<Theirs[Name]>>> {
    return new Promise((resolve, reject) =>
      this.#request(name, args, ({ value, hasFailed }) => {
        if (hasFailed) reject(new DOMException("The script has gone on without this call", "AbortError"));
        else resolve(value as Awaited<ReturnType<Theirs[Name]>>);
      })
    );
  }

  /** Holds this thread until the reply has come. Undefined if the call failed. */
  callAtOnce<Name extends keyof Theirs & string>(
    name: Name,
    ...args: Parameters<Theirs[Name]>
  ): ReturnType<Theirs[Name]> | undefined {
    const replies: Packet[] = [];
    this.#request(name, args, (reply) => replies.push(reply));
    for (; replies.length === 0; this.#receive()) this.input.holdForInput!(1000);
    return replies[0].value as ReturnType<Theirs[Name]> | undefined;
  }

  close(): void {
    if (!this.#isClosed) this.onClose();
    this.#isClosed = true;
    for (const [id, settle] of this.#waiting) settle({ id, hasFailed: true });
    this.#waiting.clear();
  }

  #request(name: string, args: never[], settle: (reply: Packet) => void): void {
    const id = this.#count++;
    this.#waiting.set(id, settle);
    if (this.#isClosed) this.close();
    else this.#send({ id, name, args });
  }

  #send(packet: Packet): void {
    if (this.#isClosed) return;
    Promise.try(() => this.output.write(new TextEncoder().encode(`${JSON.stringify(packet)}\n`))).catch(() =>
      this.close()
    );
  }

  #receive(): void {
    const bytes = this.#isClosed ? undefined : this.input.readReady();
    if (!bytes) return;
    if (bytes.length === 0) return this.close();
    const lines = this.#decoder.decode(bytes, { stream: true }).split("\n");
    lines[0] = this.#partial + lines[0];
    this.#partial = lines.pop()!;
    for (const line of lines) this.#deliver(JSON.parse(line));
  }

  #deliver(packet: Packet): void {
    const { id, name, args = [] } = packet;
    if (name === undefined) {
      this.#waiting.get(id)?.(packet);
      this.#waiting.delete(id);
      return;
    }
    // Not at once, since this may be the middle of `callAtOnce`.
    Promise.resolve().then(() => this.ours[name](...args))
      .then((value) => this.#send({ id, value }), () => this.#send({ id, hasFailed: true }));
  }
}
