import { runGuarded } from "../interp/compile/command-line.ts";
import type { Shell } from "../interp/runtime/shell.ts";

/** Runs the exit handlers, once, and writes out what is left. */
export function finishShell(shell: Shell): Promise<void> {
  return shell.activity.finishing ??= finish(shell);
}

async function finish(shell: Shell): Promise<void> {
  const { events, host: { process: { pid } } } = shell;
  const task = shell.internalTask();
  await runGuarded(task, async () => {
    const args = ["PROCESS_EXIT", String(pid), String(task.status)];
    await events.fire(task, { type: "process-exit", subjects: [pid, 0], args });
    await events.fire(task, { type: "generic", subjects: ["fish_exit"], args: [String(task.status)] });
  });
  if (shell.options.isInteractive) shell.jobs.hangUp();
  await shell.scheduler.prepareToEnd();
}
