// What a manual page or a --help says about a command. All of it is plain data, and none is ever evaluated.

/** A subcommand, or a value of an option. */
export interface Term {
  /** One word, without control characters. */
  readonly name: string;
  /** One short line, without control characters. */
  readonly description: string;
}

export interface DocumentedOption {
  /** With their dashes. They hold only letters, digits and `_ - . + ? # @ :`. */
  readonly names: readonly string[];
  readonly description: string;
  readonly value: "none" | "optional" | "required";
  /** The value may be a path. */
  readonly takesFiles: boolean;
  readonly choices: readonly Term[];
}

export interface Usage {
  readonly options: readonly DocumentedOption[];
  readonly subcommands: readonly Term[];
  /** A path may stand where a subcommand does. */
  readonly takesFiles: boolean;
}

/** Readers call this often, and await what it gives, so that a long text holds up no key. */
export type Pause = () => Promise<void> | undefined;

const MOST_CHOICES = 500;
const LONGEST_DESCRIPTION = 80;

/** The first sentence, cut to fit beside a candidate. */
export function summarize(text: string): string {
  const line = text.slice(0, 1000).toWellFormed().replace(/[\s\p{Cc}\p{Cf}]+/gu, " ").trim();
  const sentence = line.split(
    /(?<!\b(?:e\.g|i\.e|etc|vs)|[. ])\.(?: |$)|(?:^| )\[(?:default|env|possible values)\b/,
    1,
  )[0]
    .replace(/[:;, ]+$/, "");
  const letters = [...sentence];
  if (letters.length <= LONGEST_DESCRIPTION) return sentence;
  return letters.slice(0, LONGEST_DESCRIPTION).join("").replace(/[,;:]? \S*$|.$/u, "") + "…";
}

export function undescribed(name: string): Term {
  return { name, description: "" };
}

/** Each name once, with the first description that it was given. */
export function uniqueTerms(terms: readonly Term[]): Term[] {
  const byName = new Map<string, Term>();
  for (const term of terms) if (!byName.get(term.name)?.description) byName.set(term.name, term);
  return [...byName.values()];
}

/** Each spelling once. Its first mention describes it, and later ones add values. */
export function mergeOptions(options: readonly DocumentedOption[]): DocumentedOption[] {
  const merged: DocumentedOption[] = [];
  const places = new Map<string, number>();
  for (const option of options) {
    const names = [...new Set(option.names)];
    for (const place of new Set(names.flatMap((name) => places.get(name) ?? []))) {
      merged[place] = withFactsOf(merged[place], option);
    }
    const unseen = names.filter((name) => !places.has(name));
    for (const name of unseen) places.set(name, merged.length);
    if (unseen.length > 0) merged.push({ ...option, names: unseen });
  }
  return merged;
}

function withFactsOf(first: DocumentedOption, later: DocumentedOption): DocumentedOption {
  const description = first.description || later.description;
  if (later.value === "none") return { ...first, description };
  // An option that is shown both bare and with a value may go without one.
  if (first.value === "none") return { ...later, names: first.names, description, value: "optional" };
  const isComplete = later.choices.length === 0 || first.choices.length >= MOST_CHOICES;
  const choices = isComplete ? first.choices : uniqueTerms([...first.choices, ...later.choices]);
  const takesFiles = choices.length === 0
    ? first.takesFiles || later.takesFiles
    : first.takesFiles && first.description !== "";
  return { ...first, description, choices, takesFiles };
}

/** Earlier sources describe; later ones add what those lack. */
export function mergeUsages(usages: readonly Usage[]): Usage {
  return {
    options: mergeOptions(usages.flatMap(({ options }) => options)),
    subcommands: uniqueTerms(usages.flatMap(({ subcommands }) => subcommands)),
    takesFiles: usages.some(({ takesFiles }) => takesFiles),
  };
}
