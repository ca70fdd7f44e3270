// Highlighted source as text: for a terminal or for a web page.
import type { Task } from "../interp/runtime/task.ts";
import type { SyntaxFeatures } from "../syntax/tree.ts";
import { type ColorSupport, RESET, type Style, styleSequence } from "../terminal/style.ts";
import { highlight } from "./highlight.ts";
import { Palette } from "./palette.ts";

/** The source with the escape sequences that the task's colour variables ask for. */
export function colorize(task: Task, source: string): string {
  if (task.text("TERM") === "dumb") return source;
  const palette = new Palette((name) => task.values(name));
  // The colours end before the last newline, so that the output ends as a line does.
  const limit = source.endsWith("\n") ? source.length - 1 : source.length;
  let current: Style = {};
  let text = "";
  for (const run of highlight(source, { features: task.shell.features.syntax })) {
    const style = palette.styleOf(run);
    text += transition(current, style, palette.support) + source.slice(run.start, Math.min(run.end, limit));
    current = style;
  }
  return text + transition(current, {}, palette.support) + source.slice(limit);
}

const AT_REST = {
  foreground: "normal",
  background: "normal",
  underlineColor: "normal",
  bold: false,
  dim: false,
  italics: false,
  reverse: false,
  strikethrough: false,
  underline: "off",
} as const satisfies Required<Style>;

/** The shortest sequence from one style to another. Only a reset ends bold and dim everywhere. */
function transition(from: Style, to: Style, support: ColorSupport): string {
  if (from === to) return "";
  if ((from.bold && !to.bold) || (from.dim && !to.dim)) return styleSequence(to, support, true) || RESET;
  const [before, after] = [{ ...AT_REST, ...from }, { ...AT_REST, ...to }];
  const changes = Object.entries(after).filter(([field, value]) => before[field as keyof Style] !== value);
  return styleSequence(Object.fromEntries(changes), support);
}

const ENTITIES: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "'": "&apos;",
};

/** The source as HTML, in spans whose classes are named after the colour variables. */
export function toHtml(source: string, features?: SyntaxFeatures): string {
  const spans = highlight(source, { features }).map(({ start, end, role }) => {
    const text = source.slice(start, end).replace(/[&<>"']/g, (char) => ENTITIES[char]);
    return `<span class="fish_color_${
      role === "end" ? "statement_terminator" : role === "keyword" ? "other" : role
    }">${text}</span>`;
  });
  return `<pre><code>${spans.join("")}</code></pre>`;
}
