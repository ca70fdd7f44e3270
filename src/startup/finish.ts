import { runGuarded } from "../interp/compile/command-line.ts";
import type { Shell } from "../interp/runtime/shell.ts";

/** Runs the exit handlers, once, and writes out what is left. */
export function finishShell(shell: Shell): Promise<void> {
  return shell.activity.finishing ??= finish(shell);
}

async function finish(shell: Shell): Promise<void> {
  await runGuarded(shell.internalTask(), (task) => shell.events.fireExit(task));
  if (shell.options.isInteractive) shell.jobs.hangUp();
  await shell.scheduler.prepareToEnd();
}

/** Finishes the shell and ends the process: by the signal that cut the shell short, if one did. */
export async function exitShell(shell: Shell, status: number): Promise<never> {
  await finishShell(shell);
  const signal = shell.activity.endingSignal || (shell.options.isInteractive ? 0 : shell.main.interrupt.signal);
  return signal ? shell.host.exitBySignal(signal) : shell.host.exit(status);
}
