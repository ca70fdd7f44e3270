// The terminal background that colours were made for. The page draws them on it, since they may not show on its own.
import type { Task } from "../../interp/runtime/task.ts";
import { channelsOf, type Color, paletteChannels, parseColor } from "../../terminal/color.ts";
import { isUnsetStyle, parseStyle } from "../../terminal/style.ts";
import { currentColors, readFrozenTheme, withoutMark } from "../follow-theme.ts";
import type { Colors, Variant } from "../theme-file.ts";
import { findTheme, type Theme, themeNames } from "../themes.ts";

export interface Look {
  /** Which set of the sixteen named colours suits it. Without one, the page's. */
  readonly scheme?: "light" | "dark";
  readonly background?: Color;
}

/** Black, white and bright white, the named colours that are not legible on every background. */
const EXTREMES = [0, 7, 15];

export async function allThemes(task: Task): Promise<Theme[]> {
  const themes: (Theme | undefined)[] = [];
  for (const name of await themeNames(task)) themes.push(await findTheme(task, name));
  return themes.filter((theme) => theme !== undefined);
}

export function lookOf({ name, background: word, colors }: Variant): Look {
  const background = parseColor(word ?? "");
  if (background !== undefined && background !== "normal") {
    return { background, scheme: isLight(background) ? "light" : "dark" };
  }
  return { scheme: name === "unknown" ? schemeFor(colors) : name };
}

/** The look of the theme that most of the current colours come from; failing that, one in which they are legible. */
export function currentLook(task: Task, themes: readonly Theme[]): Look {
  const colors = [...currentColors(task)].filter(([, words]) => !isUnsetStyle(words));
  const saved = readFrozenTheme(task)?.variants.filter(({ background }) => background) ?? [];
  let best: Variant | undefined, most = colors.length / 2;
  for (const variant of [...saved, ...themes.flatMap(({ variants }) => variants)]) {
    const shared = colors.filter(([name, words]) => `${withoutMark(words)}` === `${variant.colors.get(name)}`).length;
    if (shared > most) [best, most] = [variant, shared];
  }
  if (best?.background) return lookOf(best);
  const terminal = (["light", "dark"] as const).find((name) => name === task.text("fish_terminal_color_theme"));
  return { scheme: schemeFor(new Map(colors)) ?? terminal };
}

/** Dark if most of the text is light, and the reverse. */
function schemeFor(colors: Colors): Look["scheme"] {
  let balance = 0;
  for (const { foreground, background, reverse } of [...colors.values()].map((words) => parseStyle(words))) {
    if (foreground === undefined || foreground === "normal" || background !== undefined || reverse) continue;
    if (typeof foreground === "string" || EXTREMES.includes(foreground)) balance += isLight(foreground) ? 1 : -1;
  }
  return balance === 0 ? undefined : balance > 0 ? "dark" : "light";
}

/** Whether it has more contrast with black than with white, by WCAG's relative luminance. */
function isLight(color: Exclude<Color, "normal">): boolean {
  const channels = typeof color === "number" ? paletteChannels(color) : channelsOf(color);
  const [red, green, blue] = channels.map((channel) => (channel / 255) ** 2.2);
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue > 0.18;
}
