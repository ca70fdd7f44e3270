import assert from "node:assert/strict";
import fc from "npm:fast-check@4.3.0";
import { declareOptions, parseOptions } from "../../src/interp/builtin/options.ts";

const TABLE = {
  all: { short: "a" },
  also: { short: "b" },
  max: { short: "m", takes: "value" },
  opt: { short: "o", takes: "optional" },
} as const;
const word = fc.constantFrom(
  ..."-a -b -ab -m -m1 -am -o -o2 --all --al --max --max=3 -x -5 -h -- - one two".split(" "),
);

function outcome(options, args) {
  try {
    return parseOptions(options, args);
  } catch (error) {
    return error;
  }
}

Deno.test("remembered runs of options parse as new ones do", () => {
  for (const rules of [{}, { stopAtOperand: true }, { stopAtOperand: true, unknownIsOperand: true }]) {
    const remembering = declareOptions(TABLE, rules), forgetful = declareOptions(TABLE, rules);
    forgetful.openings.room = 0;
    fc.assert(
      fc.property(fc.array(word, { maxLength: 5 }), (rest) => {
        const args = ["-b", ...rest];
        assert.deepEqual(outcome(remembering, args), outcome(forgetful, args));
      }),
      { seed: 1, numRuns: 3000 },
    );
  }
});
