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

export class CodeCache {
  /** The file that lists the hashes of the scripts that were kept. Undefined if it cannot be written. */
  #recordPath: string | undefined;
  #record = "";
  /** With a new record, old entries are dropped, or they would grow to hold every function. */
  #startsAfresh = false;
  readonly #evaluated: string[] = [];
  /** Those of them that the record lacked. */
  readonly #unkept: string[] = [];

  constructor(private readonly use: Use) {
    const period = `${Math.floor(Date.now() / RECORD_LIFE_MS)}\n`;
    try {
      const folder = denoFolder();
      if (folder === undefined) return;
      this.#recordPath = `${folder}/shoal_${use}_code`;
      this.#record = Deno.readTextFileSync(this.#recordPath);
    } catch {
      // It is made below.
    }
    if (this.#record.startsWith(period)) return;
    this.#startsAfresh = true;
    this.#write(this.#record = period, false);
  }

  /** Undefined if this runtime offers no cache. */
  evaluate(source: string): unknown {
    if (!evaluateCached) return;
    this.#evaluated.push(source);
    if (this.#recordPath === undefined || this.#record.includes(hashOf(source))) return this.#run(source);
    this.#unkept.push(source);
    return this.#startsAfresh ? this.#replace(source) : this.#run(source);
  }

  /** Stores the scripts that the record lacked, as they are now. */
  keep(): void {
    if (this.#unkept.length === 0) return;
    // Scripts differ widely, and one that needed a new piece has run new parts of the others too.
    const grows = this.use === "script" || this.use === "other";
    for (const source of grows ? this.#evaluated : this.#unkept) this.#replace(source);
    const added = this.#unkept.map(hashOf).filter((hash) => !this.#record.includes(hash)).join("\n");
    if (added === "") return;
    this.#record += added;
    this.#write(added + "\n", true);
  }

  #replace(source: string): unknown {
    this.#run(source, "");
    return this.#run(source);
  }

  #run(source: string, text = source.padEnd(STABLE_LENGTH)): unknown {
    const [value, failure] = evaluateCached!(text, `shoal:${this.use}/${hashOf(source)}`);
    if (failure) throw failure.thrown;
    return value;
  }

  #write(text: string, append: boolean): void {
    try {
      Deno.writeTextFileSync(this.#recordPath!, text, { append });
    } catch {
      this.#recordPath = undefined;
    }
  }
}
