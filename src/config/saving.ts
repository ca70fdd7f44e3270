// Writing the user's configuration files without losing what was there.
import type { Folder } from "../host/host.ts";
import { type Message, msg } from "../i18n/message.ts";
import type { Call } from "../interp/builtin/call.ts";
import { readRegular } from "../store/regular-file.ts";
import { createFile, replaceFile, writeNewFile } from "../store/safe-file.ts";
import { decode, encode } from "../text/bytes.ts";

/** Writes through links, and keeps the file's permissions. */
export function saveFile(files: Folder, path: string, text: string): void {
  if (files.stat(path)) replaceFile(files, path, () => encode(text));
  else createFile(files, path, () => encode(text));
}

export function readIfThere(files: Folder, path: string): string | undefined {
  return files.stat(path) && decode(readRegular(files, path));
}

/** Copies a file to `PATH.bak`, or to `PATH.bak.2` and so on if that holds something else, and gives the copy's path. */
export function backUp(files: Folder, path: string, text: string): string {
  for (let number = 1;; number++) {
    const copy = number === 1 ? `${path}.bak` : `${path}.bak.${number}`;
    if (!files.lstat(copy)) writeNewFile(files, copy, encode(text));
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
