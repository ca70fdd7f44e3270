// `deno task build`: writes the bundled program and its launchers under dist/.
import { join } from "node:path";
import { MAIN_MODULE, splitBundle } from "./bundle.ts";
import { DIST, filesUnder, replaceFile, runTask } from "./files.ts";
import { launcherScript, PROGRAM_NAMES } from "./launcher.ts";

export async function build(): Promise<void> {
  const library = join(DIST, "lib");
  const modules = await splitBundle();
  for (const [name, code] of modules) replaceFile(join(library, name), code);
  for (const name of filesUnder(library)) if (!modules.has(name)) Deno.removeSync(join(library, name));
  for (const name of PROGRAM_NAMES) {
    replaceFile(join(DIST, "bin", name), launcherScript(Deno.execPath(), join(library, MAIN_MODULE), name), 0o755);
  }
}

if (import.meta.main) await runTask("build", build);
