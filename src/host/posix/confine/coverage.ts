// Which paths Landlock has rules for, so that the supervisor knows what the kernel will say.
import { liesWithin } from "../../../text/paths.ts";
import type { FileInfo } from "../../host.ts";
import { AT_FDCWD } from "../libc.ts";
import { AT_SYMLINK_NOFOLLOW, statAt } from "../linux/stat.ts";

export function isSameFile(one: FileInfo | undefined, other: FileInfo | undefined): boolean {
  return one !== undefined && one.inode === other?.inode && one.device === other.device;
}

/** The files and folders that have a rule, by their real paths. */
export class Coverage {
  readonly #roots = new Map<string, FileInfo>();
  /** A rule holds for a file and not for its name, so these may have lost theirs. */
  readonly #disturbed = new Set<string>();

  add(path: string, file: FileInfo): void {
    this.#roots.set(path, file);
  }

  /** The file or folder whose rule covers a real path. */
  rootOf(path: string): FileInfo | undefined {
    for (let end = path.length; end >= 0; end = end === 0 ? -1 : path.lastIndexOf("/", end - 1)) {
      const root = path.slice(0, end || 1), file = this.#roots.get(root);
      if (!file) continue;
      if (!this.#disturbed.has(root) || isSameFile(file, statAt(AT_FDCWD, root, AT_SYMLINK_NOFOLLOW))) return file;
    }
  }

  /** Told of a path that is about to be removed, renamed or replaced. */
  disturb(path: string): void {
    for (const root of this.#roots.keys()) if (liesWithin(root, path)) this.#disturbed.add(root);
  }

  get files(): FileInfo[] {
    return [...this.#roots.values()];
  }
}
