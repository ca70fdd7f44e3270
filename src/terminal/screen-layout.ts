// Decides where everything goes: prompts, the wrapped command line, a suggestion and the pager.
import {
  blanks,
  type Cell,
  cellsOf,
  type Frame,
  type Position,
  type PromptLine,
  type Row,
  shownWidth,
  type Size,
  widthOf,
  withEllipsis,
} from "./screen-cells.ts";
import type { WidthRules } from "./width.ts";

const INDENT_WIDTH = 4;
/** The pager gets this many rows however tall the command line is. */
const LEAST_PANEL_ROWS = 4;

/** Rows under the command line. They may hold the cursor. */
export interface Panel {
  readonly rows: readonly (readonly Cell[])[];
  readonly cursor?: Position;
}

export interface Scene {
  readonly size: Size;
  readonly widths: WidthRules;
  readonly prompt: readonly PromptLine[];
  readonly rightPrompt?: PromptLine;
  /** The command line, with any suggestion in place. */
  readonly text: string;
  readonly cursor: number;
  /** Where a suggestion that ends the text begins. It is cut rather than push the prompt up. */
  readonly suggestionStart?: number;
  /** The rows from the top of the prompt to the bottom of the screen. Asked only if a suggestion needs it. */
  room(): number;
  styleAt(offset: number): string;
  /** How many levels deep the line that starts at this offset is. */
  indentAt(offset: number): number;
  readonly panel?: (mostRows: number) => Panel;
  /** The line is finished: show all of it, and put the cursor after it. */
  readonly isFinal?: boolean;
}

export interface Layout extends Frame {
  /** The offset in the text, or the place in the panel, that a position in the frame shows. */
  locate(position: Position): number | Position | undefined;
}

/** The part of the text that one row shows, from `column` on. */
interface Span {
  readonly start: number;
  readonly end: number;
  readonly column: number;
  readonly wraps: boolean;
}

export function layOut(scene: Scene): Layout {
  const { size, prompt } = scene;
  const above = prompt.length - 1;
  const spans = wrap(scene);
  if (scene.isFinal && spans.at(-2)?.wraps && isEmpty(spans.at(-1)!)) spans.pop();
  const isCut = cutSuggestion(scene, spans);
  const height = above + spans.length;
  const panel = scene.panel?.(Math.min(size.rows - 1, Math.max(size.rows - height, LEAST_PANEL_ROWS)));
  const textCursor = positionOf(scene, spans, scene.isFinal ? scene.text.length : scene.cursor);

  // Only the rows in view are built, so a huge paste costs little more than one pass over it.
  const inView = scene.isFinal ? height : Math.min(height, size.rows - (panel?.rows.length ?? 0));
  const top = Math.max(0, above + textCursor.row + 1 - inView);
  const rows: Row[] = [];
  for (let row = top; row < top + inView; row++) {
    if (row < above) rows.push({ prompt: prompt[row], cells: [] });
    else rows.push(textRow(scene, spans, row - above, isCut && row === height - 1));
  }
  rows.push({ ...rows.pop()!, wraps: false }, ...panel?.rows.map((cells) => ({ cells })) ?? []);
  return {
    rows,
    cursor: panel?.cursor
      ? { row: inView + panel.cursor.row, column: panel.cursor.column }
      : { row: above + textCursor.row - top, column: textCursor.column },
    locate({ row, column }) {
      if (row >= inView) return { row: row - inView, column };
      const span = spans[row + top - above];
      return span && offsetAt(scene, span, column);
    },
  };
}

function isEmpty(span: Span): boolean {
  return span.start === span.end;
}

function wrap({ text, size: { columns }, prompt, widths, indentAt }: Scene): Span[] {
  const promptWidth = prompt.at(-1)!.width;
  const margin = promptWidth < columns ? promptWidth : 0;
  const spans: Span[] = [];
  let start = 0;
  let firstColumn = promptWidth;
  let column = promptWidth;
  const endRow = (end: number, wraps: boolean, nextColumn: number) => {
    spans.push({ start, end, column: Math.min(firstColumn, columns), wraps });
    start = wraps ? end : end + 1;
    firstColumn = column = nextColumn;
  };
  for (let at = 0;;) {
    let code = text.charCodeAt(at);
    let width = 1;
    if (code >= 0xa0) width = shownWidth(code = text.codePointAt(at)!, widths);
    while (column >= columns && width > 0) endRow(at, true, Math.max(0, firstColumn - columns));
    if (at >= text.length) break;
    if (code === 0x0a) endRow(at, false, margin + INDENT_WIDTH * indentAt(at + 1));
    else {
      if (column + width > columns && column > 0) endRow(at, true, 0);
      column += width;
    }
    at += code > 0xffff ? 2 : 1;
  }
  endRow(text.length, false, 0);
  return spans;
}

/** Drops the rows of a suggestion that do not fit, and tells whether any text went with them. */
function cutSuggestion(scene: Scene, spans: Span[]): boolean {
  if (scene.suggestionStart === undefined) return false;
  const typedRows = rowOf(spans, scene.suggestionStart) + 1;
  if (spans.length === typedRows) return false;
  const room = Math.min(scene.room(), scene.size.rows - (scene.panel ? LEAST_PANEL_ROWS : 0));
  let kept = Math.min(spans.length, Math.max(typedRows, room - (scene.prompt.length - 1)));
  while (kept > typedRows && spans[kept - 1].wraps && isEmpty(spans[kept - 1])) kept--;
  spans.length = kept;
  return spans[kept - 1].end < scene.text.length;
}

function rowOf(spans: readonly Span[], offset: number): number {
  return spans.findLastIndex((span) => span.start <= offset);
}

function positionOf(scene: Scene, spans: readonly Span[], offset: number): Position {
  const row = rowOf(spans, offset);
  const before = cellsOf(scene.text.slice(spans[row].start, offset), "", scene.widths);
  return { row, column: Math.min(spans[row].column + widthOf(before), scene.size.columns - 1) };
}

function offsetAt({ text, widths }: Scene, span: Span, wanted: number): number {
  let at = span.start;
  for (let column = span.column; at < span.end;) {
    const code = text.codePointAt(at)!;
    if ((column += shownWidth(code, widths)) > wanted) break;
    at += code > 0xffff ? 2 : 1;
  }
  return at;
}

function textRow(scene: Scene, spans: readonly Span[], index: number, endsInEllipsis: boolean): Row {
  const { start, end, column, wraps } = spans[index];
  const prompt = index === 0 ? scene.prompt.at(-1) : undefined;
  const room = scene.size.columns - (prompt?.width ?? 0);
  let cells = cellsOf(scene.text.slice(start, end), (at) => scene.styleAt(start + at), scene.widths);
  if (!prompt) cells = [...blanks(column), ...cells];
  if (endsInEllipsis) cells = withEllipsis(cells, room, scene.styleAt(scene.text.length - 1));
  const spare = room - widthOf(cells);
  if (wraps) return { prompt, cells: [...cells, ...blanks(spare)], wraps };
  const right = prompt && scene.rightPrompt;
  return { prompt, cells, rightPrompt: right && right.width > 0 && right.width < spare ? right : undefined };
}
