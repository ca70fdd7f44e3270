// Reads the head of an option's entry, such as `-o, --output=FILE`.

/** Spellings that take their value alike. */
export interface Form {
  readonly names: readonly string[];
  /** As written, such as `=FILE`, `[=WHEN]` or `<a|b>`; empty if they take no value. */
  readonly placeholder: string;
}

export interface Tag {
  readonly forms: readonly Form[];
  /** What follows on the same line. */
  readonly text: string;
  /** Only a space parts the text from the tag, as in a sentence that starts with an option. */
  readonly runsOn: boolean;
}

const LONGEST_TAG = 300;
const NAME = /^(--?)(\[no-?\]-?)?([A-Za-z\d](?:(?:[\w+-]|\.(?!\.))*[\w+])?|[?#@:](?=$|[\s,]))(?:\.\.\.)?/;
const BEFORE_NEXT_NAME = /^(?:\s*[,|/]\s*|\s+or\s+| |\s+(?!\S+ [a-z]))(?=--?[\w?#@[])/;
/** What may follow a lower-case word for it to be a placeholder, and not the start of the description. */
const AFTER_PLACEHOLDER = /^(?:$|\s\s|:?\s*$|\s*[,|]\s*-|\s+[:-]\s|\s\.\.\.|\s\|\s|\s[[<]|\s--?\w)/;
const WORDS_BEFORE_GAP = /^(?: [^\s-]\S*){1,3}\s{2,}[^\s-]/;
/** Tables drawn by Rich give the type a column of its own. */
const TYPE_COLUMN = /^\s{2,}(?:[A-Z]{3,}|\[\S+\|\S+\]|<\S+>)(?=\s\s)/;
const CAPITALS = /^[A-Z][A-Z\d_-]*(?![a-z]{2})(?:[^a-z\s]\S*)?$/;

/** If `standsAlone`, the description is known to be on other lines, or after a gap. */
export function readTag(line: string, standsAlone = false): Tag | undefined {
  const spellings: Form[] = [];
  let rest = line.trim();
  for (let name; line.length - rest.length < LONGEST_TAG && (name = NAME.exec(rest));) {
    const [written, dashes, negation, word] = name;
    rest = rest.slice(written.length);
    let length = placeholderLength(rest, standsAlone || WORDS_BEFORE_GAP.test(rest));
    length ||= TYPE_COLUMN.exec(rest)?.[0].length ?? 0;
    spellings.push({ names: [dashes + word], placeholder: rest.slice(0, length).trim() });
    if (negation) spellings.push({ names: [dashes + negation.replace(/[[\]]/g, "") + word], placeholder: "" });
    rest = rest.slice(length);
    const separator = BEFORE_NEXT_NAME.exec(rest);
    if (!separator) break;
    rest = rest.slice(separator[0].length);
  }
  if (spellings.length === 0) return undefined;
  const text = rest.replace(/^[\s:,]*(?:[-–—]+\s+)?/, "");
  return { forms: groupForms(spellings), text, runsOn: /^ ?[a-z]|^[.;)]|^, ./.test(rest) };
}

/** In `-o, --output=FILE` both take a value. In `--no-color, --color=WHEN` only one does. */
function groupForms(spellings: readonly Form[]): Form[] {
  const shared = spellings.findLast(({ placeholder }) => placeholder !== "")?.placeholder ?? "";
  const placeholderOf = ({ names, placeholder }: Form): string => {
    if (placeholder === "") return /^--?no-/.test(names[0]) ? "" : shared;
    return placeholder.startsWith("[") === shared.startsWith("[") ? shared : placeholder;
  };
  return [...Map.groupBy(spellings, placeholderOf)]
    .map(([placeholder, group]) => ({ names: group.flatMap(({ names }) => names), placeholder }));
}

function placeholderLength(text: string, standsAlone: boolean): number {
  let end = /^[=[<{]/.test(text) ? wordEnd(text, 0) : 0;
  while (end < LONGEST_TAG && /^ [^\s:-]/.test(text.slice(end)) && !BEFORE_NEXT_NAME.test(text.slice(end))) {
    const next = wordEnd(text, end + 1);
    const word = text.slice(end + 1, next), after = text.slice(next);
    const isAlternative = word === "|" || text[end - 1] === "|";
    const isMarked = /^[[<{]|^\(\S*\||^\.\.\.$|^[^\s(]+[|=]\S/.test(word) ||
      CAPITALS.test(word) && (end === 0 && word.length > 1 || AFTER_PLACEHOLDER.test(after));
    const isPlain = word !== "" && word[0] !== "(" && (standsAlone || end === 0 && AFTER_PLACEHOLDER.test(after));
    if (!isAlternative && !isMarked && !isPlain) break;
    end = next;
  }
  return end;
}

/** A word goes on through whatever is in brackets, and stops before the next spelling. */
function wordEnd(text: string, start: number): number {
  let depth = 0, at = start;
  for (; at < text.length && at < LONGEST_TAG; at++) {
    if ("[<{(".includes(text[at])) depth++;
    else if ("]>})".includes(text[at])) depth = Math.max(0, depth - 1);
    else if (text.startsWith("  ", at) || depth === 0 && /^(?:\s|,\s|,$|[,|]-)/.test(text.slice(at, at + 2))) break;
  }
  return at;
}
