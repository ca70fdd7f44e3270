// The one module of the split bundle. It reads the scripts beside it as they are needed, and starts the first.
import { CodeCache, type Use } from "./code-cache.ts";
import { useHugePages } from "./huge-pages.ts";
import type * as Main from "./launch.ts";
import { MAIN_SCRIPT, type Script } from "./script-format.ts";

const exportsByName = new Map<string, unknown>();
let cache: CodeCache | undefined;

function read(path: string): string {
  return Deno.readTextFileSync(`${import.meta.dirname}/${path}`);
}

function load(name: string): unknown {
  if (!exportsByName.has(name)) {
    const source = read(name);
    const script = (cache?.evaluate(source) ?? (0, eval)(source)) as Script;
    exportsByName.set(name, script(load, read));
  }
  return exportsByName.get(name);
}

function guessUse(words: readonly string[]): Use {
  return words.every((word) => word.startsWith("-")) ? "prompt" : words.includes("-c") ? "command" : "script";
}

/** For `deno compile`, which needs nothing taken back. */
export function start(argv0: string, path: string): Promise<never> {
  return (load(MAIN_SCRIPT) as typeof Main).start(argv0, path);
}

/** For a launcher. The native one gives the name and the path in the environment. */
export function launch(path?: string): Promise<never> {
  const use = guessUse(Deno.args);
  if (use === "prompt" && Deno.build.env === "gnu") useHugePages();
  const own = cache = new CodeCache(use);
  return (load(MAIN_SCRIPT) as typeof Main).launch(path, () => own.keep());
}

if (import.meta.main) launch();
