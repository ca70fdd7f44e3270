import assert from "node:assert/strict";
import fc from "npm:fast-check@4.3.0";
import { applyCompletion } from "../../src/complete/apply.ts";
import { matcher } from "../../src/complete/match.ts";
import { placeAt } from "../../src/complete/place.ts";
import { change } from "../../src/complete/search.ts";
import { planTab } from "../../src/complete/tab.ts";
import type { Completion, Line } from "../../src/complete/types.ts";
import { unescape } from "../../src/syntax/escape.ts";
import { tokenize } from "../../src/syntax/tokens.ts";

const lineOf = (marked: string): Line => ({ text: marked.replace("¦", ""), cursor: marked.indexOf("¦") });
const mark = ({ text, cursor }: Line) => `${text.slice(0, cursor)}¦${text.slice(cursor)}`;

function candidate(typed: string, value: string): Completion {
  return { ...change("", typed, value, matcher(typed, true)(value)!), description: "", noSpace: value.endsWith("/") };
}

/** The line after Tab, then what the pager shows. */
function tab(marked: string, ...values: string[]): string[] {
  const line = lineOf(marked);
  const typed = unescape(placeAt(line).word.text, { tolerant: true });
  const plan = planTab(line, values.map((value) => candidate(typed, value)));
  return [mark(plan.line), ...plan.choices.map(({ label, prefixed }) => (prefixed ? plan.prefix : "") + label)];
}

Deno.test("the only completion is inserted, escaped or quoted", () => {
  assert.deepEqual(tab("cat a¦", "a b"), ["cat a\\ b ¦"]);
  assert.deepEqual(tab("cat 'a¦", "a's"), ["cat 'a\\'s' ¦"]);
  assert.deepEqual(tab('cat "a"¦', "a $b"), ['cat "a \\$b" ¦']);
  assert.deepEqual(tab('cat "a¦', "a b/"), ['cat "a b/¦']);
  assert.deepEqual(tab("cat a\\¦", "a b"), ["cat a\\ b ¦"]);
  assert.deepEqual(tab('cat "read¦', "READ ME"), ["cat 'READ ME' ¦"]);
  assert.deepEqual(tab("cat ¦", "a b"), ["cat 'a b' ¦"]);
  assert.deepEqual(tab("cat ¦", "a b/"), ["cat a\\ b/¦"]);
});

Deno.test("the word at the cursor is completed whole, and the rest of the line stays", () => {
  assert.deepEqual(tab("cat a¦b next", "abc"), ["cat abc ¦next"]);
  assert.deepEqual(tab("echo (cat a¦); true", "abc"), ["echo (cat abc ¦); true"]);
  assert.deepEqual(tab("cat 'a¦ | less", "abc"), ["cat 'abc' ¦| less"]);
});

Deno.test("what several completions share is inserted", () => {
  assert.deepEqual(tab("cat f¦", "file1", "file2"), ["cat file¦", "file1", "file2"]);
  assert.deepEqual(tab("cat F¦", "file1", "file2"), ["cat file¦", "file1", "file2"]);
  assert.deepEqual(tab("cat ile¦", "file1", "file2"), ["cat ile¦", "file1", "file2"]);
  assert.deepEqual(tab("cat do¦", "dog/", "Dodo/"), ["cat dog/¦", "dog/", "Dodo/"]);
  assert.deepEqual(tab("cat ¦", "😀", "😁"), ["cat ¦", "😀", "😁"]);
  assert.deepEqual(tab("cat ¦"), ["cat ¦"]);
});

Deno.test("the pager shortens a long prefix and shows control characters", () => {
  assert.deepEqual(tab("cat a¦", "a/long/way/x1", "a/long/way/x2").slice(1), ["…/x1", "…/x2"]);
  assert.deepEqual(tab("cat a¦", "abcdefghijk1", "abcdefghijk2").slice(1), ["…cdefghijk1", "…cdefghijk2"]);
  assert.deepEqual(tab("cat ¦", "a\x1b[2J", "b\n\x9b").slice(1), ["a\\e[2J", "b\\n\\u009b"]);
});

Deno.test("a word that expands is never replaced", () => {
  assert.deepEqual(tab("cat $a¦", "x$a"), ["cat $a¦"]);
});

Deno.test("a completed word reads back as the candidate", () => {
  const rest = fc.string({ unit: fc.constantFrom(..."ab '\"\\$*(){}[]#~;|&<>%,\n\t\x1bé😀") });
  fc.assert(
    fc.property(fc.constantFrom("x", "'x", '"x', "'x'", '"x"', "X"), rest, (source, rest) => {
      const typed = unescape(source, { tolerant: true });
      const { text } = applyCompletion(lineOf(`cat ${source}¦`), candidate(typed, `x${rest}`));
      assert.deepEqual(tokenize(text).map((token) => unescape(token.text)), ["cat", `x${rest}`]);
    }),
    { seed: 1, numRuns: 500 },
  );
});

Deno.test("the word found at any cursor touches it", () => {
  const text = fc.string({ unit: fc.constantFrom(..."ab  '\"\\$(){}[]#;|&>\n") });
  fc.assert(
    fc.property(text, fc.nat(), (text, position) => {
      const cursor = position % (text.length + 1);
      const { word } = placeAt({ text, cursor });
      assert.ok(word.start <= cursor && cursor <= word.end);
      assert.equal(word.text, text.slice(word.start, word.end));
    }),
    { seed: 1, numRuns: 2000 },
  );
});
