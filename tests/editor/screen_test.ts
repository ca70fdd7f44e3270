import assert from "node:assert/strict";
import fc from "npm:fast-check@4.3.0";
import { cellsOf } from "../../src/terminal/screen-cells.ts";
import { layOut } from "../../src/terminal/screen-layout.ts";
import { promptLines } from "../../src/terminal/screen-prompt.ts";
import { Screen } from "../../src/terminal/screen.ts";
import { DEFAULT_WIDTHS as widths } from "../../src/terminal/width.ts";
import { Emulator, UNSANITIZED } from "./emulator.ts";

const size = { columns: 12, rows: 6 };

function frameOf({ prompt = "> ", right = "", text = "", cursor = text.length, panel = [] }) {
  return layOut({
    size,
    widths,
    prompt: promptLines(prompt, size.columns, widths),
    rightPrompt: promptLines(right, Infinity, widths)[0],
    text,
    cursor,
    room: () => size.rows,
    styleAt: (at) => text[at] === "b" ? "\x1b[;1m" : "",
    indentAt: (at) => text[at] === "b" ? 1 : 0,
    panel: panel.length ? (most) => ({ rows: panel.slice(0, most).map((row) => cellsOf(row, "", widths)) }) : undefined,
  });
}

async function shown(...scenes) {
  const [emulator, screen] = [new Emulator(size.columns, size.rows), new Screen()];
  for (const scene of scenes) await emulator.write(screen.draw(frameOf(scene), size.columns).replaceAll("\n", "\r\n"));
  const text = emulator.text(true);
  emulator.xterm.dispose();
  return text;
}

Deno.test("lines wrap, indent and make room for the right prompt", UNSANITIZED, async () => {
  assert.equal(await shown({ text: "a\nb", right: "R" }), "> a        R\n      b‸");
  assert.equal(await shown({ text: "0123456789", right: "R" }), "> 0123456789\n‸");
  assert.equal(await shown({ text: "012345678日", cursor: 0 }), "> ‸012345678\n日");
  assert.equal(await shown({ prompt: "top\n\x1b[31ma very long prompt" }), "top\n…long prompt\n‸");
  assert.equal(await shown({ text: "1\n2\n3\n4\n5\n6\n7", panel: ["pager"] }), "  3\n  4\n  5\n  6\n  7‸\npager");
});

Deno.test("drawing over earlier frames gives what drawing afresh gives", UNSANITIZED, async () => {
  const text = fc.string({
    unit: fc.constantFrom("a", "a", "b", " ", "\n", "日", "e\u0301", "\x07"),
    maxLength: 30,
    size: "max",
  });
  const scene = fc.record({
    prompt: fc.constantFrom("> ", "> ", "", "one\ntwo> ", "full-width->"),
    right: fc.constantFrom("", "R", "right"),
    text,
    cursor: fc.constantFrom(0, undefined),
    panel: fc.array(fc.constantFrom("x", "twelve cells"), { maxLength: 3 }),
  });
  await fc.assert(
    fc.asyncProperty(fc.array(scene, { minLength: 2, maxLength: 4 }), async (scenes) => {
      assert.equal(await shown(...scenes), await shown(scenes.at(-1)));
    }),
    { seed: 6, numRuns: 150 },
  );
});
