const PREFIXES = [
  "and",
  "or",
  "not",
  "!",
  "time",
  "if",
  "else",
  "while",
  "begin",
  "builtin",
  "command",
  "exec",
] as const;
const OTHERS = ["case", "end", "for", "function", "in", "switch"] as const;

export type Keyword = typeof PREFIXES[number] | typeof OTHERS[number];

const KEYWORDS: ReadonlyMap<string, Keyword> = new Map([...PREFIXES, ...OTHERS].map((word) => [word, word]));
const COMMAND_PREFIXES: ReadonlySet<string> = new Set(PREFIXES);
const RESERVED: ReadonlySet<string> = new Set([
  ...[...KEYWORDS.keys()].filter((word) => word !== "in" && word !== "!"),
  ...["[", "_", "argparse", "break", "continue", "eval", "read", "return", "set", "status", "string", "test"],
]);

export function asKeyword(word: string): Keyword | undefined {
  return KEYWORDS.get(word);
}

/** Whether a command may follow this word directly, as one follows `not`. */
export function takesCommand(word: string): boolean {
  return COMMAND_PREFIXES.has(word);
}

/** Whether no function may have this name. */
export function isReservedWord(word: string): boolean {
  return RESERVED.has(word);
}

export function isHelpOption(word: string): boolean {
  return word === "-h" || word === "--help";
}

/** Whether this word, as written after `begin`, starts the block's options. No function can have such a name. */
export function isBlockOption(word: string): boolean {
  return /^--(?!help)[a-z]/.test(word);
}

/** Whether a keyword before this word is an ordinary command given an option, as in `command -v` and `if --help`. */
export function isOptionOf(keyword: Keyword, word: string): boolean {
  switch (keyword) {
    case "not":
    case "!":
    case "time":
    case "for":
    case "builtin":
    case "command":
    case "exec":
      return word.startsWith("-");
    case "end":
    case "else":
    case "case":
      return false;
    default:
      return isHelpOption(word);
  }
}
