// What the sandbox tests share.
import { Scratch } from "../support/shell.ts";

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

/** A working folder with `in/a.txt`, `in/link` to `secret`, `secret`, and an empty `out`. */
export function project(): Scratch {
  const scratch = new Scratch();
  scratch.env.PATH = "/usr/bin:/bin";
  scratch.write("in/a.txt", "b\na\n");
  scratch.write("secret", "hidden\n");
  Deno.symlinkSync("../secret", scratch.path("in/link"));
  Deno.mkdirSync(scratch.path("out"));
  return scratch;
}

/** Answers every request with "served", on the loopback address. */
export function serve(handler: (request: Request) => Response = () => new Response("served")) {
  return Deno.serve({ hostname: "127.0.0.1", port: 0, onListen() {} }, handler);
}

/** A zombie counts as gone: reaping an orphan is up to whoever adopted it. */
export function isGone(pid: number | string): boolean {
  const { stdout } = new Deno.Command("ps", { args: ["-o", "stat=", "-p", String(pid).trim()] }).outputSync();
  return /^\s*(Z|$)/.test(new TextDecoder().decode(stdout));
}
