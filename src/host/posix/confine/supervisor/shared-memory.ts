// POSIX shared memory and named semaphores, which are files in /dev/shm. The sandbox's own lie in a folder apart.
import { basename, dirname, liesWithin } from "../../../../text/paths.ts";
import { makePrivateFolder, removeTree } from "../../../private-folder.ts";
import { PosixFolder } from "../../folder.ts";
import { AT_FDCWD } from "../../libc.ts";
import { AT_SYMLINK_NOFOLLOW, kindAt } from "../../linux/stat.ts";
import type { Context } from "./context.ts";
import type { Place } from "./places.ts";

const SHARED = "/dev/shm";

export class SharedMemory {
  #folder: string | undefined;

  constructor(private readonly context: Context) {
    context.cleanUps.push(() => this.#folder && removeTree(this.#folder));
  }

  /** Whether a path is a name in /dev/shm that no grant to write speaks of. */
  isPrivateName(path: string): boolean {
    return path.startsWith(SHARED) && dirname(path) === SHARED &&
      !this.context.plan.rules.write.some((grant) => liesWithin(path, grant));
  }

  /** Where the sandbox's own file of that name is, or is to be made. */
  redirect(place: Place, creates: boolean): Place | undefined {
    if (this.#folder && dirname(place.path) === this.#folder) return place;
    if (!this.isPrivateName(place.path) || this.context.plan.rules.watchOnly) return undefined;
    if (creates) this.#folder ??= makePrivateFolder(PosixFolder.anywhere, SHARED);
    if (!this.#folder) return undefined;
    const path = `${this.#folder}/${basename(place.path)}`;
    const exists = kindAt(AT_FDCWD, path, AT_SYMLINK_NOFOLLOW) !== undefined;
    return exists || creates ? { path, exists } : undefined;
  }
}
