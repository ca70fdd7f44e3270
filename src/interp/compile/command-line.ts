import { msg } from "../../i18n/message.ts";
import { compileSource, parseScript } from "./evaluate.ts";
import { Interrupt } from "../streams/interrupt.ts";
import { describeFault } from "../runtime/report.ts";
import type { Shell } from "../runtime/shell.ts";
import type { Run } from "../state/source.ts";
import { STATUS } from "../state/status.ts";
import { FLOW, type Task } from "../runtime/task.ts";

/** Runs code at the top of a task. Whatever goes wrong inside, the task is fit to go on. */
export async function runGuarded(task: Task, run: Run): Promise<void> {
  const { scope, site, shell } = task;
  try {
    await run(task);
    while (shell.scheduler.needsAttention) await shell.scheduler.attend(task);
  } catch (error) {
    task.scope = scope;
    shell.warn(msg("%s: %s", shell.options.name, describeFault(error)));
    task.setStatus(STATUS.failure);
  }
  task.site = site;
  if (task.interrupt.signal && task.killSignal === 0) task.setStatus(STATUS.signalBase + task.interrupt.signal);
  await shell.drainOutput();
}

/** Runs a line that the user entered, and tells whether it asked the shell to exit. */
export async function runCommandLine(shell: Shell, text: string, task: Task = shell.main): Promise<"exit" | undefined> {
  const { statusCount } = task;
  const idleName = shell.activity.currentCommand;
  const first = parseScript(shell, text).body[0]?.first.stages[0].statement;
  shell.activity.currentCommand = first?.kind === "command" && typeof first.name.value === "string"
    ? first.name.value
    : text.trimStart().split(/[\s;]/, 1)[0];
  shell.activity.currentCommandLine = text;
  shell.functions.filesMayHaveChanged();
  task.interrupt = new Interrupt();
  const run = compileSource(task, { text, file: undefined });
  await runGuarded(task, run ?? (() => task.setStatus(STATUS.illegalCommand)));
  if (task.statusCount !== statusCount) shell.activity.statusGeneration++;
  shell.activity.currentCommand = idleName;
  shell.activity.currentCommandLine = "";
  const { flow } = task;
  task.flow = FLOW.normal;
  task.interrupt = new Interrupt();
  return flow === FLOW.exit ? "exit" : undefined;
}
