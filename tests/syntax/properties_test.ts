import assert from "node:assert/strict";
import fc from "npm:fast-check@4.3.0";
import { highlight } from "../../src/highlight/highlight.ts";
import { jobAt, processAt, substitutionAt, tokenAt } from "../../src/syntax/cursor.ts";
import { escape, escapeInQuotes, unescape } from "../../src/syntax/escape.ts";
import { format } from "../../src/syntax/format.ts";
import { indent, lineIndents, unindent } from "../../src/syntax/indentation.ts";
import { parse, parseArguments } from "../../src/syntax/parser.ts";
import { describeProblem } from "../../src/syntax/problem.ts";
import { tokenize } from "../../src/syntax/tokens.ts";
import { decode } from "../../src/text/bytes.ts";
import { noise, RUNS, script, shuffledTokens } from "./scripts.ts";

function meaningOf(source: string) {
  const { body, problems } = parse(source);
  if (problems.length > 0) return "faulty";
  return JSON.stringify(body, (key, value) => ["start", "end", "bodySpan"].includes(key) ? undefined : value);
}

function holds<T>(values: fc.Arbitrary<T>, check: (value: T) => void, numRuns = RUNS.numRuns) {
  fc.assert(fc.property(values, check), { ...RUNS, numRuns });
}

Deno.test("the parser survives any input, and its problems lie within it", () => {
  holds(fc.oneof(noise, shuffledTokens, fc.string({ unit: "binary" })), (source) => {
    for (const problem of [...parse(source).problems, ...parseArguments(source).problems]) {
      assert.ok(0 <= problem.start && problem.start <= problem.end && problem.end <= source.length);
      assert.match(describeProblem(source, problem, "text", "prefix: "), /^prefix: text/);
    }
  });
});

Deno.test("tokens are in order, and leave out nothing but space", () => {
  holds(noise, (source) => {
    let at = 0;
    for (const { kind, start, end } of tokenize(source, { comments: true })) {
      assert.ok(at <= start && (start < end || kind === "document"));
      assert.match(source.slice(at, start), /^(\s|\0|\\\n)*$/);
      at = end;
    }
    assert.match(source.slice(at), /^(\s|\0|\\\n)*$/);
  });
});

Deno.test("the editor's views cope with any text and any cursor", () => {
  holds(fc.tuple(noise, fc.nat()), ([source, place]) => {
    const cursor = place % (source.length + 1);
    const nested = [tokenAt, processAt, jobAt, substitutionAt].map((extent) => extent(source, cursor));
    nested.slice(1).forEach((outer, at) =>
      assert.ok(outer.start <= outer.end && (at === 0 || outer.end >= nested[at].end))
    );
    assert.equal(lineIndents(source).length, source.split("\n").length);
    assert.ok(lineIndents(source).every((level) => level >= 0));
    assert.equal(highlight(source, { cursor }).map(({ start, end }) => source.slice(start, end)).join(""), source);
  });
});

Deno.test("escaped text reads back as itself", () => {
  const text = fc.oneof(noise.filter((text) => !text.includes("\udcff")), fc.uint8Array().map(decode));
  holds(text, (text) => {
    const spellings = [escape(text), `'${escapeInQuotes(text, "'")}'`, `"${escapeInQuotes(text, '"')}"`];
    if (text !== "") spellings.push(escape(text, { noQuotes: true }));
    for (const spelling of spellings) {
      assert.equal(unescape(spelling), text);
      assert.deepEqual(parseArguments(spelling).words.map(({ value }) => value), [text]);
    }
  });
});

Deno.test("formatting a valid script is stable and keeps its meaning and its comments", () => {
  holds(script, (source) => {
    const tidy = format(source);
    assert.notEqual(meaningOf(source), "faulty");
    assert.equal(meaningOf(tidy), meaningOf(source));
    assert.equal(format(tidy), tidy);
    assert.equal(tidy.split("# note").length, source.split("# note").length);
  }, 300);
});

Deno.test("formatting anything keeps its meaning, or its being faulty", () => {
  holds(fc.oneof(shuffledTokens, noise), (text) => {
    const source = text + "\n";
    const tidy = format(source);
    assert.equal(meaningOf(tidy), meaningOf(source));
    if (meaningOf(source) !== "faulty") assert.equal(format(tidy), tidy);
  });
});

Deno.test("unindenting undoes indenting", () => {
  holds(script, (source) => {
    const flat = source.replace(/^[ \t]+/gm, "").replaceAll("n\\\no", "no");
    assert.equal(unindent(indent(flat)), flat);
  }, 200);
});
