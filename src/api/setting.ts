// A working folder and variables that last for one run of a shell.
import type { Task } from "../interp/runtime/task.ts";
import { joinPath, normalizePath } from "../text/paths.ts";
import { cannotStart } from "./enclosure.ts";
import { pathOf } from "./options.ts";
import type { RunOptions } from "./types.ts";

const GLOBAL = { scope: "global", silent: true } as const;

function enterForNow(task: Task, path: string): () => void {
  const { folder, shell } = task, before = folder.copy();
  const announce = (): void => {
    shell.functions.filesMayHaveChanged();
    shell.variables.changedInPlace(task, "PWD", undefined, true);
  };
  try {
    folder.enter(normalizePath(joinPath(folder.path, path)));
  } catch (cause) {
    before.close();
    throw cannotStart(path, cause);
  }
  announce();
  return () => {
    folder.follow(before);
    before.close();
    announce();
  };
}

function exportForNow(task: Task, name: string, value: string | undefined): () => void {
  const before = task.shell.variables.globals.get(name)?.copy();
  task.erase(name, GLOBAL);
  if (value !== undefined) task.set(name, [value], { ...GLOBAL, exported: true });
  return () => {
    task.erase(name, GLOBAL);
    if (!before) return;
    const { exported, isPath } = before;
    task.shell.variables.set(task, name, before.copyContents(), { ...GLOBAL, exported, isPath });
  };
}

/** Gives the function that puts back what was there before. */
export function applySetting(task: Task, { cwd, env = {} }: RunOptions): () => void {
  const undoings = [
    ...cwd === undefined ? [] : [enterForNow(task, pathOf(cwd))],
    ...Object.entries(env).map(([name, value]) => exportForNow(task, name, value)),
  ];
  return () => undoings.forEach((undo) => undo());
}
