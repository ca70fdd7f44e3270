// Turns the entries of a list of options, from whatever source, into what completion needs.
import { choicesInPlaceholder, choicesInProse, choicesOfPlaceholder, isPlaceholder, isPlainWord } from "./choices.ts";
import type { Form } from "./tags.ts";
import { type DocumentedOption, type Pause, summarize, type Term, undescribed, uniqueTerms } from "./usage.ts";

export interface Entry extends Form {
  /** All that is said about the option. */
  readonly text: string;
  /** The items of a list inside that text. */
  readonly items?: readonly Term[];
}

const MOST_ENTRIES = 5000;
const MOST_EXPLAINED = 100;
const PATH = /(?<!pro)file(?! ?(?:type|system|size))|path|\bdir(?!ect[il])|dir\b|folder/i;
const LIKELY_PATH =
  /archive|script\b|cert|rc\b|clude|\b(?:in|out|input|output|src|source|dest\w*|conf\w*|key|log|socket|database|db|root|prefix|prog\w*|command|cmd|template|image|device|location|jar|lib\w*|module|session)\b/i;
const NEVER_PATH =
  /^(?:n|num\w*|u?int\w*|float|count|size|bytes|sec\w*|ms|time|duration|date|level|when|mode|type|format|style|regexp?|patterns?|port|url|host\w*|user\w*|group|p?id|bool\w*|commit|message|msg)$/i;
/** kubectl and programs made with gflags show a default in place of a placeholder. */
const BOOLEAN_DEFAULT = /^=(?:true|false):$/;

/** `prose` is the text outside the entries, where a placeholder may be explained. */
export async function describeOptions(
  all: readonly Entry[],
  prose: string,
  pause?: Pause,
): Promise<DocumentedOption[]> {
  const entries = all.slice(0, MOST_ENTRIES);
  const valued = Map.groupBy(entries.filter(({ placeholder }) => placeholder !== ""), ({ names }) => names.at(-1));
  const hasSeveralForms = new Set(
    [...valued].filter(([, group]) => group.some(({ placeholder }) => placeholder !== group[0].placeholder)).map((
      [name],
    ) => name),
  );
  const explained = new Map<string, string[]>();
  const explain = (word: string): string[] => {
    if (!explained.has(word) && explained.size < MOST_EXPLAINED && /^[A-Z_]{3,}$/.test(word)) {
      explained.set(word, choicesOfPlaceholder(word, prose));
    }
    return explained.get(word) ?? [];
  };
  const options: DocumentedOption[] = [];
  for (const entry of entries) {
    const turn = pause?.();
    if (turn) await turn;
    const { names, placeholder } = entry;
    const option = describeOption(entry, explain);
    const literal = /^=([a-z].*)/.exec(placeholder)?.[1] ?? "";
    // `-std=c99` and `-std=c11`, each with an entry, are values of one option. In `-p, --style=slash`, -p takes none.
    if (hasSeveralForms.has(names.at(-1)) && isPlainWord(literal) && !isPlaceholder(literal)) {
      const choices = [{ name: literal, description: option.description }];
      options.push({ ...option, names: names.slice(-1), takesFiles: false, choices });
      options.push({ ...option, names: names.slice(0, -1), takesFiles: false, choices: [], value: "none" });
    } else options.push(option);
  }
  return options;
}

function describeOption(entry: Entry, explain: (placeholder: string) => string[]): DocumentedOption {
  const { names, placeholder, text } = entry;
  const description = summarize(text);
  if (placeholder === "" || BOOLEAN_DEFAULT.test(placeholder)) {
    return { names, description, value: "none", takesFiles: false, choices: [] };
  }
  const value = /^\[(?![\w-]+\|[\w|-]+\]$).*\]\.*$/.test(placeholder) && !/\][^\].[]/.test(placeholder)
    ? "optional"
    : "required";
  const kind = /^=.*:$/.test(placeholder) ? "" : placeholder.replace(/\W+/g, " ").trim();
  const named = choicesInPlaceholder(placeholder);
  if (named.length === 0 && PATH.test(spaced(kind))) {
    return { names, description, value, takesFiles: true, choices: [] };
  }

  // Names in capitals, in a list under an option, are environment variables.
  const items = (entry.items ?? []).filter(({ name }) => !/^[A-Z]+_/.test(name));
  let choices = uniqueTerms([...named.map(undescribed), ...items.length > 1 ? items : []]);
  if (choices.length === 0) choices = choicesInProse(text).map(undescribed);
  if (choices.length === 0) choices = explain(kind).map(undescribed);
  return {
    names,
    description,
    value,
    choices,
    takesFiles: choices.length === 0 && mayBePath(spaced(kind), names, description),
  };
}

function spaced(name: string): string {
  return name.replace(/[\W_]+/g, " ").trim();
}

/** Hiding the file that the user wants is worse than showing files in vain, so a hint is enough. */
function mayBePath(kind: string, names: readonly string[], description: string): boolean {
  const words = [kind, ...names.map(spaced)];
  if (words.some((word) => /(?:(?<!pro)file|dir|directory|path)$/.test(word))) return true;
  if (NEVER_PATH.test(kind)) return false;
  if (description === "" && /^(?:str|string|val|value|arg|text|.|)$/i.test(kind)) return true;
  return PATH.test(description) || words.some((word) => LIKELY_PATH.test(word));
}
