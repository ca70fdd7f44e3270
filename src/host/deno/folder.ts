// The file system, from a folder that is remembered by its path.
import { msg } from "../../i18n/message.ts";
import type { MaybePromise } from "../../text/maybe-promise.ts";
import type { Descriptor, FileInfo, Folder, FolderEntry, HostError, OpenMode } from "../host.ts";
import { attempt, rethrow, systemError, toHostError, unsupported } from "./errors.ts";
import { NullDevice, OpenFile, standardStreams } from "./file.ts";
import { placeholderInfo, toFileInfo } from "./file-info.ts";
import { nodeFs } from "./node.ts";
import { demand, isGranted } from "./permissions.ts";
import { ownIds } from "./process.ts";

const NULL_DEVICE = "/dev/null";
const STANDARD_PATHS = ["/dev/stdin", "/dev/stdout", "/dev/stderr", "/dev/fd/0", "/dev/fd/1", "/dev/fd/2"];
const ACCESS_BITS = { read: 4, write: 2, execute: 1 };

/** Output always appends, so that it stays in order with that of programs, which cannot share a position with it. */
const OPEN_OPTIONS: Readonly<Record<OpenMode, Deno.OpenOptions>> = {
  read: { read: true },
  write: { append: true, create: true },
  append: { append: true, create: true },
  create: { append: true, createNew: true },
  update: { read: true, write: true, create: true },
};

export class DenoFolder implements Folder {
  static #current: DenoFolder | undefined;

  constructor(private lastKnownPath: string) {}

  /** Only the process's own folder can be followed through a rename. */
  get path(): string {
    try {
      if (DenoFolder.#current === this) this.lastKnownPath = Deno.cwd();
    } catch {
      // It has been removed.
    }
    return this.lastKnownPath;
  }

  /** Deno.Command insists on a path, and only Linux has one for a folder that has been removed. */
  get forPrograms(): string {
    const isRemoved = DenoFolder.#current === this && Deno.build.os === "linux" && !this.stat(this.path);
    return isRemoved && isGranted("read") ? `/proc/${Deno.pid}/cwd` : this.path;
  }

  /** The absolute path, once Deno is known to allow that use of it. */
  locate(path: string, access?: "read" | "write"): string {
    if (path === "") throw systemError("ENOENT");
    if (!path.isWellFormed()) throw unsupported(msg("A file name that is not UTF-8"));
    const name = path.split("\0", 1)[0];
    const absolute = name.startsWith("/") ? name : `${this.path.replace(/\/$/, "")}/${name}`;
    if (access) demand(access, absolute);
    return absolute;
  }

  enter(path: string): Folder {
    const real = this.realPath(path);
    if (real === this.path && !isGranted("read", real)) return new DenoFolder(real);
    if (this.stat(real)?.kind !== "folder") throw systemError("ENOTDIR");
    if (!this.canAccess(real, "execute")) throw systemError("EACCES");
    return new DenoFolder(real);
  }

  async probe(path: string): Promise<void> {
    try {
      const whole = path.startsWith("/") ? path : `${this.path}/${path}`;
      if (isGranted("read", whole)) await Deno.stat(whole);
    } catch {
      // A refusal is an answer too.
    }
  }

  makeCurrent(): void {
    try {
      if (!isGranted("read", this.path)) return;
      Deno.chdir(this.path);
      DenoFolder.#current = this;
    } catch {
      // Nothing of the shell's depends on where the process is.
    }
  }

  close(): void {}

  open(path: string, mode: OpenMode, permissions = 0o600, signal?: AbortSignal): MaybePromise<Descriptor> {
    if (mode !== "create" && path === NULL_DEVICE) return new NullDevice();
    if (STANDARD_PATHS.includes(path)) return standardStreams().get(STANDARD_PATHS.indexOf(path) % 3)!;
    const absolute = this.locate(path, mode === "read" ? "read" : "write");
    if (mode === "update") demand("read", absolute);
    const options = { ...OPEN_OPTIONS[mode], mode: permissions };
    const kind = this.stat(absolute)?.kind;
    if (kind === "pipe" && mode !== "create") return openPipe(absolute, options, signal);
    return attempt(() => {
      if (mode === "write") {
        Deno.openSync(absolute, { write: true, create: true, truncate: true, mode: permissions }).close();
      }
      const file = new OpenFile(Deno.openSync(absolute, options), absolute, mode === "read");
      const isNew = !kind && isGranted("read", absolute);
      if (isNew && file.stat().permissions !== permissions) Deno.chmodSync(absolute, permissions);
      return file;
    });
  }

  readFile(path: string): Uint8Array {
    return path === NULL_DEVICE ? new Uint8Array(0) : attempt(() => Deno.readFileSync(this.locate(path, "read")));
  }

  #inspect(path: string, look: (path: string) => Deno.FileInfo): FileInfo {
    const absolute = this.locate(path);
    if (isGranted("read", absolute)) return toFileInfo(look(absolute));
    if (absolute === NULL_DEVICE) return placeholderInfo("character", 0o666);
    // A search of $PATH must find the programs that may be run, although their folders may not be read.
    if (!isGranted("run", absolute) || !isProgram(absolute)) demand("read", absolute);
    return placeholderInfo("file", 0o111);
  }

