import assert from "node:assert/strict";
import { join } from "node:path";
import { filesUnder, ROOT } from "../../tools/files.ts";
import { hashOf } from "../../src/boot/script-format.ts";
import { asKit, asScript, checkOrder } from "../../tools/scripts.ts";

Deno.test("a module becomes a script with the same imports and exports", async () => {
  const module =
    'import{a as b,c}from"./one.js";import"./two.js";const d=b+c,e=()=>import(`./late.js`);export{d as sum,e};';
  const loaded = [];
  const { sum, e } = (0, eval)(asScript(module))((name) => {
    loaded.push(name);
    return { a: 1, c: 2 };
  });
  assert.deepEqual([sum, loaded], [3, ["one.js", "two.js"]]);
  assert.equal((await e()).a, 1);
  assert.equal(loaded[2], "late.js");
});

Deno.test("scripts of one length have different hashes, since Deno tells their cached code apart by nothing else", () => {
  assert.notEqual(hashOf(asScript("f(1)")), hashOf(asScript("f(2)")));
});

Deno.test("a kit gives its scripts by name, and its hash follows each of them", () => {
  const kit = (last) =>
    asKit(new Map([["a.js", asScript("const n=1;export{n};")], ["b.js", asScript(`const n=${last};export{n};`)]]));
  const scripts = Object.entries((0, eval)(kit(2)));
  assert.deepEqual(scripts.map(([name, script]) => [name, script().n]), [["a.js", 1], ["b.js", 2]]);
  assert.notEqual(hashOf(kit(2)), hashOf(kit(3)));
});

Deno.test("what a script cannot do stops the build", () => {
  assert.throws(() => asScript('import*as all from"./one.js";'), SyntaxError);
  assert.throws(() => asScript("await f();"), SyntaxError);
  assert.throws(() => checkOrder(new Map([["a", ["b"]], ["b", ["a"]]])), /circle: a, b, a/);
});

Deno.test("no module exports a variable that can change", () => {
  const exportsOne = (file) => /^export (let|var) /m.test(Deno.readTextFileSync(join(ROOT, "src", file)));
  assert.deepEqual(filesUnder(join(ROOT, "src")).filter(exportsOne), []);
});
