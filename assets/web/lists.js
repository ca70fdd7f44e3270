// @ts-check
// The sections that are searchable lists.
import { ask, header, make, onPress } from "./page.js";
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
    const added = rows.map((row) => make("tr", {}, ...cells(row).map((cell) => make("td", {}, cell))));
    body.append(...added);
    // The button is now below the new rows, or gone.
    if (from > 0 && added[0]) Object.assign(added[0], { tabIndex: -1 }).focus();
    more.hidden = !hasMore;
    nothing.hidden = body.rows.length > 0;
  };
  search.oninput = () => load(0);
  onPress(more, () => load(body.querySelectorAll("tr:not(:has(del))").length));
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
    if (!details.open || details.childElementCount > 1) return;
    /** @type {[import("./terminal.js").Span[], import("./terminal.js").Look]} */
    const [spans, look] = await Promise.all([ask(`function?${new URLSearchParams({ name })}`), ask("look")]);
    if (details.childElementCount === 1) details.append(drawTerminal(spans.map(drawSpan), look));
  });
  return [details];
}

/**
 * A deleted command keeps its row, so that no other command's button moves under the pointer or gets the focus.
 * @param {string[]} row
 */
export function historyCells([command]) {
  const text = make("div", {}, visible(command));
  const remove = make("button", { className: "danger" }, "Delete");
  const undo = make("button", { className: "undo" }, "Undo");
  onPress(remove, async () => {
    await ask("forget", { command });
    const struck = make("del", { tabIndex: -1, ariaLabel: `Deleted: ${command}` }, visible(command));
    text.replaceChildren(struck, " ", undo);
    remove.style.visibility = "hidden";
    struck.focus();
  });
  onPress(undo, async () => {
    await ask("restore", { command });
    text.replaceChildren(visible(command));
    remove.style.visibility = "";
    Object.assign(text, { tabIndex: -1 }).focus();
  });
  return [text, remove];
}
