import assert from "node:assert/strict";
import { join } from "node:path";
import { filesUnder } from "../tools/files.ts";
import { ROOT } from "./support/shell.ts";

/** What each of these folders holds, in rows. An entry may import only from later rows. */
const SUB_FOLDERS: Record<string, string[]> = {
  editor: [
    "index.ts builtins",
    "loop",
    "commands",
    "menus vi",
    "core",
    "hints",
    "history display bindings tty bash",
    "line timing.ts",
  ],
  interp: ["compile", "execute", "builtin", "runtime", "streams", "state"],
};

/** All code is handed a task, and the shell names all that it is made of, so these types alone may be named from below. */
const NAMES_TASK_OR_SHELL = /^import type \{ (Task|Shell) \} from .*/gm;
const SHELL = "interp/runtime/shell.ts";

/** The row of each folder in the table of docs/architecture.md. */
function layers() {
  const rows = Deno.readTextFileSync(join(ROOT, "docs/architecture.md")).split("\n## ")[1].match(
    /^\| `[a-z0-9`, ]+\|/gm,
  )!;
  return new Map(rows.flatMap((row, index) => row.match(/\w+/g)!.map((folder) => [folder, index])));
}

const sources = filesUnder(join(ROOT, "src")).filter((file) => file.endsWith(".ts"));

/** The sub-folder or file directly under `prefix` that holds a source file. */
function entryOf(file: string, prefix: string) {
  return file.startsWith(prefix) ? file.slice(prefix.length).split("/")[0] : undefined;
}

/** The imports between the entries under `prefix`, those of types too, that do not point to a later rank. */
function importsAgainst(ranks: Map<string, number>, prefix: string) {
  return sources.flatMap((file) => {
    const from = entryOf(file, prefix);
    if (!from) return [];
    const whole = Deno.readTextFileSync(join(ROOT, "src", file));
    const exempt = file === SHELL ? /^import type .*/gm : file.startsWith("interp/") ? NAMES_TASK_OR_SHELL : "";
    const text = whole.replaceAll(exempt, "");
    return [...text.matchAll(/(?:from |import\()"(\.[^"]+\.ts)"/g)].flatMap(([, specifier]) => {
      const to = entryOf(join(file, "..", specifier), prefix);
      return to && to !== from && !(ranks.get(to)! > ranks.get(from)!) ? [`${file} imports ${specifier}`] : [];
    });
  });
}

Deno.test("the architecture page lists the folders of src", () => {
  assert.deepEqual([...layers().keys()].sort(), [...new Set(sources.map((file) => file.split("/")[0]))].sort());
});

Deno.test("imports point one way", () => {
  assert.deepEqual(importsAgainst(layers(), ""), []);
});

for (const [folder, rows] of Object.entries(SUB_FOLDERS)) {
  Deno.test(`imports within ${folder} point one way`, () => {
    const ranks = new Map(rows.flatMap((row, index) => row.split(" ").map((name) => [name, index])));
    const present = new Set(sources.map((file) => entryOf(file, `${folder}/`)).filter(Boolean));
    assert.deepEqual([...ranks.keys()].sort(), [...present].sort());
    assert.deepEqual(importsAgainst(ranks, `${folder}/`), []);
  });
}
