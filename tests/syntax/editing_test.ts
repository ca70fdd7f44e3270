import assert from "node:assert/strict";
import {
  isInComment,
  jobAt,
  processAt,
  quoteAt,
  substitutionAt,
  tokenAt,
  tokenBefore,
} from "../../src/syntax/cursor.ts";
import { format } from "../../src/syntax/format.ts";
import { isTooDeep, lineIndents } from "../../src/syntax/indentation.ts";
import type { Span } from "../../src/syntax/tree.ts";

/** Asks about the place marked `‸`. */
function ask<T>(question: (source: string, offset: number) => T, marked: string) {
  return question(marked.replace("‸", ""), marked.indexOf("‸"));
}

function textOf(extent: (source: string, offset: number) => Span | undefined, marked: string) {
  const span = ask(extent, marked);
  return span && marked.replace("‸", "").slice(span.start, span.end);
}

Deno.test("the token at the cursor", () => {
  const cases = {
    "ls a‸b c": "ab",
    "ls ab‸ c": "ab",
    "ls ‸ c": "",
    "a (b 'c ‸d": "'c d",
    "a (b)‸c": "(b)c",
    "a >‸f": "f",
  };
  for (const [marked, token] of Object.entries(cases)) assert.equal(textOf(tokenAt, marked), token, marked);
  assert.equal(textOf(tokenBefore, "a b c‸"), "b");
  assert.equal(textOf(tokenBefore, "a (b‸"), undefined);
});

Deno.test("the process, job and substitution at the cursor", () => {
  const line = 'a; b "$(c && d | e‸ >f; g)" | h';
  assert.equal(textOf(processAt, line), " e >f");
  assert.equal(textOf(jobAt, line), " d | e >f");
  assert.equal(textOf(substitutionAt, line), "c && d | e >f; g");
  assert.equal(textOf(substitutionAt, "a (b (c) ‸"), "b (c) ");
  assert.equal(textOf(substitutionAt, "a '(b‸'"), "a '(b'");
  assert.equal(textOf(processAt, "a‸; b"), "a");
});

Deno.test("the quote or comment at the cursor", () => {
  assert.deepEqual(["a 'b‸'", `a "b'‸`, 'a "$(b ‸', "a 'b'‸", "a # '‸"].map((line) => ask(quoteAt, line)), [
    "'",
    '"',
    undefined,
    undefined,
    undefined,
  ]);
  assert.deepEqual(["a #b‸", "a#b‸", "a (b #c‸"].map((line) => ask(isInComment, line)), [true, false, true]);
});

Deno.test("lines are indented while they are being typed", () => {
  const cases = {
    "if a\n": [0, 1],
    "if a\nb\nelse\n\nend\n": [0, 1, 0, 1, 0, 0],
    "switch a\ncase b\nc\ncase": [0, 1, 2, 1],
    "a |\n": [0, 1],
    "for a in \\\n": [0, 1],
    "a &&\nb |\nc\nd": [0, 1, 2, 0],
    "begin\na (\nb 'c\nd'\n)\n": [0, 1, 2, 0, 1, 1],
    "begin --a \\\nb\nc\n": [0, 1, 1, 1],
    "begin\na <<E |\nb\nE\nc <<E\n": [0, 1, 0, 0, 2, 0],
    "if a\n| b\nc\n": [0, 1, 1, 1],
    "{\na\n}": [0, 1, 0],
  };
  for (const [source, levels] of Object.entries(cases)) assert.deepEqual(lineIndents(source), levels, source);
});

Deno.test("only nesting far past the limit is too deep to indent", () => {
  assert.equal(isTooDeep("a &&\nb |\nswitch c; case d;".repeat(500) + "e"), false);
  assert.equal(isTooDeep("begin;".repeat(3000)), true);
});

Deno.test("formatting never joins commands, and leaves a brace on the line of its operator", () => {
  for (const source of ["a \\\n    # note\n\nb\n", "a && {\n    b\n}\n", "command '-v'\n", "a b&\\\n\n"]) {
    assert.equal(format(source), source);
  }
});
