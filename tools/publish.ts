// `deno task publish [--dry-run]`: publishes to JSR. That refuses text imports, so it gets a copy with the texts inlined.
import { join } from "node:path";
import { withTextsInside } from "./bundle.ts";
import { generatedModules } from "./embed.ts";
import { filesUnder, ROOT, runProgram, runTask, writeFiles } from "./files.ts";

/** The files of the package, by path. */
export function packageFiles(): Map<string, string> {
  const read = (name: string) => Deno.readTextFileSync(join(ROOT, name));
  const generated = generatedModules();
  const names = ["mod.ts", "README.md", "LICENSE", ...filesUnder(join(ROOT, "src")).map((name) => `src/${name}`)];
  const files = new Map(names.map((name) => {
    const path = join(ROOT, name);
    return [name, generated.has(path) ? withTextsInside(generated.get(path)!, path) : read(name)];
  }));
  const { name, version, license, exports } = JSON.parse(read("deno.json"));
  return files.set("deno.json", JSON.stringify({ name, version, license, exports }));
}

if (import.meta.main) {
  await runTask("publish", async () => {
    const stage = Deno.makeTempDirSync({ prefix: "shoal-publish-" });
    try {
      writeFiles(stage, packageFiles());
      Deno.chdir(stage);
      await runProgram(Deno.execPath(), ["publish", ...Deno.args]);
    } finally {
      Deno.removeSync(stage, { recursive: true });
    }
  });
}
