import type { OptionName, Rule } from "../rules.ts";
import { type Paragraph, readParagraphs } from "./paragraphs.ts";

/** One entry of a page's list of options. */
export interface DocumentedOption {
  /** With their dashes. They hold only letters, digits and `_ - . + ? # @ :`. */
  readonly names: readonly string[];
  /** The values listed for it, as in `--colour={auto,never}`: plain words. */
  readonly choices: readonly string[];
  /** The next word is one of the choices. */
  readonly requiresChoice: boolean;
  /** One short line without control characters. */
  readonly description: string;
}

const LONGEST_TAG = 300;
const LONGEST_DESCRIPTION = 80;
const SECTIONS_WITHOUT_OPTIONS = /^(?:NAME|SYNOPSIS|EXAMPLES?|SEE ALSO|AUTHORS?|COPYRIGHT|HISTORY|BUGS)$/;
const OPTION_NAME = /(?<=^|[\s,|/])(--?)(\[no-?\])?([A-Za-z\d](?:[\w.+-]*[\w+])?|[?#@:](?=$|[\s,]))/g;

/** The options that a manual page describes, each under the first entry that names it. */
export function readOptions(page: string, command: string): DocumentedOption[] {
  const paragraphs = readParagraphs(page, command).filter(({ section }) => !SECTIONS_WITHOUT_OPTIONS.test(section));
  const options: DocumentedOption[] = [];
  const seen = new Set<string>();
  // Tags that follow each other share the text after the last.
  let tags: string[] = [];
  const finish = (text: string): void => {
    const names = [...new Set(tags.flatMap(namesIn))].filter((name) => !seen.has(name));
    for (const name of names) seen.add(name);
    const tag = tags.at(-1) ?? "";
    const choices = choicesIn(tag);
    const requiresChoice = choices.length > 0 && !tag.includes("[");
    if (names.length > 0) options.push({ names, choices, requiresChoice, description: summarize(text) });
    tags = [];
  };
  for (const paragraph of paragraphs) {
    const entry = splitEntry(paragraph);
    if (entry) tags.push(entry.tag);
    if (entry?.text) finish(entry.text);
    else if (!entry && tags.length > 0) finish(paragraph.isItem ? "" : paragraph.lines.join(" "));
  }
  finish("");
  return options;
}

export function optionName(written: string): OptionName {
  if (written.startsWith("--")) return { style: "long", name: written.slice(2) };
  return { style: written.length === 2 ? "short" : "old", name: written.slice(1) };
}

export function readRules(page: string, command: string): Rule[] {
  return readOptions(page, command).flatMap(({ names, choices, requiresChoice, description }) =>
    names.map((name) => ({
      option: optionName(name),
      candidates: choices.join(" "),
      description,
      conditions: [],
      requiresParameter: requiresChoice,
      noFiles: choices.length > 0,
    }))
  );
}

function splitEntry({ isItem, lines }: Paragraph): { tag: string; text: string } | undefined {
  const first = lines[0].trim();
  if (!/^--?[\w?#@:[]/.test(first)) return undefined;
  // Preformatted lists put the text on the tag's line, after a gap.
  const gap = first.slice(0, LONGEST_TAG).search(/(?<![\s,])(?:\s{2,}|\t|\s-\s|:\s)\s*(?=[A-Za-z][a-z]*\s)/);
  const tag = gap < 0 ? first : first.slice(0, gap);
  if (tag.length > LONGEST_TAG) return undefined;
  const text = [first.slice(tag.length).replace(/^[\s:-]+/, ""), ...lines.slice(1)].join(" ").trim();
  // Outside a list, a sentence may start with an option too.
  const isSentence = /(?: [a-z]+){3}/.test(tag.replace(/[[<"].*/, "")) || gap < 0 && /^[a-z]/.test(lines[1] ?? "");
  return isItem || !isSentence ? { tag, text } : undefined;
}

function namesIn(tag: string): string[] {
  // A default value or a placeholder may hold a dash of its own.
  const outsideValues = tag.replace(/"[^"]*"|<[^>]*>|\([^)]*\)|\[(?!no-?\])[^\]]*\]/g, " ");
  return [...outsideValues.matchAll(OPTION_NAME)].flatMap(([, dashes, negation, name]) =>
    negation ? [dashes + name, dashes + negation.slice(1, -1) + name] : [dashes + name]
  );
}

function choicesIn(tag: string): string[] {
  const list = /[=\s][[(<{]?([a-z\d][\w-]*(?:\s?\|\s?[a-z\d][\w-]*)+)[\])>}]*$|\{([\w-]+(?:,[\w-]+)+)\}\]?$/.exec(tag);
  const words = list ? (list[1] ?? list[2]).split(/\s?[|,]\s?/) : [];
  // Such a word is a placeholder, and so are its neighbours.
  return words.some((word) => /^(?:file|path|dir|name|n|num)(?:name|ectory|ber)?$/.test(word)) ? [] : words;
}

function summarize(text: string): string {
  const line = text.slice(0, 1000).toWellFormed().replace(/[\s\p{Cc}\p{Cf}]+/gu, " ").trim();
  const sentence = line.split(/(?<!\b(?:e\.g|i\.e|etc|vs)|[. ])\.(?: |$)/, 1)[0].replace(/[:;, ]+$/, "");
  const letters = [...sentence];
  if (letters.length <= LONGEST_DESCRIPTION) return sentence;
  return letters.slice(0, LONGEST_DESCRIPTION).join("").replace(/[,;:]? \S*$|.$/u, "") + "…";
}
