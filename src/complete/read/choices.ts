// Finds the values that an option takes, in its placeholder or in the prose about it.

const LONGEST_LIST = 300;
const WORD = String.raw`[A-Za-z\d](?:[\w+:/-]|\.(?=\w))*(?<![:/])`;
const IS_WORD = new RegExp(`^${WORD}$`);
/** These stand for a value, and are none themselves. */
const PLACEHOLDER =
  /^(?:file(?:name)?s?|path(?:name)?s?|dir(?:ectory)?|names?|n|num(?:ber)?|str(?:ing)?|url|uri|p?id|[ug]id|pattern|glob|value|key|options?|args?|arguments?|command|cmd|host(?:name)?|address|port|user(?:name)?|group|source|target|device|expression|int(?:eger)?|\w+_(?:file|name|dir|path))$/i;
const PROSE =
  /^(?:an?|the|it|is|be|to|in|of|or|and|if|this|that|which|used|given|specified|repeated|set|etc|see|e\.g|i\.e)$/i;

const QUOTED = String.raw`["'\u2018\u201c\x60*]${WORD}["'\u2019\u201d\x60*]`;
const COMMA = String.raw`(?:,? (?:or|and) |, ?| ?\| ?)`;
const SEPARATOR = new RegExp(COMMA);
const listOf = (item: string, least: number): string => `(${item}(?:${COMMA}${item}){${least - 1},60})`;
const ITEM = `(?:${QUOTED}|${WORD})`;
const END = String.raw`(?= ?(?:[.;\])}]|$|\[))`;
const ANNOUNCEMENT =
  String.raw`(?:(?:possible|valid|allowed|accepted|supported|available|permitted|legal|recogni[sz]ed)` +
  String
    .raw` \w+(?: (?:for|of) \S+)?(?: are| include|(?=:))|one of(?: the following(?: \w+)?)?|choices(?=:)|choose from)`;

const ANNOUNCED = new RegExp(`${ANNOUNCEMENT}:? [[({]?${listOf(ITEM, 2)}`, "i");
/** Lists that nothing announces, the surest first. */
const UNANNOUNCED = [
  new RegExp(String.raw`[[({:] ?(${ITEM}(?: ?\| ?${ITEM}){1,60})`),
  /\(([a-z][\w-]*(?:\/[a-z][\w-]*){2,60})\)/,
  new RegExp(listOf(QUOTED, 2)),
  new RegExp(`(?:(?:can|may|must|should) be|either|[A-Z]{3} is):? ${listOf(ITEM, 2)}${END}`),
  new RegExp(`(?:^|[:([{]) ?${listOf(WORD, 3)}${END}`),
];
const EXAMPLE = /(?:\be\.g\.|\b(?:for )?examples?\b|\bsuch as|\blike\b).*?(?:\. |$)/gi;

export function isPlaceholder(word: string): boolean {
  return PLACEHOLDER.test(word);
}

export function isPlainWord(word: string): boolean {
  return word.length <= 60 && IS_WORD.test(word);
}

/** For `{a,b}`, `<a|b>`, `[=a|b]` and the like. */
export function choicesInPlaceholder(placeholder: string): string[] {
  const list = placeholder.slice(0, LONGEST_LIST).replace(/ \[-.*/, "").replace(
    /^[\s=[({]*(?:<(?=[^>]*\|))?|[\s\])}>.:]+$/g,
    "",
  );
  const words = list.split(/^[=[]*\{/.test(placeholder) ? / ?[|,] ?/ : / ?\| ?/);
  const plain = words.filter(isPlainWord);
  // One placeholder among the words means that its neighbours are placeholders too.
  return words.length < 2 || plain.some(isPlaceholder) ? [] : plain;
}

export function choicesInProse(text: string): string[] {
  const line = text.slice(0, 1500).replace(/\s+/g, " ");
  // An aside, as in "none (-U), size (-S)", would break a list; but a list may be in parentheses itself.
  const versions = [line.replace(/ \([^()]*\)(?!\w)| -\w(?=,|$)/g, ""), line];
  const openings = versions.map((prose) => prose.replace(EXAMPLE, ". ").slice(0, 400));
  const lists = [
    ...versions.map((prose) => ANNOUNCED.exec(prose)),
    ...openings.flatMap((prose) => UNANNOUNCED.map((pattern) => pattern.exec(prose))),
  ];
  return lists.map((list) => wordsOf(list?.[1] ?? "")).find((words) => words.length > 1) ?? [];
}

function wordsOf(list: string): string[] {
  const words = list.split(SEPARATOR.test(list) ? SEPARATOR : "/");
  const end = words.findIndex((word) => PROSE.test(word));
  const values = words.slice(0, end < 0 ? undefined : end).map((word) => word.replace(/["'‘“’”`*]/g, ""));
  return values.some((word) => /^[A-Z]+$/.test(word) && isPlaceholder(word)) ? [] : values.filter(isPlainWord);
}

/** GNU's programs explain a shared placeholder below the list: "The WHEN argument can be 'auto' or 'never'". */
export function choicesOfPlaceholder(word: string, prose: string): string[] {
  const sentence =
    new RegExp(String.raw`\b${word} (?:argument|is|can|may)\b.{0,300}?(?:\.(?: |$)|$)`).exec(prose)?.[0] ?? "";
  const quoted = [...sentence.matchAll(new RegExp(QUOTED, "g"))].map(([text]) => text.slice(1, -1));
  return quoted.length > 1 ? quoted : choicesInProse(sentence);
}
