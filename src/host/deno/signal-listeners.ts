// Signals, through Deno's listeners.
import type { ProcessInfo } from "../host.ts";
import { signalName, SIGNALS } from "../signals.ts";
import { nextTurn, node } from "./node.ts";
import { isGranted } from "./permissions.ts";

/** Harmless, and numbered above the signals that scripts usually trap, so Deno reports it after them. */
const MARKER = SIGNALS.URG;
/** The marker never comes if the parent left it blocked. */
const MARKER_PATIENCE_MS = 250;
const DEBUGGER_CHECKS_MS = [0, 10, 100];

const listeners = new Set<{ readonly signal: number; readonly stop: () => void }>();
const awaitingMarker = new Set<() => void>();
let isMarkerHeard = false;

export function denoSignal(signal: number): Deno.Signal {
  return signalName(signal) as Deno.Signal;
}

export function onSignal(signal: number, handler: () => void): () => void {
  const listener = (): void => {
    // Nothing could bring back a program that ctrl-z has stopped, so it is resumed at once.
    if (signal === SIGNALS.TSTP) resumeOwnGroup();
    handler();
  };
  try {
    Deno.addSignalListener(denoSignal(signal), listener);
  } catch {
    // As with sigaction, asking for a signal that cannot be caught has no effect.
    return () => {};
  }
  const stop = (): void => {
    if (listeners.delete(entry)) Deno.removeSignalListener(denoSignal(signal), listener);
  };
  const entry = { signal, stop };
  listeners.add(entry);
  return stop;
}

/** Undoes, as far as can be, what Deno does to the signals of a process that is the shell's own. */
export function claimSignals(process: ProcessInfo): void {
  // Deno would give these back their default action.
  const ignored = [SIGNALS.HUP, SIGNALS.INT, SIGNALS.TERM].filter((signal) => process.ignoresSignal(signal));
  for (const signal of ignored) Deno.addSignalListener(denoSignal(signal), () => {});
  // Deno answers this one by opening a debugger, just after its listeners have run.
  Deno.addSignalListener("SIGUSR1", () => {
    if (![...listeners].some(({ signal }) => signal === SIGNALS.USR1)) Deno.exit(128 + SIGNALS.USR1);
    if (!isGranted("sys", "inspector")) return;
    const inspector = node.process.getBuiltinModule("node:inspector") as { close(): void };
    for (const delay of DEBUGGER_CHECKS_MS) setTimeout(() => inspector.close(), delay);
  });
}

function resumeOwnGroup(): void {
  if (isGranted("run")) Deno.kill(0, "SIGCONT");
}

export function stopListening(): void {
  for (const { stop } of listeners) stop();
}

/** Resolves once the signals that have already arrived have been handled, by sending one more and waiting for it. */
export async function signalsHandled(): Promise<void> {
  if (listeners.size === 0 || [...listeners].some(({ signal }) => signal === MARKER)) return;
  if (!isMarkerHeard) Deno.addSignalListener(denoSignal(MARKER), () => awaitingMarker.forEach((wake) => wake()));
  isMarkerHeard = true;
  const { promise, resolve } = Promise.withResolvers<void>();
  const timer = setTimeout(resolve, MARKER_PATIENCE_MS);
  awaitingMarker.add(resolve);
  Deno.kill(Deno.pid, denoSignal(MARKER));
  await promise;
  awaitingMarker.delete(resolve);
  clearTimeout(timer);
  await nextTurn();
}
