import assert from "node:assert/strict";
import fc from "npm:fast-check@4.3.0";
import { evaluate, MathError } from "../../src/builtins/math/evaluate.ts";
import { formatFloat, formatInteger } from "../../src/builtins/printf/numbers.ts";
import { readFloat, toFixed } from "../../src/text/floats.ts";
import { parseInt64 } from "../../src/text/integers.ts";

const RUNS = { seed: 1, numRuns: 1000 };
const PLAIN = { point: ".", group: (digits) => digits };
const magnitudes = fc.double({ min: 0, noNaN: true, noDefaultInfinity: true });

Deno.test("every double survives being written and read", () => {
  fc.assert(
    fc.property(magnitudes, (value) => {
      for (const [letter, precision] of [["e", 16], ["g", 17], ["f", 1074], ["a", undefined]]) {
        assert.equal(
          readFloat(formatFloat(value, false, { letter, flags: "", width: 0, precision }, PLAIN)).value,
          value,
        );
      }
    }),
    RUNS,
  );
});

Deno.test("a tie is rounded to the even digit", () => {
  fc.assert(
    fc.property(fc.nat(1e9), (whole) => {
      assert.equal(toFixed(whole + 0.5, 0), String(whole + whole % 2));
      assert.equal(toFixed(whole + 0.125, 2), `${whole}.12`);
      assert.equal(toFixed(whole + 0.375, 2), `${whole}.38`);
    }),
    RUNS,
  );
});

Deno.test("integers keep 64 bits", () => {
  const write = (value, letter, flags) =>
    formatInteger(value, { letter, flags, width: 0, precision: undefined }, PLAIN);
  fc.assert(
    fc.property(fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n), (value) => {
      assert.equal(parseInt64(write(value, "d", "+")), value);
      assert.equal(BigInt(write(value, "x", "#")), BigInt.asUintN(64, value));
    }),
    RUNS,
  );
});

Deno.test("math gives operators their precedence", () => {
  const RANK = { "+": 1, "-": 1, "*": 2 };
  const apply = (operator, a, b) => operator === "+" ? a + b : operator === "-" ? a - b : a * b;
  const enclose = (side, least) => side.rank < least ? `(${side.text})` : side.text;
  const { tree } = fc.letrec((tie) => ({
    tree: fc.oneof(
      { maxDepth: 4 },
      fc.integer({ min: -99, max: 99 }).map((value) => ({ text: String(value), value, rank: 3 })),
      fc.tuple(tie("tree"), fc.constantFrom("+", "-", "*"), tie("tree")).map(([left, operator, right]) => ({
        text: enclose(left, RANK[operator]) + operator + enclose(right, RANK[operator] + 1),
        value: apply(operator, left.value, right.value),
        rank: RANK[operator],
      })),
    ),
  }));
  fc.assert(fc.property(tree, ({ text, value }) => assert.equal(evaluate(text), value)), RUNS);
});

Deno.test("math survives any text", () => {
  const junk = fc.string({ unit: fc.constantFrom(..."019._xep+-*/%^(), é", "max", "pi", "fac", "ncr") });
  fc.assert(
    fc.property(junk, (text) => {
      try {
        assert.equal(typeof evaluate(text), "number");
      } catch (error) {
        assert.ok(error instanceof MathError, error);
      }
    }),
    { ...RUNS, numRuns: 5000 },
  );
});
