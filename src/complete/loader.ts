import { embeddedText } from "../embedded/index.ts";
import type { Task } from "../interp/task.ts";
import { joinPath } from "../text/paths.ts";

export const GENERATED_FOLDER = "generated_completions";

/** Sources each command's file of completions when it is first needed, and again when it has changed. */
export class CompletionFiles {
  /** By command, what tells the file that was sourced from any other. */
  private readonly stamps = new Map<string, string>();

  hasSeen(command: string): boolean {
    return this.stamps.has(command);
  }

  async load(task: Task, command: string): Promise<void> {
    const embedded = await embeddedText("completions", command);
    const file = findFile(task, command, embedded !== undefined);
    const stamp = file?.stamp ?? "embedded";
    if (this.stamps.get(command) === stamp) return;
    this.stamps.set(command, stamp);
    // Its own interrupt keeps a cancelled completion from leaving the file half read.
    const loader = task.shell.internalTask(task.shell.main);
    if (file) await loader.call("source", [file.path]);
    else if (embedded !== undefined) await loader.run(embedded, { file: `embedded:completions/${command}.fish` });
  }
}

/** What was generated from a manual page gives way to an embedded file. */
function findFile(task: Task, command: string, isEmbedded: boolean): { path: string; stamp: string } | undefined {
  for (const folder of task.values("fish_complete_path") ?? []) {
    if (isEmbedded && folder.endsWith(`/${GENERATED_FOLDER}`)) continue;
    const path = joinPath(folder, `${command}.fish`);
    const info = task.shell.files.stat(path);
    if (info?.kind === "file") return { path, stamp: `${path} ${info.inode} ${info.modified} ${info.size}` };
  }
}
