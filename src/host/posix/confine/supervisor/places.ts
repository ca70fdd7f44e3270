// Finds where a caller's path leads, as the kernel would for that caller, and holds on to what is there.
import { basename, dirname, joinPath, normalizePath } from "../../../../text/paths.ts";
import { AT_FDCWD, EBADF, EINVAL, ENOENT, errno, libc, O_CLOEXEC, O_DIRECTORY, O_PATH } from "../../libc.ts";
import { AT_SYMLINK_NOFOLLOW, statAt } from "../../linux/stat.ts";
import { isSameFile } from "../coverage.ts";
import { call, closing, ELOOP, ENOTDIR, Failure, linkAt, must, O_NOFOLLOW, openExactly } from "../kernel.ts";
import { pathOfDescriptor } from "../kernel.ts";
import type { CallingThread } from "./caller.ts";

export interface Place {
  /** Absolute, after links and `..`. For a pipe or a socket, the kernel's name for it, such as `pipe:[7]`. */
  readonly path: string;
  readonly exists: boolean;
  /** It was written with a slash at the end, and so must be a folder. */
  readonly hasSlash?: boolean;
  /** The link in /proc to the caller's descriptor, for a file that may have no name. */
  readonly through?: string;
  /** The file has been removed from `path`, and is judged as if it were still there. */
  readonly isRemoved?: boolean;
}

/** As many links as Linux follows. */
const MOST_LINKS = 40;
/** What /proc adds to the path of a file that has been removed. */
const REMOVED = " (deleted)";
const DESCRIPTOR_LINK = /^\/proc\/(\d+)\/(task\/\d+\/)?fd\/\d+$/;

/** Landlock has no say over these, and a process can reach only its own. */
export function isNameless({ path, isRemoved = false }: Place): boolean {
  return path.startsWith("pipe:") || path.startsWith("socket:") || isRemoved && path.startsWith("/memfd:");
}

function placeBehind(through: string, text: string): Place {
  const isRemoved = text.endsWith(REMOVED) &&
    !isSameFile(statAt(AT_FDCWD, text, AT_SYMLINK_NOFOLLOW), statAt(AT_FDCWD, through, 0));
  return { path: isRemoved ? text.slice(0, -REMOVED.length) : text, exists: true, through, isRemoved };
}

export function placeOfDescriptor(caller: CallingThread, fd: number): Place {
  const through = fd === AT_FDCWD ? `/proc/${caller.id}/cwd` : `/proc/${caller.id}/fd/${fd}`, path = linkAt(through);
  if (path === undefined) throw new Failure(errno() === ENOENT ? EBADF : errno());
  return placeBehind(through, path);
}

/** /proc/self is the caller, not us. */
function targetOfLink(caller: CallingThread, path: string): string | undefined {
  if (path === "/proc/self") return String(caller.pid);
  return path === "/proc/thread-self" ? `${caller.pid}/task/${caller.id}` : linkAt(path);
}

function walk(caller: CallingThread, absolute: string, follows: boolean): Place {
  const names = absolute.split("/").reverse();
  let path = "";
  for (let links = 0; names.length > 0;) {
    const name = names.pop()!;
    if (name === "..") path = path.slice(0, Math.max(path.lastIndexOf("/"), 0));
    if (name === "" || name === "." || name === "..") continue;
    const next = `${path}/${name}`, target = targetOfLink(caller, next);
    const isLast = names.every((each) => each === "");
    if (target === undefined && errno() !== EINVAL) {
      if (errno() === ENOENT && isLast) return { path: next, exists: false };
      throw new Failure(errno());
    }
    if (target === undefined || isLast && !follows) {
      path = next;
      continue;
    }
    if (++links > MOST_LINKS) throw new Failure(ELOOP);
    if (isLast && Number(DESCRIPTOR_LINK.exec(next)?.[1]) === caller.pid && !caller.isShell) {
      return placeBehind(next, target);
    }
    if (target.startsWith("/")) path = "";
    names.push(...target.split("/").reverse());
  }
  return { path: path || "/", exists: true };
}

/**
 * Throws where the kernel would fail before it came to the last name.
 * @param mayCreate False if it does not matter whether the folder of a missing file exists.
 */
export function locate(caller: CallingThread, folder: number, path: string, follows: boolean, mayCreate = true): Place {
  if (path === "") throw new Failure(ENOENT);
  const start = path.startsWith("/") ? undefined : placeOfDescriptor(caller, folder);
  if (start?.isRemoved) throw new Failure(ENOENT);
  const absolute = start ? joinPath(start.path, path) : path;
  if (!absolute.startsWith("/")) throw new Failure(ENOTDIR);
  // Most paths have no link in them, which one call can tell.
  const fd = openExactly(absolute, follows ? O_PATH : O_PATH | O_NOFOLLOW), hasSlash = path.endsWith("/");
  if (fd < 0 && errno() === ELOOP) return { ...walk(caller, absolute, follows), hasSlash };
  if (fd < 0 && errno() !== ENOENT) throw new Failure(errno());
  const isNormal = !hasSlash && !absolute.includes("/.") && !absolute.includes("//");
  if (fd >= 0) libc.close(fd);
  else if (mayCreate || !isNormal) libc.close(must(openExactly(dirname(absolute), O_PATH | O_DIRECTORY)));
  return { path: isNormal ? absolute : normalizePath(absolute), exists: fd >= 0, hasSlash };
}

/** Opens the very file that was judged, or the link if it is one, without reading or writing it. */
export function pin({ path, through, isRemoved }: Place): number {
  if (through === undefined) return must(openExactly(path, O_PATH | O_NOFOLLOW));
  const fd = call("openat", AT_FDCWD, through, O_PATH | O_CLOEXEC);
  if (linkAt(pathOfDescriptor(fd)) === (isRemoved ? path + REMOVED : path)) return fd;
  libc.close(fd);
  throw new Failure(ENOENT);
}

/** Gives `use` a path that leads to the pinned file, whatever is renamed meanwhile. */
export function withPinned<T>(place: Place, use: (path: string) => T): T {
  return closing(pin(place), (fd) => use(pathOfDescriptor(fd)));
}

/** Gives `use` the folder that was judged, and the name in it. */
export function inFolderOf<T>({ path, hasSlash }: Place, use: (folder: number, name: string) => T): T {
  const name = basename(path) + (hasSlash ? "/" : "");
  return closing(must(openExactly(dirname(path), O_PATH | O_DIRECTORY)), (folder) => use(folder, name));
}
