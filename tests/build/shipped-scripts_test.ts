import assert from "node:assert/strict";
import { filesUnder, ROOT } from "../../tools/files.ts";
import { format } from "../../src/syntax/format.ts";
import { parse } from "../../src/syntax/parser.ts";

const scripts = new Map(
  ["functions", "completions", "assets/prompts"]
    .flatMap((folder) => filesUnder(`${ROOT}/${folder}`).map((name) => `${folder}/${name}`))
    .filter((path) => path.endsWith(".fish"))
    .map((path) => [path, Deno.readTextFileSync(`${ROOT}/${path}`)]),
);

function pathsWhere(isWrong) {
  assert.ok(scripts.size > 0);
  return [...scripts].filter(([path, text]) => isWrong(text, path)).map(([path]) => path);
}

const definedIn = (text) => [...text.matchAll(/^ *function ([^\s;]+)/gm)].map((match) => match[1]);

Deno.test("every shipped script parses", () => {
  for (const [path, text] of scripts) assert.doesNotThrow(() => parse(text), path);
});

Deno.test("every shipped script is formatted", () => {
  assert.deepEqual(pathsWhere((text) => format(text) !== text), []);
});

Deno.test("every function file defines the function that it is named after", () => {
  const lacksIt = (text, path) =>
    path.startsWith("functions/") && !definedIn(text).includes(path.slice("functions/".length, -".fish".length));
  assert.deepEqual(pathsWhere(lacksIt), []);
});

Deno.test("no private function is defined in two files", () => {
  const names = [...scripts.values()].flatMap((text) => [...new Set(definedIn(text))]);
  assert.deepEqual(names.filter((name, index) => name.startsWith("__shoal_") && names.indexOf(name) < index), []);
});
