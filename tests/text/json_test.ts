import assert from "node:assert/strict";
import fc from "npm:fast-check@4.3.0";
import { readJson } from "../../src/builtins/set/json.ts";
import { Failure } from "../../src/interp/builtin/call.ts";

const RUNS = { seed: 1, numRuns: 1000 };
const value = fc.jsonValue({ stringUnit: "binary", maxDepth: 3 });
const written = fc.tuple(value, fc.constantFrom("", " ", "\t", "\r\n")).map(([value, gap]) =>
  JSON.stringify(value, null, gap)
);

function isAccepted(read, text) {
  try {
    read(text);
    return true;
  } catch (error) {
    assert.ok(error instanceof Failure || error instanceof SyntaxError);
    return false;
  }
}

Deno.test("strings become their text, and other values can be read again", () => {
  const agrees = (item, value) => assert.deepEqual(typeof value === "string" ? item : JSON.parse(item), value);
  fc.assert(
    fc.property(written, (text) => {
      const contents = readJson(text), value = JSON.parse(text);
      if (contents instanceof Map) {
        assert.deepEqual([...contents.keys()], Object.keys(value));
        contents.forEach((item, key) => agrees(item, value[key]));
      } else {
        const values = Array.isArray(value) ? value : [value];
        assert.equal(contents.length, values.length);
        contents.forEach((item, index) => agrees(item, values[index]));
      }
    }),
    RUNS,
  );
});

Deno.test("the reader accepts just what JSON.parse does", () => {
  const piece = fc.constantFrom(...'{}[],:" \n\\-+.eE01u\t\0', "true", "null", '"a"', '"a":', "\\u00e9", "");
  const damaged = fc.tuple(written, fc.nat(), fc.nat(2), piece).map(([text, place, length, piece]) => {
    const at = place % (text.length + 1);
    return text.slice(0, at) + piece + text.slice(at + length);
  });
  fc.assert(
    fc.property(
      fc.oneof(damaged, fc.string({ unit: piece })),
      (text) => assert.equal(isAccepted(readJson, text), isAccepted(JSON.parse, text)),
    ),
    { ...RUNS, numRuns: 5000 },
  );
});

Deno.test("numbers stay as they are written", () => {
  const number = fc.stringMatching(/^-?(0|[1-9]\d{0,30})(\.\d{1,30})?([eE][-+]?\d{1,4})?$/);
  fc.assert(fc.property(fc.array(number), (list) => assert.deepEqual(readJson(`[${list.join(" , ")}]`), list)), RUNS);
});

Deno.test("a mark at the start is passed over, and half a character becomes U+FFFD unless it stands for a byte", () => {
  assert.deepEqual(readJson(`\ufeff${String.raw`["\ud800", "\ud83d\udc1f", "\udcff"]`}`), ["\ufffd", "🐟", "\udcff"]);
});
