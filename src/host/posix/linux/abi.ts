// The numbers that Linux gives its errors and flags, on x86-64 and arm64.

export const IS_ARM = Deno.build.arch === "aarch64";

export const EPERM = 1, ENOENT = 2, EINTR = 4, EIO = 5, ENOEXEC = 8, EBADF = 9, EAGAIN = 11, EISDIR = 21, EINVAL = 22;
export const EACCES = 13, EPIPE = 32, ENOSYS = 38;
export const O_WRONLY = 1, O_RDWR = 2, O_CREAT = 0o100, O_EXCL = 0o200, O_NOCTTY = 0o400, O_TRUNC = 0o1000;
export const O_APPEND = 0o2000, O_NONBLOCK = 0o4000, O_CLOEXEC = 0o2000000, O_PATH = 0o10000000;
export const O_DIRECTORY = IS_ARM ? 0o40000 : 0o200000;
export const F_GETFD = 1, F_SETFD = 2, F_GETFL = 3, F_SETFL = 4, F_DUPFD_CLOEXEC = 1030;
export const AT_FDCWD = -100;

/** By number. glibc can name them only since 2.32. */
const ERROR_NAMES =
  `- PERM NOENT SRCH INTR IO NXIO 2BIG NOEXEC BADF CHILD AGAIN NOMEM ACCES FAULT NOTBLK BUSY EXIST XDEV NODEV
NOTDIR ISDIR INVAL NFILE MFILE NOTTY TXTBSY FBIG NOSPC SPIPE ROFS MLINK PIPE DOM RANGE DEADLK NAMETOOLONG NOLCK NOSYS
NOTEMPTY LOOP`;
const LATER_ERROR_NAMES: Readonly<Record<number, string>> = {
  95: "OPNOTSUPP",
  104: "CONNRESET",
  116: "STALE",
  122: "DQUOT",
};

/** Such as ENOENT; for a rare error, `E` and its number. */
export function errorName(code: number): string {
  return `E${ERROR_NAMES.split(/\s/)[code] ?? LATER_ERROR_NAMES[code] ?? code}`;
}
