// `deno task build`: writes the bundled program and its launchers under dist/.
import { join } from "node:path";
import { LAUNCH_VARIABLES } from "../src/host/environment.ts";
import { singleBundle, splitBundle } from "./bundle.ts";
import { singleDeclarations } from "./declarations.ts";
import { CODE_CACHE, DIST, filesUnder, FISH_NAMES, replaceFile, runTask, writeFiles } from "./files.ts";
import { launcher } from "./launcher.ts";
import { buildCodeCache } from "./warm-up.ts";

async function build(): Promise<void> {
  const library = join(DIST, "lib"), bin = join(DIST, "bin");
  const files = await splitBundle();
  const [codeCache, single] = await Promise.all([buildCodeCache(files), singleBundle()]);
  writeFiles(library, files);
  for (const name of filesUnder(library)) if (!files.has(name)) Deno.removeSync(join(library, name));
  replaceFile(join(library, CODE_CACHE), codeCache);
  const program = launcher({ library, runtime: Deno.execPath(), variables: [`${LAUNCH_VARIABLES.names}=${bin}`] });
  for (const name of ["shoal", ...FISH_NAMES]) replaceFile(join(bin, name), program, 0o755);
  replaceFile(join(DIST, "shoal.js"), single);
  replaceFile(join(DIST, "shoal.d.ts"), singleDeclarations());
}

await runTask("build", build);
