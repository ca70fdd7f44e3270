// Draws the history browser: a search field, one row for each command, a preview, and a line about the filters.
import { type Message, msg } from "../../i18n/message.ts";
import type { HistoryEntry } from "../../store/history.ts";
import {
  blanks,
  type Cell,
  cellsOf,
  ELLIPSIS,
  type Position,
  truncated,
  widthOf,
} from "../../terminal/screen-cells.ts";
import type { Panel } from "../../terminal/screen-layout.ts";
import { EditBuffer } from "../line/buffer.ts";
import { type Chooser, type Direction, type PagerLook, renderField } from "./pager.ts";

const LEAST_ROWS = 10;
const PREVIEW_ROWS = 5;
const FOLDER_WIDTH = 24;
/** Narrower screens show no folder. */
const LEAST_COLUMNS_FOR_FOLDER = 60;
/** More of a command than this fits neither its row nor the preview. */
export const LONGEST_SHOWN = 2000;

export interface HistoryRow {
  /** The folder as it is shown, with a tilde. */
  readonly folder: string;
  colorAt(offset: number): string;
}

export class HistoryTable implements Chooser {
  readonly searchField: EditBuffer;
  isUnfolded = true;
  readonly hasHiddenRows = false;
  entries: readonly HistoryEntry[] = [];
  /** It may be past the entries that have been found so far. */
  selectedIndex: number | undefined = 0;
  isSearching = true;
  /** Shown in the last row. */
  footer = "";
  #firstRow = 0;
  #listRows = LEAST_ROWS;

  constructor(
    text: string,
    private readonly describe: (entry: HistoryEntry) => HistoryRow,
    private readonly errorStyle: string,
  ) {
    this.searchField = new EditBuffer(text);
  }

  get selected(): HistoryEntry | undefined {
    return this.entries.at(this.#index);
  }

  /** How many entries it takes to fill the page that holds the selection. */
  get wanted(): number {
    return (this.selectedIndex ?? 0) + this.#listRows;
  }

  get #index(): number {
    return Math.max(0, Math.min(this.selectedIndex ?? 0, this.entries.length - 1));
  }

