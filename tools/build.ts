// `deno task build`: writes the bundled program and its launchers under dist/.
import { join } from "node:path";
import { singleBundle, splitBundle } from "./bundle.ts";
import { DIST, filesUnder, replaceFile, runTask, writeFiles } from "./files.ts";
import { FISH_NAMES, fixedLauncher } from "./launcher.ts";

async function build(): Promise<void> {
  const library = join(DIST, "lib");
  const [files, single] = await Promise.all([splitBundle(), singleBundle()]);
  writeFiles(library, files);
  for (const name of filesUnder(library)) if (!files.has(name)) Deno.removeSync(join(library, name));
  for (const name of ["shoal", ...FISH_NAMES]) {
    replaceFile(join(DIST, "bin", name), fixedLauncher(Deno.execPath(), library), 0o755);
  }
  replaceFile(join(DIST, "shoal.js"), single);
}

await runTask("build", build);
