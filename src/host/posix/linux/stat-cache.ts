// Keeps folders' entries for completion, which asks for the same ones at every key, while stat shows no change.
import type { FileInfo, FolderEntry } from "../../host.ts";
import { libc } from "../libc.ts";
import { readEntries } from "./entries.ts";
import { AT_EMPTY_PATH, statAt } from "./stat.ts";

/** ext4, tmpfs, XFS, Btrfs, F2FS and ZFS update a folder's time of change with every change. /proc and FUSE do not. */
const RELIABLE_FILE_SYSTEMS = [0xef53, 0x01021994, 0x58465342, 0x9123683e, 0xf2f52010, 0x2fc12fc1];
/** File times advance in steps, so a folder this young can change again without its time showing it. */
const CLOCK_STEP_MS = 20, WHOLE_SECOND_STEP_MS = 2000;
const MOST_ENTRIES = 50_000;

export class StatCache {
  readonly #byPath = new Map<string, { readonly info: FileInfo; readonly entries: readonly FolderEntry[] }>();
  #size = 0;

  get(folder: number, path: string): readonly FolderEntry[] | undefined {
    const known = this.#byPath.get(path), now = known && statAt(folder, path, 0);
    if (!now) return undefined;
    const { device, inode, changed } = known.info;
    return now.device === device && now.inode === inode && now.changed === changed ? known.entries : undefined;
  }

  /** Reads the descriptor that `path` was just opened as. */
  read(path: string, fd: number): readonly FolderEntry[] {
    const info = statAt(fd, "", AT_EMPTY_PATH);
    const mayKeep = info !== undefined && isOldEnough(info.changed) && isReliable(fd);
    const entries = readEntries(fd);
    if (!mayKeep || entries.length >= MOST_ENTRIES) return entries;
    if (this.#size + entries.length >= MOST_ENTRIES) {
      this.#byPath.clear();
      this.#size = 0;
    }
    this.#size += entries.length + 1;
    this.#byPath.set(path, { info, entries });
    return entries;
  }
}

function isOldEnough(changed: bigint): boolean {
  return Date.now() - Number(changed) / 1e6 > (changed % 1_000_000_000n === 0n ? WHOLE_SECOND_STEP_MS : CLOCK_STEP_MS);
}

function isReliable(fd: number): boolean {
  const fileSystem = new Uint32Array(32);
  return libc.fstatfs(fd, fileSystem) === 0 && RELIABLE_FILE_SYSTEMS.includes(fileSystem[0]);
}
