// Opens and reads the store's files without ever waiting.
import { type Descriptor, type Folder, HostError } from "../host/host.ts";

const PRIVATE_FILE = 0o600;

export function isMissing(error: unknown): boolean {
  return error instanceof HostError && (error.code === "ENOENT" || error.code === "ENOTDIR");
}

/** What the system said; any other error is a fault of ours and is thrown again. */
export function reasonOf(error: unknown): string {
  if (error instanceof HostError) return error.message;
  throw error;
}

/** Opens a regular file; a pipe or device in its place could block for ever. */
export function openRegular(files: Folder, path: string, mode: "read" | "append" | "create"): Descriptor {
  const kind = files.stat(path)?.kind ?? "file";
  if (kind === "folder") throw new HostError("EISDIR", "Is a directory");
  if (kind !== "file") throw new HostError("EINVAL", "Not a regular file");
  return files.open(path, mode, PRIVATE_FILE) as Descriptor;
}

export function readRegular(files: Folder, path: string): Uint8Array {
  return closing(openRegular(files, path, "read"), (file) => file.readAt(0, file.stat().size));
}

/** A link to /dev/null is how people ask for nothing to be kept. */
export function isDiscarded(files: Folder, path: string): boolean {
  return files.stat(path)?.kind === "character" && files.realPath(path) === "/dev/null";
}

export function closing<T>(file: Descriptor, use: (file: Descriptor) => T): T {
  try {
    return use(file);
  } finally {
    file.close();
  }
}
