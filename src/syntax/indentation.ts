// How deep each line is indented. A level is four columns.
import { substitutionsIn } from "./cursor.ts";
import { NESTING_LIMIT } from "./features.ts";
import { outline } from "./outline.ts";
import { parse } from "./parser.ts";
import { lineAt } from "./problem.ts";
import type { Token } from "./tokens.ts";
import type { Span, SyntaxFeatures } from "./tree.ts";

export const INDENT = "    ";

/** A level for each line, the empty one after a final newline too. Lines that start inside a quote or a here-document have level 0. */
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
    for (const { token, level } of outline(source, { start, end, features, closers })) {
      settle(token.start, (at) => base + level + Number(at >= gapStart));
      if (token.kind === "document") settle(token.end, () => 0);
      else if (token.kind === "word" && newline >= 0 && newline < token.end) walkWord(token, base + level, depth);
      pending = base + level;
      gapStart = token.end;
    }
    const closed = end < source.length;
    settle(end, (at) => {
      if (closed && /^[ \t]*$/.test(source.slice(at + 1, end))) return base - 1;
      return pending + Number(at >= gapStart);
    });
  };

  const walkWord = (word: Token, level: number, depth: number) => {
    const substitutions = depth < NESTING_LIMIT ? substitutionsIn(word, closers).reverse() : [];
    let quote = "";
    for (let at = word.start, escaped = false; at <= word.end; at++) {
      const char = source[at];
      if (at === substitutions.at(-1)?.start) {
        const inner = substitutions.pop()!;
        walk(inner, level + 1, depth + 1);
        at = inner.end;
      } else if (at === word.end) break;
      else if (char === "\n") settle(at + 1, () => quote ? 0 : level + Number(at + 1 === word.end && escaped));
      else if (!escaped && char === quote) quote = "";
      else if (!escaped && !quote && (char === "'" || char === '"')) quote = char;
      escaped = !escaped && source[at] === "\\";
    }
  };

  if (newline >= 0) walk({ start: 0, end: source.length }, 0, 0);
  return levels;
}

/** The level of the line that holds `offset`. */
export function indentAt(source: string, offset: number, features?: SyntaxFeatures): number {
  return lineIndents(source, features)[lineAt(source, offset) - 1];
}

/** Whether indenting would take more room than any script within the nesting limit can need. */
export function isTooDeep(source: string, features?: SyntaxFeatures): boolean {
  // One block can deepen by four: `switch`, `case`, and lines continued after `&&` and after a pipe.
  return parse(source, features).tooDeep ||
    lineIndents(source, features).some((level) => level > 4 * NESTING_LIMIT + 4);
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
