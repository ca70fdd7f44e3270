// @ts-check
// Choosing a theme and editing its colours.
import { colorEditor, styleWords } from "./color-editor.js";
import { ask, header, make, notify, onPress } from "./page.js";
import { drawSpan, drawTerminal } from "./terminal.js";

/**
 * @typedef {Record<string, { words: string[], style: import("./terminal.js").Style }>} Colors
 * @typedef {import("./terminal.js").Look & { title: string, shade?: string, colors: Colors }} Theme
 * @typedef {{ text: string, layers: string[][] }[][]} Sample
 * @typedef {{ variables: string[], sample: Sample, themes: Theme[] }} Offer The first theme is the shell's own.
 */

/**
 * @param {Sample} sample
 * @param {Theme} theme
 * @param {string} [marked] The variable whose text is outlined.
 */
function drawSample(sample, theme, marked) {
  /** @param {string[]} names */
  const firstSet = (names) => names.map((name) => theme.colors[name]).find((color) => color?.words.length)?.style;
  const pieces = sample.flatMap((line, index) => [
    new Text(index > 0 ? "\n" : ""),
    ...line.map(({ text, layers: [base, ...over] }) => {
      const styles = [firstSet([...base, "fish_color_normal"]), ...over.map(firstSet)];
      const span = drawSpan({ text, style: Object.assign({}, ...styles) });
      span.title = (over[0]?.[0].startsWith("fish_color") ? over[0] : base)[0];
      span.classList.toggle("marked", span.title === marked);
      return span;
    }),
  ]);
  return drawTerminal(pieces, theme);
}

/** @param {string} variable */
function labelOf(variable) {
  return variable.replace(/^fish_color_/, "").replace(/^fish_pager_color_/, "pager: ").replaceAll("_", " ");
}

/** A theme's card, which keeps the edits made to that theme. */
class Card {
  choice = make("input", { type: "radio", name: "theme" });
  element = make("label", { className: "card" }, this.choice, make("span"));

  /**
   * @param {Sample} sample
   * @param {Theme} theme
   */
  constructor(sample, theme) {
    this.sample = sample;
    this.theme = theme;
    this.draft = theme;
    this.reset(theme);
  }

  get isEdited() {
    const words = (/** @type {Theme} */ theme, /** @type {string} */ name) => `${theme.colors[name]?.words ?? ""}`;
    return Object.keys(this.draft.colors).some((name) => words(this.draft, name) !== words(this.theme, name));
  }

  reset(theme = this.theme) {
    this.theme = theme;
    this.draft = structuredClone(theme);
    this.draw();
  }

  draw() {
    const { title, shade } = this.theme;
    const picture = Object.assign(drawSample(this.sample.slice(0, 4), this.draft), { ariaHidden: "true" });
    const notes = [title !== "Current" && shade !== "unknown" && shade, this.isEdited && "edited"].filter(Boolean);
    const caption = make("span", { className: "caption" }, title, " ", make("small", {}, notes.join(", ")));
    this.element.lastChild?.replaceWith(make("span", {}, picture, caption));
  }
}

class ColorsSection {
  preview = make("div", { className: "preview" });
  controls = make("div", { className: "controls" });
  state = make("p", { className: "state", role: "status" });
  discard = make("button", { type: "button" }, "Discard");

