import assert from "node:assert/strict";
import fc from "npm:fast-check@4.3.0";
import { EditBuffer } from "../../src/editor/line/buffer.ts";
import * as motions from "../../src/editor/line/motions.ts";

const { smallWords, bigWords } = motions;

/** The text with a bar at each place where repeating the motion stops. */
function stops(motion, text, from = 0) {
  const places = [];
  for (let at = from, next; (next = motion(text, at)) !== at; at = next) places.push(next);
  return places.sort((a, b) => b - a).reduce((marked, at) => `${marked.slice(0, at)}|${marked.slice(at)}`, text);
}
const stopsBack = (motion, text) => stops(motion, text, text.length);

Deno.test("word motions stop where fish's do", () => {
  const text = "ab  c_d ..e/f- g";
  assert.equal(stops(motions.afterWord(smallWords), text), "ab|  c|_|d| ..|e|/|f|-| g|");
  assert.equal(stops(motions.afterWord(bigWords), text), "ab|  c_d| ..e/f-| g|");
  assert.equal(stops(motions.nextWordStart(smallWords), text), "ab  |c|_|d |..|e|/|f|- |g|");
  assert.equal(stops(motions.nextWordEnd(bigWords), text), "a|b  c_|d ..e/f|- |g");
  assert.equal(stopsBack(motions.previousWordStart(bigWords), text), "|ab  |c_d |..e/f- |g");
  assert.equal(stopsBack(motions.previousWordEnd(bigWords), text), "|a|b  c_|d ..e/f|- g");
  assert.equal(stops(motions.nextWordStart(smallWords), "abcあい甲乙\n\nd"), "abc|あい|甲乙\n|\n|d|");
  assert.equal(stopsBack(motions.previousPathComponent, "git@host:a-b/c.d e"), "|git@|host:|a-b/|c.d |e");
  assert.equal(stops(motions.afterPathComponent, "x /u/lo// a=b"), "x |/|u/|lo// |a=|b|");
});

Deno.test("a character includes its marks and joined emoji", () => {
  assert.equal(stops(motions.nextCharacter, "e\u0301👩‍🚀𝄞x"), "e\u0301|👩‍🚀|𝄞|x|");
  assert.equal(stopsBack(motions.previousCharacter, "e\u0301👩‍🚀𝄞x"), "|e\u0301|👩‍🚀|𝄞|x");
});

Deno.test("bracket jumps find the partner, or the next closer", () => {
  const text = "a (b [c] d) e";
  const from = (till) => [...text].map((_, at) => motions.matchingBracket(text, at, till) ?? at);
  assert.deepEqual(from(false), [7, 7, 10, 7, 7, 7, 7, 5, 10, 10, 2, 11, 12]);
  assert.deepEqual(from(true), [6, 6, 9, 9, 6, 6, 6, 6, 9, 3, 3, 11, 12]);
});

Deno.test("undo takes back a word, a group, and nothing of a withdrawn proposal", () => {
  const buffer = new EditBuffer();
  for (const character of "one two") buffer.type(character);
  buffer.propose(() => ({ text: "first", cursor: 0 }));
  buffer.propose(({ text }) => ({ text: text + "!", cursor: 0 }));
  assert.equal(buffer.text, "one two!");
  buffer.withdraw();
  buffer.beginUndoGroup();
  buffer.insert("a");
  buffer.replace(0, 1, "O");
  buffer.endUndoGroup();
  const texts = [buffer.text];
  while (buffer.undo()) texts.push(buffer.text);
  assert.deepEqual(texts, ["One twoa", "one two", "one", ""]);
});

Deno.test("any edits can be undone and redone", () => {
  const edit = fc.tuple(
    fc.constantFrom("type", "replace", "become", "propose", "undo"),
    fc.nat(9),
    fc.string({ maxLength: 4 }),
  );
  fc.assert(
    fc.property(fc.array(edit), (edits) => {
      const buffer = new EditBuffer("start");
      for (const [kind, at, text] of edits) {
        buffer.cursor = at;
        if (kind === "type") buffer.type(text || "x");
        else if (kind === "replace") buffer.replace(buffer.cursor >> 1, buffer.cursor, text);
        else if (kind === "become") buffer.become({ text, cursor: at });
        else if (kind === "propose") buffer.propose((line) => ({ text: line.text + text, cursor: at }));
        else buffer.undo();
      }
      const last = buffer.text;
      let steps = 0;
      while (buffer.undo()) steps++;
      assert.equal(buffer.text, "start");
      while (steps-- > 0) buffer.redo();
      assert.equal(buffer.text, last);
    }),
    { seed: 6 },
  );
});

Deno.test("the word objects take one word, however short", () => {
  const taken = (select, at) => {
    const { start, end } = select(smallWords, "ab c_d  e", at);
    return "ab c_d  e".slice(start, end);
  };
  assert.deepEqual([1, 3, 5, 6].map((at) => taken(motions.innerWord, at)), ["ab", "c", "d", "  "]);
  assert.deepEqual([1, 3, 5, 6].map((at) => taken(motions.aroundWord, at)), ["ab ", " c", "d  ", "  e"]);
});
