import { embeddedText } from "../embedded/index.ts";
import type { Frame } from "../interp/state/source.ts";
import type { Task } from "../interp/runtime/task.ts";
import { joinPath } from "../text/paths.ts";

export const GENERATED_FOLDER = "generated_completions";

/** Where a command's file of completions came from. An `installed` one is the user's or a vendor's. */
export type Origin = "installed" | "shipped" | "manual" | "none";

/** Sources each command's file of completions when it is first needed, and again when it has changed. */
export class CompletionFiles {
  /** By command. The stamp tells the file that was sourced from any other. */
  private readonly loads = new Map<string, { stamp: string; ended: Promise<unknown> }>();

  copy(): CompletionFiles {
    const copy = new CompletionFiles();
    for (const [command, load] of this.loads) copy.loads.set(command, load);
    return copy;
  }

  hasSeen(command: string): boolean {
    return this.loads.has(command);
  }

  /** A cancelled task stops waiting, but the file is read to its end. */
  async load(task: Task, command: string): Promise<Origin> {
    const embedded = await embeddedText("completions", command);
    const file = findFile(task, command, embedded !== undefined);
    const stamp = file?.stamp ?? "embedded";
    const origin = file ? file.origin : embedded === undefined ? "none" : "shipped";
    if (this.loads.get(command)?.stamp !== stamp) {
      const loader = task.shell.internalTask();
      loader.frame = task.frame;
      const source = () =>
        file
          ? loader.call("source", [file.path])
          : loader.run(embedded ?? "", { file: `embedded:completions/${command}.fish` });
      this.loads.set(command, { stamp, ended: Promise.resolve().then(source) });
    } else if (file && isSourcing(task.frame, file.path)) return origin;
    const { ended } = this.loads.get(command)!;
    await Promise.race([ended, task.interrupt.race((done) => ended.then(done, done))]);
    return origin;
  }
}

/** Files made by cobra complete their own command while they load, and must not wait for themselves. */
function isSourcing(frame: Frame | undefined, path: string): boolean {
  return frame !== undefined && (frame.kind === "source" && frame.name === path || isSourcing(frame.parent, path));
}

/** What was generated from a manual page gives way to an embedded file. */
function findFile(
  task: Task,
  command: string,
  isEmbedded: boolean,
): { path: string; stamp: string; origin: Origin } | undefined {
  for (const folder of task.values("fish_complete_path") ?? []) {
    const origin = folder.endsWith(`/${GENERATED_FOLDER}`) ? "manual" : "installed";
    if (isEmbedded && origin === "manual") continue;
    const path = joinPath(folder, `${command}.fish`);
    const info = task.files.stat(path);
    if (info?.kind === "file") return { path, origin, stamp: `${path} ${info.inode} ${info.modified} ${info.size}` };
  }
}
