// Text styles: read from colour variables, written as SGR sequences.
import { bestColor, channelsOf, type Color, type ColorSupport, FULL_COLOR, nearestIndex, parseColor } from "./color.ts";

export { type Color, type ColorSupport, colorSupport, FULL_COLOR } from "./color.ts";

export const UNDERLINES = ["off", "single", "double", "curly", "dotted", "dashed"] as const;
export type Underline = typeof UNDERLINES[number];

/** An absent field leaves that aspect as it is, so `{ ...under, ...over }` layers two styles. */
export interface Style {
  foreground?: Color;
  background?: Color;
  underlineColor?: Color;
  bold?: boolean;
  dim?: boolean;
  italics?: boolean;
  reverse?: boolean;
  strikethrough?: boolean;
  underline?: Underline;
}

export const RESET = "\x1b[m";

const COLOR_FIELDS = ["foreground", "background", "underlineColor"] as const;
const LONG_OPTIONS = Object.entries({
  background: "b",
  bold: "o",
  dim: "d",
  foreground: "f",
  italics: "i",
  reverse: "r",
  strikethrough: "s",
  theme: "T",
  underline: "u",
  "underline-color": "U",
});

/** Whether a colour variable says nothing, so that its fallback applies. */
export function isUnsetStyle(words: readonly string[] | undefined): boolean {
  return !words || words.every((word) => word === "" || word.startsWith("--theme="));
}

/** Reads the value of a `fish_color_*` variable, which holds arguments for `set_color`. Faulty words are skipped. */
export function parseStyle(words: readonly string[], support: ColorSupport = FULL_COLOR): Style {
  const style: Style = {};
  const offered: Color[][] = [[], [], []];
  for (const [letter, value] of styleOptions(words)) {
    const color = parseColor(value ?? "");
    if (color !== undefined) offered["fbU".indexOf(letter)]?.push(color);
    if (letter === "o") style.bold = true;
    else if (letter === "d") style.dim = true;
    else if (letter === "i") style.italics = value !== "off";
    else if (letter === "r") style.reverse = value !== "off";
    else if (letter === "s") style.strikethrough = value !== "off";
    else if (letter === "u") style.underline = UNDERLINES.find((name) => name === value) ?? "single";
  }
  COLOR_FIELDS.forEach((field, index) => {
    if (offered[index].length > 0) style[field] = bestColor(offered[index], support);
  });
  return style;
}

/** The words as option letters with their values; a bare colour counts as `-f`. */
export function* styleOptions(words: readonly string[]): Generator<[letter: string, value?: string]> {
  const needsValue = (letter: string) => "fbUT".includes(letter);
  for (let at = 0; at < words.length; at++) {
    const word = words[at];
    if (word.startsWith("--")) {
      const [name, value] = word.slice(2).split("=", 2);
      const letter = LONG_OPTIONS.find(([long]) => name && long.startsWith(name))?.[1] ?? "?";
      yield [letter, needsValue(letter) ? value ?? words[++at] : value];
    } else if (word.startsWith("-")) {
      const [, flags, letter, value] = /^-([od]*)(.?)(.*)/s.exec(word)!;
      for (const flag of flags) yield [flag];
      if (letter) yield [letter, value || (needsValue(letter) ? words[++at] : undefined)];
    } else yield ["f", word];
  }
}

// Some terminals drop whatever follows the sixteenth parameter of a sequence.
const MOST_PARAMETERS = 16;

/** The sequence that applies a style: on top of the current one, or with `reset` in place of it. */
export function styleSequence(style: Style, support: ColorSupport = FULL_COLOR, reset = false): string {
  const parts = reset ? [""] : [];
  const turnOff = (code: string) => reset || parts.push(code);
  const toggle = (state: boolean | undefined, code: string) => {
    if (state) parts.push(code);
    else if (state === false) turnOff("2" + code);
  };
  COLOR_FIELDS.forEach((field, layer) => {
    const color = style[field];
    if (color === "normal") turnOff(`${3 + layer}9`);
    else if (color !== undefined) parts.push(colorParameters(color, 3 + layer, support));
  });
  if (style.bold) parts.push("1");
  if (style.underline === "off") turnOff("24");
  else if (style.underline) parts.push(style.underline === "single" ? "4" : `4:${UNDERLINES.indexOf(style.underline)}`);
  if (style.dim) parts.push("2");
  toggle(style.italics, "3");
  toggle(style.reverse, "7");
  toggle(style.strikethrough, "9");

  let sequence = "";
  let count = 0;
  for (const part of parts) {
    const size = part.split(";").length;
    if (count + size > MOST_PARAMETERS) [sequence, count] = [sequence + "m", 0];
    sequence += (count === 0 ? "\x1b[" : ";") + part;
    count += size;
  }
  return sequence && sequence + "m";
}

/** `layer` is the first digit of the code: 3 for text, 4 for background, 5 for underline. */
function colorParameters(color: Exclude<Color, "normal">, layer: number, support: ColorSupport): string {
  if (typeof color === "string" && support.trueColor) {
    return layer === 5 ? `58:2::${channelsOf(color).join(":")}` : `${layer}8;2;${channelsOf(color).join(";")}`;
  }
  const index = typeof color === "string" ? nearestIndex(color, support.palette) : color;
  if (layer === 5) return `58:5:${index}`;
  return index >= 16 ? `${layer}8;5;${index}` : String(layer * 10 + (index < 8 ? index : index + 52));
}
