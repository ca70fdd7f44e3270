// Catches signals by writing their numbers to a pipe.
//
// Deno's listeners hear of a signal some time later, through another thread, so a child's end could be reported before
// the ctrl-c that caused it. A handler cannot be JavaScript, so it is tools/native/signal-handler.S.
import { SIGNAL_HANDLER } from "../../generated/signal-handler.ts";
import { SIGNALS } from "../../signals.ts";
import { abovePrivateLine, libc, makePipe, O_NONBLOCK } from "../libc.ts";
import { install } from "../machine-code.ts";
import { READABLE, unwatch, type Watch, watch } from "../reactor.ts";

const SIG_DFL = 0n, SIG_IGN = 1n;
const SA_RESTART = 0x10000000n, SA_ONSTACK = 0x08000000n;
const SIG_BLOCK = 0, SIG_UNBLOCK = 1, SIG_SETMASK = 2;
const SIGACTION_WORDS = 19, FLAGS_WORD = 17, SIGSET_WORDS = 16;
/** These are raised by a faulty instruction, which would run again for ever if the handler returned to it. */
const FAULTS: readonly number[] = [SIGNALS.SEGV, SIGNALS.BUS, SIGNALS.ILL, SIGNALS.FPE];
/** Those that Deno takes over; see `claimSignals`. */
const TAKEN: readonly number[] = [SIGNALS.HUP, SIGNALS.INT, SIGNALS.TERM, SIGNALS.USR1];

type Action = BigUint64Array<ArrayBuffer>;

const caught = new Map<number, { readonly handlers: Set<() => void>; readonly previous: Action }>();
const scratchAction = new BigUint64Array(SIGACTION_WORDS);
const arrived = new Uint8Array(256);
let areSignalsClaimed = false, hasCaughtIgnored = false;
let trap: { readonly address: bigint; readonly pipe: Watch; readonly writer: number } | undefined;

/** The handler's last four bytes are the descriptor that it writes to. */
function handlerCode(fd: number): Uint8Array {
  const code = Uint8Array.fromBase64(SIGNAL_HANDLER[Deno.build.arch]);
  new DataView(code.buffer).setInt32(code.length - 4, fd, true);
  return code;
}

function makeTrap(): NonNullable<typeof trap> {
  const [reader, writer] = makePipe(O_NONBLOCK);
  const address = Deno.UnsafePointer.value(install(handlerCode(writer)));
  return { address, writer, pipe: { fd: reader, events: READABLE, onReady: deliverSignals } };
}

/** Sets what a signal does, and returns what it did. */
function swapAction(signal: number, handler: bigint, flags = 0n): Action {
  const previous = new BigUint64Array(SIGACTION_WORDS);
  scratchAction.fill(0n)[0] = handler;
  scratchAction[FLAGS_WORD] = flags;
  libc.sigaction(signal, scratchAction, previous);
  return previous;
}

function currentHandler(signal: number): bigint {
  libc.sigaction(signal, null, scratchAction);
  return scratchAction[0];
}

function changeMask(how: number, bits: bigint): bigint {
  const set = new BigUint64Array(SIGSET_WORDS), previous = new BigUint64Array(SIGSET_WORDS);
  set[0] = bits;
  libc.sigprocmask(how, set, previous);
  return previous[0];
}

function bitOf(signal: number): bigint {
  return 1n << BigInt(signal - 1);
}

export function unblockSignal(signal: number): void {
  changeMask(SIG_UNBLOCK, bitOf(signal));
}

/** Whether one of these is waiting to be delivered. It goes on waiting. */
export function hasSignalArrived(signals: readonly number[]): boolean {
  const count = trap ? libc.read(trap.pipe.fd, arrived, arrived.length) : 0;
  if (count <= 0) return false;
  libc.write(trap!.writer, arrived, count);
  return arrived.subarray(0, count).some((signal) => signals.includes(signal));
}

