// Answers the calls that the filter hands over. It runs on the shell's own thread, whenever that waits or takes a turn.
import { EACCES, EINTR, EIO, libc } from "../../libc.ts";
import { expectProgramEnd, READABLE, unwatch, type Watch, watch } from "../../reactor.ts";
import { type CallName, numberOf } from "../call-numbers.ts";
import { Failure } from "../kernel.ts";
import type { Roster } from "./caller.ts";
import { Context, type Setting } from "./context.ts";
import { Entries } from "./entries.ts";
import { HostNames } from "./host-names.ts";
import { startKeeper } from "./keeper.ts";
import { CONTINUE, type Handler, receive, tuneListener, type WatchedCall } from "./listener.ts";
import { metadataHandlers } from "./metadata.ts";
import { Opening } from "./opening.ts";
import { processHandlers } from "./processes.ts";
import { SharedMemory } from "./shared-memory.ts";
import { socketHandlers } from "./sockets.ts";
import { systemVHandlers } from "./system-v.ts";
import { Terminals } from "./terminals.ts";

/** A struct timespec. */
const timeOf = (nanoseconds: bigint) => new BigInt64Array(new ArrayBuffer(16)).fill(nanoseconds, 1);
/** Calls come in bursts, and a turn of the event loop costs more than a call. So the next one is awaited on the spot. */
const PAUSE_IN_BURST = timeOf(300_000n), NO_WAIT = timeOf(0n);
const LONGEST_BURST_MS = 8;
/** How often programs that outlive their shell are served. A timer, unlike a watch, lets the process end. */
const LEFTOVER_INTERVAL_MS = 5;
/** How long a closed sandbox's thread gets to end, before it is taken for a program that is left. */
const THREAD_END = timeOf(100_000_000n);
const HUNG_UP = 0x10, P_ALL = 0, ANY_END_WITHOUT_WAITING = 0x1000005;
/** The confined thread makes these only for the shell's own bookkeeping, or to start what the shell has judged. */
const NOT_ABOUT_FILES = (["kill", "clone", "bind"] as const).map((name) => numberOf(name));

function makeHandlers(context: Context, roster: Roster): Map<number, Handler> {
  const memory = new SharedMemory(context),
    terminals = new Terminals(context),
    names = new HostNames(context.plan.rules);
  const handlers = {
    ...new Opening(context, memory, terminals, names).handlers,
    ...new Entries(context, memory).handlers,
    ...metadataHandlers(context, memory, terminals),
    ...socketHandlers(context, names),
    ...systemVHandlers(context),
    ...processHandlers(context, roster),
  };
  return new Map(Object.entries(handlers).map(([name, handler]) => [numberOf(name as CallName), handler]));
}

export class Supervisor {
  readonly #context: Context;
  readonly #roster: Roster;
  readonly #handlers: ReadonlyMap<number, Handler>;
  readonly #watch: Watch;
  /** Two of struct pollfd: the listener, and the end of the confined thread's call. */
  readonly #polled = new Int32Array(new ArrayBuffer(16));
  /** Programs' calls that came while the shell was in the middle of its own. */
  readonly #postponed: WatchedCall[] = [];
  /** Those whose answer is not known yet. */
  readonly #awaited = new Set<WatchedCall>();
  #isClosed = false;

  constructor(private readonly listener: number, setting: Setting) {
    this.#context = new Context(setting);
    this.#roster = { threadId: setting.threadId, ownFilters: undefined };
    this.#handlers = makeHandlers(this.#context, this.#roster);
    const onReady = (): void => {
      this.#serveBurst();
      // A program that makes calls will soon make more, or end. Waiting on this thread saves two wake-ups.
      expectProgramEnd();
    };
    this.#watch = { fd: listener, events: READABLE, onReady };
    setting.thread.serveUntil = (done, name) => this.#serveShell(done, name);
    tuneListener(listener);
    watch(this.#watch);
  }

  /** Gives the listener's events. */
  #poll(patience: BigInt64Array | null, done = -1): number {
    const polled = this.#polled;
    polled[0] = this.listener;
    polled[2] = done;
    polled[1] = polled[3] = READABLE;
    libc.ppoll(polled, 2, patience as BufferSource | null, null);
    return polled[1] >>> 16;
  }

  #serveBurst(): void {
    const deadline = performance.now() + LONGEST_BURST_MS;
    for (let served = 0; this.#poll(served === 0 ? NO_WAIT : PAUSE_IN_BURST) & READABLE;) {
      const call = receive(this.listener, this.#roster);
      if (call) this.#handle(call);
      if (++served % 8 === 0 && performance.now() > deadline) return;
    }
  }

  /** While the confined thread makes a call, the umask is the shell's, and the thread is of no use to a handler. */
  #serveShell(done: number, name: string): void {
    for (;;) {
      const events = this.#poll(null, done);
      if (this.#polled[3] >>> 16) return;
      const call = events & READABLE ? receive(this.listener, this.#roster) : undefined;
      if (!call) continue;
      // posix_spawn returns only when its child has called execve.
      if (call.caller.isShell || name === "posix_spawn" && call.number === numberOf("execve")) {
        this.#handle(call);
      } else if (this.#postponed.push(call) === 1) queueMicrotask(() => this.#servePostponed());
    }
  }

  #servePostponed(): void {
    for (const call of this.#postponed.splice(0)) this.#handle(call);
  }

  #handle(call: WatchedCall): void {
    if (call.caller.isShell && NOT_ABOUT_FILES.includes(call.number)) return call.answer(CONTINUE);
    try {
      const answer = this.#handlers.get(call.number)!(call);
      if (!(answer instanceof Promise)) return call.answer(answer);
      if (call.caller.isShell) call.answer(-EACCES);
      this.#awaited.add(call);
      answer.then((late) => call.answer(late), (error) => this.#fail(call, error)).then(() =>
        this.#awaited.delete(call)
      );
    } catch (error) {
      this.#fail(call, error);
    }
  }

  #fail(call: WatchedCall, error: unknown): void {
    const isExpected = error instanceof Failure;
    call.answer(this.#context.plan.rules.watchOnly ? CONTINUE : isExpected ? -error.code : -EIO);
    // A fault of ours is reported like that of any background work, and does not stop the answering.
    if (!isExpected) Promise.reject(error);
  }

  #cleanUp(): void {
    for (const step of this.#context.cleanUps) step();
  }

  #hasPrograms(): boolean {
    // A shell that owns its process adopts orphans, so without children it has no programs.
    if (!this.#isClosed) return libc.waitid(P_ALL, 0, new Uint8Array(128), ANY_END_WITHOUT_WAITING) === 0;
    return !(this.#poll(THREAD_END) & HUNG_UP);
  }

  leave(): void {
    this.#servePostponed();
    for (const call of this.#awaited) call.answer(-EINTR);
    this.#cleanUp();
    if (this.#hasPrograms()) startKeeper(this.listener, this.#context.plan);
  }

  /** The listener hangs up when the confined thread and every program have ended. */
  close(onHungUp: () => void = () => {}): void {
    if (this.#isClosed) return;
    this.#isClosed = true;
    unwatch(this.#watch);
    this.#cleanUp();
    const timer = setInterval(() => {
      this.#serveBurst();
      if (!(this.#poll(NO_WAIT) & HUNG_UP)) return;
      clearInterval(timer);
      libc.close(this.listener);
      this.#cleanUp();
      onHungUp();
    }, LEFTOVER_INTERVAL_MS);
    Deno.unrefTimer(timer);
  }
}
