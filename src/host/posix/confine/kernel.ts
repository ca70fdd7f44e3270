// System calls by name, failing with the error number that a watched call is then answered with.
import { decode } from "../../../text/bytes.ts";
import { AT_FDCWD, briefCString, cString, errno, IS_ARM, libc, O_CLOEXEC, O_DIRECTORY } from "../libc.ts";
import { textAt, toRegister, type Word } from "../libc.ts";
import { type CallName, numberOf } from "./call-numbers.ts";

export const ESRCH = 3, ENXIO = 6, E2BIG = 7, EFAULT = 14, EBUSY = 16, EEXIST = 17, ENOTDIR = 20, ENOTTY = 25;
export const ENAMETOOLONG = 36, ELOOP = 40, EMSGSIZE = 90, EAFNOSUPPORT = 97, ECONNREFUSED = 111, EINPROGRESS = 115;
export const O_ACCESS_MODE = 3, O_NOFOLLOW = IS_ARM ? 0o100000 : 0o400000, O_TMPFILE = 0o20000000 | O_DIRECTORY;
export const AF_UNIX = 1, AF_INET = 2, AF_INET6 = 10, AF_NETLINK = 16;
export const SOCK_STREAM = 1, SOCK_DGRAM = 2, SOCK_SEQPACKET = 5, SOCKET_TYPE = 0xf;
export const PATH_MAX = 4096;

/** Not an `Error`, since failures are common here and a stack trace costs more than the call. */
export class Failure {
  constructor(readonly code: number) {}
}

/** Passes on a call's result, or throws its `Failure`. */
export function must(result: number): number {
  if (result < 0) throw new Failure(errno());
  return result;
}

/** Gives undefined in place of a `Failure`. */
export function unlessFailing<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
  }
}

/** Keeps the buffers of the call under way from being collected. */
const inUse: { words: readonly Word[] } = { words: [] };

/** Gives -1 on failure, with errno saying why. */
export function tryCall(name: CallName, ...words: (Word | string)[]): number {
  inUse.words = words.map((word) => typeof word === "string" ? cString(word) : word);
  const [a = 0n, b = 0n, c = 0n, d = 0n, e = 0n, f = 0n] = inUse.words.map(toRegister);
  const result = libc.syscall(BigInt(numberOf(name)), a, b, c, d, e, f);
  inUse.words = [];
  return result;
}

export function call(name: CallName, ...words: (Word | string)[]): number {
  return must(tryCall(name, ...words));
}

/** Closes the descriptor once `use` has returned. */
export function closing<T>(fd: number, use: (fd: number) => T): T {
  try {
    return use(fd);
  } finally {
    libc.close(fd);
  }
}

/** A path to whatever one of our descriptors stands for. */
export function pathOfDescriptor(fd: number): string {
  return `/proc/self/fd/${fd}`;
}

const room = new Uint8Array(PATH_MAX + 1), ROOM = Deno.UnsafePointer.of(room);

/** Undefined on failure, with errno saying why. */
export function linkAt(path: string): string | undefined {
  const length = libc.readlinkat(AT_FDCWD, briefCString(path), room, PATH_MAX);
  if (length < 0) return undefined;
  room[length] = 0;
  return textAt(ROOM);
}

/** The text of a small file, or its start once `isEnough` says so. Empty if it cannot be read. */
export function textOf(path: string, isEnough?: (chunk: string) => boolean): string {
  const fd = libc.openat(AT_FDCWD, briefCString(path), O_CLOEXEC, 0);
  let text = "";
  for (let length; (length = libc.read(fd, room, room.length)) > 0;) {
    const chunk = decode(room.subarray(0, length));
    text += chunk;
    if (isEnough?.(chunk)) break;
  }
  libc.close(fd);
  return text;
}

/** The value of a line such as `Umask:\t0022` in a file of /proc. */
export function fieldOf(text: string, name: string): string {
  const start = text.indexOf(`\n${name}:`);
  return start < 0 ? "" : text.slice(start + name.length + 2, text.indexOf("\n", start + 1)).trim();
}

const RESOLVE_NO_SYMLINKS = 4;
/** struct open_how. */
const how = new Uint32Array(new ArrayBuffer(24));

/**
 * Opens a real path, and fails with ELOOP if a link has been put on the way since it was judged. So what is opened is
 * what was judged. Gives -1 on failure.
 */
export function openExactly(path: string, flags: number, mode = 0): number {
  how[0] = flags | O_CLOEXEC;
  how[2] = mode;
  how[4] = RESOLVE_NO_SYMLINKS;
  return libc.openat2(AT_FDCWD, briefCString(path), how, how.byteLength);
}