  /** @param {Offer} offer */
  constructor({ variables, sample, themes }) {
    this.sample = sample;
    this.cards = themes.map((theme) => new Card(sample, theme));
    this.card = this.cards[0];
    for (const card of this.cards) card.choice.onchange = () => this.choose(card);

    const options = variables.map((value) => make("option", { value }, labelOf(value)));
    this.part = make("select", { id: "part", onchange: () => this.choose(this.card) }, ...options);
    this.part.value = "fish_color_command";
    this.preview.onclick = ({ target }) => {
      if (!(target instanceof HTMLElement) || !target.title) return;
      this.part.value = target.title;
      this.choose(this.card);
    };
    // The preview stays at the top of the window, and a control that gets the focus must come to rest below it.
    new ResizeObserver(() => {
      document.documentElement.style.setProperty("--preview-height", `${this.preview.offsetHeight}px`);
    }).observe(this.preview);

    const save = make("button", { type: "button", className: "primary" }, "Save colors");
    onPress(save, () => this.save());
    this.discard.onclick = () => {
      this.startOver(this.cards[0].theme);
      save.focus();
    };
    const cards = this.cards.map(({ element }) => element);
    const gallery = make("div", { className: "gallery", role: "radiogroup", ariaLabel: "Themes" }, ...cards);
    const actions = make("div", { className: "actions" }, save, this.discard);
    const label = make("label", { htmlFor: "part" }, "Part");
    const editor = make("div", { className: "editor" }, label, this.part, this.controls, actions, this.state);
    this.content = [
      header("Colors", "Pick a theme, then click any part of the sample to adjust it."),
      make("div", { className: "colors" }, make("div", {}, this.preview, gallery), editor),
    ];
    this.choose(this.card);
  }

  get isUnsaved() {
    return this.card !== this.cards[0] || this.cards.some((card) => card.isEdited);
  }

  /** @param {Card} card */
  choose(card) {
    this.card = card;
    card.choice.checked = true;
    const name = this.part.value, first = card.draft.colors[name] ?? { style: {}, words: [] };
    this.controls.replaceChildren(...colorEditor(first.style, (style) => {
      const words = styleWords(style);
      // An edit that is taken back leaves the words as the user wrote them.
      card.draft.colors[name] = `${words}` === `${styleWords(first.style)}` ? first : { style, words };
      card.draw();
      this.draw();
    }));
    this.draw();
  }

  draw() {
    this.preview.replaceChildren(drawSample(this.sample, this.card.draft, this.part.value));
    this.state.textContent = this.isUnsaved ? "Not saved yet." : "";
    this.discard.disabled = !this.isUnsaved;
    document.querySelector("nav [href='#colors']")?.classList.toggle("unsaved", this.isUnsaved);
  }

  /** @param {Theme} current */
  startOver(current) {
    this.cards[0].reset(current);
    for (const card of this.cards) if (card.isEdited) card.reset();
    this.choose(this.cards[0]);
  }

  async save() {
    const invalid = this.controls.querySelector("[aria-invalid=true]");
    if (invalid instanceof HTMLInputElement) {
      invalid.focus();
      return notify(`“${invalid.value}” is not a color. Nothing was saved.`, "error");
    }
    const { card, card: { draft } } = this, sent = JSON.stringify(draft);
    const colors = Object.fromEntries(Object.entries(draft.colors).map(([name, { words }]) => [name, words]));
    await ask("colors", { colors, background: draft.background });
    /** @type {Offer} */
    const { themes: [current] } = await ask("colors");
    // Edits that were not part of this save stay on their cards, also those made while it was under way.
    const [own] = this.cards, wasOvertaken = card !== this.card || JSON.stringify(card.draft) !== sent;
    if (!wasOvertaken) card.reset();
    const edits = Object.entries(own.draft.colors).filter(([name, { words }]) =>
      `${words}` !== `${own.theme.colors[name]?.words ?? ""}`
    );
    own.reset(current);
    if (wasOvertaken) Object.assign(own.draft.colors, Object.fromEntries(edits));
    else if (edits.length > 0) notify("Your unsaved edits to the old colors were dropped.", "more");
    own.draw();
    this.choose(wasOvertaken ? this.card : own);
  }
}

/** @type {ColorsSection | undefined} */
let section;

export async function colorsSection() {
  if (!section?.isUnsaved) section = new ColorsSection(await ask("colors"));
  return section.content;
}

addEventListener("beforeunload", (event) => section?.isUnsaved && event.preventDefault());
