// Sets of characters: bracketed classes, `\d` and its kin, and Unicode properties, as V8 source for the `v` flag.
import { msg } from "../i18n/message.ts";
import type { Cursor } from "./cursor.ts";
import { type Folding, unsupported } from "./tree.ts";

export interface ClassMode {
  readonly folding: Folding;
  readonly unicode: boolean;
  /** Set by `(?xx)`. */
  readonly skipsBlanks: boolean;
}

const HORIZONTAL = "\\t \\xa0\\u1680\\u180e\\u2000-\\u200a\\u202f\\u205f\\u3000";
export const VERTICAL = "\\n-\\r\\x85\\u2028\\u2029";
const UNICODE_SPACE = `\\p{Z}${HORIZONTAL}${VERTICAL}`;
const UNICODE_WORD = "\\p{L}\\p{N}\\p{Mn}\\p{Pc}";
const UNICODE_GRAPHIC = "[[\\p{L}\\p{M}\\p{N}\\p{P}\\p{S}\\p{Cf}]--[\\u061c\\u180e\\u2066-\\u2069]]";

/** The members of each POSIX class: in ASCII, and under `(*UCP)`. */
const POSIX_CLASSES = new Map([
  ["alnum", ["A-Za-z0-9", "\\p{L}\\p{N}"]],
  ["alpha", ["A-Za-z", "\\p{L}"]],
  ["ascii", ["\\0-\\x7f", "\\0-\\x7f"]],
  ["blank", ["\\t ", HORIZONTAL]],
  ["cntrl", ["\\0-\\x1f\\x7f", "\\p{Cc}"]],
  ["digit", ["0-9", "\\p{Nd}"]],
  ["graph", ["\\x21-\\x7e", UNICODE_GRAPHIC]],
  ["lower", ["a-z", "\\p{Ll}"]],
  ["print", ["\\x20-\\x7e", `${UNICODE_GRAPHIC}\\p{Zs}\\u180e`]],
  ["punct", ["\\x21-\\x2f\\x3a-\\x40\\x5b-\\x60\\x7b-\\x7e", "\\p{P}[\\p{S}&&\\p{ASCII}]"]],
  ["space", ["\\t-\\r ", UNICODE_SPACE]],
  ["upper", ["A-Z", "\\p{Lu}"]],
  ["word", ["\\w", UNICODE_WORD]],
  ["xdigit", ["0-9A-Fa-f", "\\p{Hex_Digit}"]],
]);

const PCRE_PROPERTIES = new Map([
  ["l&", "\\p{LC}"],
  ["lc", "\\p{LC}"],
  ["xan", "\\p{L}\\p{N}"],
  ["xps", UNICODE_SPACE],
  ["xsp", UNICODE_SPACE],
  ["xuc", "\\x24\\x40\\x60\\xa0-\\ud7ff\\ue000-\\u{10ffff}"],
  ["xwd", UNICODE_WORD],
]);

const POSIX_ITEM = /\[([:.=])((?:\\[\]\\]|(?!\[\1)[^\]])*?)\1\]/y;

export function literalSource(code: number, folding: Folding): string {
  return folding === "none" ? spell(code) : folded(`[${rangeSource(code, code, folding)}]`, folding);
}

export function wordSource(unicode: boolean): string {
  return `[${POSIX_CLASSES.get("word")![+unicode]}]`;
}

/** After a backslash, takes an escape that stands for a set. */
export function readSetEscape(cursor: Cursor, mode: ClassMode): string | undefined {
  const letter = cursor.match(/[dswhvp]/iy)?.[0];
  if (!letter) return undefined;
  const negated = letter < "a";
  switch (letter.toLowerCase()) {
    case "p":
      return readProperty(cursor, negated, mode);
    case "h":
      return bracket(HORIZONTAL, negated);
    case "v":
      return bracket(VERTICAL, negated);
    case "d":
      return bracket(POSIX_CLASSES.get("digit")![+mode.unicode], negated);
    case "s":
      return bracket(POSIX_CLASSES.get("space")![+mode.unicode], negated);
    default:
      return bracket(wordSource(mode.unicode), negated);
  }
}

/** Takes a class from its opening bracket on. */
export function readClass(cursor: Cursor, mode: ClassMode): string {
  if (readPosixName(cursor) !== undefined) cursor.fail(msg("POSIX named classes are supported only within a class"));
  cursor.at++;
  const ignored = mode.skipsBlanks ? /(?:\\Q\\E|\\E|[ \t])*/y : /(?:\\Q\\E|\\E)*/y;
  cursor.match(ignored);
  const negated = cursor.take("^");
  let members = "";
  let rangeStart: number | "set" | undefined;
  let inRange = false;
  const add = (member: number | string) => {
    if (!inRange) {
      members += typeof member === "string" ? member : rangeSource(member, member, mode.folding);
      rangeStart = typeof member === "string" ? "set" : member;
      return;
    }
    if (typeof member === "string" || typeof rangeStart !== "number") {
      cursor.fail(msg("invalid range in character class"));
    }
    if (member < rangeStart) cursor.fail(msg("range out of order in character class"));
    members += rangeSource(rangeStart, member, mode.folding);
    rangeStart = undefined;
    inRange = false;
  };
  for (cursor.match(ignored); !(members && cursor.take("]")); cursor.match(ignored)) {
    if (cursor.atEnd) cursor.fail(msg("missing terminating ] for character class"));
    if (cursor.take("\\Q")) { for (const character of cursor.quoted()) add(character.codePointAt(0)!); }
    else if (rangeStart === undefined || inRange || !cursor.take("-")) add(readMember(cursor, mode));
    else if (rangeStart === "set" && cursor.peek() !== "]") cursor.fail(msg("invalid range in character class"));
    else inRange = true;
  }
  return folded(bracket(inRange ? `${members}\\-` : members, negated), mode.folding);
}

