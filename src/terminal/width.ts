// How many terminal cells text takes.
import { eastAsianWidth } from "npm:get-east-asian-width@1.4.0";

export interface WidthRules {
  /** Cells for an emoji, which terminals older than Unicode 9 draw in one. */
  readonly emoji: 1 | 2;
  /** Cells for a character that is wide only in East Asian fonts. */
  readonly ambiguous: 1 | 2;
}

export const DEFAULT_WIDTHS: WidthRules = { emoji: 2, ambiguous: 1 };

/** The rules that `$fish_emoji_width` and `$fish_ambiguous_width` ask for. */
export function widthRules(variable: (name: string) => readonly string[] | undefined): WidthRules {
  return {
    emoji: Number(variable("fish_emoji_width")?.[0] || 2) < 2 ? 1 : 2,
    ambiguous: Number(variable("fish_ambiguous_width")?.[0]) >= 2 ? 2 : 1,
  };
}

const PRINTABLE_ASCII = /^[ -~]*$/;
const INVISIBLE = String.raw`[\p{M}\p{EMod}\p{Cf}\p{Cs}\p{Zl}\p{Zp}\p{NChar}\u1160-\u11ff\ud7b0-\ud7ff]`;
/** Those that came with Unicode 9 or later have always been wide. */
const OLD_EMOJI = String.raw`(?=\p{EPres})[^\u{1f57a}\u{1f5a4}\u{1f6d1}-\u{1f6df}\u{1f6f4}-\u{1f90f}` +
  String.raw`\u{1f919}-\u{1f97f}\u{1f985}-\u{1f9bf}\u{1f9c1}-\u{1faff}]`;
// Built on first use, since V8 checks a literal's Unicode classes while it loads the module.
let invisible: RegExp | undefined;
let oldEmoji: RegExp | undefined;

/** 0 for control characters and combining marks. A raw byte takes the cell of the replacement character. */
export function codePointWidth(code: number, rules: WidthRules = DEFAULT_WIDTHS): number {
  if (code < 0xa0) return code >= 0x20 && code < 0x7f ? 1 : 0;
  // This selector turns the narrow symbol before it into a wide emoji.
  if (code === 0xfe0f) return 1;
  if (code >= 0xdc80 && code <= 0xdcff) return 1;
  const character = String.fromCodePoint(code);
  invisible ??= new RegExp(INVISIBLE, "u");
  if (invisible.test(character)) return 0;
  if (eastAsianWidth(code, { ambiguousAsWide: false }) === 1) {
    return rules.ambiguous === 2 ? eastAsianWidth(code, { ambiguousAsWide: true }) : 1;
  }
  if (rules.emoji === 2) return 2;
  oldEmoji ??= new RegExp(OLD_EMOJI, "u");
  return oldEmoji.test(character) ? 1 : 2;
}

/** The sum of the characters' widths; escape sequences get no special treatment. */
export function textWidth(text: string, rules: WidthRules = DEFAULT_WIDTHS): number {
  if (PRINTABLE_ASCII.test(text)) return text.length;
  let width = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.codePointAt(at)!;
    if (code > 0xffff) at++;
    width += codePointWidth(code, rules);
  }
  return width;
}

const ESCAPE_SEQUENCE =
  /\x1b(?:\[[0-?]*[ -/]*[@-~]?|[\]k][^\x07\x1b]*(?:\x07|\x1b\\)|Ptmux;(?:[^\x1b]|\x1b\x1b)*\x1b\\|\([B0]|[@-_])/y;

/** The length of the escape sequence that starts at `at`, or 0 if none does. */
export function escapeLength(text: string, at: number): number {
  if (text.charCodeAt(at) !== 0x1b) return 0;
  ESCAPE_SEQUENCE.lastIndex = at;
  return ESCAPE_SEQUENCE.test(text) ? ESCAPE_SEQUENCE.lastIndex - at : 0;
}

export function stripEscapes(text: string): string {
  let plain = "";
  let from = 0;
  for (let at; (at = text.indexOf("\x1b", from)) >= 0; from = at + (escapeLength(text, at) || 1)) {
    plain += text.slice(from, at);
  }
  return plain + text.slice(from);
}

/** The cells that one line covers: escape sequences take none, `\b` steps back and `\r` starts again. */
export function visibleWidth(line: string, rules: WidthRules = DEFAULT_WIDTHS): number {
  if (PRINTABLE_ASCII.test(line)) return line.length;
  let widest = 0;
  let column = 0;
  for (let at = 0; at < line.length;) {
    const code = line.codePointAt(at)!;
    if (code === 0x0d) {
      widest = Math.max(widest, column);
      column = 0;
    } else column = code === 0x08 ? Math.max(0, column - 1) : column + codePointWidth(code, rules);
    at += escapeLength(line, at) || (code > 0xffff ? 2 : 1);
  }
  return Math.max(widest, column);
}
