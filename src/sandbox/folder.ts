// The file system as an enclosed shell sees it.
import { Denial } from "../host/denial.ts";
import {
  type Descriptor,
  type FileInfo,
  type Folder,
  type FolderEntry,
  HostError,
  type OpenMode,
  orUndefined,
} from "../host/host.ts";
import type { MaybePromise } from "../text/maybe-promise.ts";
import type { Need, Policy } from "./policy.ts";
import { destinationOf } from "./real-paths.ts";

const STREAM_PATH = /^\/dev\/(?:(stdin)|(stdout)|(stderr)|fd\/(\d+))$/;

/** What all the folders of one shell share. */
export interface Surroundings {
  /** Undefined where everything is allowed. */
  readonly policy: Policy | undefined;
  /** A supervisor makes the calls that the policy allows and the kernel has no rule for. */
  readonly isSupervised: boolean;
  /** A folder that the kernel does not bind. */
  readonly unconfined: Folder;
  /** The shell's own stream of that number. */
  stream(number: number): Descriptor | undefined;
  /** Whether those streams are the ones that the system knows by the same names. */
  hasProcessStreams(): boolean;
  /** Told of a denial that makes a file look missing. */
  onQuietDenial(denial: HostError): void;
}

function isDenial(error: unknown): error is HostError {
  return error instanceof HostError && error.code === "DENIED";
}

export class EnclosedFolder implements Folder {
  /** The same folder outside every sandbox. A policy must see where paths really lead. */
  readonly bare: Folder;

  constructor(readonly inner: Folder, private readonly around: Surroundings) {
    this.bare = inner instanceof EnclosedFolder ? inner.bare : inner;
  }

  #demand(need: Need, path: string, follows = true): string {
    return path === "" ? path : this.around.policy?.demand(need, this.bare, path, follows) ?? path;
  }

  /**
   * Runs a guarded call. The kernel has no rule for a granted path that did not exist at start-up. Without a
   * supervisor, that one is used unconfined, provided that no program could change its destination between the decision and the call.
   */
  #use<T>(access: "read" | "write", path: string, call: (folder: Folder, path: string) => T, follows = true): T {
    const destination = this.#demand(access, path, follows), { policy, unconfined } = this.around;
    const isLate = policy && !this.around.isSupervised && path !== "" && !policy.isEnforceable(access, destination) &&
      !policy.isContested(destination);
    return isLate ? call(unconfined, destination) : call(this.inner, path);
  }

  /** For calls whose callers show no error. */
  #quietly<T>(call: () => T): T {
    try {
      return call();
    } catch (error) {
      const isMissing = error instanceof Denial && error.access !== "run" && !this.bare.lstat(error.target);
      if (isDenial(error) && !isMissing) this.around.onQuietDenial(error);
      throw error;
    }
  }

  #mayLook(path: string, need: Need, follows = true): boolean {
    if (this.#streamAt(path)) return true;
    try {
      const found = need === "look" ? this.around.policy?.searchFinds(this.bare, path) : undefined;
      if (found === undefined) this.#quietly(() => this.#demand(need, path, follows));
      return found ?? true;
    } catch (error) {
      if (isDenial(error)) return false;
      throw error;
    }
  }

  #streamAt(path: string): Descriptor | undefined {
    const match = STREAM_PATH.exec(path);
    return match ? this.around.stream(match[4] ? Number(match[4]) : match.slice(1).findIndex(Boolean)) : undefined;
  }

  enter(path: string): Folder {
    this.#demand("enter", path);
    return new EnclosedFolder(this.inner.enter(path), this.around);
  }

  probe(path: string): Promise<void> {
    return this.inner.probe(path);
  }

  makeCurrent(): void {
    this.inner.makeCurrent();
  }

  close(): void {
    this.inner.close();
  }

  open(path: string, mode: OpenMode, permissions?: number, signal?: AbortSignal): MaybePromise<Descriptor> {
    const stream = this.#streamAt(path);
    if (stream) return stream;
    try {
      if (mode === "update") this.#demand("read", path);
      return this.#use(
        mode === "read" ? "read" : "write",
        path,
        (from, at) => from.open(at, mode, permissions, signal),
      );
    } catch (error) {
      if (!isDenial(error) || !error.retry) throw error;
      return error.retry.then(() => this.open(path, mode, permissions, signal));
    }
  }

  readFile(path: string): Uint8Array {
    if (this.#streamAt(path) && this.around.hasProcessStreams()) return this.around.unconfined.readFile(path);
    return this.#use("read", path, (folder, at) => folder.readFile(at));
  }

  stat(path: string): FileInfo | undefined {
    return this.#streamAt(path)?.stat() ?? (this.#mayLook(path, "look") ? this.inner.stat(path) : undefined);
  }

  statSilently(path: string): FileInfo | undefined {
    const { policy } = this.around;
    if (policy && !orUndefined(() => policy.allows("look", destinationOf(this.bare, path)))) return;
    return this.inner.statSilently ? this.inner.statSilently(path) : this.inner.stat(path);
  }

  lstat(path: string): FileInfo | undefined {
    return this.#mayLook(path, "look", false) ? this.inner.lstat(path) : undefined;
  }

  whyMissing(path: string): HostError | undefined {
    if (this.#mayLook(path, "look")) return this.inner.whyMissing(path);
    const isSearch = this.around.policy?.searchFinds(this.bare, path) === false;
    return isSearch
      ? new HostError("ENOENT", "No such file or directory")
      : new HostError("EACCES", "Permission denied");
  }

  canAccess(path: string, access: "read" | "write" | "execute"): boolean {
    if (access !== "execute") return this.#mayLook(path, access) && this.inner.canAccess(path, access);
    const { policy } = this.around;
    // Mostly this is a search for a command, which is no use of the places where it finds nothing.
    if (!this.inner.canAccess(path, access)) return false;
    if (!policy || policy.searchFinds(this.bare, path) || policy.allows("look", destinationOf(this.bare, path))) {
      return true;
    }
    if (this.inner.stat(path)?.kind !== "file") return this.#mayLook(path, "look");
    if (policy.mayAskToRun(this.bare, path)) return true;
    return orUndefined(() => this.#quietly(() => policy.demandProgram(this.bare, path))) !== undefined;
  }

  list(path: string): readonly FolderEntry[] {
    return this.#quietly(() => this.#use("read", path, (folder, at) => folder.list(at)));
  }

  readLink(path: string): string {
    this.#quietly(() => this.#demand("look", path, false));
    return this.inner.readLink(path);
  }

  realPath(path: string): string {
    this.#quietly(() => this.#demand("look", path));
    return this.inner.realPath(path);
  }

  makeFolder(path: string, permissions: number): void {
    this.#use("write", path, (folder, at) => folder.makeFolder(at, permissions), false);
  }

  remove(path: string): void {
    this.#use("write", path, (folder, at) => folder.remove(at), false);
  }

  rename(from: string, to: string): void {
    for (const path of [from, to]) this.#demand("write", path, false);
    this.inner.rename(from, to);
  }

  link(target: string, path: string, kind: "hard" | "symbolic"): void {
    if (kind === "hard") { for (const need of ["read", "write"] as const) this.#demand(need, target, false); }
    this.#demand("write", path, false);
    this.inner.link(target, path, kind);
  }

  setPermissions(path: string, permissions: number): void {
    this.inner.setPermissions(this.#demand("write", path), permissions);
  }

  setOwner(path: string, user: number, group: number): void {
    this.inner.setOwner(this.#demand("write", path), user, group);
  }
}
