// @ts-check
// Draws text as a terminal would.
import { make } from "./page.js";

/**
 * @typedef {string | number} Color "normal", "#rrggbb", or the index of a named colour.
 * @typedef {{ foreground?: Color, background?: Color, underlineColor?: Color, bold?: boolean, dim?: boolean,
 *   italics?: boolean, reverse?: boolean, strikethrough?: boolean, underline?: string }} Style
 * @typedef {{ text: string, style: Style }} Span
 * @typedef {{ scheme?: string, background?: Color }} Look What colours were made to be seen on.
 */

const BASE_NAMES = ["black", "red", "green", "yellow", "blue", "magenta", "cyan", "white"];
export const COLOR_NAMES = [...BASE_NAMES, ...BASE_NAMES.map((name) => `br${name}`)];

/** @param {Color | undefined} color */
export function cssColor(color) {
  return typeof color === "number" ? `var(--${COLOR_NAMES[color]})` : color === "normal" ? undefined : color;
}

/** @param {Span} span */
export function drawSpan({ text, style }) {
  const ink = cssColor(style.foreground) ?? "var(--ink)";
  const paper = cssColor(style.background);
  const underline = style.underline ?? "off";
  const element = make("span", {}, text);
  Object.assign(element.style, {
    color: style.reverse ? paper ?? "var(--paper)" : ink,
    backgroundColor: style.reverse ? ink : paper ?? "",
    fontWeight: style.bold ? "bold" : "",
    fontStyle: style.italics ? "italic" : "",
    opacity: style.dim ? "0.6" : "",
    textDecorationLine: `${underline === "off" ? "" : "underline"} ${style.strikethrough ? "line-through" : ""}`,
    textDecorationStyle: underline === "curly" ? "wavy" : underline,
    textDecorationColor: cssColor(style.underlineColor) ?? "",
  });
  return element;
}

/**
 * Without a scheme, it is as light or dark as the page.
 * @param {Node[]} content
 * @param {Look} look
 */
export function drawTerminal(content, { scheme, background }) {
  const terminal = make("pre", { className: "terminal" }, ...content);
  terminal.style.colorScheme = scheme ?? "";
  terminal.style.setProperty("--paper", cssColor(background) ?? "");
  return terminal;
}
