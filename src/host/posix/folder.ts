// The file system, from a folder that is held open.
import { decode } from "../../text/bytes.ts";
import type { MaybePromise } from "../../text/maybe-promise.ts";
import type { Descriptor, FileInfo, Folder, FolderEntry, HostError, OpenMode } from "../host.ts";
import { PosixDescriptor, settleReads } from "./descriptor.ts";
import {
  AT_FDCWD,
  briefCString,
  checked,
  cString,
  EISDIR,
  ENOENT,
  errno,
  type GuardedCalls,
  keepPrivate,
  libc,
  O_APPEND,
  O_CLOEXEC,
  O_CREAT,
  O_DIRECTORY,
  O_EXCL,
  O_NOCTTY,
  O_NONBLOCK,
  O_PATH,
  O_RDWR,
  O_TRUNC,
  O_WRONLY,
  systemError,
  textAt,
  withUmask,
} from "./libc.ts";
import { openNamedPipe } from "./named-pipe.ts";
import { readEntries } from "./linux/entries.ts";
import { StatCache } from "./linux/stat-cache.ts";
import { AT_EMPTY_PATH, AT_SYMLINK_NOFOLLOW, kindAt, statAt } from "./linux/stat.ts";

const OPEN_FLAGS: Readonly<Record<OpenMode, number>> = {
  read: 0,
  write: O_WRONLY | O_CREAT | O_TRUNC,
  append: O_WRONLY | O_CREAT | O_APPEND,
  create: O_WRONLY | O_CREAT | O_EXCL,
  update: O_RDWR | O_CREAT,
};
const ACCESS_BITS = { read: 4, write: 2, execute: 1 };
const AT_REMOVEDIR = 0x200, PATH_MAX = 4096;

function readWhole(fd: number): Uint8Array {
  // One byte more than the size, so that the end is seen without growing. Files in /proc claim to be empty.
  let bytes = new Uint8Array((statAt(fd, "", AT_EMPTY_PATH)?.size || 16384) + 1);
  for (let length = 0;;) {
    const count = checked(libc.read(fd, bytes.subarray(length), bytes.length - length));
    if (count === 0) return bytes.subarray(0, length);
    length += count;
    if (length === bytes.length) bytes = new Uint8Array(bytes.buffer.transfer(length * 2));
  }
}

export class PosixFolder implements Folder {
  static #current: PosixFolder | undefined;
  #fd: number;
  #statCache: StatCache | undefined;

  /** @param route How the folder was reached, for when /proc cannot say where it is. */
  private constructor(fd: number, private readonly route: string, readonly calls: GuardedCalls = libc) {
    this.#fd = keepPrivate(fd);
  }

  static at(path: string): PosixFolder {
    return new PosixFolder(checked(libc.openat(AT_FDCWD, briefCString(path), O_PATH | O_CLOEXEC, 0)), path);
  }

  /** For absolute paths; it holds nothing open. */
  static readonly anywhere: PosixFolder = new PosixFolder(AT_FDCWD, "/");

  get fd(): number {
    return this.#fd;
  }

  #open(path: string, flags: number, permissions = 0): number {
    return checked(this.calls.openat(this.#fd, briefCString(path), flags | O_CLOEXEC | O_NOCTTY, permissions));
  }

  #withOpen<T>(path: string, flags: number, use: (fd: number) => T): T {
    const fd = this.#open(path, flags);
    try {
      return use(fd);
    } finally {
      libc.close(fd);
    }
  }

