// Writing the user's configuration files without losing what was there.
import type { Folder } from "../host/host.ts";
import { type Message, msg } from "../i18n/message.ts";
import type { Call } from "../interp/builtin/call.ts";
import { readRegular, reasonOf } from "../store/regular-file.ts";
import { createFile, replaceFile, writeNewFile } from "../store/safe-file.ts";
import { decode, encode } from "../text/bytes.ts";
import { Refusal } from "./actions.ts";

export interface FileChange {
  readonly path: string;
  /** Undefined to remove the file. */
  readonly text: string | undefined;
  /** Whether the old content is fish_config's own work, and so needs no backup. */
  isOurs(old: string): boolean;
}

/** Makes all the changes or none, and gives the backups by the paths of their files. A failure names its file. */
export function saveFiles(files: Folder, changes: readonly FileChange[]): Map<string, string> {
  const backups = new Map<string, string>(), undo: (() => void)[] = [];
  for (const { path, text, isOurs } of changes) {
    try {
      const old = readIfThere(files, path);
      if (old === text) continue;
      if (old !== undefined && !isOurs(old)) backups.set(path, backUp(files, path, old, undo));
      write(files, path, text);
      undo.push(() => write(files, path, old));
    } catch (error) {
      const reason = reasonOf(error);
      try {
        for (const step of undo.reverse()) step();
      } catch (second) {
        // The backups that are left hold what could not be put back.
        reasonOf(second);
      }
      throw new Refusal(msg("Cannot save %s: %s", path, reason));
    }
  }
  return backups;
}

/** Writes through links, and keeps the file's permissions. */
function write(files: Folder, path: string, text: string | undefined): void {
  if (text === undefined) files.remove(path);
  else if (files.stat(path)) replaceFile(files, path, () => encode(text));
  else createFile(files, path, () => encode(text));
}

export function readIfThere(files: Folder, path: string): string | undefined {
  return files.stat(path) && decode(readRegular(files, path));
}

/** Copies a file to `PATH.bak`, or to `PATH.bak.2` and so on if that holds something else, and gives the copy's path. */
function backUp(files: Folder, path: string, text: string, undo: (() => void)[]): string {
  for (let number = 1;; number++) {
    const copy = number === 1 ? `${path}.bak` : `${path}.bak.${number}`;
    if (!files.lstat(copy)) {
      writeNewFile(files, copy, encode(text));
      undo.push(() => files.remove(copy));
    }
    if (readIfThere(files, copy) === text) return copy;
  }
}

export async function confirm(call: Call, question: Message): Promise<boolean> {
  const task = call.shell.internalTask(call.task);
  await task.call("read", ["--local", "--prompt-str", call.translate(msg("%s [y/N] ", question)), "answer"]);
  const isYes = /^\s*y(es)?\s*$/i.test(task.text("answer") ?? "");
  if (!isYes) call.warn(msg("Nothing was saved"));
  return isYes;
}
