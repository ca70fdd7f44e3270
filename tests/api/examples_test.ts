// Runs the examples in the API's comments and in its manual page. A failed console.assert fails the test.
import assert from "node:assert/strict";
import { join } from "node:path";
import { ROOT, Scratch } from "../support/shell.ts";

const MODULE = new URL("../../mod.ts", import.meta.url).href;
const SOURCES = ["mod.ts", "src/api/shell.ts", "src/api/syntax.ts", "src/api/types.ts"];

for (const file of [...SOURCES, "docs/api.md"]) {
  const text = Deno.readTextFileSync(join(ROOT, file));
  Deno.test(`the examples in ${file} hold`, async () => {
    using scratch = new Scratch();
    const examples = [...text.replace(/^ \*( |$)/gm, "").matchAll(/^```ts\n([^]*?)^```/gm)].map((match) => match[1]);
    assert.ok(examples.length > 0);
    for (const [index, example] of examples.entries()) {
      const prelude = 'import { ok } from "node:assert"; const console = { ...globalThis.console, assert: ok };\n';
      await import(`file://${scratch.write(`${index}.ts`, prelude + example.replaceAll("@shoal/shoal", MODULE))}`);
    }
  });
}

Deno.test("every export has an example", async () => {
  const all = SOURCES.map((file) => Deno.readTextFileSync(join(ROOT, file))).join("\n");
  const documented = [...all.matchAll(/```\n \*\/\nexport (?:async )?\w+ ([\w$]+)/g)].map((match) => match[1]);
  const exported = [...all.matchAll(/^export (?:type )?\{(.*)\}/gm)].flatMap((match) =>
    match[1].match(/[\w$]+(?=,| $)/g)
  );
  assert.deepEqual(documented.sort(), exported.sort());
  assert.deepEqual(Object.keys(await import(MODULE)), ["$", "Shell", "format", "parse", "run"]);
});