/** Runs the handlers of the signals that have arrived, those of SIGCHLD last. */
export function deliverSignals(): void {
  if (caught.size === 0) return;
  const count = libc.read(trap!.pipe.fd, arrived, arrived.length);
  if (count <= 0) return;
  const isChild = (signal: number): number => Number(signal === SIGNALS.CHLD);
  for (const signal of arrived.slice(0, count).sort((first, second) => isChild(first) - isChild(second))) {
    for (const handler of [...caught.get(signal)?.handlers ?? []]) handler();
  }
}

/**
 * Half a second after it starts, Deno takes over HUP, INT and TERM, ignored or not, and makes USR1 open a debugger.
 * It installs its handler for a signal only once, so this has it do that now, and then takes the four back.
 */
export function claimSignals(): void {
  if (areSignalsClaimed) return;
  areSignalsClaimed = true;
  const ignored = TAKEN.filter(wasIgnored);
  abovePrivateLine(() => Deno.addSignalListener("SIGUSR1", () => {}));
  for (const signal of TAKEN) swapAction(signal, ignored.includes(signal) ? SIG_IGN : SIG_DFL);
}

export function onSignal(signal: number, handler: () => void): () => void {
  if (FAULTS.includes(signal)) return () => {};
  claimSignals();
  trap ??= makeTrap();
  if (caught.size === 0) watch(trap.pipe, "quiet");
  if (!caught.has(signal)) {
    // Restarting a call that the terminal refused would only be refused again.
    const restart = signal === SIGNALS.TTIN || signal === SIGNALS.TTOU ? 0n : SA_RESTART;
    caught.set(signal, { handlers: new Set(), previous: swapAction(signal, trap.address, restart | SA_ONSTACK) });
    hasCaughtIgnored ||= caught.get(signal)!.previous[0] === SIG_IGN;
    unblockSignal(signal);
  }
  const { handlers, previous } = caught.get(signal)!;
  const entry = (): void => handler();
  handlers.add(entry);
  return () => {
    if (!handlers.delete(entry) || handlers.size > 0) return;
    libc.sigaction(signal, previous, null);
    caught.delete(signal);
    if (caught.size === 0) unwatch(trap!.pipe);
  };
}

/** Listens for SIGCHLD for good. In someone else's process, only Deno's listener can share it with them. */
export function onChildSignal(handler: () => void): void {
  if (areSignalsClaimed) return void onSignal(SIGNALS.CHLD, handler);
  unblockSignal(SIGNALS.CHLD);
  Deno.addSignalListener("SIGCHLD", handler);
}

export function isCaught(signal: number): boolean {
  return caught.has(signal);
}

/** The runtime itself ignores SIGPIPE, so what the parent wanted for that one is lost. */
export function wasIgnored(signal: number): boolean {
  return signal !== SIGNALS.PIPE && (caught.get(signal)?.previous[0] ?? currentHandler(signal)) === SIG_IGN;
}

/** Runs `start` with the signals that the parent ignored ignored again, so that a new program inherits that. */
export function withInheritedIgnores<T>(start: () => T): T {
  if (!hasCaughtIgnored) return start();
  const suspended: [number, Action][] = [];
  for (const [signal, { previous }] of caught) {
    if (previous[0] === SIG_IGN && signal !== SIGNALS.CHLD) suspended.push([signal, swapAction(signal, SIG_IGN)]);
  }
  try {
    return start();
  } finally {
    for (const [signal, action] of suspended) libc.sigaction(signal, action, null);
  }
}

/** Runs `work` with the given signal blocked on this thread, or with none blocked at all. */
export function withBlocked<T>(signal: number | undefined, work: () => T): T {
  const previous = signal ? changeMask(SIG_BLOCK, bitOf(signal)) : changeMask(SIG_SETMASK, 0n);
  try {
    return work();
  } finally {
    changeMask(SIG_SETMASK, previous);
  }
}

/** Gives a signal its default action until the returned function is called. */
export function resetSignal(signal: number): () => void {
  const previous = swapAction(signal, SIG_DFL);
  return () => libc.sigaction(signal, previous, null);
}
