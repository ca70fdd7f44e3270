// @ts-check
// The sections that are searchable lists.
import { ask, header, make } from "./page.js";
import { drawSpan, drawTerminal } from "./terminal.js";

/**
 * @typedef {object} List
 * @property {string} name The name that the shell knows it by.
 * @property {string} title
 * @property {string} explanation
 * @property {string[]} columns
 * @property {(row: string[]) => (Node | string)[]} [cells]
 */

/** @param {List} list */
export async function listSection({ name, title, explanation, columns, cells = (row) => row.map(visible) }) {
  const search = make("input", { type: "search", placeholder: "Search  ( / )", ariaLabel: `Search ${name}` });
  const body = make("tbody");
  const more = make("button", {}, "Show more");
  const nothing = make("p", { className: "nothing" }, "Nothing found.");
  let latest = 0;

  /** @param {number} from */
  const load = async (from) => {
    const request = ++latest;
    /** @type {{ rows: string[][], hasMore: boolean }} */
    const { rows, hasMore } = await ask(`${name}?${new URLSearchParams({ search: search.value, from: `${from}` })}`);
    if (request !== latest) return;
    if (from === 0) body.replaceChildren();
    body.append(...rows.map((row) => make("tr", {}, ...cells(row).map((cell) => make("td", {}, cell)))));
    more.hidden = !hasMore;
    nothing.hidden = body.rows.length > 0;
  };
  search.oninput = () => load(0);
  more.onclick = () => load(body.rows.length);
  await load(0);

  const head = make("thead", {}, make("tr", {}, ...columns.map((column) => make("th", { scope: "col" }, column))));
  return [header(title, explanation, search), make("table", { className: name }, head, body), nothing, more];
}

/**
 * Control characters as their pictures.
 * @param {string} text
 */
function visible(text) {
  return text.replace(/[\0-\b\v-\x1f]/g, (control) => String.fromCharCode(0x2400 + control.charCodeAt(0)));
}

/** @param {string[]} row */
export function functionCells([name]) {
  const details = make("details", {}, make("summary", {}, visible(name)));
  details.addEventListener("toggle", async () => {
    /** @type {import("./terminal.js").Span[]} */
    const spans = await ask(`function?${new URLSearchParams({ name })}`);
    details.append(drawTerminal(spans.map(drawSpan)));
  }, { once: true });
  return [details];
}

/** @param {string[]} row */
export function historyCells([command]) {
  const button = make("button", { className: "danger" }, "Delete");
  button.onclick = async () => {
    await ask("forget", { command });
    const row = button.closest("tr");
    (row?.nextElementSibling ?? row?.previousElementSibling)?.querySelector("button")?.focus();
    row?.remove();
  };
  return [visible(command), button];
}
