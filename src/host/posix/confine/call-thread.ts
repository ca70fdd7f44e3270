// A thread that calls C functions on request. Landlock and seccomp bind a thread and the programs it starts, so this
// one is confined, while the shell's own thread stays free to load code, keep time and write the audit log.
import { startThread } from "../../thread.ts";
import { checked, findSymbol, keepPrivate, libc, O_CLOEXEC, setErrno, toRegister, type Word } from "../libc.ts";

interface Setup {
  /** Whose turn it is, the result, errno; then the call. */
  readonly memory: SharedArrayBuffer;
  /** An eventfd that is written when a call has ended. */
  readonly done: number;
  readonly errnoFunction: bigint;
  readonly doneFunction: bigint;
}

/** Self-contained; see `startThread`. */
function serveCalls({ memory, done, errnoFunction, doneFunction }: Setup): void {
  const state = new Int32Array(memory, 0, 3), call = new BigUint64Array(memory, 16);
  const signature = { parameters: ["u64", "u64", "u64", "u64", "u64", "u64"], result: "i32" } as const;
  const locateErrno = new Deno.UnsafeFnPointer(Deno.UnsafePointer.create(errnoFunction)!, {
    parameters: [],
    result: "pointer",
  });
  const errno = new Int32Array(Deno.UnsafePointerView.getArrayBuffer(locateErrno.call()!, 4));
  const tellDone = new Deno.UnsafeFnPointer(Deno.UnsafePointer.create(doneFunction)!, {
    parameters: ["i32", "u64"],
    result: "i32",
  });
  const functions = new Map<bigint, Deno.UnsafeFnPointer<typeof signature>>();
  (self as unknown as Worker).postMessage("ready");
  for (;;) {
    while (Atomics.load(state, 0) === 0) Atomics.wait(state, 0, 0);
    const [address, a, b, c, d, e, f] = call;
    if (address === 0n) return self.close();
    if (!functions.has(address)) {
      functions.set(address, new Deno.UnsafeFnPointer(Deno.UnsafePointer.create(address)!, signature));
    }
    const result = functions.get(address)!.call(a, b, c, d, e, f), code = errno[0];
    state.set([result, code], 1);
    Atomics.store(state, 0, 0);
    tellDone.call(done, 1n);
  }
}

const counter = new BigUint64Array(1);

export class CallThread {
  /** Returns once the descriptor is readable. A supervisor answers the thread's watched calls meanwhile. */
  serveUntil: (done: number, name: string) => void = () => {};
  readonly #done = keepPrivate(checked(libc.eventfd(0, O_CLOEXEC)));
  readonly #memory = new SharedArrayBuffer(16 + 7 * 8);
  readonly #state = new Int32Array(this.#memory, 0, 3);
  readonly #call = new BigUint64Array(this.#memory, 16);
  readonly #addresses = new Map<string, bigint>();
  /** Keeps the buffers of the call under way from being collected. */
  #words: readonly Word[] = [];
  #isClosed = false;

  static async start(): Promise<CallThread> {
    const thread = new CallThread();
    const worker = startThread(serveCalls, {
      memory: thread.#memory,
      done: thread.#done,
      errnoFunction: thread.#addressOf("__errno_location"),
      doneFunction: thread.#addressOf("eventfd_write"),
    });
    await new Promise((resolve, reject) => {
      worker.onmessage = resolve;
      worker.onerror = (event) => {
        event.preventDefault();
        reject(new Error(event.message));
      };
    });
    return thread;
  }

  #addressOf(name: string): bigint {
    if (!this.#addresses.has(name)) this.#addresses.set(name, Deno.UnsafePointer.value(findSymbol(name)));
    return this.#addresses.get(name)!;
  }

  #hand(address: bigint): void {
    this.#call.fill(0n).set([address, ...this.#words.map(toRegister)]);
    Atomics.store(this.#state, 0, 1);
    Atomics.notify(this.#state, 0);
  }

  /** Waits for the result, and leaves errno as if the call had been made on this thread. */
  call(name: string, ...words: Word[]): number {
    if (this.#isClosed) throw new Error("The sandbox has been closed");
    this.#words = words;
    this.#hand(this.#addressOf(name));
    do this.serveUntil(this.#done, name); while (libc.read(this.#done, counter, 8) < 0);
    setErrno(this.#state[2]);
    return this.#state[1];
  }

  get isClosed(): boolean {
    return this.#isClosed;
  }

  close(): void {
    if (this.#isClosed) return;
    this.#hand(0n);
    libc.close(this.#done);
    this.#isClosed = true;
  }
}
