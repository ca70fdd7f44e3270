import assert from "node:assert/strict";
import fc from "npm:fast-check@4.3.0";
import { byteLength, decode, encode, unfinishedTail } from "../../src/text/bytes.ts";
import { globMatcher } from "../../src/text/glob.ts";
import { compareNaturally } from "../../src/text/order.ts";

const SEEDED = { seed: 1, numRuns: 500 };
const textOf = (letters) => fc.string({ unit: fc.constantFrom(...letters), maxLength: 8 });
const bytes = fc.array(
  fc.oneof(fc.uint8Array({ maxLength: 3 }), fc.string({ unit: "binary", maxLength: 3 }).map(encode)),
)
  .map((pieces) => Uint8Array.from(pieces.flatMap((piece) => [...piece])));

Deno.test("any bytes come out as they went in, however they are cut", () => {
  fc.assert(
    fc.property(bytes, fc.nat(), (all, cut) => {
      assert.deepEqual([...encode(decode(all))], [...all]);
      assert.equal(byteLength(decode(all)), all.length);
      const head = all.subarray(0, cut % (all.length + 1));
      const whole = head.length - unfinishedTail(head);
      assert.equal(decode(all.subarray(0, whole)) + decode(all.subarray(whole)), decode(all));
    }),
    SEEDED,
  );
});

Deno.test("a wildcard pattern agrees with its regular expression", () => {
  fc.assert(
    fc.property(textOf("ab*?\u{1f41f}"), textOf("ab\u{1f41f}"), (pattern, text) => {
      const expression = new RegExp(`^${pattern.replaceAll("?", ".").replaceAll("*", ".*")}$`, "u");
      assert.equal(globMatcher(pattern, true)(text), expression.test(text));
    }),
    SEEDED,
  );
});

Deno.test("natural order is a total order", () => {
  fc.assert(
    fc.property(fc.array(textOf("aA019-"), { maxLength: 8 }), (names) => {
      names.sort(compareNaturally).forEach((name, index) => {
        for (const later of names.slice(index + 1)) assert.ok(name === later || compareNaturally(name, later) < 0);
      });
    }),
    SEEDED,
  );
});
