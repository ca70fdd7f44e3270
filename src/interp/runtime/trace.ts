import { escape } from "../../syntax/escape.ts";
import { framesOf, type Site } from "../state/source.ts";
import type { Task } from "./task.ts";

/** How many blocks, calls and substitutions are open around a site. */
export function levelOf(task: Task, site: Site | undefined): number {
  return framesOf(task).reduce(
    (level, frame) =>
      level + (frame.site?.nesting ?? 0) + (frame.kind === "function" || frame.kind === "source" ? 2 : 1),
    site?.nesting ?? 0,
  );
}

/** Whether `fish_trace` may be on. A caller that must build the words to trace asks this first. */
export function isTracing(task: Task): boolean {
  return task.shell.variables.findStored(task.scope, "fish_trace") !== undefined;
}

/** Prints a line of `fish_trace`, if that is on. */
export function trace(task: Task, site: Site | undefined, keyword: string, words: readonly string[] = []): void {
  const setting = isTracing(task) && task.text("fish_trace");
  if (!setting || task.isInternal && setting !== "all") return;
  const line = [keyword, ...words.map((word) => escape(word))].filter(Boolean).join(" ");
  task.shell.diagnostics.print(`${"-".repeat(levelOf(task, site))}> ${line}`);
}