  enter(path: string, calls: GuardedCalls = this.calls): Folder {
    if (path === "") throw systemError(ENOENT);
    // Looking up the dot makes the kernel check that the folder may be searched.
    const fd = checked(libc.openat(this.#fd, briefCString(`${path}/.`), O_PATH | O_DIRECTORY | O_CLOEXEC, 0));
    return new PosixFolder(fd, path.startsWith("/") ? path : `${this.route}/${path}`.slice(0, PATH_MAX), calls);
  }

  async probe(path: string): Promise<void> {
    const FORCE_SYNC = 0x2000, MODIFICATION_TIME = 0x40;
    await libc.statxOffThread(
      this.#fd,
      cString(path),
      FORCE_SYNC,
      MODIFICATION_TIME,
      new Uint8Array(new ArrayBuffer(256)),
    );
  }

  makeCurrent(): void {
    if (libc.fchdir(this.#fd) === 0) PosixFolder.#current = this;
  }

  /** A program then starts here unasked, even if the folder may no longer be searched. */
  get isCurrent(): boolean {
    return PosixFolder.#current === this;
  }

  close(): void {
    if (this.#fd >= 0) libc.close(this.#fd);
    this.#fd = -1;
  }

  open(path: string, mode: OpenMode, permissions = 0o600, signal?: AbortSignal): MaybePromise<Descriptor> {
    const flags = OPEN_FLAGS[mode];
    const kind = kindAt(this.#fd, path, 0);
    // The path may name something that is already being read, as /dev/stdin does.
    if (kind === "pipe" || kind === "file" && mode !== "read" && mode !== "append") settleReads();
    if (kind === "pipe" && mode !== "create") {
      return openNamedPipe(() => keepPrivate(this.#open(path, flags & ~O_CREAT | O_NONBLOCK)), mode === "read", signal);
    }
    const open = (): number => keepPrivate(this.#open(path, flags, permissions));
    return new PosixDescriptor(flags & O_CREAT && !kind ? withUmask(0o777 & ~permissions, open) : open(), kind);
  }

  readFile(path: string): Uint8Array {
    settleReads();
    return this.#withOpen(path, 0, readWhole);
  }

  stat(path: string): FileInfo | undefined {
    return statAt(this.#fd, path, 0);
  }

  lstat(path: string): FileInfo | undefined {
    return statAt(this.#fd, path, AT_SYMLINK_NOFOLLOW);
  }

  whyMissing(path: string): HostError | undefined {
    return kindAt(this.#fd, path, 0) ? undefined : systemError();
  }

  canAccess(path: string, access: "read" | "write" | "execute"): boolean {
    return libc.faccessat(this.#fd, briefCString(path), ACCESS_BITS[access]) === 0;
  }

  list(path: string): readonly FolderEntry[] {
    return this.#withOpen(path, O_DIRECTORY, readEntries);
  }

  listCached(path: string): readonly FolderEntry[] {
    const cache = this.#statCache ??= new StatCache();
    return cache.get(this.#fd, path) ?? this.#withOpen(path, O_DIRECTORY, (fd) => cache.read(path, fd));
  }

  readLink(path: string): string {
    const target = new Uint8Array(PATH_MAX);
    return decode(target.subarray(0, checked(libc.readlinkat(this.#fd, briefCString(path), target, target.length))));
  }

  realPath(path: string): string {
    if (path === "") throw systemError(ENOENT);
    const resolved = new Uint8Array(PATH_MAX);
    const address = libc.realpath(briefCString(path.startsWith("/") ? path : `${this.#place()}/${path}`), resolved);
    if (!address) throw systemError();
    return textAt(address);
  }

  #place(): string {
    const link = `/proc/self/fd/${this.#fd}`;
    return kindAt(AT_FDCWD, link, AT_SYMLINK_NOFOLLOW) ? link : this.route;
  }

  makeFolder(path: string, permissions: number): void {
    withUmask(0o777 & ~permissions, () => checked(this.calls.mkdirat(this.#fd, briefCString(path), permissions)));
  }

  remove(path: string): void {
    if (this.calls.unlinkat(this.#fd, briefCString(path), 0) === 0) return;
    if (errno() !== EISDIR) throw systemError();
    checked(this.calls.unlinkat(this.#fd, briefCString(path), AT_REMOVEDIR));
  }

  rename(from: string, to: string): void {
    checked(this.calls.renameat(this.#fd, cString(from), this.#fd, cString(to)));
  }

  link(target: string, path: string, kind: "hard" | "symbolic"): void {
    if (kind === "hard") checked(this.calls.linkat(this.#fd, cString(target), this.#fd, cString(path), 0));
    else checked(this.calls.symlinkat(cString(target), this.#fd, cString(path)));
  }

  setPermissions(path: string, permissions: number): void {
    checked(libc.fchmodat(this.#fd, briefCString(path), permissions, 0));
  }

  setOwner(path: string, user: number, group: number): void {
    checked(libc.fchownat(this.#fd, briefCString(path), user, group, 0));
  }
}
