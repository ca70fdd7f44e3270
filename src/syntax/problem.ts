// Shows where in a source something went wrong.
import type { Span } from "./tree.ts";

/** The number of the line that holds `offset`, from 1. */
export function lineAt(source: string, offset: number): number {
  let line = 1;
  for (let at = source.indexOf("\n"); at >= 0 && at < offset; at = source.indexOf("\n", at + 1)) line++;
  return line;
}

/** False for a problem at the end of the input, which is shown without a line number, line or caret. */
export function hasPlace(source: string, span: Span): boolean {
  return span.start < source.length;
}

/**
 * `prefix` and `text`, then the source line and a caret or squiggle under the span; no final newline.
 * At a prompt (`typed`), a span at the very start is not shown: the user has just seen it.
 */
export function describeProblem(source: string, span: Span, text: string, prefix: string, typed = false): string {
  const heading = prefix + text;
  if (!hasPlace(source, span) || (typed && span.start === 0)) return heading;
  const { start } = span;
  const end = Math.min(span.end, source.length);
  const lineStart = start === 0 ? 0 : source.lastIndexOf("\n", start - 1) + 1;
  const newline = source.indexOf("\n", Math.max(start, end - 1));
  const lines = source.slice(lineStart, newline < 0 ? source.length : newline);
  const margin = source.slice(lineStart, start).replace(/[^\t]+/g, (run) => " ".repeat(columnsOf(run)));
  const marked = source.slice(start, end);
  const width = marked.includes("\n") ? 1 : columnsOf(marked);
  const caret = width < 2 ? "^" : `^${"~".repeat(width - 2)}^`;
  return `${heading}${heading && "\n"}${lines}\n${margin}${caret}`;
}

/** Close enough for a caret, and keeps the exact width tables out of what every script loads. */
function columnsOf(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  const visible = text.replace(new RegExp("[\\p{Mn}\\p{Me}\\p{Cf}\\p{Cc}]", "gu"), "");
  const wide = "[\\u1100-\\u115f\\u2e80-\\ua4cf\\uac00-\\ud7a3\\uf900-\\ufaff\\ufe30-\\ufe6f\\uff00-\\uff60" +
    "\\uffe0-\\uffe6\\u{20000}-\\u{3fffd}\\p{Emoji_Presentation}]";
  return Array.from(visible.replace(new RegExp(wide, "gu"), "  ")).length;
}
