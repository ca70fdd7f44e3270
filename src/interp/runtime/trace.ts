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

/** Prints a line of `fish_trace`, if that is on. */
export function trace(task: Task, site: Site | undefined, keyword: string, words: readonly string[] = []): void {
  const { shell } = task;
  const setting = shell.mayTrace && task.text("fish_trace");
  if (!setting || task.isInternal && setting !== "all") return;
  const line = [keyword, ...words.map((word) => escape(word))].filter(Boolean).join(" ");
  (shell.debugOutput ?? shell.streams[2]!).write(`${"-".repeat(levelOf(task, site))}> ${line}\n`);
}
