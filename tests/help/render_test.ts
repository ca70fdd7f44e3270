import assert from "node:assert/strict";
import fc from "npm:fast-check@4.3.0";
import { Lexer } from "npm:marked@16.4.1";
import { Renderer } from "../../src/help/render.ts";
import { wrap } from "../../src/help/wrap.ts";
import { stripEscapes, visibleWidth } from "../../src/terminal/width.ts";

function render(markdown: string, width: number, colorize?: (code: string) => string): string[] {
  return new Renderer({ page: "commands/set", colorize }).blocks(Lexer.lex(markdown), width);
}

Deno.test("plain text underlines headings, wraps prose and leaves code alone", () => {
  const markdown = "# `set`\n\nOne **two** `a<b` four\n\n- five six seven eight\n\n```fish\necho a very long line\n```";
  assert.deepEqual(render(markdown, 16), [
    "set",
    "===",
    "",
    "One two `a<b`",
    "four",
    "",
    "- five six seven",
    "  eight",
    "",
    "    echo a very long line",
  ]);
});

Deno.test("a link says how to follow it, unless its words do", () => {
  const markdown = "[`read`](read.md) [scope](../language.md#scopes) [api](../api.md) [site](https://example.org)";
  assert.deepEqual(render(markdown, 100), ["`read` scope (help language#scopes) api site (https://example.org)"]);
});

Deno.test("a table becomes a list where its columns do not fit", () => {
  const markdown = "| key | does |\n| - | - |\n| `ctrl-a` | goes to the start |";
  assert.deepEqual(render(markdown, 40), ["  key     does", "  ctrl-a  goes to the start"]);
  assert.deepEqual(render(markdown, 20), ["  key", "      does", "  ctrl-a", "      goes to the", "      start"]);
});

Deno.test("on a terminal each line ends its own styles, and only fish code is highlighted", () => {
  const lines = render("**aa bb** `c`\n\n```fish\nx\n```\n\n```text\ny\n```", 4, (code) => `<${code}>`);
  assert.deepEqual(lines, ["\x1b[1maa\x1b[m", "\x1b[1mbb\x1b[m \x1b[36mc\x1b[m", "", "    <x>", "", "    y"]);
});

Deno.test("wrapping keeps every word, and only a lone word is too wide", () => {
  const text = fc.string({ unit: fc.constantFrom("a", "b", "海", " ", "\n") });
  const spans = fc.array(fc.record({ text, style: fc.constantFrom("", "1", "36") }));
  const words = (text: string) => text.split(/\s/).filter(Boolean);
  fc.assert(
    fc.property(spans, fc.integer({ min: 1, max: 30 }), (spans, width) => {
      const lines = wrap(spans, width).map(stripEscapes);
      assert.deepEqual(lines.flatMap(words), words(spans.map(({ text }) => text).join("")));
      for (const line of lines) assert(visibleWidth(line) <= width || words(line).length === 1);
    }),
    { seed: 1 },
  );
});
