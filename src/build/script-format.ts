// A piece of the split bundle: a line with a hash of the rest, then one function expression.

export const MAIN_SCRIPT = "main.js";

/** Runs the piece and gives its exports. `load` gives another's, and `read` the text of a file beside it. */
export type Script = (load: (name: string) => unknown, read: (path: string) => string) => unknown;

/** What the two are called inside a script. No minified name is so long. */
export const LOAD = "$load", READ = "$read";

export function scriptText(hash: string, body: string): string {
  return `//${hash}\n(function(${LOAD},${READ}){"use strict";${body}})`;
}

export function hashOf(source: string): string {
  return source.slice(2, source.indexOf("\n"));
}
