// The one module of the split bundle. It reads the scripts beside it as they are needed, and starts the first.
import { LAUNCH_VARIABLES } from "../host/environment.ts";
import { evaluateScript, storeCode } from "./code-cache.ts";
import type * as Main from "./launch.ts";
import { requireRuntime } from "./runtime-version.ts";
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

/** As ssh, git and editors start a shell: only to run one program. */
function isPlainCommand([flag, code = ""]: readonly string[]): boolean {
  return flag === "-c" && !["$", "(", ";", "|", "\n"].some((mark) => code.includes(mark));
}

/** Cached code takes time to load even if it never runs. A wrong guess costs only a few milliseconds. */
function loadKit(): unknown {
  const isPrompt = Deno.args.every((word) => PROMPT_FLAGS.includes(word)) && Deno.stdin.isTerminal();
  return evaluateScript(read(isPrompt ? KITS.prompt : KITS.shell), isPlainCommand(Deno.args) ? "plain" : "any");
}

function variable(name: string): string | undefined {
  try {
    return Deno.env.get(name);
  } catch {
    return undefined; // It is not UTF-8.
  }
}

/** Becomes the shell. Every launcher and the compiled file start here. */
export async function boot(argv0: string, path: string): Promise<never> {
  requireRuntime();
  try {
    kit = loadKit() as typeof kit;
    const { launch } = load(MAIN_SCRIPT) as typeof Main;
    return await launch(argv0, path, variable(LAUNCH_VARIABLES.warmUp) ? storeCode : undefined);
  } catch (error) {
    console.error(`shoal: cannot start ${import.meta.dirname}: ${error instanceof Error ? error.message : error}`);
    return Deno.exit(126);
  }
}

// Once this module has ended, Deno may trim the heap, and so undo its tuning.
if (import.meta.main) {
  const argv0 = variable(LAUNCH_VARIABLES.name) ?? "shoal";
  await boot(argv0, variable(LAUNCH_VARIABLES.path) ?? argv0);
}
