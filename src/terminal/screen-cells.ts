// What a screen is made of.
import { codePointWidth, type WidthRules } from "./width.ts";

export interface Size {
  readonly columns: number;
  readonly rows: number;
}

export interface Position {
  readonly row: number;
  readonly column: number;
}

/** A character with the marks that attach to it. */
export interface Cell {
  readonly text: string;
  readonly width: number;
  /** The sequence that sets its look from scratch, or nothing for plain text. */
  readonly style: string;
}

/** One line of a prompt's output, escape sequences and all. */
export interface PromptLine {
  readonly text: string;
  readonly width: number;
}

export interface Row {
  readonly prompt?: PromptLine;
  readonly cells: readonly Cell[];
  readonly rightPrompt?: PromptLine;
  /** The row is full, and its text goes on in the next. */
  readonly wraps?: boolean;
}

export interface Frame {
  readonly rows: readonly Row[];
  readonly cursor: Position;
}

export const ELLIPSIS = "…";

/** What stands in for a character that a terminal would act on or hide, if this is one. */
function pictureOf(code: number): string | undefined {
  if (code < 0x20) return String.fromCharCode(0x2400 + code);
  if (code === 0x7f) return "\u2421";
  const reordersText = code >= 0x202a && code <= 0x202e || code >= 0x2066 && code <= 0x2069;
  const isUnsafe = code >= 0x80 && code < 0xa0 || code >= 0xd800 && code <= 0xdfff || reordersText;
  return isUnsafe ? "\ufffd" : undefined;
}

/** The text with pictures for such characters, other than newlines and tabs. */
export function harmless(text: string): string {
  return text.replace(/[^\n\t -~]/gu, (character) => pictureOf(character.codePointAt(0)!) ?? character);
}

export function shownWidth(code: number, widths: WidthRules): number {
  return code < 0xa0 || pictureOf(code) ? 1 : codePointWidth(code, widths);
}

/** `style` may depend on the offset in the text. */
export function cellsOf(text: string, style: string | ((at: number) => string), widths: WidthRules): Cell[] {
  const cells: Cell[] = [];
  let at = 0;
  for (const character of text) {
    const code = character.codePointAt(0)!;
    const width = shownWidth(code, widths);
    const base = width === 0 || code === 0xfe0f ? cells.pop() : undefined;
    cells.push({
      text: (base?.text ?? "") + (pictureOf(code) ?? character),
      width: (base?.width ?? 0) + width,
      style: base?.style ?? (typeof style === "string" ? style : style(at)),
    });
    at += character.length;
  }
  return cells;
}

export function blanks(count: number, style = ""): Cell[] {
  return new Array<Cell>(Math.max(0, count)).fill({ text: " ", width: 1, style });
}

export function widthOf(cells: readonly Cell[]): number {
  return cells.reduce((total, cell) => total + cell.width, 0);
}

/** As many of the cells as leave room for an ellipsis, and the ellipsis. */
export function withEllipsis(cells: readonly Cell[], width: number, style = cells.at(-1)?.style ?? ""): Cell[] {
  let used = 0;
  const kept = cells.filter((cell) => (used += cell.width) < width);
  return width > 0 ? [...kept, { text: ELLIPSIS, width: 1, style }] : [];
}

export function truncated(cells: readonly Cell[], width: number): readonly Cell[] {
  return widthOf(cells) <= width ? cells : withEllipsis(cells, width);
}
