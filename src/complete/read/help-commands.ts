// Finds the lists of subcommands in what a program prints for --help.
import type { Row } from "./help-rows.ts";
import { summarize, type Term, undescribed } from "./usage.ts";

const NAME = String.raw`[a-z][\w+-]*(?:[:.][\w+-]+)*`;
const LIST_HEADING =
  /\b(?:(?:sub-?)?commands|actions|verbs|applets|defined functions)\b(?!.*(?:options|flags))|^(?:sub)?command:$|command>? is one of/i;
const HEADING =
  /^[A-Z].*:$|^[A-Z][A-Z -]+$|^[A-Z][\w -]{0,40}(?: \(.*\))?$|^[a-z ]*(?:options|flags|commands|arguments|examples):$|is one of:?$/;
/** Names, arguments, and a description after a gap, a dash or a colon. */
const DESCRIBED = new RegExp(
  String
    .raw`^(?:[*\u2022] )?(${NAME}(?:(?:, ?| ?\| ?)${NAME})*)\*?(?: \(${NAME}(?:, ?${NAME})*\))?(?: [[<{A-Z.-]\S*(?: \S*[\]>])?){0,8}?` +
    String.raw`(?::?\s{2,}(?:[-:#] )?|:$|: | +-+ |$)(.*)`,
);
const ONLY_NAMES = new RegExp(String.raw`^${NAME}(?:(?:,\s*|\s{2,})${NAME})*,?$`);

/** `words` are the program and its subcommands, which some lists repeat on each row. */
export function readCommandRows(rows: readonly Row[], words: readonly string[]): Term[] {
  const prefix = new RegExp(`^${words.map((word) => RegExp.escape(word)).join(" ")} (?=\\S)`);
  return sectionsOf(rows).flatMap(({ heading, body }) => {
    if (/^positional arguments/i.test(heading) || /^\{.*\}$/.test(body[0]?.text ?? "")) return readSubparsers(body);
    if (!LIST_HEADING.test(heading)) return [];
    return readList(body.map(({ indent, text }) => ({ indent, text: text.replace(prefix, "") })));
  });
}

function sectionsOf(rows: readonly Row[]): { heading: string; body: Row[] }[] {
  const sections = [{ heading: "", indent: Infinity, body: [] as Row[] }];
  for (const row of rows.filter(({ text }) => !/^[-=]*$/.test(text))) {
    const { indent, text } = row;
    const current = sections.at(-1)!;
    // A title inside a list, such as "Basic:", does not end it.
    const isInside = LIST_HEADING.test(current.heading) && indent > current.indent;
    if (HEADING.test(text) && indent <= 4 && !isInside) sections.push({ heading: text, indent, body: [] });
    else current.body.push(row);
  }
  return sections;
}

function readList(body: readonly Row[]): Term[] {
  const column = body.find(({ text }) => DESCRIBED.test(text) || ONLY_NAMES.test(text))?.indent;
  const heads = body.filter(({ indent }) => indent === column);
  const isGrid = heads.some(({ text }) => ONLY_NAMES.test(text) && text.split(/[\s,]+/).length > 3);
  if (isGrid) {
    const names = heads.map(({ text }) => text.split(/,\s*|\s{2,}/)).filter((cells) =>
      !cells.some((cell) => cell.includes(" "))
    );
    return names.flat().filter((name) => ONLY_NAMES.test(name)).map(undescribed);
  }

  const terms: Term[] = [];
  // Names on rows of their own share the description below them.
  let waiting: string[] = [];
  const finish = (description: string): void => {
    for (const name of waiting) terms.push({ name, description: summarize(description) });
    waiting = [];
  };
  for (const { indent, text } of body) {
    const row = indent === column ? DESCRIBED.exec(text) : undefined;
    if (row?.[2]) finish("");
    if (row) waiting.push(...row[1].split(/[ ,|]+/));
    if (row?.[2] || indent > column!) finish(row?.[2] ?? text);
  }
  finish("");
  // One bare word is more likely the end of a sentence.
  return terms.length === 1 && terms[0].description === "" ? [] : terms;
}

/** argparse indents subcommands under their placeholder, among the other operands. */
function readSubparsers(body: readonly Row[]): Term[] {
  const first = body.findIndex(({ indent }) => indent === body[0].indent + 2);
  return first < 0 ? [] : readList(body.slice(first));
}
