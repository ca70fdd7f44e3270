import { HostError, type SpawnRequest } from "../../host/host.ts";
import { reportStartFailure } from "./not-found.ts";
import type { Task } from "../runtime/task.ts";

/** `exec`: the program takes the shell's place, or the shell ends saying why it could not. */
export async function replaceShell(task: Task, request: SpawnRequest): Promise<never> {
  const { shell } = task;
  shell.activity.isBeingReplaced = true;
  await shell.scheduler.prepareToEnd();
  // An interactive shell raised the level, and the program stands at the level that the shell was started from.
  const environment = request.environment.map((entry) =>
    shell.options.isInteractive && /^SHLVL=[1-9]\d*$/.test(entry) ? `SHLVL=${Number(entry.slice(6)) - 1}` : entry
  );
  try {
    return await shell.host.exec({ ...request, environment, group: undefined });
  } catch (error) {
    if (!(error instanceof HostError)) throw error;
    const status = await reportStartFailure(task, request.path, error);
    await shell.scheduler.prepareToEnd();
    return shell.host.exit(status);
  }
}
