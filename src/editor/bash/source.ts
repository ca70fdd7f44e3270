// The text of a bash command as it is being read, and what has been found in it.

/** Names a row of the phrase book in docs/from-bash.md, by a piece of code in its bash column. */
export const PHRASES = {
  assignment: "name=value",
  local: "local name=value",
  unset: "unset name",
  array: "list=(a b)",
  index: "${list[0]}",
  map: "declare -A map=([a]=1)",
  key: "map[$k]=2",
  length: "${#text}",
  arguments: '"$@"',
  shift: "shift",
  special: "$?",
  fallback: "${name:-fallback}",
  replace: "${text/old/new}",
  trim: "${file%.*}",
  arithmetic: "$((a + 1))",
  range: "{1..5}",
  escapes: "$'a\\tb'",
  condition: "[[ $a == x* ]]",
  if: "if A; then B; fi",
  for: "for x in A; do B; done",
  until: "until A; do B; done",
  case: "case $x in a) B;; esac",
  function: "f() { A; }",
  subshell: "(A; B)",
  getopts: "getopts",
  process: "<(A)",
  document: "A <<EOF",
  prompt: "PS1",
  history: "sudo !!",
  strict: "set -euo pipefail",
  trace: "set -x",
  vi: "set -o vi",
  globstar: "shopt -s globstar",
  nullglob: "nullglob",
} as const;

export type Phrase = keyof typeof PHRASES;

/** The text has something that cannot be rewritten with the same meaning. */
export class Untranslatable extends Error {
  constructor(readonly phrase?: Phrase) {
    super();
  }
}

/** A sign that the text is bash: `syntax` that is an error here, or a `command` that would fail when run. */
export interface Sign {
  readonly kind: "syntax" | "command";
  readonly phrase?: Phrase;
}

const DEEPEST = 50;

export class Source {
  at = 0;
  readonly signs: Sign[] = [];
  #depth = 0;

  constructor(public text: string) {}

  get isAtEnd(): boolean {
    return this.at >= this.text.length;
  }

  /** The pattern must be sticky. */
  peek(pattern: RegExp): RegExpExecArray | undefined {
    pattern.lastIndex = this.at;
    return pattern.exec(this.text) ?? undefined;
  }

  take(pattern: RegExp): RegExpExecArray | undefined {
    const match = this.peek(pattern);
    if (match) this.at += match[0].length;
    return match;
  }

  expect(pattern: RegExp, phrase?: Phrase): RegExpExecArray {
    const match = this.take(pattern);
    if (!match) throw new Untranslatable(phrase);
    return match;
  }

  skipBlanks(): void {
    this.take(/(?:[ \t]|\\\n)+/y);
  }

  note(phrase: Phrase | undefined, kind: Sign["kind"] = "syntax"): void {
    this.signs.push({ kind, phrase });
  }

  /** Reads something that may hold more of its kind, as deep as is sensible. */
  nested<T>(read: () => T): T {
    if (++this.#depth > DEEPEST) throw new Untranslatable();
    const result = read();
    this.#depth--;
    return result;
  }
}
