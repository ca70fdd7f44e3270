// @ts-check
/// <reference lib="dom" />
// Shows the section that the address names.
import { colorsSection } from "./colors.js";
import { functionCells, historyCells, listSection } from "./lists.js";
import { dismiss, make, notify } from "./page.js";
import { promptSection } from "./prompts.js";

/**
 * @param {string} title
 * @param {string} explanation
 * @param {string[]} columns
 * @param {import("./lists.js").List["cells"]} [cells]
 */
function list(title, explanation, columns, cells) {
  return { title, build: () => listSection({ name: title.toLowerCase(), title, explanation, columns, cells }) };
}

const SECTIONS = [
  { title: "Colors", build: colorsSection },
  { title: "Prompt", build: promptSection },
  list("Functions", "Open one to read it.", ["Name"], functionCells),
  list("Variables", "As this shell sees them.", ["Name", "Value", "Scope"]),
  list("Bindings", "Your own come first, and win over the presets.", ["Keys", "Commands", "Mode", "Level"]),
  list("Abbreviations", "Words that expand as you type.", ["Name", "Expansion", "Options", "Description"]),
  list("History", "Newest first. You can undo a deletion while its row is shown.", ["Command", ""], historyCells),
].map((section) => ({ ...section, link: make("a", { href: `#${section.title.toLowerCase()}` }, section.title) }));

const wantedSection = () => SECTIONS.find(({ link }) => link.hash === location.hash) ?? SECTIONS[0];

async function show() {
  const section = wantedSection();
  for (const { link } of SECTIONS) link.ariaCurrent = link === section.link ? "page" : null;
  document.title = `${section.title} · Shoal`;
  const content = await section.build();
  if (section === wantedSection()) document.querySelector("main")?.replaceChildren(...content);
}

document.querySelector("nav")?.append(...SECTIONS.map(({ link }) => link));
addEventListener("hashchange", () => show().then(() => document.querySelector("h1")?.focus()));
addEventListener("unhandledrejection", (event) => {
  event.preventDefault();
  notify(event.reason.message, "error");
});
addEventListener("keydown", (event) => {
  if (event.key === "Escape") dismiss();
  const search = document.querySelector("[type=search]");
  if (event.key !== "/" || event.target === search || !(search instanceof HTMLElement)) return;
  event.preventDefault();
  search.focus();
});
show();
