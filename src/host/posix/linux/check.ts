import { AT_FDCWD, ENOSYS, EPERM, errno, findSymbol, systemError } from "../libc.ts";
import { kindAt } from "./stat.ts";

/** Throws unless statx works. It came with glibc 2.28, and the seccomp filters of the oldest containers refuse it. */
export function checkSystem(): void {
  if (!findSymbol("statx")) throw systemError(ENOSYS);
  if (!kindAt(AT_FDCWD, "/", 0) && (errno() === EPERM || errno() === ENOSYS)) throw systemError();
}
