// Signals, through Deno's listeners.
import { signalName, SIGNALS } from "../signals.ts";
import { nextTurn } from "./node.ts";

/** Harmless, and numbered above the signals that scripts usually trap, so Deno reports it after them. */
const MARKER = SIGNALS.URG;
/** The marker never comes if the parent left it blocked. */
const MARKER_PATIENCE_MS = 250;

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

function resumeOwnGroup(): void {
  if (Deno.permissions.querySync({ name: "run" }).state === "granted") Deno.kill(0, "SIGCONT");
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
