import type { Span } from "../syntax/tree.ts";

/** Each is the ending of a `fish_color_` variable. */
export const ROLES = [
  "normal",
  "error",
  "command",
  "builtin",
  "function",
  "keyword",
  "end",
  "param",
  "option",
  "comment",
  "operator",
  "escape",
  "quote",
  "redirection",
] as const;

export type Role = typeof ROLES[number];

/** A run of text that is drawn alike. */
export interface Highlight extends Span {
  readonly role: Role;
  /** It is part of a word that names a file. */
  readonly validPath: boolean;
}

const VALID_PATH = 0x80;

/** A role for each unit of a source. Later strokes cover earlier ones. */
export class Canvas {
  private readonly cells: Uint8Array;

  constructor(length: number) {
    this.cells = new Uint8Array(length);
  }

  paint(start: number, end: number, role: Role): void {
    this.cells.fill(ROLES.indexOf(role), start, end);
  }

  markValidPath({ start, end }: Span): void {
    for (let at = start; at < end; at++) this.cells[at] |= VALID_PATH;
  }

  /** In order, and covering the whole source. */
  highlights(): Highlight[] {
    const { cells } = this;
    const runs: Highlight[] = [];
    for (let start = 0, end = 0; start < cells.length; start = end) {
      while (cells[end] === cells[start]) end++;
      runs.push({ start, end, role: ROLES[cells[start] & ~VALID_PATH], validPath: cells[start] >= VALID_PATH });
    }
    return runs;
  }
}
