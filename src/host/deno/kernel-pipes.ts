// Pipes of the kernel's with both ends in our hands, which Deno has no call to make.
import { hasThreadsToSpare } from "./file.ts";
import { nodeChildProcess, nodeFs } from "./node.ts";
import { isGranted } from "./permissions.ts";

/** Making them takes a program, so several are made at a time. */
const BATCH = 8;
const ENVIRONMENT = { PATH: "/usr/bin:/bin:/run/current-system/sw/bin" };

/** Each end is open twice: as a number, which a program can be given, and as a file, which can be waited on. */
export interface KernelPipe {
  readonly reader: { readonly number: number; readonly file: Deno.FsFile };
  readonly writer: { readonly number: number; readonly file: Deno.FsFile };
}

const spare: KernelPipe[] = [];

/** Named pipes, whose names are removed again at once. */
function makeBatch(): void {
  const fs = nodeFs(), folder = Deno.makeTempDirSync({ prefix: "shoal-" });
  try {
    const paths = Array.from({ length: BATCH }, (_, index) => `${folder}/${index}`);
    new Deno.Command("mkfifo", { args: ["-m", "600", ...paths], clearEnv: true, env: ENVIRONMENT, cwd: "/" })
      .outputSync();
    for (const path of paths) {
      // With both ends open, opening either does not wait.
      const both = fs.openSync(path, "r+");
      spare.push({
        reader: { number: fs.openSync(path, "r"), file: Deno.openSync(path) },
        writer: { number: fs.openSync(path, "w"), file: Deno.openSync(path, { write: true }) },
      });
      fs.closeSync(both);
    }
  } finally {
    Deno.removeSync(folder, { recursive: true });
  }
}

function mayMakePipes(): boolean {
  return hasThreadsToSpare() && isGranted("run") && isGranted("read") && isGranted("write");
}

/** For a program to write to. Undefined where Deno's permissions or the system do not allow one. */
export function takeOutputPipe(): KernelPipe | undefined {
  if (!mayMakePipes()) return undefined;
  try {
    if (spare.length === 0) makeBatch();
  } catch {
    // The caller falls back on the pipes that Deno.Command makes.
  }
  return spare.pop();
}

interface NodePipe {
  readonly _handle: { readonly fd: number; setBlocking(isBlocking: boolean): void };
}

/**
 * For a program to read from; undefined as above. A named pipe will not do: on macOS, poll and kqueue never report its
 * end, and on Linux, opening it again as /dev/stdin waits for a new writer. So the ends are those of a `cat`.
 */
export function makeInputPipe(): KernelPipe | undefined {
  // Under Deno's scoped permissions, Linux is still better off with a named pipe than with losing unread input.
  return pipeThroughCat() ?? (Deno.build.os === "linux" ? takeOutputPipe() : undefined);
}

function pipeThroughCat(): KernelPipe | undefined {
  if (!mayMakePipes() || !isGranted("env")) return undefined;
  // In a session of its own, it does not get the terminal's signals.
  const cat = nodeChildProcess()
    .spawn("cat", ["-u"], { stdio: ["pipe", "pipe", "ignore"], env: ENVIRONMENT, cwd: "/", detached: true })
    .on("error", () => {});
  cat.unref();
  const undo: (() => void)[] = [];
  const reopen = (stream: unknown, write: boolean): KernelPipe["reader"] => {
    const { _handle: handle } = stream as NodePipe, path = `/dev/fd/${handle.fd}`;
    // On macOS the copies share this setting.
    handle.setBlocking(true);
    const file = Deno.openSync(path, { read: !write, write });
    undo.push(() => file.close());
    const number = nodeFs().openSync(path, write ? nodeFs().constants.O_WRONLY : "r");
    undo.push(() => nodeFs().closeSync(number));
    return { number, file };
  };
  try {
    return cat.pid === undefined ? undefined : { reader: reopen(cat.stdout, false), writer: reopen(cat.stdin, true) };
  } catch {
    for (const step of undo) step();
  } finally {
    cat.stdin?.destroy();
    cat.stdout?.destroy();
  }
}
