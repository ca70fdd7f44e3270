// Keys, and the notation that `bind` uses for them.
import { type Message, msg } from "../i18n/message.ts";

export const SHIFT = 1;
export const ALT = 2;
export const CTRL = 4;
export const SUPER = 8;

export interface Key {
  /** One character, or a name such as `enter`. The space, comma and minus keys are characters here. */
  readonly base: string;
  readonly modifiers: number;
}

/** A key as the terminal reported it. */
export interface KeyPress extends Key {
  /** The key in `bind`'s notation, such as `ctrl-x`. */
  readonly name: string;
  /** Every name that a binding for this press may have, best first: `alt-W` is also `alt-shift-w`. */
  readonly names: readonly string[];
  /** What typing it inserts; empty for keys such as `up` and `ctrl-x`. */
  readonly text: string;
  /** What the terminal sent. */
  readonly raw: string;
}

/** What a binding waits for: a list of key names, none for the generic binding, or one terminal's own sequence. */
export type KeySequence = { readonly names: readonly string[]; readonly raw?: string };

const MODIFIERS = new Map([["super", SUPER], ["ctrl", CTRL], ["alt", ALT], ["shift", SHIFT]]);
const CHARACTER_NAMES = new Map([[" ", "space"], [",", "comma"], ["-", "minus"]]);

export const KEY_NAMES: readonly string[] = [
  ..."backspace delete down end enter escape home insert left menu pagedown pageup printscreen right tab up".split(" "),
  ...CHARACTER_NAMES.values(),
  ...Array.from({ length: 12 }, (_, index) => `f${index + 1}`),
].sort();

export function keyName({ base, modifiers }: Key): string {
  let prefix = "";
  if (modifiers) { for (const [name, bit] of MODIFIERS) if (modifiers & bit) prefix += name + "-"; }
  return prefix + (CHARACTER_NAMES.get(base) ?? base);
}

export function isCharacter(base: string): boolean {
  return base.length === 1 || base.length === 2 && base.codePointAt(0)! > 0xffff;
}

/** The key that sends this character on a terminal without a keyboard protocol. */
export function keyOfCharacter(character: string): Key {
  const code = character.charCodeAt(0);
  const named = code === 9 ? "tab" : code === 13 ? "enter" : code === 27 ? "escape" : code === 127 ? "backspace" : "";
  if (named || code >= 0x20) return { base: named || character, modifiers: 0 };
  return { base: code === 0 ? " " : String.fromCharCode(code + (code <= 26 ? 0x60 : 0x40)), modifiers: CTRL };
}

/** What a keyboard protocol may add: the character with shift held, and the key in that place on a US keyboard. */
export interface Alternates {
  readonly shifted?: string;
  readonly layout?: string;
}

export function keyPress(key: Key, raw: string, { shifted, layout }: Alternates = {}): KeyPress {
  const { base, modifiers } = key;
  const name = keyName(key);
  if (!isCharacter(base)) return { base, modifiers, name, names: [name], text: "", raw };
  const names = new Set([name]);
  const addSpellings = (character: string, withShift = character.toUpperCase()) => {
    const lower = character.toLowerCase();
    if (lower !== character) names.add(keyName({ base: lower, modifiers: modifiers | SHIFT }));
    if (modifiers & SHIFT && isCharacter(withShift) && withShift !== lower) {
      names.add(keyName({ base: withShift, modifiers: modifiers & ~SHIFT }));
    }
  };
  addSpellings(base, shifted);
  const isChord = (modifiers & ~SHIFT) !== 0;
  if (layout && isChord) {
    names.add(keyName({ base: layout, modifiers }));
    addSpellings(layout);
  }
  const text = isChord ? "" : modifiers ? shifted ?? base.toUpperCase() : base;
  return { base, modifiers, name, names: [...names], text, raw };
}

