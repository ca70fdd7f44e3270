import assert from "node:assert/strict";
import fc from "npm:fast-check@4.3.0";
import { Scan } from "../../src/builtins/argparse/scan.ts";
import { compileSpecs } from "../../src/builtins/argparse/specs.ts";
import { escapeUrl, escapeVariable, unescapeUrl, unescapeVariable } from "../../src/builtins/string/escape.ts";
import { cut } from "../../src/builtins/cut.ts";
import { ConditionError, parseCondition } from "../../src/builtins/test/grammar.ts";
import { decode } from "../../src/text/bytes.ts";
import { characterCount, sliceCharacters } from "../../src/text/characters.ts";

const RUNS = { seed: 1, numRuns: 1000 };
const textOf = (units, maxLength = 10) => fc.string({ unit: fc.constantFrom(...units), maxLength });
const texts = fc.oneof(fc.uint8Array().map(decode), textOf([..."_%4Aaf é🐟", "\udcff"]));

Deno.test("the url and var styles give back any bytes", () => {
  fc.assert(
    fc.property(texts, (text) => {
      assert.equal(unescapeUrl(escapeUrl(text)), text);
      assert.equal(unescapeVariable(escapeVariable(text)), text);
      assert.match(escapeVariable(text), /^\w*$/);
    }),
    RUNS,
  );
});

Deno.test("lengths and slices count code points", () => {
  fc.assert(
    fc.property(texts, fc.nat(12), fc.nat(12), (text, start, end) => {
      assert.equal(characterCount(text), [...text].length);
      assert.equal(sliceCharacters(text, start, end), [...text].slice(start, end).join(""));
    }),
    RUNS,
  );
});

Deno.test("joining undoes splitting", () => {
  fc.assert(
    fc.property(textOf("ab🐟"), textOf("ab🐟", 2), fc.nat(5), fc.boolean(), (text, separator, max, fromRight) => {
      const parts = cut(text, separator, max, fromRight);
      assert.equal(parts.join(separator), text);
      assert.ok(parts.length <= max + 1);
    }),
    RUNS,
  );
});

Deno.test("test reads nested conditions as written", () => {
  const { condition } = fc.letrec((tie) => ({
    condition: fc.oneof(
      { maxDepth: 4 },
      fc.boolean().map((holds) => ({ words: ["x", holds ? "=" : "!=", "x"], holds })),
      tie("condition").map(({ words, holds }) => ({ words: ["!", "(", ...words, ")"], holds: !holds })),
      fc.tuple(tie("condition"), fc.boolean(), tie("condition")).map(([left, both, right]) => ({
        words: ["(", ...left.words, both ? "-a" : "-o", ...right.words, ")"],
        holds: both ? left.holds && right.holds : left.holds || right.holds,
      })),
    ),
  }));
  fc.assert(fc.property(condition, ({ words, holds }) => parseCondition(words, true)() === holds), RUNS);
});

Deno.test("test survives any words", () => {
  const words = fc.array(fc.constantFrom("(", ")", "!", "-a", "-o", "-n", "=", "x", ""), { minLength: 1 });
  fc.assert(
    fc.property(words, fc.boolean(), (args, requiresOperator) => {
      try {
        assert.equal(typeof parseCondition(args, requiresOperator)(), "boolean");
      } catch (error) {
        assert.ok(error instanceof ConditionError, error);
      }
    }),
    RUNS,
  );
});

Deno.test("argparse reads its own $argv_opts and $argv to the same result", () => {
  const specs = compileSpecs(["a/all", "b/bytes=+", "c/colour=?"]);
  const rules = { unknownTo: "options", unknownTakes: "nothing", isStrict: false, stopsAtOperand: false };
  const words = fc.array(fc.constantFrom("-a", "-ab", "-xc1", "--by", "--colour=2", "--new", "--", "-", "word"));
  fc.assert(
    fc.property(words, (args) => {
      const first = new Scan(specs, rules, args, 0);
      fc.pre(!first.problem);
      const second = new Scan(specs, rules, [...first.options, "--", ...first.operands], 0);
      assert.deepEqual([second.values, second.operands], [first.values, first.operands]);
    }),
    RUNS,
  );
});
