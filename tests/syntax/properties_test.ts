import assert from "node:assert/strict";
import fc from "npm:fast-check@4.3.0";
import { highlight } from "../../src/highlight/highlight.ts";
import { jobAt, processAt, substitutionAt, tokenAt } from "../../src/syntax/cursor.ts";
import { escape, escapeInQuotes, unescape } from "../../src/syntax/escape.ts";
import { format } from "../../src/syntax/format.ts";
import { indent, lineIndents, unindent } from "../../src/syntax/indentation.ts";
import { outline } from "../../src/syntax/outline.ts";
import { parse, parseArguments } from "../../src/syntax/parser.ts";
import { describeProblem } from "../../src/syntax/problem.ts";
import { spelledKeyword, tokenize } from "../../src/syntax/tokens.ts";
import { decode } from "../../src/text/bytes.ts";
import { documentLines, nearlyValid, noise, RUNS, script, shuffledTokens } from "./scripts.ts";

function meaningOf(source: string) {
  const { body, problems } = parse(source);
  if (problems.length > 0) return "faulty";
  return JSON.stringify(body, (key, value) => {
    if (["start", "end", "bodySpan"].includes(key)) return undefined;
    // Empty text beside another part adds nothing to a word.
    return Array.isArray(value) ? value.filter((part) => part.text !== "") : value;
  });
}

function holds<T>(values: fc.Arbitrary<T>, check: (value: T) => void, numRuns = RUNS.numRuns) {
  fc.assert(fc.property(values, check), { ...RUNS, numRuns });
  if (Deno.env.has("SHOAL_TEST_SEED")) console.log(`cases: ${numRuns}`);
}

Deno.test("the parser survives any input, and its problems lie within it", () => {
  holds(fc.oneof(noise, shuffledTokens, nearlyValid, fc.string({ unit: "binary" })), (source) => {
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
  holds(fc.tuple(fc.oneof(noise, nearlyValid), fc.nat()), ([source, place]) => {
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
    // As in fish, a space beyond ASCII is not escaped, though it is skipped before a word.
    if (/^(?![\0-\x7f])[\s\x85]/.test(text)) return;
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
  holds(fc.oneof(shuffledTokens, noise, nearlyValid), (text) => {
    // Two, since a backslash may take the first, and a keyword at the very end means something else.
    const source = text + "\n\n";
    const tidy = format(source);
    assert.equal(meaningOf(tidy), meaningOf(source));
    // As in fish, a command after `; \` is indented once, though no backslash is left to explain it.
    if (meaningOf(source) !== "faulty" && !/;\s*\\\n/.test(source)) assert.equal(format(tidy), tidy);
  });
});

Deno.test("unindenting undoes indenting", () => {
  holds(script, (source) => {
    const flat = source.replace(/^[ \t]+/gm, "").replaceAll("n\\\no", "no");
    assert.equal(unindent(indent(flat)), flat);
  }, 200);
});

Deno.test("the outline holds every token once, and finds none misplaced in a script without faults", () => {
  holds(fc.oneof(noise, shuffledTokens, nearlyValid), (source) => {
    const items = outline(source);
    assert.deepEqual(items.map(({ token }) => token), tokenize(source, { comments: true }));
    if (parse(source).problems.length > 0) return;
    for (const { token, part, misplaced } of items) {
      assert.ok(!misplaced);
      if (/^(keyword|prefix|decoration)$/.test(part)) assert.ok(spelledKeyword(token.text), token.text);
    }
  });
});

Deno.test("a faulty line does not keep the lines after it from being read", () => {
  const fault = fc.constantFrom("| a", "a | ;", "end", "else b", "a >", "a )", "}", "a=b", "begin; case; end", "> c");
  holds(fc.tuple(fault, script), ([fault, source]) => {
    const view = (items: ReturnType<typeof outline>) =>
      items.map(({ token, part, level }) => [token.text, part, level]);
    const after = outline(`${fault}\n${source}`).filter(({ token }) => token.start > fault.length);
    assert.deepEqual(view(after), view(outline(source)));
  }, 200);
});

Deno.test("a here-document reads as its lines would in quotes, wherever it stands", () => {
  const places = fc.constantFrom(["", ""], ["a (", ")"], ['a "$({ ', '})"'], ["a <<OUTER\n$(", ")\nOUTER"]);
  const targets = (source: string) => {
    const found: unknown[] = [];
    JSON.parse(meaningOf(source), (_, node) => (node?.descriptor === 7 && found.push(node.target), node));
    return found;
  };
  holds(fc.tuple(documentLines, places), ([lines, [before, after]]) => {
    const read = (redirection: string) => targets(`${before}b 7${redirection}\n${after}`);
    assert.deepEqual(read(`<<'END'\n${lines}END`), [{ value: lines }]);
    assert.deepEqual(read(`<<END\n${lines}END`), read(`<<<"${lines.replaceAll('"', '\\"')}"`));
    const indented = `.\n${lines}`.replace(/^./gm, " \t$&");
    assert.deepEqual(read(`<<-END\n${indented} END`), read(`<<END\n.\n${lines}END`));
  }, 500);
});
