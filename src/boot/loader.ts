// The one module of the split bundle. It reads the scripts beside it as they are needed, and starts the first.
import { evaluateScript, keepCode, openCodeCache, type Use } from "./code-cache.ts";
import { LAUNCH_VARIABLES, take } from "./launch-variables.ts";
import type * as Main from "./launch.ts";
import { KITS, MAIN_SCRIPT, type Script } from "./script-format.ts";

const PROMPT_FLAGS = ["-i", "-l", "-il", "-li", "--interactive", "--login"];

const exportsByName = new Map<string, unknown>();
let kit: Readonly<Record<string, Script>> = {};

function read(path: string): string {
  return Deno.readTextFileSync(`${import.meta.dirname}/${path}`);
}

function load(name: string): unknown {
  if (!exportsByName.has(name)) {
    const script = kit[name] ?? evaluateScript(read(name)) as Script;
    exportsByName.set(name, script(load, read));
  }
  return exportsByName.get(name);
}

/** A wrong guess costs only a few milliseconds. */
function guessUse(name: string, words: readonly string[]): Use {
  if (name.endsWith("_indent") || name.endsWith("_key_reader")) return "other";
  if (words.every((word) => PROMPT_FLAGS.includes(word))) return Deno.stdin.isTerminal() ? "prompt" : "other";
  return words[0] === "-c" ? "command" : words[0].startsWith("-") ? "other" : "script";
}

/** For `deno compile`, which needs nothing taken back. */
export function start(argv0: string, path: string): Promise<never> {
  return (load(MAIN_SCRIPT) as typeof Main).start(argv0, path);
}

/** For a launcher. The native one gives the name and the path in the environment, and a script its own path. */
export function launch(script?: string): Promise<never> {
  const argv0 = script ?? take(LAUNCH_VARIABLES.name) ?? "shoal";
  const path = script ?? (take(LAUNCH_VARIABLES.path) || argv0);
  const use = guessUse(argv0, Deno.args);
  openCodeCache(use);
  kit = evaluateScript(read(use === "prompt" ? KITS.prompt : KITS.shell)) as typeof kit;
  return (load(MAIN_SCRIPT) as typeof Main).launch(argv0, path, keepCode);
}

// Once this module has ended, Deno may trim the heap, and so undo its tuning.
if (import.meta.main) await launch();
