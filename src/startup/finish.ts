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
