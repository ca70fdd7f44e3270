// The first script of the split bundle. It undoes what the launcher did to the process, then starts the shell.
import { main } from "../cli/main.ts";
import { LAUNCH_VARIABLES } from "../host/environment.ts";
import { noteLauncher } from "../host/self.ts";

/** The native launcher's changes. The standard streams stay on /dev/null, as Deno would have left them. */
async function restoreProcess(openFiles: string): Promise<void> {
  const folder = Deno.env.get(LAUNCH_VARIABLES.folder);
  try {
    const { libc } = await import("../host/posix/libc.ts");
    for (const digit of Deno.env.get(LAUNCH_VARIABLES.placeholders)!) if (digit > "2") libc.close(Number(digit));
    if (folder && libc.fchdir(Number(folder)) === 0) libc.close(Number(folder));
    (await import("../host/posix/linux/limits.ts")).setInheritedOpenFiles(BigInt(openFiles));
  } catch {
    // The C library cannot be called, so the deno host will be used.
    if (folder) Deno.chdir(`/proc/self/fd/${folder}`);
  }
}

/** @param argv0 The name that the program was started under, perhaps with folders, or a `-` for a login shell. */
export async function launch(argv0: string, path: string, onExit?: () => void): Promise<never> {
  const openFiles = Deno.env.get(LAUNCH_VARIABLES.openFiles);
  if (openFiles) await restoreProcess(openFiles);
  const name = argv0.slice(Math.max(argv0.lastIndexOf("/") + 1, argv0.startsWith("-") ? 1 : 0)) || "shoal";
  noteLauncher(path);
  const names = Deno.env.get(LAUNCH_VARIABLES.names);
  return main({ name: argv0.startsWith("-") ? `-${name}` : name, path, names, isUnlimited: true, onExit });
}