  move(direction: Direction): void {
    const page = this.#listRows;
    const steps = { next: 1, down: 1, previous: -1, up: -1, left: 0, right: 0, "page-down": page, "page-up": -page };
    this.selectedIndex = Math.max(0, this.#index + steps[direction]);
  }

  indexAt({ row }: Position): number | undefined {
    const index = this.#firstRow + row - 1;
    return row >= 1 && row <= this.#listRows && index < this.entries.length ? index : undefined;
  }

  render(look: PagerLook, mostRows: number): Panel {
    const field = renderField(this.searchField, look);
    const room = Math.min(mostRows, Math.max(LEAST_ROWS, Math.floor(look.screenRows * 2 / 3))) - 2;
    const preview = this.#preview(look, Math.min(PREVIEW_ROWS, Math.floor(room / 2) - 1));
    this.#listRows = Math.max(1, room - preview.length);
    const index = this.#index;
    this.#firstRow = Math.min(index, Math.max(this.#firstRow, index + 1 - this.#listRows));
    const list = this.entries.slice(this.#firstRow, this.#firstRow + this.#listRows)
      .map((entry, at) => this.#row(entry, this.#firstRow + at === index, look));
    const state: Message | undefined = this.isSearching
      ? msg("searching…")
      : list.length === 0
      ? msg("(no matches)")
      : undefined;
    const footer = [state && look.translate(state), this.footer].filter(Boolean).join("  ");
    const rows = [field.cells, ...list, ...preview, cellsOf(footer, look.progressStyle, look.widths)];
    return {
      rows: rows.slice(0, mostRows).map((cells) => truncated(cells, look.columns)),
      cursor: { row: 0, column: field.cursor },
    };
  }

  #row(entry: HistoryEntry, isSelected: boolean, look: PagerLook): readonly Cell[] {
    const { colorAt } = this.describe(entry);
    const style = isSelected ? look.styleOf("completion", "selected") : colorAt;
    const cells = [
      ...this.#details(entry, isSelected, look),
      ...cellsOf(entry.command.slice(0, 4 * look.columns), style, look.widths),
    ];
    return isSelected
      ? [...cells, ...blanks(look.columns - widthOf(cells), look.styleOf("background", "selected"))]
      : cells;
  }

  /** The columns before the command. */
  #details(entry: HistoryEntry, isSelected: boolean, look: PagerLook): Cell[] {
    const { time, duration_ms, status } = entry;
    const style = isSelected ? look.styleOf("completion", "selected") : look.styleOf("description", "normal");
    const cells = (text: string, override?: string) => cellsOf(text, override ?? style, look.widths);
    const age = time > 0 ? formatAge(Date.now() / 1000 - time) : "";
    const duration = duration_ms === undefined ? "" : formatDuration(duration_ms);
    const folder = look.columns < LEAST_COLUMNS_FOR_FOLDER ? [] : [
      ...endOf(cells(this.describe(entry).folder), Math.min(FOLDER_WIDTH, Math.floor(look.columns / 5)), style),
      ...cells("  "),
    ];
    return [
      ...cells(`${isSelected ? "►" : " "}${age.padStart(4)} ${duration.padStart(5)} `),
      ...cells(String(status ?? "").padStart(3), status && !isSelected ? this.errorStyle : undefined),
      ...cells("  "),
      ...folder,
    ];
  }

  /** The selected command, wrapped under a rule, if its row cannot show it whole. */
  #preview(look: PagerLook, mostRows: number): (readonly Cell[])[] {
    const entry = this.selected;
    if (!entry || mostRows < 1) return [];
    const text = entry.command.slice(0, LONGEST_SHOWN);
    const room = look.columns - widthOf(this.#details(entry, true, look));
    if (!text.includes("\n") && widthOf(cellsOf(text, "", look.widths)) <= room) return [];
    const { colorAt } = this.describe(entry);
    let start = 0;
    const rows = text.split("\n").flatMap((line) => {
      const offset = start;
      start += line.length + 1;
      return wrapped(cellsOf(line, (at) => colorAt(offset + at), look.widths), look.columns);
    });
    const shown = rows.slice(0, mostRows);
    if (rows.length > mostRows) shown.push([...shown.pop()!, ...cellsOf(ELLIPSIS, "", look.widths)]);
    return [cellsOf("─".repeat(look.columns), look.styleOf("description", "normal"), look.widths), ...shown];
  }
}

function wrapped(cells: readonly Cell[], width: number): Cell[][] {
  const rows: Cell[][] = [[]];
  let used = 0;
  for (const cell of cells) {
    if ((used += cell.width) > width) {
      rows.push([]);
      used = cell.width;
    }
    rows.at(-1)!.push(cell);
  }
  return rows;
}

/** The cells in exactly this width, cut at the start. */
function endOf(cells: readonly Cell[], width: number, style: string): readonly Cell[] {
  const kept = truncated(cells.toReversed(), width).toReversed();
  return [...kept, ...blanks(width - widthOf(kept), style)];
}

const UNITS = [["y", 365 * 86400], ["w", 7 * 86400], ["d", 86400], ["h", 3600], ["m", 60]] as const;

function formatAge(seconds: number): string {
  const [unit, size] = UNITS.find(([, size]) => seconds >= size) ?? ["s", 1];
  return `${Math.max(0, Math.floor(seconds / size))}${unit}`;
}

function formatDuration(milliseconds: number): string {
  if (milliseconds < 1000) return `${Math.round(milliseconds)}ms`;
  return milliseconds < 59_950 ? `${(milliseconds / 1000).toFixed(1)}s` : formatAge(milliseconds / 1000);
}
