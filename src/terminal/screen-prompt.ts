// Measures a prompt's output, which is text with escape sequences in it.
import { ELLIPSIS, type PromptLine } from "./screen-cells.ts";
import { codePointWidth, escapeLength, type WidthRules } from "./width.ts";

const TAB_STOP = 8;

/** The prompt's lines. One that is wider than the screen loses its start. */
export function promptLines(prompt: string, columns: number, widths: WidthRules): PromptLine[] {
  const lines: string[][] = [[]];
  for (let at = 0; at < prompt.length;) {
    const length = escapeLength(prompt, at) || (prompt.codePointAt(at)! > 0xffff ? 2 : 1);
    if (prompt[at] === "\n" || prompt[at] === "\f") lines.push([]);
    else lines.at(-1)!.push(prompt.slice(at, at + length));
    at += length;
  }
  return lines.map((pieces) => fitted(pieces, columns, widths));
}

function fitted(pieces: readonly string[], columns: number, widths: WidthRules): PromptLine {
  const width = pieces.reduce((column, piece) => advance(column, piece, widths), 0);
  if (width <= columns) return { text: pieces.join(""), width };
  let room = columns - 1;
  let isFull = false;
  const kept = pieces.toReversed().map((piece) => {
    // Escape sequences stay even where their text goes, so that colours are right for the rest.
    if (piece[0] === "\x1b") return piece;
    const shown = piece === "\t" ? " " : piece < " " ? "" : piece;
    const needed = advance(0, shown, widths);
    isFull ||= needed > room;
    if (isFull) return "";
    room -= needed;
    return shown;
  });
  return { text: ELLIPSIS + kept.reverse().join(""), width: columns - room };
}

function advance(column: number, piece: string, widths: WidthRules): number {
  if (piece === "\r") return 0;
  if (piece === "\b") return Math.max(0, column - 1);
  if (piece === "\t") return column + TAB_STOP - column % TAB_STOP;
  return column + codePointWidth(piece.codePointAt(0) ?? 0, widths);
}
