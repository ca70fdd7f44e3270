// Reads a manual page: its options, its subcommands, and any other terms that it lists.
import { choicesInPlaceholder, choicesInProse, isPlainWord } from "./choices.ts";
import type { Entry } from "./entries.ts";
import { type Paragraph, readParagraphs } from "./paragraphs.ts";
import { withSynopsis } from "./synopsis.ts";
import { readTag, type Tag } from "./tags.ts";
import { type Pause, summarize, type Term, undescribed, type Usage } from "./usage.ts";

/** An item of a list that is not about an option, such as a keyword of ssh_config. */
export interface ManualTerm extends Term {
  readonly section: string;
  readonly choices: readonly Term[];
}

const SECTIONS_WITHOUT_OPTIONS = /^(?:NAME|SYNOPSIS|EXAMPLES?|SEE ALSO|AUTHORS?|COPYRIGHT|HISTORY|BUGS)$/;
const COMMAND_SECTION = /^(?!.*(?:INTERACTIVE|KEY|EDIT|INTERNAL)).*\b(?:(?:SUB-?)?COMMANDS|VERBS)\b/;
const LONGEST_BODY = 200;

/** `words` are the program and its subcommands. */
export async function readManual(page: string, words: readonly string[], pause?: Pause): Promise<Usage> {
  const paragraphs = await readParagraphs(page, words.join(" "), pause);
  const entries = await optionEntries(
    paragraphs.filter(({ section }) => !SECTIONS_WITHOUT_OPTIONS.test(section)),
    pause,
  );
  const usage = paragraphs.filter(({ section }) => section === "SYNOPSIS").flatMap(({ lines }) => lines).join(" ");
  const prose = paragraphs.filter(({ isItem }) => !isItem).flatMap(({ lines }) => lines).join(" ");
  return withSynopsis(usage, words, {
    entries,
    prose,
    commands: subcommandItems(paragraphs, words),
    areCommandsSure: false,
  }, pause);
}

export async function readManualTerms(page: string, command: string, pause?: Pause): Promise<ManualTerm[]> {
  const paragraphs = await readParagraphs(page, command, pause);
  const depths = outermostDepths(paragraphs);
  return paragraphs.flatMap(({ isItem, lines, section, depth }, at) => {
    const [, name = "", placeholder] = /^([\w-]+)(?:\[\])?(.*)/.exec(lines[0].trim()) ?? [];
    if (!isItem || depth !== depths.get(section) || !isPlainWord(name)) return [];
    const { text, items } = bodyOf(paragraphs, at, lines.slice(1));
    const named = choicesInPlaceholder(placeholder.trim());
    const choices = named.length > 0 ? named : choicesInProse(text);
    return {
      name,
      section,
      description: summarize(text),
      choices: choices.length > 0 ? choices.map(undescribed) : items,
    };
  });
}

async function optionEntries(paragraphs: readonly Paragraph[], pause?: Pause): Promise<Entry[]> {
  const entries: Entry[] = [];
  // Tags that follow each other share the text after the last.
  let tags: Tag[] = [];
  for (const [at, paragraph] of paragraphs.entries()) {
    const turn = pause?.();
    if (turn) await turn;
    const tag = tagOf(paragraph);
    if (!tag) continue;
    tags.push(tag);
    const { text, items } = bodyOf(paragraphs, at, [tag.text, ...paragraph.lines.slice(1)]);
    if (text === "" && at + 1 < paragraphs.length && tagOf(paragraphs[at + 1])) continue;
    const forms = tags.flatMap((each) => each.forms);
    const shared = forms.findLast((form) => form.placeholder !== "")?.placeholder ?? "";
    for (const { names, placeholder } of forms) {
      // `-o` borrows from `--output=FILE` below it, but `--all` not from `--only=NAME`.
      const isShort = names.every((name) => name.length === 2);
      entries.push({ names, placeholder: placeholder || (isShort ? shared : ""), text, items });
    }
    tags = [];
  }
  return entries;
}

function tagOf({ isItem, lines }: Paragraph): Tag | undefined {
  const tag = readTag(lines[0], isItem);
  // Outside a list, a sentence may start with an option too.
  return isItem || !tag?.runsOn && !(tag?.text === "" && /^[a-z]/.test(lines[1] ?? "")) ? tag : undefined;
}

/** The text of the item at `start`, which begins with `lines`, and the words of a list inside it. */
function bodyOf(
  paragraphs: readonly Paragraph[],
  start: number,
  lines: readonly string[],
): { text: string; items: Term[] } {
  const { section, depth } = paragraphs[start];
  const texts = [lines.join(" ")], items: Term[] = [];
  for (let at = start + 1; at < Math.min(paragraphs.length, start + LONGEST_BODY); at++) {
    const next = paragraphs[at];
    const isSibling = next.depth === depth && (next.isItem || next.lines[0].trimStart().startsWith("-"));
    if (next.section !== section || next.depth < depth || isSibling) break;
    if (!next.isItem) texts.push(next.lines.join(" "));
    else if (next.depth <= depth + 2) {
      const names = next.lines[0].trim().replace(/ \(.*\)$|["'`]/g, "").split(/, | ?\| ?| or /);
      if (names.every(isPlainWord)) {
        items.push(...names.map((name) => ({ name, description: firstWords(paragraphs, at) })));
      }
    }
  }
  return { text: texts.join(" ").trim(), items };
}

function firstWords(paragraphs: readonly Paragraph[], at: number): string {
  const next = paragraphs.at(at + 1);
  return summarize(paragraphs[at].lines.slice(1).join(" ") || (next && !next.isItem ? next.lines.join(" ") : ""));
}

/** By section, the depth of its outermost list. */
function outermostDepths(paragraphs: readonly Paragraph[]): Map<string, number> {
  const depths = new Map<string, number>();
  for (const { isItem, section, depth } of paragraphs) {
    if (isItem) depths.set(section, Math.min(depth, depths.get(section) ?? depth));
  }
  return depths;
}

function subcommandItems(paragraphs: readonly Paragraph[], words: readonly string[]): Term[] {
  const prefix = new RegExp(`^${words.map((word) => RegExp.escape(word)).join("[ -]")}[ -]`);
  const depths = outermostDepths(paragraphs);
  const isListed = ({ isItem, section, depth }: Paragraph) =>
    isItem && COMMAND_SECTION.test(section) && depth === depths.get(section);
  // Among `git-add(1)` and its like, `gitk(1)` is another program.
  const arePrefixed = paragraphs.some((paragraph) => isListed(paragraph) && prefix.test(paragraph.lines[0]));
  return paragraphs.flatMap((paragraph, at) => {
    const { lines } = paragraph;
    if (!isListed(paragraph) || arePrefixed && !prefix.test(lines[0])) return [];
    const names = /^[a-z][\w-]+(?:, [a-z][\w-]+)*(?= |\(\d\)|$)/.exec(lines[0].trim().replace(prefix, ""))?.[0].split(
      ", ",
    );
    return names?.map((name) => ({ name, description: firstWords(paragraphs, at) })) ?? [];
  });
}
