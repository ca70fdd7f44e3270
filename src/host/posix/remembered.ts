// Remembers what folders and files held. Loops, prompts and suggestions read the same ones again and again.
import { libc } from "./libc.ts";
import { changeTimeOf, hasStamp, type Stamp, stampOf } from "./stat.ts";

/** ext4, tmpfs, XFS, Btrfs, F2FS and ZFS move a file's time with every change to it. /proc and FUSE do not. */
const FAITHFUL_FILE_SYSTEMS = [0xef53, 0x01021994, 0x58465342, 0x9123683e, 0xf2f52010, 0x2fc12fc1];
/** File times move in steps, so a file this young can change again without its time showing it. */
const CLOCK_STEP_MS = 20, WHOLE_SECOND_STEP_MS = 2000;
const MOST_PATHS = 20_000;

export class Remembered<Content extends { readonly length: number }> {
  readonly #byPath = new Map<string, { readonly stamp: Stamp; readonly content: Content }>();
  #length = 0;

  /** @param room How long the contents may be, together. */
  constructor(private readonly room: number, private readonly readOpen: (fd: number) => Content) {}

  /** What it held, if its times show that it is as it was. */
  recall(folder: number, path: string): Content | undefined {
    const known = this.#byPath.get(path);
    return known && hasStamp(folder, path, known.stamp) ? known.content : undefined;
  }

  /** Reads the descriptor that the path was just opened as, and closes it. */
  read(path: string, fd: number): Content {
    try {
      const stamp = stampOf(fd);
      const mayKeep = stamp !== undefined && hasSettled(stamp) && isFaithful(fd);
      const content = this.readOpen(fd);
      if (mayKeep && content.length < this.room) this.#keep(path, stamp, content);
      return content;
    } finally {
      libc.close(fd);
    }
  }

  #keep(path: string, stamp: Stamp, content: Content): void {
    if (this.#length + content.length > this.room || this.#byPath.size === MOST_PATHS) {
      this.#byPath.clear();
      this.#length = 0;
    }
    this.#length += content.length;
    this.#byPath.set(path, { stamp, content });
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