/** Reads `bind`'s KEYS argument: `ctrl-x,ctrl-e`, or the older `jk`, `\cx\ce`, `\ef` and `\e\[A`. */
export function parseKeys(text: string): KeySequence | { readonly error: Message } {
  const characters = [...text];
  if (characters[0] === "\x1b" && characters.length > 2) return { names: [], raw: text };
  if (characters[0] === "\x1b" && characters.length === 2) {
    return { names: [keyName(withModifiers(keyOfCharacter(characters[1]), ALT))] };
  }
  const isOldStyle = characters.length <= 1 || text < " " ||
    characters.length <= 3 && !/[-,]|^F|^f\d+$/.test(text) && !KEY_NAMES.includes(text);
  if (isOldStyle) return { names: oldStyleNames(characters) };
  const names: string[] = [];
  const words = text.split(",");
  for (let at = 0; at < words.length; at++) {
    // The escape character, unlike the name `escape`, stands for alt on the key after it.
    const hasAlt = words[at] === "\x1b" && at + 1 < words.length;
    const key = parseKey(words[hasAlt ? ++at : at]);
    if ("format" in key) return { error: key };
    names.push(keyName(withModifiers(key, hasAlt ? ALT : 0)));
  }
  return { names };
}

function oldStyleNames(characters: readonly string[]): string[] {
  const names: string[] = [];
  for (let at = 0; at < characters.length; at++) {
    const hasAlt = characters[at] === "\x1b" && at + 1 < characters.length;
    names.push(keyName(hasAlt ? withModifiers(keyOfCharacter(characters[++at]), ALT) : keyOfCharacter(characters[at])));
  }
  return names;
}

function parseKey(word: string): Key | Message {
  const parts = word.split("-");
  const last = parts.pop()!;
  let modifiers = 0;
  for (const part of parts) {
    const bit = MODIFIERS.get(part);
    if (!bit) return msg("unknown modifier '%s' in '%s'", showControls(part), showControls(word));
    modifiers |= bit;
  }
  if (KEY_NAMES.includes(last)) {
    return { base: [...CHARACTER_NAMES].find(([, name]) => name === last)?.[0] ?? last, modifiers };
  }
  if (!isCharacter(last)) {
    if (/^f\d+$/.test(last)) return msg("only f1 through f12 are supported, not '%s'", last);
    return msg("cannot parse key '%s'", showControls(word));
  }
  const key = keyOfCharacter(last);
  if (key.modifiers & modifiers) return msg("Cannot add control modifier to control character '%s'", keyName(key));
  return withModifiers(key, modifiers);
}

export function withModifiers(key: Key, modifiers: number): Key {
  return { base: key.base, modifiers: key.modifiers | modifiers };
}

const SHORT_ESCAPES = new Map([["\x1b", "e"], ["\t", "t"], ["\n", "n"], ["\r", "r"], ["\b", "b"]]);

function showControls(text: string): string {
  return text.replaceAll("\\", "\\\\").replace(/[\0-\x1b]/g, (control) => {
    return "\\" + (SHORT_ESCAPES.get(control) ?? "c" + keyOfCharacter(control).base);
  });
}

/** The sequence as one word of a script, which `parseKeys` reads back. */
export function formatKeys({ names, raw }: KeySequence, questionMarkIsWildcard = false): string {
  if (raw !== undefined) return escapeKeyText(raw, questionMarkIsWildcard);
  const word = names.map((name) => escapeKeyText(name, questionMarkIsWildcard)).join(",");
  return word || "''";
}

/** Backslashes for whatever a script would not take literally, and codes for what cannot be seen. */
export function escapeKeyText(text: string, questionMarkIsWildcard = false): string {
  return text.replace(/^[#~]|[ "$&'()*;<>?[\\\]{|}]|[\0-\x1f\x7f-\x9f\udc80-\udcff]/gu, (character) => {
    const code = character.charCodeAt(0);
    if (code >= 0x20 && code < 0x7f) return character === "?" && !questionMarkIsWildcard ? "?" : "\\" + character;
    const digits = (code & 0xff).toString(16).padStart(2, "0");
    return "\\" + (SHORT_ESCAPES.get(character) ?? (code >= 0x80 && code < 0xa0 ? "u00" : "x") + digits);
  });
}
