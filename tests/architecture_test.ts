import assert from "node:assert/strict";
import { join } from "node:path";
import { filesUnder } from "../tools/files.ts";
import { ROOT } from "./support/shell.ts";

/** The row of each folder in the table of docs/architecture.md. */
function layers() {
  const rows = Deno.readTextFileSync(join(ROOT, "docs/architecture.md")).match(/^\| `[a-z0-9`, ]+\|/gm)!;
  return new Map(rows.flatMap((row, index) => row.match(/\w+/g)!.map((folder) => [folder, index])));
}

const sources = filesUnder(join(ROOT, "src")).filter((file) => file.endsWith(".ts"));

Deno.test("the architecture page lists the folders of src", () => {
  assert.deepEqual([...layers().keys()].sort(), [...new Set(sources.map((file) => file.split("/")[0]))].sort());
});

Deno.test("imports point one way", () => {
  const rows = layers();
  const upwards = sources.flatMap((file) => {
    const text = Deno.readTextFileSync(join(ROOT, "src", file));
    const from = file.split("/")[0];
    return [...text.matchAll(/(?:from |import\()"(\.[^"]+\.ts)"/g)].flatMap(([, specifier]) => {
      const to = join(file, "..", specifier).split("/")[0];
      return to !== from && !(rows.get(to)! > rows.get(from)!) ? [`${file} imports ${specifier}`] : [];
    });
  });
  assert.deepEqual(upwards, []);
});
