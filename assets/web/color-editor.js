// @ts-check
// The controls for one colour variable.
import { make } from "./page.js";
import { COLOR_NAMES, cssColor } from "./terminal.js";

/**
 * @typedef {import("./terminal.js").Color} Color
 * @typedef {import("./terminal.js").Style} Style
 */

const SWITCHES = /** @type {const} */ (["bold", "italics", "underline", "dim", "reverse", "strikethrough"]);

/** @param {Color} color */
function colorWord(color) {
  return typeof color === "number" ? COLOR_NAMES[color] : color.replace("#", "");
}

/**
 * Undefined for no colour, and null for text that is not one.
 * @param {string} text
 * @returns {Color | undefined | null}
 */
function parseColor(text) {
  const word = text.trim().toLowerCase();
  const digits = /^#?((?:[\da-f]{3}){1,2})$/.exec(word)?.[1];
  if (digits) return `#${digits.length === 3 ? digits.replace(/./g, "$&$&") : digits}`;
  if (COLOR_NAMES.includes(word)) return COLOR_NAMES.indexOf(word);
  return word === "" ? undefined : word === "normal" ? word : null;
}

/**
 * The style as arguments for set_color.
 * @param {Style} style
 */
export function styleWords({ foreground, background, underlineColor, ...switches }) {
  const words = foreground === undefined ? [] : [colorWord(foreground)];
  if (background !== undefined) words.push(`--background=${colorWord(background)}`);
  if (underlineColor !== undefined) words.push(`--underline-color=${colorWord(underlineColor)}`);
  for (const [name, value] of Object.entries(switches)) {
    if (value && value !== "off") words.push(value === true || value === "single" ? `--${name}` : `--${name}=${value}`);
  }
  return words;
}

/**
 * @param {Style} initial
 * @param {(style: Style) => void} onChange
 */
export function colorEditor(initial, onChange) {
  let style = initial;
  /** @param {Style} change */
  const update = (change) => onChange(style = { ...style, ...change });
  const switches = SWITCHES.map((name) => {
    const box = make("input", { type: "checkbox", checked: Boolean(style[name]) && style[name] !== "off" });
    box.onchange = () => update({ [name]: name === "underline" && box.checked ? "single" : box.checked || undefined });
    return make("label", { className: "switch" }, box, name);
  });
  return [
    colorPicker("Text", style.foreground, (foreground) => update({ foreground })),
    colorPicker("Background", style.background, (background) => update({ background })),
    make("fieldset", {}, make("legend", {}, "Style"), make("div", { className: "switches" }, ...switches)),
  ];
}

/**
 * @param {string} label
 * @param {Color | undefined} initial
 * @param {(color: Color | undefined) => void} onPick
 */
function colorPicker(label, initial, onPick) {
  const field = make("input", { type: "text", ariaLabel: `${label} color`, placeholder: "not set", spellcheck: false });
  const fault = make("p", { className: "fault", id: `${label}-fault` }, "Use a name, or 3 or 6 hex digits.");
  field.setAttribute("aria-describedby", fault.id);
  let color = initial, settled = initial;
  const wheel = make("input", { type: "color", ariaLabel: `Mix the ${label.toLowerCase()} color`, value: "#808080" });
  const swatches = COLOR_NAMES.map((name, index) => {
    const swatch = make("input", { type: "radio", name: label, title: name, onchange: () => pick(index) });
    swatch.style.background = cssColor(index) ?? "";
    return swatch;
  });
  /** @param {Color | undefined} picked */
  const show = (picked) => {
    color = picked;
    swatches.forEach((swatch, index) => swatch.checked = index === color);
    if (typeof color === "string" && color !== "normal") wheel.value = color;
    if (document.activeElement !== field) field.value = color === undefined ? "" : colorWord(color);
    field.ariaInvalid = "false";
    fault.hidden = true;
  };
  /** @param {Color | undefined} color */
  const pick = (color) => {
    show(color);
    onPick(color);
  };
  wheel.oninput = () => pick(wheel.value);
  field.onfocus = () => settled = color;
  field.oninput = () => {
    const typed = parseColor(field.value);
    // "12345" is typed by way of "123", which must not stay.
    pick(typed === null ? settled : typed);
    field.ariaInvalid = `${typed === null}`;
    fault.hidden = typed !== null;
  };
  show(initial);
  return make(
    "fieldset",
    {},
    make("legend", {}, label),
    make("div", { className: "mixer" }, wheel, field),
    fault,
    make("div", { className: "swatches" }, ...swatches),
  );
}
