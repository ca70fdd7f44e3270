// Colours as users name them, and their nearest match on terminals with few.

/** The terminal's default, one of its 16 named colours by index, or `#rrggbb`. Equal colours are `===`. */
export type Color = "normal" | number | `#${string}`;

export interface ColorSupport {
  readonly trueColor: boolean;
  /** Whether the 256-colour palette is there. Without it, a named colour is preferred to an RGB one. */
  readonly palette: boolean;
}

export const FULL_COLOR: ColorSupport = { trueColor: true, palette: true };

const BASE_NAMES = ["black", "red", "green", "yellow", "blue", "magenta", "cyan", "white"];
/** By palette index. */
export const COLOR_NAMES: readonly string[] = [...BASE_NAMES, ...BASE_NAMES.map((name) => "br" + name)];
const OLD_NAMES = new Map([["brown", 3], ["purple", 5], ["grey", 7], ["brgrey", 8], ["brbrown", 11], ["brpurple", 13]]);

/** What the terminal can show, going by `$fish_term24bit`, `$fish_term256` and the marks that terminals leave. */
export function colorSupport(variable: (name: string) => readonly string[] | undefined): ColorSupport {
  const first = (name: string) => variable(name)?.join(" ") || undefined;
  const isOn = (value: string) => /^[1yYtT]/.test(value);
  const term = first("TERM") ?? "";
  const palette = first("fish_term256");
  const trueColor = first("fish_term24bit");
  const announced = first("COLORTERM");
  const guessTrueColor = () => {
    if (variable("STY")) return false;
    if (announced) return announced === "truecolor" || announced === "24bit";
    return term !== "xterm-16color" && first("TERM_PROGRAM") !== "Apple_Terminal";
  };
  return {
    trueColor: trueColor ? isOn(trueColor) : guessTrueColor(),
    palette: palette ? isOn(palette) : term !== "xterm-16color",
  };
}

export function parseColor(word: string): Color | undefined {
  const lower = word.toLowerCase();
  if (lower === "normal") return lower;
  const index = COLOR_NAMES.indexOf(lower);
  if (index >= 0) return index;
  const digits = /^#?((?:[0-9a-f]{3}){1,2})$/.exec(lower)?.[1];
  if (!digits) return OLD_NAMES.get(lower);
  return `#${digits.length === 3 ? digits.replace(/./g, "$&$&") : digits}`;
}

/** Of several colours offered as alternatives, the one that suits the terminal. */
export function bestColor(colors: readonly Color[], support: ColorSupport): Color | undefined {
  const rgb = colors.find((color) => typeof color === "string" && color !== "normal");
  const named = colors.find((color) => typeof color === "number");
  return (support.palette ? rgb ?? named : named ?? rgb) ?? colors[0];
}

export function channelsOf(color: `#${string}`): [number, number, number] {
  const value = parseInt(color.slice(1), 16);
  return [value >> 16, value >> 8 & 0xff, value & 0xff];
}

/** The customary colour of an entry in the 256-colour palette. */
export function paletteChannels(index: number): [number, number, number] {
  if (index >= 232) return [8 + (index - 232) * 10, 8 + (index - 232) * 10, 8 + (index - 232) * 10];
  if (index >= 16) {
    const level = (divisor: number) => [0, 95, 135, 175, 215, 255][Math.floor((index - 16) / divisor) % 6];
    return [level(36), level(6), level(1)];
  }
  if (index === 7) return [192, 192, 192];
  if (index === 8) return [128, 128, 128];
  const on = index < 8 ? 128 : 255;
  return [index & 1 && on, index & 2 && on, index & 4 && on];
}

/** The nearest of the 240 fixed palette entries, or of the 16 named colours. */
export function nearestIndex(color: `#${string}`, palette: boolean): number {
  const [red, green, blue] = channelsOf(color);
  let best = 0;
  let least = Infinity;
  for (let index = palette ? 16 : 0; index < (palette ? 256 : 16); index++) {
    const [r, g, b] = paletteChannels(index);
    const distance = (r - red) ** 2 + (g - green) ** 2 + (b - blue) ** 2;
    if (distance < least) [best, least] = [index, distance];
  }
  return best;
}
