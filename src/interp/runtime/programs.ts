// Finds programs along $PATH.
import type { Child, Folder, SpawnRequest } from "../../host/host.ts";
import { joinPath } from "../../text/paths.ts";
import type { Task } from "./task.ts";

export interface Program {
  readonly kind: "program";
  readonly path: string;
  /** Starts it in place of `host.spawn`. `redirected` has a bit for each standard stream that the command redirects. */
  readonly start?: (request: SpawnRequest, redirected: number) => Child;
}

export const DEFAULT_PATH: readonly string[] = ["/bin", "/usr/bin"];

/** The files that a command name could mean, in order. */
export function candidatesFor(task: Task, name: string): string[] {
  if (name.includes("/")) return [name];
  return name === "" ? [] : (task.values("PATH") ?? DEFAULT_PATH).map((folder) => joinPath(folder, name));
}

export function isProgram(files: Folder, path: string): boolean {
  return files.canAccess(path, "execute") && files.stat(path)?.kind === "file";
}

export function findProgram(task: Task, name: string): string | undefined {
  const { files } = task;
  return candidatesFor(task, name).find((path) => isProgram(files, path));
}

export function findPrograms(task: Task, name: string): string[] {
  const { files } = task;
  return candidatesFor(task, name).filter((path) => isProgram(files, path));
}
