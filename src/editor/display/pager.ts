// The table of choices under the command line: its shape, and moving about in it.
import { blanks, type Cell, cellsOf, type Position, truncated, widthOf } from "../../terminal/screen-cells.ts";
import type { Panel } from "../../terminal/screen-layout.ts";
import { type Message, msg } from "../../i18n/message.ts";
import type { WidthRules } from "../../terminal/width.ts";
import { EditBuffer } from "../line/buffer.ts";

const MOST_COLUMNS = 6;
const GAP = 2;
/** The gap before a description, and its parentheses. */
const DESCRIPTION_FRAME = 4;
const LEAST_FOLDED_ROWS = 4;
const LEAST_FIELD_WIDTH = 12;

export interface Label {
  /** What was typed already, drawn in its own colour. */
  readonly prefix: string;
  readonly text: string;
}

export interface Entry {
  /** Several when options mean the same, as `-a` and `--all` do. */
  readonly labels: readonly Label[];
  readonly description: string;
  /** Colours the text in place of the pager's own colour. */
  readonly colorAt?: (offset: number) => string;
}

export type PagerPart = "background" | "prefix" | "completion" | "description";
export type RowKind = "normal" | "secondary" | "selected";
export type Direction = "next" | "previous" | "up" | "down" | "left" | "right" | "page-up" | "page-down";

export interface PagerLook {
  readonly columns: number;
  readonly screenRows: number;
  readonly widths: WidthRules;
  readonly progressStyle: string;
  readonly fieldStyle: string;
  styleOf(part: PagerPart, kind: RowKind): string;
  translate(message: Message): string;
}

/** A list under the command line in which one item is selected. */
export interface Chooser {
  readonly searchField: EditBuffer | undefined;
  readonly selected: object | undefined;
  selectedIndex: number | undefined;
  isUnfolded: boolean;
  readonly hasHiddenRows: boolean;
  move(direction: Direction): void;
  indexAt(position: Position): number | undefined;
  render(look: PagerLook, mostRows: number): Panel;
}

interface Column {
  readonly width: number;
  /** The widest label, after which the descriptions start. */
  readonly labelWidth: number;
}

interface Grid {
  readonly rows: number;
  readonly columns: readonly Column[];
}

export class Pager<Item extends Entry = Entry> implements Chooser {
  #items: readonly Item[] = [];
  #grid: Grid = { rows: 1, columns: [] };
  /** The screen width that the grid was made for. */
  #gridColumns = 0;
  /** False until the first search has ended. */
  #isFilled = false;
  #firstRow = 0;
  #shownRows = 0;
  selectedIndex: number | undefined;
  /** A long table starts folded to half the screen. */
  isUnfolded = false;
  hasHiddenRows = false;
  searchField: EditBuffer | undefined;
  /** Shown in the last row. */
  note: Message | undefined;

  get items(): readonly Item[] {
    return this.#items;
  }

  set items(items: readonly Item[]) {
    this.#items = items;
    this.#isFilled = true;
    this.#gridColumns = this.#firstRow = 0;
  }

  get selected(): Item | undefined {
    return this.selectedIndex === undefined ? undefined : this.#items[this.selectedIndex];
  }

  showSearchField(text = ""): EditBuffer {
    this.isUnfolded = true;
    return this.searchField ??= new EditBuffer(text);
  }

