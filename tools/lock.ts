// `deno task lock`: brings deno.lock up to date with every import. Behind a mirror of npm, Deno writes the mirror's
// address into it; this takes that out, so that the file works everywhere.
import { join } from "node:path";
import { filesUnder, replaceFile, ROOT, runProgram, runTask } from "./files.ts";

await runTask("lock", async () => {
  const modules = ["src", "tools", "tests"]
    .flatMap((folder) => filesUnder(join(ROOT, folder)).map((name) => join(ROOT, folder, name)))
    .filter((path) => path.endsWith(".ts") && !path.includes("/fixtures/"));
  await runProgram(Deno.execPath(), ["install", "-q", "--entrypoint", ...modules]);
  const path = join(ROOT, "deno.lock");
  replaceFile(path, Deno.readTextFileSync(path).replace(/,\n *"tarball": "[^"]*"/g, ""));
});
