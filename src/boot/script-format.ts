// A piece of the split bundle: a line with a hash of the rest, then one expression.

export const MAIN_SCRIPT = "main.js";

/** Runs the piece and gives its exports. `load` gives another's, and `read` the text of a file beside it. */
export type Script = (load: (name: string) => unknown, read: (path: string) => string) => unknown;

/** Pieces that a kind of run nearly always loads, in one file. Evaluated, it gives their scripts by name. */
export const KITS = { shell: "shell-kit.js", prompt: "prompt-kit.js" } as const;

/** What the two are called inside a script. No minified name is so long. */
export const LOAD = "$load", READ = "$read";

export function hashOf(source: string): string {
  return source.slice(2, source.indexOf("\n"));
}