/** One character of a class as its code, or a set as its source. */
function readMember(cursor: Cursor, mode: ClassMode): number | string {
  const posixName = readPosixName(cursor);
  if (posixName !== undefined) {
    let name = posixName.replace(/^\^/, "");
    if (mode.folding !== "none" && (name === "upper" || name === "lower")) name = "alpha";
    const members = POSIX_CLASSES.get(name) ?? cursor.fail(msg("unknown POSIX class name"));
    return bracket(members[+mode.unicode], posixName.startsWith("^"));
  }
  if (!cursor.take("\\")) return cursor.next().codePointAt(0)!;
  if (cursor.take("b")) return 8;
  const member = cursor.escapedCharacter() ?? readSetEscape(cursor, mode);
  if (member !== undefined) return member;
  const letter = cursor.next();
  if ("89gk".includes(letter)) return letter.charCodeAt(0);
  if (letter === "N") cursor.fail(msg("\\N is not supported in a class"));
  if ("ABCGKRXZz".includes(letter)) cursor.fail(msg("escape sequence is invalid in character class"));
  return failForEscape(cursor, letter);
}

export function failForEscape(cursor: Cursor, letter: string): never {
  cursor.fail(
    "FLlNUu".includes(letter)
      ? msg("PCRE2 does not support \\F, \\L, \\l, \\N{name}, \\U, or \\u")
      : msg("unrecognized character follows \\"),
  );
}

function readPosixName(cursor: Cursor): string | undefined {
  const item = cursor.match(POSIX_ITEM);
  if (item && item[1] !== ":") cursor.fail(msg("POSIX collating elements are not supported"));
  return item?.[2];
}

function readProperty(cursor: Cursor, negated: boolean, mode: ClassMode): string {
  const written = cursor.match(/\{\s*(\^?)([^}]*)\}|([a-z])/iy);
  if (!written) {
    cursor.match(/\{.*|.?/sy);
    cursor.fail(msg("malformed \\P or \\p sequence"));
  }
  const name = (written[2] ?? written[3]).trim();
  if (/^(bc|bidi[ _-]?class)\s*[:=]/i.test(name)) cursor.fail(unsupported(`\\p{${name}}`));
  const isCased = mode.folding !== "none" && /^l[lut]$/i.test(name);
  const members = propertySource(isCased ? "lc" : name) ?? cursor.fail(msg("unknown property after \\P or \\p"));
  return bracket(members, negated !== Boolean(written[1]));
}

/** PCRE2 ignores case and separators in a property's name, and V8 does not, so the likely spellings are tried. */
function propertySource(written: string): string | undefined {
  const own = PCRE_PROPERTIES.get(written.toLowerCase());
  if (own) return own;
  const parts = /^(?:(sc|script|scx|script[ _-]?extensions)\s*[:=]\s*)?([\w -]+)$/i.exec(written);
  if (!parts) return undefined;
  const [, kind, name] = parts;
  const words = name.replace(/(?<=[a-z]{2})(?=[A-Z])/g, " ").toLowerCase().split(/[ _-]+/);
  const titled = words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join("_");
  const prefixes = !kind ? ["", "scx="] : /x/i.test(kind) ? ["scx="] : ["sc="];
  if (name.length > 2 && isProperty(`gc=${titled}`)) return undefined;
  const spellings = prefixes.flatMap((prefix) => [titled, name, name.toUpperCase()].map((each) => prefix + each));
  const known = spellings.find(isProperty);
  return known && `\\p{${known}}`;
}

function isProperty(name: string): boolean {
  try {
    return Boolean(new RegExp(`\\p{${name}}`, "u"));
  } catch {
    return false;
  }
}

function bracket(members: string, negated: boolean): string {
  return `[${negated ? "^" : ""}${members}]`;
}

function folded(source: string, folding: Folding): string {
  return folding === "unicode" ? `(?i:${source})` : source;
}

/** V8's own `i` flag would fold beyond ASCII, so the other case is written out. */
function rangeSource(first: number, last: number, folding: Folding): string {
  const range = (from: number, to: number) => from > to ? "" : from < to ? `${spell(from)}-${spell(to)}` : spell(from);
  if (folding !== "ascii") return range(first, last);
  return range(first, last) + range(Math.max(first, 65) + 32, Math.min(last, 90) + 32) +
    range(Math.max(first, 97) - 32, Math.min(last, 122) - 32);
}

function spell(code: number): string {
  return `\\u{${code.toString(16)}}`;
}
