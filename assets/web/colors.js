// @ts-check
// Choosing a theme and editing its colours.
import { colorEditor, styleWords } from "./color-editor.js";
import { ask, header, make } from "./page.js";
import { drawSpan, drawTerminal } from "./terminal.js";

/**
 * @typedef {Record<string, { words: string[], style: import("./terminal.js").Style }>} Colors
 * @typedef {{ title: string, shade?: string, background?: import("./terminal.js").Color, colors: Colors }} Theme
 * @typedef {{ text: string, layers: string[][] }[][]} Sample
 */

/**
 * @param {Sample} sample
 * @param {Theme} theme
 */
function drawSample(sample, theme) {
  /** @param {string[]} names */
  const firstSet = (names) => names.map((name) => theme.colors[name]).find((color) => color?.words.length)?.style;
  const pieces = sample.flatMap((line, index) => [
    new Text(index > 0 ? "\n" : ""),
    ...line.map(({ text, layers: [base, ...over] }) => {
      const styles = [firstSet([...base, "fish_color_normal"]), ...over.map(firstSet)];
      const span = drawSpan({ text, style: Object.assign({}, ...styles) });
      span.title = (over[0]?.[0].startsWith("fish_color") ? over[0] : base)[0];
      return span;
    }),
  ]);
  return drawTerminal(pieces, theme);
}

/** @param {string} variable */
function labelOf(variable) {
  return variable.replace(/^fish_color_/, "").replace(/^fish_pager_color_/, "pager: ").replaceAll("_", " ");
}

export async function colorsSection() {
  /** @type {{ variables: string[], sample: Sample, themes: Theme[] }} */
  const { variables, sample, themes } = await ask("colors");
  let draft = structuredClone(themes[0]);

  const preview = make("div", { className: "preview" });
  const controls = make("div", { className: "controls" });
  const part = make("select", { id: "part" }, ...variables.map((value) => make("option", { value }, labelOf(value))));
  part.value = "fish_color_command";

  const showPreview = () => preview.replaceChildren(drawSample(sample, draft));
  const showControls = () =>
    controls.replaceChildren(...colorEditor(draft.colors[part.value]?.style ?? {}, (style) => {
      draft.colors[part.value] = { style, words: styleWords(style) };
      showPreview();
    }));
  part.onchange = showControls;
  preview.onclick = ({ target }) => {
    if (!(target instanceof HTMLElement) || !target.title) return;
    part.value = target.title;
    showControls();
  };

  const cards = themes.map((theme, index) => {
    const choice = make("input", { type: "radio", name: "theme", checked: index === 0 });
    choice.onchange = () => {
      draft = structuredClone(theme);
      showPreview();
      showControls();
    };
    const picture = Object.assign(drawSample(sample.slice(0, 4), theme), { ariaHidden: "true" });
    const shade = index > 0 && theme.shade !== "unknown" ? theme.shade ?? "" : "";
    const caption = make("span", { className: "caption" }, theme.title, " ", make("small", {}, shade));
    return make("label", { className: "card" }, choice, picture, caption);
  });

  const save = make("button", { className: "primary" }, "Save colors");
  save.onclick = () => {
    const colors = Object.entries(draft.colors).map(([name, { words }]) => [name, words]);
    return ask("colors", { colors: Object.fromEntries(colors) });
  };

  showPreview();
  showControls();
  const gallery = make("div", { className: "gallery", role: "radiogroup", ariaLabel: "Themes" }, ...cards);
  const editor = make("div", { className: "editor" }, make("label", { htmlFor: "part" }, "Part"), part, controls, save);
  return [
    header("Colors", "Pick a theme, then click any part of the sample to adjust it."),
    make("div", { className: "colors" }, preview, gallery, editor),
  ];
}
