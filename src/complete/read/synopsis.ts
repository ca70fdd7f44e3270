// Reads usage lines, such as `tool [-ab] [-t dsa | rsa] {add|remove} FILE`.
import { isPlaceholder, isPlainWord } from "./choices.ts";
import { describeOptions, type Entry } from "./entries.ts";
import { readTag } from "./tags.ts";
import { mergeOptions, type Pause, type Term, undescribed, uniqueTerms, type Usage } from "./usage.ts";

/** What a reader found outside the usage lines. */
export interface Findings {
  readonly entries: readonly Entry[];
  readonly prose: string;
  readonly commands: readonly Term[];
  /** Otherwise they count only if the usage lines mention commands: an editor's are not typed on the command line. */
  readonly areCommandsSure: boolean;
}

const LONGEST_SYNOPSIS = 20_000;
const DEEPEST_GROUP = 8;

/** What a text says in all, given its usage lines, its entries for options, and the subcommands that it lists. */
export async function withSynopsis(
  synopsis: string,
  words: readonly string[],
  found: Findings,
  pause?: Pause,
): Promise<Usage> {
  const known = new Set(found.entries.flatMap(({ names }) => names));
  const mentions: Entry[] = [];
  const separateValues = new Map<string, string>();
  const operands = withoutOptionGroups(synopsis.slice(0, LONGEST_SYNOPSIS).replace(/\s+/g, " "), 0, (group) => {
    for (const alternative of group.replace(/[()](?=-)|(?<=-\w+)\)/g, "").split(/ ?\| ?(?=-)/)) {
      for (const { names, placeholder } of readTag(alternative, true)?.forms ?? []) {
        if (/^-+(?:options?|opts|flags)$/i.test(names[0])) continue;
        if (/^--\S+ </.test(alternative)) separateValues.set(names[0], placeholder);
        const letters = placeholder === "" ? lettersOf(names[0], known) : undefined;
        for (const each of letters?.map((letter) => [letter]) ?? [names]) {
          mentions.push({ names: each, placeholder, text: "" });
        }
      }
    }
  });
  // Some lists leave out the values that the usage lines show.
  const entries = found.entries.map((entry) => ({
    ...entry,
    placeholder: entry.placeholder || (separateValues.get(entry.names.at(-1)!) ?? ""),
  }));
  const named = subcommandsIn(operands, words).filter((word) => /^[a-z]./.test(word) && isPlainWord(word));
  const mentionsCommands = named.length > 0 || /\b(?:sub-?)?command\b/i.test(operands);
  return {
    options: mergeOptions([
      ...await describeOptions(entries, found.prose, pause),
      ...await describeOptions(mentions, "", pause),
    ]),
    subcommands: uniqueTerms([
      ...mentionsCommands || found.areCommandsSure ? found.commands : [],
      ...named.map(undescribed),
    ]),
    takesFiles: /file|path|\bdir|script/i.test(operands.split(/ \S+ :=/)[0]),
  };
}

/** Takes out each `[-…]`, and hands its inside to `found`. */
function withoutOptionGroups(text: string, depth: number, found: (group: string) => void): string {
  let kept = "", from = 0;
  for (const { index } of text.matchAll(/\[ ?\(?-/g)) {
    if (index < from) continue;
    let end = index + 1;
    for (let open = 1; end < text.length && open > 0; end++) open += text[end] === "[" ? 1 : text[end] === "]" ? -1 : 0;
    if (depth < DEEPEST_GROUP) found(withoutOptionGroups(text.slice(index + 1, end - 1), depth + 1, found).trim());
    kept += text.slice(from, index);
    from = end;
  }
  return (kept + text.slice(from)).replace(/ +/g, " ");
}

/** The options in `-46Aa`. Undefined for `-force`, which is one. */
function lettersOf(name: string, known: ReadonlySet<string>): string[] | undefined {
  if (!/^-[A-Za-z\d]{2,}$/.test(name) || known.has(name)) return undefined;
  const letters = [...name.slice(1)];
  const isGroup = new Set(letters).size === letters.length &&
    (/.[A-Z]|^\d/.test(name.slice(1)) || letters.toSorted().join("") === name.slice(1) ||
      letters.every((letter) => known.has(`-${letter}`)));
  return isGroup ? letters.map((letter) => `-${letter}`) : undefined;
}

function isKeyword(word: string): boolean {
  return /^[a-z]/.test(word) && !isPlaceholder(word) &&
    !/^(?:flags?|or|where|is|with|without|and|tool|utility)$/.test(word);
}

function subcommandsIn(text: string, words: readonly string[]): string[] {
  const [program, ...subcommands] = words.map((word) => RegExp.escape(word));
  // The usage may spell out a subcommand that was typed short.
  const start =
    String.raw`(?:^|(?<!\b(?:the|run|runs|running))[ /])${program}${
      subcommands.map((word) => `[ -]${word}[a-z]*`).join("")
    }` +
    String.raw`(?: \[ ?<?(?:global[ -])?(?:options?|flags)>?\.* ?\]\.*)* `;
  const forms = text.split(new RegExp(start, "i")).slice(1);
  const firstWords = forms.flatMap((form) => /^(?:\[ )?([\w-]+)(?= |$)/.exec(form)?.[1] ?? [])
    .filter((word) => isKeyword(word) && word !== words[0] && !/file|class|name$|path|spec$/.test(word));
  // iproute2 names the choice in a rule of its grammar.
  const groups = [...forms, ...words.length === 1 ? text.split(/\b(?:OBJECT|COMMAND) := /).slice(1, 2) : []]
    .flatMap(alternativesAtStart);
  // A word that all forms share is more likely a placeholder, as in `mv source target`.
  return [...new Set(firstWords).size > 1 || groups.length > 0 ? firstWords : [], ...groups];
}

/** The first word of each choice in a leading `{a | b X}`, `(a | b)` or `{a,b}`. */
function alternativesAtStart(form: string): string[] {
  if (!/^[{(]/.test(form)) return [];
  const starts = [1];
  for (let at = 1, depth = 1; at < form.length && depth > 0; at++) {
    if ("{([".includes(form[at])) depth++;
    else if ("})]".includes(form[at])) depth--;
    else if (depth === 1 && "|,".includes(form[at])) starts.push(at + 1);
  }
  const names = starts.flatMap((at) => /^ ?([\w-]+)(?![\w=.-])/.exec(form.slice(at, at + 80))?.[1] ?? []);
  // In a short list, a word such as "file" shows that they are all placeholders.
  return names.length > 3 || names.length > 1 && names.every(isKeyword) ? names : [];
}
