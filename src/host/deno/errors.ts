// Deno's errors and permissions, in the host's terms.
import { type Message, msg } from "../../i18n/message.ts";
import { HostError } from "../host.ts";

const WORDING: Readonly<Record<string, string>> = {
  EACCES: "Permission denied",
  EBADF: "Bad file descriptor",
  EEXIST: "File exists",
  EINTR: "Interrupted system call",
  EISDIR: "Is a directory",
  ELOOP: "Too many levels of symbolic links",
  ENOENT: "No such file or directory",
  ENOEXEC: "Exec format error",
  ENOTDIR: "Not a directory",
  EPERM: "Operation not permitted",
  EPIPE: "Broken pipe",
  ESRCH: "No such process",
};

/** For errors that Deno gives no code. */
const CODES_BY_NAME: Readonly<Record<string, string>> = {
  BadResource: "EBADF",
  BrokenPipe: "EPIPE",
  FilesystemLoop: "ELOOP",
  NotFound: "ENOENT",
  PermissionDenied: "EACCES",
};

export function systemError(code: string): HostError {
  return new HostError(code, WORDING[code]);
}

export function unsupported(what: Message): HostError {
  return HostError.saying("UNSUPPORTED", msg("%s needs the posix host (Linux with glibc, and deno run -A)", what));
}

export function toHostError(error: unknown): HostError {
  if (error instanceof HostError) return error;
  const { name, message, code = CODES_BY_NAME[name] ?? "EIO" } = error as Error & { code?: string };
  return new HostError(code, WORDING[code] ?? message.match(/([^:]+) \(os error \d+\)/)?.[1].trim() ?? message);
}

/** Runs `work`, and throws its failure as a HostError. */
export function attempt<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw toHostError(error);
  }
}

export function rethrow(error: unknown): never {
  throw toHostError(error);
}
