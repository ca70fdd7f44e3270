// Between text and the way a script spells it.
import { byteToChar, encode, normalizeBytes } from "../text/bytes.ts";

export interface EscapeOptions {
  /** Use backslashes only, as `string escape -n` does. The empty string then stays empty. */
  readonly noQuotes?: boolean;
  /** Leave `~` alone, so that a completed `~/name` still expands. */
  readonly keepTilde?: boolean;
  /** Escape commas too, for text that goes between braces. */
  readonly comma?: boolean;
  readonly questionMarkIsWildcard?: boolean;
}

const SAFE = /^[\w./:=@+^!-]+$/;
// U+FDD0 to U+FDEF are not characters, and are written as their bytes.
const UNQUOTABLE = /[\0-\x1b\x7f\ufdd0-\ufdef\udc80-\udcff]/u;
const SPECIAL = /[#\0-\x1b\x7f\ufdd0-\ufdef\udc80-\udcff \\'"$&<>()[\]{}*|;%~,?]/gu;
const NAMED_CONTROLS: Readonly<Record<string, string>> = {
  "\0": "\\x00",
  "\b": "\\b",
  "\t": "\\t",
  "\n": "\\n",
  "\r": "\\r",
  "\x1b": "\\e",
  "\x7f": "\\x7f",
};

/** One word that a script reads back as `text`. */
export function escape(text: string, options: EscapeOptions = {}): string {
  if (SAFE.test(text)) return text;
  if (text === "") return options.noQuotes ? "" : "''";
  const escaped = text.replace(SPECIAL, (char, at: number) => {
    if (char === "#" && at > 0 && text[at - 1] !== "_" && isVariableName(text[at - 1])) return char;
    if (char === "~" && options.keepTilde || char === "," && !options.comma) return char;
    return char === "?" && !options.questionMarkIsWildcard ? char : escapeChar(char);
  });
  if (options.noQuotes || escaped === text || UNQUOTABLE.test(text)) return escaped;
  const quote = countOf(text, /'/g) > countOf(text, /["$]/g) ? '"' : "'";
  return quote + escapeInQuotes(text, quote) + quote;
}

/** Text to put inside an open quote. Control characters step outside it for a moment. */
export function escapeInQuotes(text: string, quote: "'" | '"'): string {
  return text.replace(quote === "'" ? /['\\]/g : /["$\\]/g, "\\$&")
    .replace(/[\0-\x1b\x7f\udc80-\udcff]+/gu, (run) => quote + Array.from(run, escapeChar).join("") + quote);
}

function countOf(text: string, pattern: RegExp): number {
  return text.match(pattern)?.length ?? 0;
}

function escapeChar(char: string): string {
  const code = char.charCodeAt(0);
  if (code > 0x7f) return Array.from(encode(char), (byte) => "\\X" + byte.toString(16)).join("");
  return NAMED_CONTROLS[char] ?? (code < 27 ? "\\c" + String.fromCharCode(code + 96) : "\\" + char);
}

export interface Escape {
  /** Undefined if the sequence is malformed. */
  readonly text: string | undefined;
  readonly end: number;
}

const LETTER_ESCAPES: Readonly<Record<string, string>> = {
  a: "\x07",
  b: "\b",
  e: "\x1b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
  v: "\v",
  "\n": "",
};
const HEX_DIGITS: Readonly<Record<string, number>> = { x: 2, X: 2, u: 4, U: 8 };

/** Reads the unquoted backslash sequence at `start`. */
export function readEscape(source: string, start: number, limit: number = source.length): Escape {
  if (start + 1 >= limit) return { text: undefined, end: limit };
  const letter = String.fromCodePoint(source.codePointAt(start + 1)!);
  const after = start + 1 + letter.length;
  if (letter === "c") {
    if (after >= limit) return { text: undefined, end: limit };
    const code = source.charCodeAt(after);
    const base = code >= 97 ? 96 : 64;
    return { text: code >= 65 && code <= base + 33 ? String.fromCharCode(code - base) : undefined, end: after + 1 };
  }
  const octal = letter >= "0" && letter <= "7";
  const most = octal ? 3 : HEX_DIGITS[letter];
  if (most === undefined) return { text: LETTER_ESCAPES[letter] ?? letter, end: after };
  const from = octal ? start + 1 : after;
  const digits = (octal ? /^[0-7]*/ : /^[\da-f]*/i).exec(source.slice(from, Math.min(from + most, limit)))![0];
  const text = digits ? numberedChar(parseInt(digits, octal ? 8 : 16), most) : undefined;
  return { text, end: from + digits.length };
}

function numberedChar(code: number, mostDigits: number): string | undefined {
  if (mostDigits === 2) return byteToChar(code);
  if (code > (mostDigits === 3 ? 0x7f : 0x10ffff) || (code >= 0xfdd0 && code <= 0xfdef)) return undefined;
  return code >= 0xd800 && code <= 0xdfff ? "\ufffd" : String.fromCodePoint(code);
}

/** What a backslash and `next` stand for inside `quote`, or undefined if the backslash is only itself. */
export function quotedEscape(quote: string, next: string | undefined): string | undefined {
  if (next === quote || next === "\\") return next;
  if (quote === "'") return undefined;
  return next === "$" ? next : next === "\n" ? "" : undefined;
}

/**
 * Removes quotes and escapes, and expands nothing. Undefined for a malformed escape or an open quote,
 * unless `tolerant`, which reads as much as there is.
 */
export function unescape(text: string): string | undefined;
export function unescape(text: string, options: { tolerant: true }): string;
export function unescape(text: string, options?: { tolerant: true }): string | undefined {
  if (!/['"\\]/.test(text)) return text;
  let result = "";
  let quote = "";
  for (let at = 0; at < text.length;) {
    const char = text[at];
    if (char !== "\\") {
      if (char === quote) quote = "";
      else if (!quote && (char === "'" || char === '"')) quote = char;
      else result += char;
      at++;
    } else if (quote) {
      const meaning = quotedEscape(quote, text[at + 1]);
      result += meaning ?? char;
      at += meaning === undefined ? 1 : 2;
    } else {
      const sequence = readEscape(text, at);
      if (sequence.text === undefined && !options) return undefined;
      result += sequence.text ?? "";
      at = sequence.end;
    }
  }
  return quote && !options ? undefined : normalizeBytes(result);
}

let wideNameChar: RegExp | undefined;

/** Where the variable name at `start` ends; `start` if there is none. */
export function variableNameEnd(source: string, start: number, limit: number = source.length): number {
  let at = start;
  while (at < limit) {
    const code = source.charCodeAt(at);
    if (code < 0x80) {
      const letter = code | 0x20;
      if (!(letter >= 97 && letter <= 122 || code >= 48 && code <= 57 || code === 95)) break;
      at++;
    } else {
      // Built on first use: Unicode tables are slow to load.
      wideNameChar ??= new RegExp("[\\p{Alphabetic}\\p{N}]", "uy");
      wideNameChar.lastIndex = at;
      if (!wideNameChar.test(source)) break;
      at = wideNameChar.lastIndex;
    }
  }
  return at;
}

export function isVariableName(text: string): boolean {
  return text !== "" && variableNameEnd(text, 0) === text.length;
}

/** Where the `=` of a word like `NAME=value` stands, or -1. */
export function assignmentSign(source: string, start = 0, limit: number = source.length): number {
  const end = variableNameEnd(source, start, limit);
  return end > start && end < limit && source[end] === "=" ? end : -1;
}