  /** Moves the selection in the table as it was last rendered. */
  move(direction: Direction): void {
    const count = this.#items.length;
    if (count === 0) return;
    if (this.selectedIndex === undefined) {
      this.selectedIndex = direction === "previous" || direction === "up" || direction === "page-up" ? count - 1 : 0;
      return;
    }
    const at = this.selectedIndex;
    const { rows } = this.#grid;
    const row = at % rows;
    const lastInRow = (row: number) => row + rows * Math.floor((count - 1 - row) / rows);
    this.selectedIndex = {
      next: (at + 1) % count,
      down: (at + 1) % count,
      previous: (at + count - 1) % count,
      up: (at + count - 1) % count,
      right: at + rows < count ? at + rows : (row + 1) % rows,
      left: at >= rows ? at - rows : lastInRow((row + rows - 1) % rows),
      "page-up": at - Math.min(row, this.#shownRows),
      "page-down": Math.min(count - 1, at + Math.min(rows - 1 - row, this.#shownRows)),
    }[direction];
  }

  /** The item at a place in the panel that was last rendered. */
  indexAt({ row, column }: Position): number | undefined {
    if (this.searchField) row--;
    let end = 0;
    const gridColumn = this.#grid.columns.findIndex(({ width }) => column < (end += width + GAP));
    const index = gridColumn * this.#grid.rows + this.#firstRow + row;
    return row >= 0 && row < this.#shownRows && gridColumn >= 0 && index < this.#items.length ? index : undefined;
  }

  render(look: PagerLook, mostRows: number): Panel {
    if (this.#gridColumns !== look.columns) this.#grid = gridFor(this.#items, look);
    this.#gridColumns = look.columns;
    const progress = this.#scroll(look, mostRows - (this.searchField ? 1 : 0));
    const rows = Array.from({ length: this.#shownRows }, (_, row) => this.#renderRow(this.#firstRow + row, look));
    const notes = [progress, this.note].filter((note) => note !== undefined).map(look.translate);
    if (notes.length > 0) {
      rows.push(truncated(cellsOf(notes.join(". "), look.progressStyle, look.widths), look.columns));
    }
    if (!this.searchField) return { rows };
    const field = renderField(this.searchField, look);
    return { rows: [field.cells, ...rows].slice(0, mostRows), cursor: { row: 0, column: field.cursor } };
  }

  /** Chooses the rows to show, and says what is left out. */
  #scroll(look: PagerLook, mostRows: number): Message | undefined {
    const total = this.#items.length > 0 ? this.#grid.rows : 0;
    const selectedRow = (this.selectedIndex ?? 0) % this.#grid.rows;
    const folded = Math.max(LEAST_FOLDED_ROWS, Math.floor((look.screenRows - 1) / 2));
    if (selectedRow >= Math.min(folded, mostRows - 1)) this.isUnfolded = true;
    const room = Math.max(1, Math.min(mostRows - 1, this.isUnfolded ? total : folded));
    // One more row takes no more room than saying that there is one.
    this.#shownRows = total <= room + (this.note || mostRows < 2 ? 0 : 1) ? total : room;
    this.#firstRow = Math.min(selectedRow, Math.max(this.#firstRow, selectedRow + 1 - this.#shownRows));
    this.#firstRow = Math.max(0, Math.min(this.#firstRow, total - this.#shownRows));
    this.hasHiddenRows = !this.isUnfolded && this.#shownRows < total;
    if (total === 0) return this.#isFilled ? msg("(no matches)") : undefined;
    if (this.hasHiddenRows) return msg("…and %d more rows", total - this.#shownRows);
    if (this.#shownRows === total) return undefined;
    return msg("rows %d to %d of %d", this.#firstRow + 1, this.#firstRow + this.#shownRows, total);
  }

  #renderRow(row: number, look: PagerLook): readonly Cell[] {
    const cells = this.#grid.columns.flatMap((shape, column) => {
      const index = column * this.#grid.rows + row;
      const kind = index === this.selectedIndex ? "selected" : row % 2 === 1 ? "secondary" : "normal";
      const item = this.#items[index];
      return item ? [...blanks(column > 0 ? GAP : 0), ...renderEntry(item, shape, kind, look)] : [];
    });
    return cells.slice(0, cells.findLastIndex((cell) => cell.text !== " " || cell.style) + 1);
  }
}

function gridFor(items: readonly Entry[], look: PagerLook): Grid {
  const measure = (text: string) => /^[ -~]*$/.test(text) ? text.length : widthOf(cellsOf(text, "", look.widths));
  const sizes = items.map(({ labels, description }) => ({
    label: labels.reduce((total, { prefix, text }) => total + GAP + measure(prefix + text), -GAP),
    description: description ? measure(description) + DESCRIPTION_FRAME : 0,
  }));
  for (let count = MOST_COLUMNS;; count--) {
    const rows = Math.max(1, Math.ceil(items.length / count));
    const widest: { label: number; description: number }[] = [];
    sizes.forEach(({ label, description }, index) => {
      const column = widest[Math.floor(index / rows)] ??= { label, description };
      column.label = Math.max(column.label, label);
      column.description = Math.max(column.description, description);
    });
    const columns = widest.map(({ label, description }) => ({ width: label + description, labelWidth: label }));
    if (columns.reduce((total, { width }) => total + GAP + width, -GAP) <= look.columns) return { rows, columns };
    if (count === 1) return { rows, columns: [{ ...columns[0], width: look.columns }] };
  }
}

function renderEntry(entry: Entry, { width, labelWidth }: Column, kind: RowKind, look: PagerLook): Cell[] {
  const background = look.styleOf("background", kind);
  const cells = (text: string, part: PagerPart) =>
    cellsOf(text.slice(0, 4 * width), look.styleOf(part, kind), look.widths);
  const colors = kind === "selected" ? undefined : entry.colorAt;
  const labels = entry.labels.flatMap(({ prefix, text }, index) => [
    ...blanks(index > 0 ? GAP : 0, background),
    ...cells(prefix, entry.colorAt ? "completion" : "prefix"),
    ...colors ? cellsOf(text.slice(0, 4 * width), colors, look.widths) : cells(text, "completion"),
  ]);
  const description = cells(entry.description, "description");
  // When both cannot fit, the label may take two thirds, or whatever the description leaves.
  const spareForLabel = width - (description.length > 0 ? widthOf(description) + DESCRIPTION_FRAME : 0);
  const label = truncated(labels, Math.max(spareForLabel, Math.floor(2 * (width - DESCRIPTION_FRAME) / 3)));
  const room = width - widthOf(label) - DESCRIPTION_FRAME;
  const tail = description.length > 0 && room > 0
    ? [...cells("(", "completion"), ...truncated(description, room), ...cells(")", "completion")]
    : [];
  // A description that is too long to start with the others moves to the left.
  const start = Math.min(labelWidth + GAP, width - widthOf(tail));
  const row = [...label, ...blanks(start - widthOf(label), background), ...tail];
  return [...row, ...blanks(width - widthOf(row), background)];
}

export function renderField({ text, cursor }: EditBuffer, look: PagerLook): { cells: readonly Cell[]; cursor: number } {
  const title = cellsOf(look.translate(msg("search: ")), "", look.widths);
  const before = cellsOf(text.slice(Math.max(0, cursor - look.columns), cursor), look.fieldStyle, look.widths);
  while (before.length > 0 && widthOf(title) + widthOf(before) > look.columns - 2) before.shift();
  const field = [...before, ...cellsOf(text.slice(cursor, cursor + look.columns), look.fieldStyle, look.widths)];
  const padding = blanks(Math.min(LEAST_FIELD_WIDTH, look.columns - widthOf(title)) - widthOf(field), look.fieldStyle);
  return {
    cells: truncated([...title, ...field, ...padding], look.columns),
    cursor: Math.min(widthOf(title) + widthOf(before), look.columns - 1),
  };
}
