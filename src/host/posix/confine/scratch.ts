// Removes a sandbox's private folder, in which programs may have left folders that cannot be changed.
import { removeTree } from "../../private-folder.ts";
import { AT_FDCWD, O_DIRECTORY, O_PATH } from "../libc.ts";
import { readEntries } from "../linux/entries.ts";
import { call, closing, must, openExactly, pathOfDescriptor, unlessFailing } from "./kernel.ts";

/** Programs may still be running, so no link is followed. */
function unlock(path: string): void {
  const entries = unlessFailing(() => {
    closing(
      must(openExactly(path, O_PATH | O_DIRECTORY)),
      (fd) => call("fchmodat", AT_FDCWD, pathOfDescriptor(fd), 0o700),
    );
    return closing(must(openExactly(path, O_DIRECTORY)), readEntries);
  });
  for (const { name, kind } of entries ?? []) if (kind === "folder") unlock(`${path}/${name}`);
}

export function removeScratch(path: string): void {
  if (removeTree(path)) return;
  unlock(path);
  removeTree(path);
}
