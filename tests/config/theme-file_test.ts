import assert from "node:assert/strict";
import fc from "npm:fast-check@4.3.0";
import { STANDARD_COLORS } from "../../src/config/roles.ts";
import { formatColor, parseTheme } from "../../src/config/theme-file.ts";
import { spansOf } from "../../src/config/web/spans.ts";
import { embeddedNames, embeddedText } from "../../src/embedded/index.ts";
import { parseColor } from "../../src/terminal/color.ts";
import { parseStyle, styleSequence } from "../../src/terminal/style.ts";
import { decodeSavedText, encode } from "../../src/text/bytes.ts";

Deno.test("every shipped theme is sound", async () => {
  const names = await embeddedNames("themes");
  assert(names.length >= 12);
  for (const name of names) {
    const { faults, title, variants } = parseTheme((await embeddedText("themes", name))!);
    assert.deepEqual(faults, [], name);
    assert(title, name);
    for (const [variable, words] of variants.flatMap(({ colors }) => [...colors])) {
      assert(STANDARD_COLORS.includes(variable), variable);
      for (const word of words) assert(word.startsWith("-") || parseColor(word) !== undefined, `${name}: ${word}`);
    }
  }
});

Deno.test("a byte-order mark and CRLF change nothing", () => {
  const text = "# name: 'A'\n[dark]\n# preferred_background: 000\nfish_color_normal red\n";
  assert.deepEqual(parseTheme(decodeSavedText(encode("\ufeff" + text.replaceAll("\n", "\r\n")))), parseTheme(text));
});

Deno.test("any words survive being written and read", () => {
  const word = fc.string({ unit: fc.constantFrom(..."a0 '\"\\#$(*é-=") });
  fc.assert(
    fc.property(fc.array(word), (words) => {
      const { variants } = parseTheme(formatColor("fish_color_end", words));
      assert.deepEqual(variants[0].colors.get("fish_color_end"), words);
    }),
    { seed: 1 },
  );
});

Deno.test("the page reads a style back from the sequence that shows it", () => {
  const words = fc.subarray(["brred", "-b", "--underline-color=123", "-o", "--dim", "-i", "-r", "-s", "-ucurly"]);
  fc.assert(
    fc.property(words, fc.constantFrom("blue", "a1b2c3"), (chosen, background) => {
      const style = parseStyle(chosen.flatMap((word) => word === "-b" ? [word, background] : word));
      assert.deepEqual(spansOf(styleSequence(style) + "\x1b]0;title\x07text"), [{ text: "text", style }]);
    }),
    { seed: 1 },
  );
});
