import assert from "node:assert/strict";
import fc from "npm:fast-check@4.3.0";
import { Bindings } from "../../src/editor/bindings/bindings.ts";
import { unescape } from "../../src/syntax/escape.ts";
import { KeyDecoder } from "../../src/terminal/key-decoder.ts";
import { formatKeys, type KeySequence, parseKeys } from "../../src/terminal/keys.ts";
import { parseStyle } from "../../src/terminal/style.ts";
import { textWidth, visibleWidth } from "../../src/terminal/width.ts";
import { encode } from "../../src/text/bytes.ts";

Deno.test("listed keys read back as the same keys", () => {
  const unit = fc.constantFrom(..."aF1,-\x1b\x01\t[ '#~$é😀", "ctrl-", "alt-", "up", "f1");
  fc.assert(
    fc.property(fc.string({ unit, maxLength: 5 }), (text) => {
      const keys = parseKeys(text);
      if (!("error" in keys)) assert.deepEqual(parseKeys(unescape(formatKeys(keys))!), keys);
    }),
    { seed: 1, numRuns: 1000 },
  );
});

Deno.test("a press finds the user's binding first, then the longest, then the generic one", () => {
  const bindings = new Bindings();
  const user = (keys: string) =>
    bindings.add("user", { keys: parseKeys(keys) as KeySequence, commands: [keys], mode: "m" });
  const match = (sent: string, mayGrow = true) => {
    const presses = new KeyDecoder().push(encode(sent)).flatMap((event) => event.kind === "key" ? [event.key] : []);
    return bindings.match("m", presses, mayGrow)?.binding?.commands[0];
  };
  for (const keys of ["", "g", "g,g", "d,d"]) bindings.addPreset("m", keys, [`preset ${keys}`]);
  ["d", "up", "\x1b[A", "alt-shift-w"].forEach(user);
  assert.equal(match("g"), undefined);
  assert.equal(match("g", false), "preset g");
  assert.equal(match("gg"), "preset g,g");
  assert.equal(match("gx"), "preset g");
  assert.equal(match("d"), "d");
  assert.equal(match("\x1b[A"), "\x1b[A");
  assert.equal(match("\x1bOA"), "up");
  assert.equal(match("\x1bW"), "alt-shift-w");
  assert.equal(match("z"), "preset ");
});

Deno.test("widths follow the rules for emoji and ambiguous characters", () => {
  assert.deepEqual(["a", "日", "e\u0301", "🐟", "→", "\x01"].map((text) => textWidth(text)), [1, 2, 1, 2, 1, 0]);
  assert.deepEqual(["日", "🐟", "→"].map((text) => textWidth(text, { emoji: 1, ambiguous: 2 })), [2, 1, 2]);
  assert.equal(visibleWidth("\x1b[31mlong\x1b]8;;link\x1b\\\rab\b"), 4);
});

Deno.test("a colour variable's faulty words are skipped", () => {
  const style = parseStyle(["mauve", "-ob", "blue", "--theme=red", "--nonsense", "green", "--underline=curly"]);
  assert.deepEqual(style, { bold: true, background: 4, foreground: 2, underline: "curly" });
});
