import assert from "node:assert/strict";
import fc from "npm:fast-check@4.3.0";
import { type InputEvent, KeyDecoder } from "../../src/terminal/key-decoder.ts";
import { encode } from "../../src/text/bytes.ts";

function decodeAll(...pieces: Uint8Array[]): InputEvent[] {
  const decoder = new KeyDecoder();
  return [...pieces.flatMap((piece) => decoder.push(piece)), ...decoder.flush()];
}

const namesOf = (text: string) => decodeAll(encode(text)).map((e) => e.kind === "key" ? e.key.name : e.kind).join(" ");

// deno-fmt-ignore
const KEYS = {
  "a": "a", "é😀": "é 😀", " ,-": "space comma minus", "\r\n\t": "enter ctrl-j tab", "\x7f\b": "backspace ctrl-h",
  "\0\x01\x1c\x1f": "ctrl-space ctrl-a ctrl-\\ ctrl-_", "\x1b": "escape", "\x1b\x1b": "alt-escape",
  "\x1bf": "alt-f", "\x1bö": "alt-ö", "\x1b\x7f": "alt-backspace", "\x1b\x08": "ctrl-alt-h", "\x1b[": "alt-[",
  "\x1bO": "alt-O", "\x1bPx": "alt-P x", "\x1b]x": "alt-] x", "\x1b[A": "up", "\x1bOD": "left", "\x1b\x1b[C": "alt-right",
  "\x1b[1;5C": "ctrl-right", "\x1b[1;10D": "super-shift-left", "\x1b[Z": "shift-tab", "\x1b[3~": "delete",
  "\x1b[3;3~": "alt-delete", "\x1b[3$": "shift-delete", "\x1b[7^": "ctrl-home", "\x1bOP": "f1", "\x1b[[E": "f5",
  "\x1b[24~": "f12", "\x1bOM": "enter", "\x1bOp": "0", "\x1b[27u": "escape", "\x1b[105;5u": "ctrl-i",
  "\x1b[13;2u": "shift-enter", "\x1b[57414u": "enter", "\x1b[97;133u": "ctrl-a", "\x1b[97;65u": "A",
  "\x1b[27;5;13~": "ctrl-enter", "\x1b[97;1:3u": "unknown", "\x1b[57441;2u": "unknown", "\x1b[99999999u": "unknown",
  "\x1b[1\x03": "unknown ctrl-c", "\x1b\x1b[I": "escape focus", "\udcc3a": "\udcc3 a", "\x1b[?1;2$yx": "unknown x",
};

Deno.test("keys of every encoding get bind's names", () => {
  for (const [sent, names] of Object.entries(KEYS)) assert.equal(namesOf(sent), names, JSON.stringify(sent));
});

Deno.test("a press answers to each of its spellings, and knows what it types", () => {
  const press = (sent: string) => {
    const [event] = decodeAll(encode(sent));
    assert(event.kind === "key");
    return [event.key.text, ...event.key.names];
  };
  assert.deepEqual(press("\x1bW"), ["", "alt-W", "alt-shift-w"]);
  assert.deepEqual(press("\x1b[119;4u"), ["", "alt-shift-w", "alt-W"]);
  assert.deepEqual(press("\x1b[49:33;2u"), ["!", "shift-1", "!"]);
  assert.deepEqual(press("\x1b[32;2u"), [" ", "shift-space"]);
  assert.deepEqual(press("\x1b[1089::99;5u"), ["", "ctrl-с", "ctrl-c"]);
});

const REPORTS = {
  "\x1b[200~a\x1b[A\r\x1b[20é\x1b[201~": { kind: "paste", text: "a\x1b[A\r\x1b[20é" },
  "\x1b[O": { kind: "focus", focused: false },
  "\x1b[<0;5;3M": { kind: "mouse", button: 0, pressed: true, row: 2, column: 4 },
  "\x1b[M#!!": { kind: "mouse", button: 3, pressed: false, row: 0, column: 0 },
  "\x1b[T!!CDEF": { kind: "mouse", button: 3, pressed: false, row: 0, column: 0 },
  "\x1b[12;40R": { kind: "cursor-position", row: 11, column: 39 },
  "\x1b[?62;22c": { kind: "device-attributes" },
  "\x1b[?5u": { kind: "kitty-keyboard", flags: 5 },
  "\x1b[?997;2n": { kind: "colors-changed" },
  "\x1bP>|tmux 3.5\x1b\\": { kind: "terminal-name", name: "tmux 3.5" },
  "\x1bP1+r696e646e=41\x1b\\": { kind: "capability", name: "indn", value: "A" },
  "\x1b]11;rgb:ffff/ffff/dddd\x07": { kind: "background", theme: "light" },
  "\x1b]11;rgba:2/2/3/f\x1b\\": { kind: "background", theme: "dark" },
};

Deno.test("reports and answers to queries are not keys", () => {
  for (const [sent, event] of Object.entries(REPORTS)) assert.deepEqual(decodeAll(encode(sent)), [event]);
});

Deno.test("taking one event leaves the bytes after it", () => {
  assert.equal(new KeyDecoder().take(encode("\x1b[Arest")).used, 3);
});

Deno.test("a sequence without an end does not swallow input for ever", () => {
  assert.equal(new KeyDecoder().push(encode("\x1b]0;" + "x".repeat(5000)))[0].kind, "unknown");
});

const input = fc.array(fc.oneof(
  fc.constantFrom(...Object.keys(KEYS), ...Object.keys(REPORTS)).map(encode),
  fc.uint8Array({ maxLength: 3 }),
)).map((parts) => Uint8Array.from(parts.flatMap((part) => [...part])));

Deno.test("how the bytes are cut into pieces makes no difference", () => {
  fc.assert(
    fc.property(input, fc.nat(), (bytes, cut) => {
      const whole = decodeAll(bytes);
      const at = cut % (bytes.length + 1);
      assert.deepEqual(decodeAll(bytes.subarray(0, at), bytes.subarray(at)), whole);
      assert.deepEqual(decodeAll(...[...bytes].map((byte) => Uint8Array.of(byte))), whole);
    }),
    { seed: 1, numRuns: 300 },
  );
});

Deno.test("no byte of typed text is lost", () => {
  fc.assert(
    fc.property(fc.uint8Array().filter((bytes) => !bytes.includes(0x1b)), (bytes) => {
      assert.deepEqual(encode(decodeAll(bytes).map((e) => e.kind === "key" ? e.key.raw : "").join("")), bytes);
    }),
    { seed: 1 },
  );
});
