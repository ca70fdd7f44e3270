import assert from "node:assert/strict";
import { numericStyle } from "../../src/builtins/printf/locale.ts";

/** As much of a call as the look-up needs, on a system with only German installed. */
function callWith(variables) {
  return {
    task: { text: (name) => variables[name] },
    shell: { parts: {} },
    host: { process: { os: "linux" } },
    files: { stat: (path) => path.endsWith("/de_DE.utf8") },
  };
}

function sample(variables) {
  const { group, point } = numericStyle(callWith(variables));
  return `${group("1234567")}${point}5`;
}

Deno.test("printf writes numbers as an installed locale does", () => {
  assert.equal(sample({ LANG: "de_DE.UTF-8" }), "1.234.567,5");
  assert.equal(sample({ LANG: "C", LC_NUMERIC: "de_DE.UTF-8" }), "1.234.567,5");
  assert.equal(sample({ LC_ALL: "C", LC_NUMERIC: "de_DE.UTF-8" }), "1234567.5");
  assert.equal(sample({ LANG: "fr_FR.UTF-8" }), "1234567.5");
});
