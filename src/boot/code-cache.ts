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

const evaluated: string[] = [];

export function evaluateScript(source: string): unknown {
  if (!evaluateCached) return (0, eval)(source);
  evaluated.push(source);
  return run(source);
}

/**
 * Stores the scripts with every function that has run so far. Left alone, Deno stores a script before any function in
 * it is compiled. But it keeps one entry for each name, and V8 remembers each script of this process: once another
 * text has replaced the entry, evaluating the script again stores V8's copy.
 */
export function storeCode(): void {
  for (const source of evaluated) {
    run(source, "");
    run(source);
  }
}

function run(source: string, text = source.padEnd(STABLE_LENGTH)): unknown {
  const [value, failure] = evaluateCached!(text, `shoal:${hashOf(source)}`);
  if (failure) throw failure.thrown;
  return value;
}
