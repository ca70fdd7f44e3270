// The paths that --deny-read and --deny-write take out of the grants.
import type { FileInfo, Folder } from "../host/host.ts";
import type { FileAction } from "../host/supervision.ts";
import { liesWithin, normalizePath } from "../text/paths.ts";
import { destinationOf } from "./real-paths.ts";

type Access = "read" | "write";

/** Where a path leads now, and where it would lead if one of the links on its way were replaced. */
function placesOf(folder: Folder, path: string): string[] {
  const names = path.split("/").filter(Boolean);
  const unlinked = names.map((_, index) => {
    const start = destinationOf(folder, `/${names.slice(0, index + 1).join("/")}`, false);
    return normalizePath([start, ...names.slice(index + 1)].join("/"));
  });
  return [...new Set([destinationOf(folder, path), ...names.includes("..") ? unlinked.slice(-1) : unlinked])];
}

export class Exceptions {
  readonly paths: Readonly<Record<Access, readonly string[]>>;
  /** The excepted files themselves, which hard links may give other names. */
  readonly #files: Readonly<Record<Access, readonly FileInfo[]>>;

  constructor(private readonly folder: Folder, read: readonly string[], write: readonly string[]) {
    const places = (paths: readonly string[]) => paths.flatMap((path) => placesOf(folder, path));
    const files = (paths: readonly string[]) =>
      paths.flatMap((path) => folder.stat(path) ?? []).filter(({ kind }) => kind === "file");
    this.paths = { read: places(read), write: places(write) };
    this.#files = { read: files(read), write: files(write) };
  }

  get isEmpty(): boolean {
    return this.paths.read.length + this.paths.write.length === 0;
  }

  forbids(access: Access, destination: string): boolean {
    if (this.paths[access].some((path) => liesWithin(destination, path))) return true;
    const file = this.#files[access].length > 0 ? this.folder.lstat(destination) : undefined;
    return this.#files[access].some(({ inode, device }) => file?.inode === inode && file.device === device);
  }

  /** Whether a destination is inside a folder that must not be read. The folder itself may be seen to exist. */
  hides(destination: string): boolean {
    return this.paths.read.some((path) => path !== destination && liesWithin(destination, path));
  }

  /** The kind of exception that a change of names would get around, if there is one. */
  evadedBy(action: FileAction, destination: string): Access | undefined {
    const beneath = (access: Access) => this.paths[access].filter((path) => liesWithin(path, destination));
    if (action === "move-out" || action === "link-out") {
      return (["write", "read"] as const).find((access) =>
        this.forbids(access, destination) || beneath(access).some((path) => this.folder.lstat(path))
      );
    }
    if (beneath("write").length === 0) return undefined;
    // The way to an exception may be made of new folders, and those that are empty may be removed.
    if (action === "remove") return this.folder.lstat(destination)?.kind === "folder" ? undefined : "write";
    return ["move-in", "link-in", "make-symlink", "create"].includes(action) ? "write" : undefined;
  }
}
