// What the control sequences that terminals send mean.
import { ALT, CTRL, isCharacter, keyOfCharacter, type KeyPress, keyPress, SHIFT, withModifiers } from "./keys.ts";

export type InputEvent =
  | { readonly kind: "key"; readonly key: KeyPress }
  /** Exactly what was pasted, carriage returns and control characters included. */
  | { readonly kind: "paste"; readonly text: string }
  | { readonly kind: "focus"; readonly focused: boolean }
  /** Rows and columns count from 0. Button 0 is the left one, with no modifier held. */
  | { readonly kind: "mouse"; readonly button: number; readonly pressed: boolean } & Position
  | { readonly kind: "cursor-position" } & Position
  | { readonly kind: "device-attributes" }
  | { readonly kind: "kitty-keyboard"; readonly flags: number }
  | { readonly kind: "terminal-name"; readonly name: string }
  /** A terminfo capability that the terminal says it has. */
  | { readonly kind: "capability"; readonly name: string; readonly value: string | undefined }
  | { readonly kind: "background"; readonly theme: "light" | "dark" }
  /** The terminal's colours have changed; ask for the background again. */
  | { readonly kind: "colors-changed" }
  | { readonly kind: "unknown"; readonly raw: string };

interface Position {
  readonly row: number;
  readonly column: number;
}

type Table = Readonly<Record<string, string | undefined>>;

// deno-fmt-ignore
const LETTER_KEYS: Table = {
  A: "up", B: "down", C: "right", D: "left", E: "5", F: "end", H: "home", P: "f1", Q: "f2", R: "f3", S: "f4",
};
// deno-fmt-ignore
const NUMBERED_KEYS: Table = {
  1: "home", 2: "insert", 3: "delete", 4: "end", 5: "pageup", 6: "pagedown", 7: "home", 8: "end", 11: "f1", 12: "f2",
  13: "f3", 14: "f4", 15: "f5", 17: "f6", 18: "f7", 19: "f8", 20: "f9", 21: "f10", 23: "f11", 24: "f12", 29: "menu",
};
/** rxvt numbers shifted function keys on from f12. */
const SHIFTED_KEYS: Table = { 25: "f3", 26: "f4", 28: "f5", 31: "f7", 32: "f8", 33: "f9", 34: "f10" };
/** rxvt tells modifiers by the last byte. */
const SUFFIX_MODIFIERS = new Map([["~", 0], ["$", SHIFT], ["^", CTRL], ["@", CTRL | SHIFT]]);
const KITTY_KEYPAD_START = 57399;
const KITTY_KEYPAD = [
  ..."0123456789./*-+",
  ..."enter = , left right up down pageup pagedown home end insert delete".split(" "),
];
const KITTY_KEYS: Table = { 8: "backspace", 57361: "printscreen", 57363: "menu" };
const KITTY_META = 32;
const KITTY_CAPS_LOCK = 64;
const KITTY_RELEASE = 3;

/** `ESC [ parameters final`. */
export function controlSequenceEvent(parameters: string, final: string, raw: string): InputEvent {
  const marker = /^[<=>?]/.test(parameters) ? parameters[0] : "";
  const fields = parameters.slice(marker.length).split(";").map((field) => field.split(":").map(Number));
  const [first, second = 0, third = 0] = fields.map((field) => field[0]);
  switch (marker + final) {
    case "?c":
      return { kind: "device-attributes" };
    case "?u":
      return { kind: "kitty-keyboard", flags: first };
    case "?n":
      return first === 997 ? { kind: "colors-changed" } : { kind: "unknown", raw };
    case "I":
    case "O":
      return { kind: "focus", focused: final === "I" };
    case "<M":
    case "<m":
      return { kind: "mouse", button: first, pressed: final === "M", ...position(third, second) };
    case "R":
      return { kind: "cursor-position", ...position(first, second) };
  }
  const isKey = !marker && fields[1]?.[1] !== KITTY_RELEASE;
  const key = isKey && sequenceKey(fields, final, raw);
  return key ? { kind: "key", key } : { kind: "unknown", raw };
}

/** `M` reports a button; `t` and `T` report the release that ends highlighting. */
export function oldMouseEvent(letter: string, bytes: Uint8Array): InputEvent {
  const [button, column, row] = letter === "M" ? bytes : [35, bytes[0], bytes[1]];
  return { kind: "mouse", button: button - 32, pressed: (button & 3) !== 3, ...position(row - 32, column - 32) };
}

