// What this machine offers the sandbox tests.
const HAS_LIBC = Deno.build.os === "linux" && Deno.build.env === "gnu";

export const LANDLOCK_VERSION = HAS_LIBC
  ? (await import("../../src/host/posix/confine/landlock.ts")).landlockVersion()
  : 0;
export const CAN_CONFINE = LANDLOCK_VERSION > 0;

export function isInstalled(program: string): boolean {
  try {
    return Deno.statSync(`/usr/bin/${program}`).isFile;
  } catch {
    return false;
  }
}

export const HAS_PYTHON = isInstalled("python3");
