const SIMPLE_ESCAPES = new Map(
  Object.entries({ a: "\x07", b: "\b", e: "\x1b", f: "\f", n: "\n", r: "\r", t: "\t", v: "\v", "\\": "\\" }),
);

/** What `\n` and its kin stand for, in printf and in echo. */
export function simpleEscape(letter: string): string | undefined {
  return SIMPLE_ESCAPES.get(letter);
}
