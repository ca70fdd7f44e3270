// Terminal output as styled pieces of text, so that the page never has to read markup or escape sequences.
import { type Color, paletteChannels } from "../../terminal/color.ts";
import { type Style, UNDERLINES } from "../../terminal/style.ts";
import { escapeLength } from "../../terminal/width.ts";

export interface Span {
  readonly text: string;
  readonly style: Style;
}

const SIMPLE_CODES: Readonly<Record<number, Style | undefined>> = {
  1: { bold: true },
  2: { dim: true },
  3: { italics: true },
  7: { reverse: true },
  9: { strikethrough: true },
  22: { bold: false, dim: false },
  23: { italics: false },
  24: { underline: "off" },
  27: { reverse: false },
  29: { strikethrough: false },
};
const LAYERS = ["foreground", "background", "underlineColor"] as const;

export function spansOf(output: string): Span[] {
  const spans: Span[] = [];
  let style: Style = {};
  for (let at = 0; at < output.length;) {
    const escape = output.indexOf("\x1b", at);
    const end = escape < 0 ? output.length : escape;
    if (end > at) spans.push({ text: output.slice(at, end), style });
    at = end + (escapeLength(output, end) || 1);
    const parameters = /^\x1b\[([\d;:]*)m$/.exec(output.slice(end, at))?.[1];
    if (parameters !== undefined) style = restyle(style, parameters.split(";"));
  }
  return spans;
}

function restyle(style: Style, parameters: string[]): Style {
  for (let next; (next = parameters.shift()) !== undefined;) {
    const [code, ...details] = next.split(":").map(Number);
    const isBright = code >= 90;
    const layer = LAYERS[Math.floor((isBright ? code - 60 : code) / 10) - 3];
    if (code === 0) style = {};
    else if (code === 4) style = { ...style, underline: UNDERLINES[details[0] ?? 1] };
    else if (!layer) style = { ...style, ...SIMPLE_CODES[code] };
    else if (code % 10 === 8) {
      const values = details.length > 0 ? details : parameters.splice(0, parameters[0] === "5" ? 2 : 4).map(Number);
      style = { ...style, [layer]: extendedColor(values) };
    } else style = { ...style, [layer]: code % 10 === 9 ? "normal" : code % 10 + (isBright ? 8 : 0) };
  }
  return style;
}

function extendedColor([kind, ...values]: readonly number[]): Color {
  if (kind === 5 && values[0] < 16) return values[0];
  const channels = kind === 5 ? paletteChannels(values[0]) : values.slice(-3);
  return `#${channels.map((channel) => (channel & 0xff).toString(16).padStart(2, "0")).join("")}`;
}
