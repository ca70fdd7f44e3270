import { isInlineMacro, mdocText } from "./mdoc.ts";
import { macroArguments, plainText } from "./roff-text.ts";
import type { Pause } from "./usage.ts";

/** Text between two breaks of a manual page. */
export interface Paragraph {
  /** The title of the section that it is in, in capitals. */
  readonly section: string;
  /** Its first line is the tag of a list item. */
  isItem: boolean;
  /** How many lists and indented blocks it is in. */
  readonly depth: number;
  readonly lines: string[];
}

const ONE_FONT = new Set(["B", "I", "SM", "SB"]);
const TWO_FONTS = new Set(["BR", "RB", "BI", "IB", "IR", "RI"]);
const BREAKS = new Set("PP P LP Pp sp Sp br SS Ss Bd Ed Dl D1 nf fi EX EE TS TE".split(" "));
const INDENTS: ReadonlyMap<string, number> = new Map([["RS", 1], ["RE", -1], ["Bl", 1], ["El", -1]]);
const DEFINITIONS = new Set(["de", "de1", "am", "ig"]);

/** Reads a page written with the man or mdoc macros. Macros that the page defines itself are passed over. */
export async function readParagraphs(page: string, command: string, pause?: Pause): Promise<Paragraph[]> {
  const paragraphs: Paragraph[] = [];
  let section = "";
  let depth = 0;
  let current: Paragraph = { section, depth, isItem: false, lines: [] };
  let inDefinition = false;
  // A line that ends in \c, or an mdoc tag between Xo and Xc, goes on in the next.
  let joiner: string | undefined;
  let inLongTag = false;

  const begin = (isItem: boolean): void => {
    current = { section, depth, isItem, lines: [] };
    joiner = undefined;
  };
  const add = (text: string): void => {
    if (text.trim() === "") return;
    if (current.lines.length === 0) paragraphs.push(current);
    if (joiner === undefined || current.lines.length === 0) current.lines.push(text);
    else current.lines[current.lines.length - 1] += joiner + text;
  };

  for (const line of page.replace(/(?<!\\)\\\n/g, "").split("\n")) {
    const turn = pause?.();
    if (turn) await turn;
    const [, macro, rest] = /^[.'][ \t]*([^\s\\]*)(.*)/.exec(line) ?? [];
    if (inDefinition) inDefinition = macro !== ".";
    else if (macro === undefined) {
      if (line.trim() !== "") add(plainText(line));
      else if (current.lines.length > 0) begin(false);
    } else if (DEFINITIONS.has(macro)) inDefinition = true;
    else if (macro === "SH" || macro === "Sh") {
      section = macroArguments(rest).join(" ").toUpperCase();
      inLongTag = false;
      depth = 0;
      begin(false);
    } else if (macro === "TP" || macro === "TQ" || macro === "HP") begin(true);
    else if (macro === "IP") {
      const [tag = ""] = macroArguments(rest);
      const isTag = /[\w-]/.test(tag);
      begin(isTag);
      if (isTag) add(tag);
    } else if (INDENTS.has(macro)) {
      // DocBook and AsciiDoc write an item as one line, and an indented block after it.
      if (macro === "RS" && current.lines.length === 1 && !/[^.]\.$|:$/.test(current.lines[0])) current.isItem = true;
      depth = Math.max(0, depth + INDENTS.get(macro)!);
      begin(current.isItem && current.lines.length === 0);
    } else if (BREAKS.has(macro)) {
      if (current.lines.length > 0) begin(false);
    } else if (ONE_FONT.has(macro)) add(macroArguments(rest).join(" "));
    else if (TWO_FONTS.has(macro)) add(joinAlternating(macroArguments(rest)));
    else if (macro === "SY") add(macroArguments(rest).join(" "));
    else if (macro === "OP") add(`[${macroArguments(rest).join(" ")}]`);
    else if (macro === "It" || isInlineMacro(macro)) {
      const words = macroArguments(rest);
      if (macro === "It") begin(true);
      else words.unshift(macro);
      add(mdocText(words, command));
      inLongTag = (macro === "It" ? words.includes("Xo") : inLongTag) && !words.includes("Xc");
    } else continue;
    joiner = line.endsWith("\\c") ? "" : inLongTag ? " " : undefined;
  }
  return paragraphs;
}

/** Joins words set in alternating fonts, but keeps a short option apart from its placeholder. */
function joinAlternating(words: readonly string[]): string {
  return words.map((word, at) => /-[A-Za-z]$/.test(word) && /^\w/.test(words[at + 1] ?? "") ? `${word} ` : word).join(
    "",
  );
}
