import { joinPath, normalizePath } from "../../text/paths.ts";
import type { Task } from "./task.ts";

/** The absolute folders that `cd PATH` tries, in order. They are not yet normalized. */
export function cdCandidates(task: Task, path: string, pwd: string = task.pwd): string[] {
  if (/^(\/|\.\.?(\/|$))/.test(path)) return [joinPath(pwd, path)];
  const bases = [...task.values("CDPATH") ?? [], "."].map((base) => {
    const home = /^~(\/|$)/.test(base) ? task.text("HOME") : undefined;
    return joinPath(pwd, home === undefined ? base : home + base.slice(1));
  });
  return [...new Set(bases.map((base) => joinPath(normalizePath(base, true), path)))];
}

/** Whether a command word alone means `cd` to it. */
export function isImplicitCd(task: Task, word: string): boolean {
  if (!/^(\/|\.\.?\/|\.\.$)|\/$/.test(word)) return false;
  return cdCandidates(task, word).some((path) => task.files.stat(normalizePath(path))?.kind === "folder");
}
