// Styled text, broken into lines of a given width.
import { textWidth, visibleWidth } from "../terminal/width.ts";

export interface Span {
  readonly text: string;
  /** The parameters of an SGR sequence; empty for plain text. */
  readonly style: string;
}

export function paint({ text, style }: Span): string {
  return style && text ? `\x1b[${style}m${text}\x1b[m` : text;
}

export function spansWidth(spans: readonly Span[]): number {
  return spans.reduce((sum, span) => sum + textWidth(span.text), 0);
}

export function padTo(line: string, width: number): string {
  return line + " ".repeat(Math.max(0, width - visibleWidth(line)));
}

/** Breaks at blanks only, so a word wider than the line sticks out. Each line ends its styles, as pagers need. */
export function wrap(spans: readonly Span[], width: number): string[] {
  const lines: Span[][] = [];
  let used = 0;
  for (const { blank, pieces } of wordsOf(spans)) {
    const needed = spansWidth(pieces);
    if (lines.length === 0 || used + 1 + needed > width) {
      lines.push(pieces);
      used = needed;
    } else {
      lines.at(-1)!.push(blank, ...pieces);
      used += 1 + needed;
    }
  }
  return lines.map((line) => joinAlike(line).map(paint).join(""));
}

interface Word {
  /** What comes before it, unless it starts a line. */
  readonly blank: Span;
  readonly pieces: Span[];
}

function wordsOf(spans: readonly Span[]): Word[] {
  const words: Word[] = [{ blank: { text: " ", style: "" }, pieces: [] }];
  for (const { text, style } of spans) {
    text.split(/[ \n]+/).forEach((piece, index) => {
      if (index > 0) words.push({ blank: { text: " ", style }, pieces: [] });
      if (piece) words.at(-1)!.pieces.push({ text: piece, style });
    });
  }
  return words.filter((word) => word.pieces.length > 0);
}

function joinAlike(spans: readonly Span[]): Span[] {
  const joined: Span[] = [];
  for (const { text, style } of spans) {
    const before = joined.at(-1)?.style === style ? joined.pop()!.text : "";
    joined.push({ text: before + text, style });
  }
  return joined;
}
