// Has Deno cache a script's code as it is after use. Left alone, Deno caches it before any function in it is compiled.
//
// Deno keeps one entry for each name, and V8 remembers each script of this process. So once another text has replaced
// the entry, evaluating the script again stores V8's copy, with every function that has run.
import { hashOf } from "./script-format.ts";

/** Each has entries of its own, since unused code takes time to load. */
export type Use = "prompt" | "command" | "script" | "other";

type Evaluate = (source: string, name: string) => [value: unknown, failure: { thrown: unknown } | null];

/** Not a public API. Without it the shell only starts more slowly. */
const evaluateCached = (Deno as unknown as Record<symbol, { core?: { evalContext?: Evaluate } } | undefined>)[
  (Deno as unknown as { internal: symbol }).internal
]?.core?.evalContext;

/** Deno knows an entry by V8's hash of the text, which for a shorter one differs in every process. */
const STABLE_LENGTH = 16384;
/** Another version of Deno empties the cache without a word, so the record of what is in it lasts only this long. */
const RECORD_LIFE_MS = 7 * 24 * 3600 * 1000;

/** Undefined unless it is known, and the same from every working folder. */
function denoFolder(): string | undefined {
  const usual = Deno.build.os === "darwin" ? "Library/Caches" : ".cache";
  const folder = Deno.env.get("DENO_DIR") ||
    `${Deno.env.get("XDG_CACHE_HOME") || `${Deno.env.get("HOME")}/${usual}`}/deno`;
  return folder.startsWith("/") ? folder : undefined;
}

let use: Use | undefined;
/** The file that lists the hashes of the scripts that were kept. Undefined if it cannot be written. */
let recordPath: string | undefined;
let record = "";
/** With a new record, old entries are dropped, or they would grow to hold every function. */
let startsAfresh = false;
const evaluated: string[] = [];
/** Those of them that the record lacked. */
const unkept: string[] = [];

export function openCodeCache(kind: Use): void {
  use = kind;
  const period = `${Math.floor(Date.now() / RECORD_LIFE_MS)}\n`;
  try {
    const folder = denoFolder();
    if (folder === undefined) return;
    recordPath = `${folder}/shoal_${use}_code`;
    record = Deno.readTextFileSync(recordPath);
  } catch {
    // It is made below.
  }
  if (record.startsWith(period)) return;
  startsAfresh = true;
  writeRecord(record = period, false);
}

/** Goes through the cache if that is open, and this runtime offers it. */
export function evaluateScript(source: string): unknown {
  if (!use || !evaluateCached) return (0, eval)(source);
  evaluated.push(source);
  if (recordPath === undefined || record.includes(hashOf(source))) return run(source);
  unkept.push(source);
  return startsAfresh ? replace(source) : run(source);
}

/** Stores the scripts that the record lacked, as they are now. */
export function keepCode(): void {
  if (unkept.length === 0) return;
  // Scripts differ widely, and one that needed a new piece has run new parts of the others too.
  const grows = use === "script" || use === "other";
  for (const source of grows ? evaluated : unkept) replace(source);
  const added = unkept.map(hashOf).filter((hash) => !record.includes(hash)).join("\n");
  if (added === "") return;
  record += added;
  writeRecord(added + "\n", true);
}

function replace(source: string): unknown {
  run(source, "");
  return run(source);
}

function run(source: string, text = source.padEnd(STABLE_LENGTH)): unknown {
  const [value, failure] = evaluateCached!(text, `shoal:${use}/${hashOf(source)}`);
  if (failure) throw failure.thrown;
  return value;
}

function writeRecord(text: string, append: boolean): void {
  try {
    Deno.writeTextFileSync(recordPath!, text, { append });
  } catch {
    recordPath = undefined;
  }
}
