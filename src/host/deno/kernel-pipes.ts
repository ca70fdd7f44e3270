// Pipes of the kernel's with both ends in our hands, made from named pipes that are removed again at once.
import { hasThreadsToSpare } from "./file.ts";
import { nodeFs } from "./node.ts";
import { isGranted } from "./permissions.ts";

/** Making them takes a program, so several are made at a time. */
const BATCH = 8;

/** Each end is open twice: as a number, which a program can be given, and as a file, which can be waited on. */
export interface KernelPipe {
  readonly reader: { readonly number: number; readonly file: Deno.FsFile };
  readonly writer: { readonly number: number; readonly file: Deno.FsFile };
}

const spare: KernelPipe[] = [];

function makeBatch(): void {
  const fs = nodeFs(), folder = Deno.makeTempDirSync({ prefix: "shoal-" });
  try {
    const paths = Array.from({ length: BATCH }, (_, index) => `${folder}/${index}`);
    const env = { PATH: "/usr/bin:/bin:/run/current-system/sw/bin" };
    new Deno.Command("mkfifo", { args: ["-m", "600", ...paths], clearEnv: true, env, cwd: "/" }).outputSync();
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

/** Undefined where Deno's permissions or the system do not allow one. */
export function takeKernelPipe(): KernelPipe | undefined {
  if (!hasThreadsToSpare()) return undefined;
  try {
    if (spare.length === 0 && isGranted("run") && isGranted("read") && isGranted("write")) makeBatch();
  } catch {
    // The caller falls back on the pipes that Deno.Command makes.
  }
  return spare.pop();
}