function position(row: number, column: number): Position {
  return { row: Math.max(0, row - 1 || 0), column: Math.max(0, column - 1 || 0) };
}

function sequenceKey(fields: number[][], final: string, raw: string): KeyPress | undefined {
  const [number] = fields[0];
  const held = Math.max(0, (fields[1]?.[0] || 1) - 1);
  const modifiers = held & 15 | (held & KITTY_META ? ALT : 0);
  const named = (base: string | undefined, more = 0) =>
    base ? keyPress({ base, modifiers: modifiers | more }, raw) : undefined;
  if (final === "u") return codedKey(fields[0], modifiers, (held & KITTY_CAPS_LOCK) !== 0, raw);
  if (final === "~" && number === 27) return codedKey(fields[2] ?? [], modifiers, false, raw);
  if (final === "Z") return named("tab", SHIFT);
  if (final >= "a" && final <= "d") return named(LETTER_KEYS[final.toUpperCase()], SHIFT);
  const suffix = SUFFIX_MODIFIERS.get(final);
  if (suffix === undefined) return named(LETTER_KEYS[final]);
  return named(NUMBERED_KEYS[number], suffix) ?? named(SHIFTED_KEYS[number], suffix | SHIFT);
}

/** A key given by its code point, as in CSI u, the kitty protocol and xterm's modifyOtherKeys. */
function codedKey(codes: number[], modifiers: number, capsLock: boolean, raw: string): KeyPress | undefined {
  const special = KITTY_KEYS[codes[0]] ?? KITTY_KEYPAD[codes[0] - KITTY_KEYPAD_START];
  if (special) return keyPress({ base: special, modifiers }, raw);
  const [character, shifted, layout] = codes.map((code) => {
    // The private use area holds keys that have no name here, such as the modifiers themselves.
    const isText = code > 0 && code < 0xd800 || code > 0xf8ff && code <= 0x10ffff;
    return isText ? String.fromCodePoint(code) : undefined;
  });
  if (!character) return undefined;
  const key = withModifiers(keyOfCharacter(character), modifiers);
  const upper = character.toUpperCase();
  if (capsLock && (modifiers & ~SHIFT) === 0 && upper !== character && isCharacter(upper)) {
    return keyPress({ base: modifiers ? character : upper, modifiers: 0 }, raw);
  }
  return keyPress(key, raw, { shifted, layout });
}

/** `ESC O digits final`, sent by the cursor keys and the keypad in application mode. */
export function singleShiftEvent(digits: string, final: string, raw: string): InputEvent {
  let modifiers = Math.max(0, Number(digits.split(";").pop()) - 1) & 15;
  let base = LETTER_KEYS[final] ?? ({ " ": " ", I: "tab", M: "enter", X: "=" } as Table)[final];
  if (final >= "j" && final <= "y") base = String.fromCharCode(final.charCodeAt(0) - 0x40);
  if (final >= "a" && final <= "d") [base, modifiers] = [LETTER_KEYS[final.toUpperCase()], CTRL];
  return base ? { kind: "key", key: keyPress({ base, modifiers }, raw) } : { kind: "unknown", raw };
}

/** An answer in an OSC or DCS string; `body` starts with the `]` or `P` and lacks the terminator. */
export function stringEvent(body: string, raw: string): InputEvent {
  if (body.startsWith("P>|")) return { kind: "terminal-name", name: body.slice(3) };
  const capability = /^P1\+[rq]([\da-f]+)(?:=([\da-f]*))?/i.exec(body);
  if (capability) {
    const [name, value] = capability.slice(1).map((hex?: string) =>
      hex?.replace(/../g, (pair) => String.fromCharCode(parseInt(pair, 16)))
    );
    return { kind: "capability", name: name!, value };
  }
  const color = /^\]11;rgba?:([\da-f]{1,4})\/([\da-f]{1,4})\/([\da-f]{1,4})/i.exec(body);
  if (!color) return { kind: "unknown", raw };
  const [red, green, blue] = color.slice(1).map((hex) => parseInt(hex, 16) / (16 ** hex.length - 1));
  return { kind: "background", theme: 0.299 * red + 0.587 * green + 0.114 * blue > 0.5 ? "light" : "dark" };
}
