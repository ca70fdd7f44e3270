import assert from "node:assert/strict";
import { generatedModules } from "../../tools/embed.ts";
import { ROOT } from "../../tools/files.ts";
import { embeddedFunctionNames, embeddedNames, embeddedText, hasEmbeddedFunction } from "../../src/embedded/index.ts";

Deno.test("the lists of embedded files are current", () => {
  for (const [path, source] of generatedModules()) {
    assert.ok(Deno.readTextFileSync(path) === source, `${path} is out of date: run "deno task embed"`);
  }
});

Deno.test("every embedded function is known by name and has its file's text", async () => {
  assert.deepEqual(await embeddedNames("functions"), embeddedFunctionNames());
  for (const name of embeddedFunctionNames()) {
    assert.ok(hasEmbeddedFunction(name));
    assert.equal(await embeddedText("functions", name), Deno.readTextFileSync(`${ROOT}/functions/${name}.fish`));
  }
});

Deno.test("a name that is not embedded gives nothing", async () => {
  assert.equal(hasEmbeddedFunction("constructor"), false);
  assert.equal(await embeddedText("docs", "../README"), undefined);
});
