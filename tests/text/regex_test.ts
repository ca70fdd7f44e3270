import assert from "node:assert/strict";
import fc from "npm:fast-check@4.3.0";
import { compileRegex, escapeRegex, RegexError } from "../../src/regex/regex.ts";
import { replaceMatches } from "../../src/regex/replace.ts";

const RUNS = { seed: 1, numRuns: 1000 };
const textOf = (...units) => fc.string({ unit: fc.constantFrom(...units), maxLength: 8 });
const subjects = textOf("a", "a", "b", "A", " ", "\n", "🐟", "\udcff");

const { pattern: patterns } = fc.letrec((tie) => ({
  atom: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom("a", "b", ".", "🐟", "[^a]", "\\w", "\\s"),
    fc.tuple(fc.constantFrom("(", "(?:", "(?i:", "(?=", "(?!"), tie("pattern")).map(([open, body]) =>
      `${open}${body})`
    ),
  ),
  piece: fc.oneof(
    fc.constantFrom("^", "$", "\\b", "\\B", "(?<=a|..)", "(?<!b)"),
    fc.tuple(tie("atom"), fc.constantFrom("", "", "*", "+", "?", "*?", "{2}", "{1,2}?")).map((parts) => parts.join("")),
  ),
  branch: fc.array(tie("piece"), { maxLength: 3 }).map((pieces) => pieces.join("")),
  pattern: fc.array(tie("branch"), { minLength: 1, maxLength: 2 }).map((branches) => branches.join("|")),
}));

Deno.test("V8 and the backtracking machine find the same matches", () => {
  const found = (regex, text, withPositions) => [...regex.findAll(text, withPositions)].map((m) => [m.index, ...m]);
  fc.assert(
    fc.property(patterns, subjects, (pattern, text) => {
      const regex = compileRegex(pattern);
      assert.deepEqual(found(regex, text, false), found(regex, text, true));
    }),
    RUNS,
  );
});

Deno.test("replacing each match by itself changes nothing", () => {
  fc.assert(
    fc.property(patterns, subjects, (pattern, text) => {
      assert.equal(replaceMatches(compileRegex(pattern), text, "$0", true) ?? text, text);
    }),
    RUNS,
  );
});

Deno.test("escaped text matches itself", () => {
  fc.assert(
    fc.property(fc.oneof(fc.string(), fc.string({ unit: "binary" })), (text) => {
      assert.equal(compileRegex(`\\A${escapeRegex(text)}\\z`).find(text)?.[0], text);
    }),
    RUNS,
  );
});

Deno.test("any pattern and replacement either work or are refused", () => {
  const junk = textOf(..."()[]{}?*+|^$\\-:<>=!,'&#akgpxKQER01", "(?", "[:", "${");
  fc.assert(
    fc.property(junk, junk, (pattern, replacement) => {
      try {
        replaceMatches(compileRegex(pattern), "a1-{}", replacement, true);
      } catch (error) {
        assert.ok(error instanceof RegexError, error);
      }
    }),
    { ...RUNS, numRuns: 5000 },
  );
});

Deno.test("a construct that cannot be run is named", () => {
  for (const name of ["(*ACCEPT)", "(*COMMIT)", "(*THEN)", "(*CRLF)", "(?a)", "\\p{bc=L}"]) {
    assert.throws(() => compileRegex(name), { message: `${name} is not supported` });
  }
  assert.throws(() => compileRegex("(?[[a]&[b]])"), { message: "(?[ is not supported" });
});

Deno.test("patterns past the limits are refused", () => {
  const nested = (depth) => "(".repeat(depth) + "a" + ")".repeat(depth);
  assert.equal(compileRegex(nested(250)).find("a").length, 251);
  assert.throws(() => compileRegex(nested(251)), /too deeply nested/);
  assert.throws(() => compileRegex("a".repeat(1_000_001)), /too large/);
  assert.throws(() => compileRegex("^(a+)+$").find("a".repeat(50) + "b"), /match limit exceeded/);
  assert.throws(() => compileRegex("a*".repeat(8) + "[bc]").find("a".repeat(100)), /match limit exceeded/);
  assert.throws(() => compileRegex("(?R)").find("a"), /nested recursion/);
});

Deno.test("a long run that leads nowhere is tried only once", () => {
  const run = "a".repeat(300_000);
  assert.equal(compileRegex("(.*)/").find(`${run}\nb/`)[1], "b");
  assert.equal(compileRegex("\\w+@").find(run), undefined);
});

Deno.test("a pattern too large for V8 still runs", () => {
  const text = "ab".repeat(40_000);
  assert.equal(compileRegex(text).find(`x${text}`).index, 1);
  assert.equal(compileRegex("(a)(b)".repeat(20_000)).find(text).length, 40_001);
});
