// Remembers what folders held. Wildcards in a loop, and suggestions at each key, list the same ones again and again.
import type { FolderEntry } from "../host.ts";
import { libc } from "./libc.ts";
import { changeTimeOf, hasStamp, type Stamp, stampAt } from "./stat.ts";

/** ext4, tmpfs, XFS, Btrfs, F2FS and ZFS move a folder's time with every change to it. /proc and FUSE do not. */
const FAITHFUL_FILE_SYSTEMS = [0xef53, 0x01021994, 0x58465342, 0x9123683e, 0xf2f52010, 0x2fc12fc1];
/** File times move in steps, so a folder this young can change again without its time showing it. */
const CLOCK_STEP_MS = 50, WHOLE_SECOND_STEP_MS = 2000;
const MOST_ENTRIES = 50_000;

interface Listing {
  readonly stamp: Stamp;
  readonly entries: readonly FolderEntry[];
}

export class Listings {
  /** Null for a path that was listed once. Most never are again, and so need no look at their times. */
  readonly #byPath = new Map<string, Listing | null>();
  #size = 0;

  /** What the folder held, if its times show that it is as it was. */
  recall(from: number, path: string): readonly FolderEntry[] | undefined {
    const known = this.#byPath.get(path);
    return known && hasStamp(from, path, known.stamp) ? known.entries : undefined;
  }

  read(from: number, path: string, open: () => number, read: (fd: number) => FolderEntry[]): readonly FolderEntry[] {
    const stamp = this.#byPath.has(path) ? stampAt(from, path) : undefined;
    const mayKeep = stamp !== undefined && hasSettled(stamp);
    const fd = open();
    try {
      const entries = read(fd);
      this.#keep(path, mayKeep && isFaithful(fd) ? { stamp, entries } : null);
      return entries;
    } finally {
      libc.close(fd);
    }
  }

  #keep(path: string, listing: Listing | null): void {
    this.#size += 1 + (listing?.entries.length ?? 0);
    if (this.#size <= MOST_ENTRIES) return void this.#byPath.set(path, listing);
    this.#byPath.clear();
    this.#size = 0;
  }
}

function hasSettled(stamp: Stamp): boolean {
  const { seconds, nanoseconds } = changeTimeOf(stamp);
  return Date.now() - seconds * 1000 - nanoseconds / 1e6 > (nanoseconds === 0 ? WHOLE_SECOND_STEP_MS : CLOCK_STEP_MS);
}

const fileSystem = new Uint32Array(32);

function isFaithful(fd: number): boolean {
  return libc.fstatfs(fd, fileSystem) === 0 && FAITHFUL_FILE_SYSTEMS.includes(fileSystem[0]);
}