  stat(path: string): FileInfo | undefined {
    try {
      return this.#inspect(path, Deno.statSync);
    } catch {
      return undefined;
    }
  }

  lstat(path: string): FileInfo | undefined {
    try {
      return this.#inspect(path, Deno.lstatSync);
    } catch {
      return undefined;
    }
  }

  whyMissing(path: string): HostError | undefined {
    try {
      this.#inspect(path, Deno.statSync);
    } catch (error) {
      return toHostError(error);
    }
  }

  canAccess(path: string, access: "read" | "write" | "execute"): boolean {
    const info = this.stat(path), bit = ACCESS_BITS[access];
    if (!info || access === "write" && path !== NULL_DEVICE && !isGranted("write", this.locate(path))) return false;
    const { user } = ownIds(), bits = info.permissions;
    if (access === "execute" && info.kind !== "folder" && (bits & 0o111) === 0) return false;
    const isOwner = info.user === user, isSameForOthers = (bits >> 3 & bit) === (bits & bit);
    const own = (isOwner ? bits >> 6 : bits) & bit;
    if (own ? isOwner || isSameForOthers : user > 0 && (isOwner || isSameForOthers)) return own !== 0;
    // It depends on our groups or on root's powers, which only the system knows.
    try {
      nodeFs().accessSync(this.locate(path), bit);
      return true;
    } catch (error) {
      return error instanceof Deno.errors.NotCapable && (bits >> 6 & bit) !== 0;
    }
  }

  list(path: string): readonly FolderEntry[] {
    const absolute = this.locate(path, "read");
    return attempt(() => [...Deno.readDirSync(absolute)]).map(({ name, isFile, isDirectory, isSymlink }) => {
      const kind = isFile ? "file" : isDirectory ? "folder" : isSymlink ? "link" : undefined;
      return { name, kind: kind ?? this.lstat(`${absolute}/${name}`)?.kind ?? "file" };
    });
  }

  readLink(path: string): string {
    return attempt(() => Deno.readLinkSync(this.locate(path, "read")));
  }

  realPath(path: string): string {
    const absolute = this.locate(path);
    if (/^(\.\/?)+$/.test(path) && !isGranted("read", absolute)) return this.path;
    return attempt(() => Deno.realPathSync(this.locate(path, "read")));
  }

  makeFolder(path: string, permissions: number): void {
    const absolute = this.locate(path, "write");
    attempt(() => Deno.mkdirSync(absolute, { mode: permissions }));
    const made = this.stat(absolute)?.permissions ?? permissions;
    if ((made & 0o777) !== permissions) this.setPermissions(absolute, made | permissions);
  }

  remove(path: string): void {
    attempt(() => Deno.removeSync(this.locate(path, "write")));
  }

  rename(from: string, to: string): void {
    this.locate(from, "read");
    attempt(() => Deno.renameSync(this.locate(from, "write"), this.locate(to, "write")));
  }

  link(target: string, path: string, kind: "hard" | "symbolic"): void {
    // Deno makes a symbolic link only for a program that may read and write everywhere.
    for (const access of ["read", "write"] as const) this.locate(kind === "hard" ? target : "/", access);
    const absolute = this.locate(path, "write");
    attempt(() => kind === "hard" ? Deno.linkSync(this.locate(target), absolute) : Deno.symlinkSync(target, absolute));
  }

  setPermissions(path: string, permissions: number): void {
    attempt(() => Deno.chmodSync(this.locate(path, "write"), permissions));
  }

  setOwner(path: string, user: number, group: number): void {
    attempt(() => Deno.chownSync(this.locate(path, "write"), user, group));
  }
}

/** Whether a path that Deno lets us run, but not look at, is a program. */
function isProgram(path: string): boolean {
  // A grant for particular programs lists only those that Deno has found.
  if (!isGranted("run")) return true;
  if (!/\/s?bin\/[^/]+$/.test(path)) return false;
  const args = ["-c", 'test -f "$1" && test -x "$1"', "sh", path];
  return new Deno.Command("/bin/sh", { args, clearEnv: true }).outputSync().success;
}

/** Opening a named pipe waits until its other end is opened. */
function openPipe(path: string, options: Deno.OpenOptions, signal?: AbortSignal): Promise<Descriptor> {
  const { promise, resolve, reject } = Promise.withResolvers<Descriptor>();
  const giveUp = (): void => {
    reject(systemError("EINTR"));
    // Opening both ends lets the waiting call return.
    if (!isGranted("read", path) || !isGranted("write", path)) return;
    Deno.open(path, { read: true, write: true }).then((both) => opening.finally(() => both.close())).catch(() => {});
  };
  const opening = Deno.open(path, options).then((file) => {
    if (signal?.aborted) file.close();
    else resolve(new OpenFile(file, path, options.read === true));
  }, rethrow).catch(reject).finally(() => signal?.removeEventListener("abort", giveUp));
  if (signal?.aborted) giveUp();
  else signal?.addEventListener("abort", giveUp);
  return promise;
}
