import { type Folder, HostError } from "../host/host.ts";
import { dirname } from "../text/paths.ts";

const PRIVATE_FOLDER = 0o700;

/** Makes a folder that only its owner can enter, and those above it. Another shell may be doing the same. */
export function makeFolders(files: Folder, path: string): void {
  if (files.stat(path)) return;
  if (dirname(path) !== path) makeFolders(files, dirname(path));
  try {
    files.makeFolder(path, PRIVATE_FOLDER);
  } catch (error) {
    if (!(error instanceof HostError) || !files.stat(path)) throw error;
  }
}
