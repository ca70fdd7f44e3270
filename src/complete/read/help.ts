// Reads what a program prints for --help.
import { isPlainWord } from "./choices.ts";
import type { Entry } from "./entries.ts";
import { readCommandRows } from "./help-commands.ts";
import { type Row, splitRows } from "./help-rows.ts";
import { withSynopsis } from "./synopsis.ts";
import { readTag, type Tag } from "./tags.ts";
import { type Pause, summarize, type Term, type Usage } from "./usage.ts";

/** `--long` may stand this much further in than `-s, --long`. */
const SHORT_COLUMN = 6;

/** `words` are the program and its subcommands. */
export async function readHelp(output: string, words: readonly string[], pause?: Pause): Promise<Usage> {
  const rows = splitRows(output);
  const usage = usageRows(rows);
  const entries: Entry[] = [], prose: string[] = [];
  for (let at = 0; at < rows.length;) {
    const turn = pause?.();
    if (turn) await turn;
    const row = rows[at++];
    const continuesUsage = usage.has(row) && row.indent > SHORT_COLUMN * 2;
    const tag = continuesUsage ? undefined : readTag(row.text);
    if (!tag || tag.runsOn && row.indent === 0) prose.push(row.text);
    else entries.push(...entriesOf(tag, rows.slice(at, at = endOfEntry(rows, at, row, tag))));
  }
  const commands = readCommandRows(rows, words);
  return withSynopsis([...usage.values()].join(" "), words, {
    entries,
    prose: prose.join(" "),
    commands,
    areCommandsSure: true,
  }, pause);
}

/** A description may mention another option at the start of a line; its column tells it from that option's entry. */
function endOfEntry(rows: readonly Row[], start: number, head: Row, tag: Tag): number {
  let column = tag.text === "" ? undefined : head.indent + head.text.length - tag.text.length;
  let at = start;
  for (; at < rows.length; at++) {
    const { indent, text } = rows[at];
    if (text === "") continue;
    const least = /^--?[\w?]/.test(text)
      ? Math.min(column ?? Infinity, head.indent + SHORT_COLUMN + 1)
      : head.indent + 1;
    if (indent < least) break;
    column ??= indent;
  }
  return at;
}

function entriesOf(tag: Tag, body: readonly Row[]): Entry[] {
  // Some lists have two columns of options.
  const second = /\s{2,}(-\w{1,3}\s{1,2}[a-z].*)/.exec(tag.text);
  const other = second && readTag(second[1]);
  if (other) return [...entriesOf({ ...tag, text: tag.text.slice(0, second.index) }, []), ...entriesOf(other, [])];
  // A blank line ends a sentence that has no full stop.
  const text = [tag.text, ...body.map(({ text }) => text || ".")].join(" ").replace(/(?:\.? \.)+(?= |$)/g, ".");
  const items = body.flatMap(itemIn);
  return tag.forms.map((form) => ({ ...form, text, items }));
}

/** A value on a line of its own: `- json: As JSON`, or `json   As JSON`. */
function itemIn({ text }: Row): Term[] {
  const [, bulleted, bare, description = ""] =
    /^(?:[-*] ['"`]?([\w.+-]+)['"`]?(?::|$| - )|['"`=]?([a-z\d][\w+-]*)['"`]?(?::?\s\s| - ))\s*(.*)/.exec(text) ?? [];
  const name = bulleted ?? bare;
  return name && isPlainWord(name) ? [{ name, description: summarize(description) }] : [];
}

/** The lines from each "Usage:" to the next blank one, and any that start with an option in brackets. */
function usageRows(rows: readonly Row[]): Map<Row, string> {
  const lines = new Map<Row, string>();
  let state: "outside" | "announced" | "inside" = "outside";
  for (const row of rows) {
    const { text } = row;
    const heading = /^(?:usage|synopsis)(?::|$| (?=\S+ [[<]))/i.exec(text)?.[0];
    const line = text.slice(heading?.length);
    if (heading) state = "announced";
    else if (/^[A-Z][\w ]*:$|^-.*\s\s/.test(line) || line === "" && state === "inside") state = "outside";
    if (line === "" || state === "outside" && !line.startsWith("[-")) continue;
    if (state === "announced") state = "inside";
    lines.set(row, line.replace(/\s{2,}[A-Za-z][a-z]+ .*/, ""));
  }
  return lines;
}
