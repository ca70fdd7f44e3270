// How deep each line is indented. A level is four columns.
import { substitutionsIn } from "./cursor.ts";
import { NESTING_LIMIT } from "./features.ts";
import { outline } from "./outline.ts";
import { lineAt } from "./problem.ts";
import type { Span, SyntaxFeatures } from "./tree.ts";

export const INDENT = "    ";

/** A level for each line, the empty one after a final newline too. Lines that start inside a quote have level 0. */
export function lineIndents(source: string, features?: SyntaxFeatures): number[] {
  const levels = [0];
  const closers = new Map<number, number>();
  let newline = source.indexOf("\n");

  /** Gives a level to each line that follows a newline before `end`. */
  const settle = (end: number, levelAfter: (newline: number) => number) => {
    for (; newline >= 0 && newline < end; newline = source.indexOf("\n", newline + 1)) levels.push(levelAfter(newline));
  };

  const walk = ({ start, end }: Span, base: number, depth: number) => {
    let pending = base;
    // A newline in the gap between two tokens is one that a backslash continues.
    let gapStart = start;
    for (const { token, level, levelAfter } of outline(source, { start, end, features, closers })) {
      settle(token.start, (at) => base + level + Number(at >= gapStart));
      if (token.kind === "word") {
        for (const inner of depth < NESTING_LIMIT ? substitutionsIn(token, closers) : []) {
          settle(inner.start, () => 0);
          walk(inner, base + level + 1, depth + 1);
        }
        const inQuotes = /['"]/.test(token.text);
        settle(
          token.end,
          (at) => source[at - 1] === "\\" && !inQuotes ? base + level + Number(at + 1 === token.end) : 0,
        );
      }
      pending = base + levelAfter;
      gapStart = token.end;
    }
    const closed = end < source.length;
    settle(end, (at) => {
      if (closed && /^[ \t]*$/.test(source.slice(at + 1, end))) return base - 1;
      return pending + Number(at >= gapStart);
    });
  };

  if (newline >= 0) walk({ start: 0, end: source.length }, 0, 0);
  return levels;
}

/** The level of the line that holds `offset`. */
export function indentAt(source: string, offset: number, features?: SyntaxFeatures): number {
  return lineIndents(source, features)[lineAt(source, offset) - 1];
}

/** Puts each line's indentation before it, and changes nothing else. */
export function indent(source: string, features?: SyntaxFeatures): string {
  const levels = lineIndents(source, features);
  const lines = source.split("\n");
  return lines.map((line, at) => line === "" && at === lines.length - 1 ? "" : INDENT.repeat(levels[at]) + line).join(
    "\n",
  );
}

/** Undoes `indent`. If some line lacks its indentation, the text is left as it is. */
export function unindent(source: string, features?: SyntaxFeatures): string {
  const levels = lineIndents(source, features);
  const lines = source.split("\n");
  const margins = lines.map((line, at) =>
    line === "" ? "" : new RegExp(`^(?: {4}|\\t){${levels[at]}}`).exec(line)?.[0]
  );
  if (margins.includes(undefined)) return source;
  // Space beyond the expected means that the text was indented by other rules.
  const bare = lines.map((line, at) => line.slice(margins[at]!.length));
  return bare.some((line, at) => levels[at] > 0 && /^[ \t]/.test(line)) ? source : bare.join("\n");
}
