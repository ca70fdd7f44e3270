// Runs scripts through Deno's cache of compiled code. The build fills that cache (tools/warm-up.ts), and the launcher
// puts a copy of it in place.
import { hashOf } from "./script-format.ts";

type Evaluate = (source: string, name: string) => [value: unknown, failure: { thrown: unknown } | null];

/** Not a public API. Without it the shell only starts more slowly. */
const evaluateCached = (Deno as unknown as Record<symbol, { core?: { evalContext?: Evaluate } } | undefined>)[
  (Deno as unknown as { internal: symbol }).internal
]?.core?.evalContext;

/** Deno knows an entry by V8's hash of the text, which for a shorter one differs in every process. */
const STABLE_LENGTH = 16384;

const evaluated: [name: string, text: string][] = [];

/** A script has one entry for each `use`. */
export function evaluateScript(source: string, use = "any"): unknown {
  if (!evaluateCached) return (0, eval)(source);
  const name = `shoal:${use}/${hashOf(source)}`, text = source.padEnd(STABLE_LENGTH);
  evaluated.push([name, text]);
  const [value, failure] = evaluateCached(text, name);
  if (failure) throw failure.thrown;
  return value;
}

/**
 * Stores the scripts with every function that has run so far. Left alone, Deno stores a script before any function in
 * it is compiled. But it keeps one entry for each name, and V8 remembers each script of this process: once another
 * text has replaced the entry, evaluating the script again stores V8's copy.
 */
export function storeCode(): void {
  for (const [name, text] of evaluated) {
    evaluateCached!("", name);
    evaluateCached!(text, name);
  }
}
