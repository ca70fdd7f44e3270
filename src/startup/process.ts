// What a shell that owns its process does about signals and the terminal.
import { HostError } from "../host/host.ts";
import { SIGNALS } from "../host/signals.ts";
import { msg } from "../i18n/message.ts";
import type { Shell } from "../interp/runtime/shell.ts";
import { finishShell } from "./finish.ts";

function listen({ host, events }: Shell, signal: number, react: () => void): void {
  if (host.process.ignoresSignal(signal)) return;
  try {
    host.onSignal(signal, () => events.handlesSignal(signal) || react());
  } catch (error) {
    if (!(error instanceof HostError)) throw error;
  }
}

/** Whoever ends a subshell's process means the whole job, so that passes TERM on to its programs. */
export function handleSignals(shell: Shell, role?: "subshell"): void {
  const { host, jobs } = shell;
  let isEnding = false;
  const endBy = (signal: number) => async () => {
    if (isEnding) host.exitBySignal(signal);
    isEnding = true;
    shell.main.interrupt.raise(signal);
    shell.activity.endingSignal = signal;
    if (signal === SIGNALS.HUP || role) jobs.signalAll(signal);
    await (shell.options.isInteractive ? finishShell(shell) : shell.scheduler.prepareToEnd());
    host.exitBySignal(signal);
  };
  listen(shell, SIGNALS.HUP, endBy(SIGNALS.HUP));
  const interrupt = () => shell.frontend.interrupt() || shell.main.interrupt.raise(SIGNALS.INT);
  if (shell.options.isInteractive || role) listen(shell, SIGNALS.TERM, endBy(SIGNALS.TERM));
  if (!shell.options.isInteractive) return listen(shell, SIGNALS.INT, interrupt);
  host.onSignal(SIGNALS.INT, interrupt);
  for (const signal of [SIGNALS.QUIT, SIGNALS.TSTP, SIGNALS.TTOU]) listen(shell, signal, () => {});
}

/** Waits to be in the foreground, then makes the shell a process group of its own that holds the terminal. */
export function takeTerminal(shell: Shell): boolean {
  const { host, host: { jobControl } } = shell;
  const terminal = shell.streams[0]!.descriptor;
  if (!jobControl || !terminal?.isTerminal) return true;
  let owner: number | undefined;
  for (let tries = 0; (owner = jobControl.foregroundGroup(terminal)) && owner !== jobControl.group(); tries++) {
    // The kernel does not stop an orphaned group, so the signal comes straight back.
    if (tries === 1000) {
      shell.warn(
        msg("warning: I appear to be an orphaned process, so I am quitting politely. My pid is %d.", host.process.pid),
      );
      return false;
    }
    host.kill(-jobControl.group(), SIGNALS.TTIN);
  }
  if (!owner || owner === host.process.pid) return true;
  const previous = owner;
  jobControl.leadGroup();
  jobControl.setForegroundGroup(terminal, host.process.pid);
  shell.scheduler.atExit(() => {
    if (!shell.activity.isBeingReplaced) jobControl.setForegroundGroup(terminal, previous);
  });
  return true;
}
