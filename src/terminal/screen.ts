// Draws frames, sending only what differs from the last one. All movement is relative to the cursor.
import { type Cell, type Frame, type Position, type Row, widthOf } from "./screen-cells.ts";
import { RESET } from "./style.ts";

const ERASE_LINE = "\x1b[K";
const ERASE_BELOW = "\x1b[J";
const LEFT_BY_PROMPT = "unknown";
const EMPTY_ROW: Row = { cells: [] };

/** Each method returns what to send. The terminal must turn a line feed into a new line. */
export class Screen {
  /** Undefined while the rows may hold anything. */
  #shown: readonly Row[] | undefined;
  #row = 0;
  /** Undefined when unknown, and equal to the width just after the last column was written. */
  #column: number | undefined;
  #style = "";
  #output = "";
  /** The most rows that the frame has taken up, which is how far it may have scrolled the terminal. */
  #reach = 1;

  get cursorRow(): number {
    return this.#row;
  }

  get reach(): number {
    return this.#reach;
  }

  /** Something else has written to the terminal. Like fish, assume that it left the cursor in the same row. */
  forget(): void {
    this.#shown = this.#column = undefined;
  }

  /** The next frame starts in the cursor's row. */
  restart(): void {
    this.forget();
    this.#row = 0;
    this.#reach = 1;
  }

  /** A terminal that `reflows` has wrapped the rows anew, which moves the cursor within the frame. */
  resized(columns: number, oldColumns: number, reflows: boolean): void {
    if (reflows && this.#shown && columns !== oldColumns) {
      let rows = 0;
      let line = 0;
      for (const row of this.#shown.slice(0, this.#row)) {
        line += row.rightPrompt ? oldColumns : endOf(row);
        if (row.wraps) continue;
        rows += Math.max(1, Math.ceil(line / columns));
        line = 0;
      }
      this.#row = rows + Math.floor((line + (this.#column ?? 0)) / columns);
    }
    this.#reach = this.#row + 1;
    this.forget();
  }

  draw({ rows, cursor }: Frame, columns: number): string {
    const before = this.#shown;
    // A prompt's colours may run on from line to line, so it is drawn whole or not at all.
    const known = before && promptOf(before) === promptOf(rows) ? before : undefined;
    rows.forEach((row, at) => {
      const erasesBelow = at === rows.length - 1 && (!known || known.length > rows.length);
      this.#drawRow(at, row, known && (known[at] ?? EMPTY_ROW), columns, erasesBelow);
      if (row.wraps && !known?.[at]?.wraps) this.#wrapInto(rows[at + 1], at, columns);
      if (erasesBelow && endOf(row) >= columns && this.#reach > rows.length) {
        this.#moveTo({ row: at + 1, column: 0 }, columns);
        this.#erase(ERASE_BELOW);
      }
    });
    this.#setStyle("");
    this.#moveTo(cursor, columns);
    this.#shown = rows;
    this.#reach = Math.max(this.#reach, rows.length);
    return this.#takeOutput();
  }

  /** Moves to a fresh line under the frame, which stays where it is. */
  leave(): string {
    this.#output += "\n".repeat(Math.max(1, (this.#shown?.length ?? 0) - this.#row));
    this.restart();
    return this.#takeOutput();
  }

  #drawRow(at: number, row: Row, old: Row | undefined, columns: number, erasesBelow: boolean): void {
    const start = row.prompt?.width ?? 0;
    if (!old) {
      this.#moveTo({ row: at, column: 0 }, columns);
      if (row.prompt) {
        this.#output += ERASE_LINE + row.prompt.text;
        this.#column = start;
        this.#style = LEFT_BY_PROMPT;
      }
    }
    const same = old ? commonCells(old.cells, row.cells) : 0;
    if (same < row.cells.length) {
      this.#moveTo({ row: at, column: start + widthOf(row.cells.slice(0, same)) }, columns);
      for (const cell of row.cells.slice(same)) this.#put(cell);
    }
    const end = endOf(row);
    const sameRight = old?.rightPrompt?.text === row.rightPrompt?.text;
    const hasLeftovers = old ? endOf(old) > end || (old.rightPrompt && !sameRight) : !row.prompt;
    const erases = erasesBelow || hasLeftovers;
    if (erases && end < columns) {
      this.#moveTo({ row: at, column: end }, columns);
      this.#erase(erasesBelow ? ERASE_BELOW : ERASE_LINE);
    }
    if (row.rightPrompt && (erases || !sameRight)) {
      this.#moveTo({ row: at, column: columns - row.rightPrompt.width }, columns);
      this.#setStyle("");
      this.#output += row.rightPrompt.text + RESET;
      this.#column = undefined;
    }
  }

  /** Lets the terminal do the wrapping, so that it knows that the two rows are one line when they are copied. */
  #wrapInto(next: Row, at: number, columns: number): void {
    if (this.#row !== at || this.#column !== columns) return;
    this.#setStyle(next.cells[0]?.style ?? "");
    this.#output += next.cells[0]?.width ? next.cells[0].text : " ";
    this.#row++;
    this.#column = undefined;
  }

  #moveTo({ row, column }: Position, columns: number): void {
    if (row > this.#row) {
      // A line feed that scrolls would paint the new row in the current background.
      if (this.#style !== LEFT_BY_PROMPT) this.#setStyle("");
      this.#output += "\n".repeat(row - this.#row);
      this.#column = 0;
    } else if (row < this.#row) {
      if (this.#column === columns) [this.#output, this.#column] = [this.#output + "\r", 0];
      this.#output += `\x1b[${this.#row - row}A`;
    }
    if (column !== this.#column) this.#output += column > 0 ? `\r\x1b[${column}C` : "\r";
    this.#row = row;
    this.#column = column;
  }

  #put({ text, width, style }: Cell): void {
    this.#setStyle(style);
    this.#output += text;
    this.#column! += width;
  }

  #erase(sequence: string): void {
    this.#setStyle("");
    this.#output += sequence;
  }

  #setStyle(style: string): void {
    if (style !== this.#style) this.#output += style || RESET;
    this.#style = style;
  }

  #takeOutput(): string {
    const output = this.#output;
    this.#output = "";
    return output;
  }
}

function endOf(row: Row): number {
  return (row.prompt?.width ?? 0) + widthOf(row.cells);
}

function promptOf(rows: readonly Row[]): string {
  return rows.map((row) => row.prompt ? row.prompt.text + "\n" : "").join("");
}

function commonCells(old: readonly Cell[], cells: readonly Cell[]): number {
  const differs = cells.findIndex((cell, at) => cell.text !== old[at]?.text || cell.style !== old[at].style);
  return differs < 0 ? cells.length : differs;
}
