// The ways to run a script in a shell of its own. The interpreter loads on first use.
import { makeTag } from "./make-tag.ts";
import { ALL_RULES, checked, checkTogether, isText } from "./options.ts";
import type { DryRunResult, Result, Running } from "./results.ts";
import { Run, start } from "./running.ts";
import type { Tag } from "./tag.ts";
import { plainScript, programScript, type Script } from "./template.ts";
import type { Options } from "./types.ts";

async function runAlone(run: Run<Options>): Promise<Result> {
  checkTogether(run.options);
  if (run.options.dryRun) return await (await import("./dry-run/outside.ts")).runDry(run);
  const shell = await (await import("./embedded-shell.ts")).EmbeddedShell.open(run.options, run.script);
  try {
    return run.conclude(await shell.run(run, { isLast: true }));
  } finally {
    shell.close();
  }
}

function launch(script: () => Script, options: Options): Running {
  return start(() => new Run(script(), checked(options, ALL_RULES)), runAlone);
}

/**
 * Runs a fish script in a shell of its own. A non-zero status is a result, unless `throws` is set.
 *
 * @example
 * ```ts
 * import { run } from "@shoal/shoal";
 *
 * const { status, stdout } = await run("read line; string upper $line $argv", { stdin: "a\n", args: ["b"] });
 * console.assert(status === 0 && stdout === "A\nB\n");
 * ```
 */
export function run(script: string, options: Options & { readonly dryRun: true }): Running<DryRunResult>;
/** Runs a fish script in a shell of its own. A non-zero status is a result, unless `throws` is set. */
export function run(script: string, options?: Options): Running;
export function run(script: string, options: Options = {}): Running {
  return launch(() => plainScript(script), options);
}

/**
 * Runs one program in a sandbox, as `shoal --exec` does. It may do only what `permissions` grants, and needs no grant
 * to start.
 *
 * @example
 * ```ts
 * import { exec } from "@shoal/shoal";
 *
 * const { status, denials } = await exec("sh", ["-c", "echo hi >/note"]);
 * console.assert(status !== 0 && denials[0].target === "/note" && denials[0].program === "sh");
 * ```
 */
export function exec(
  program: string,
  args: readonly string[],
  options: Omit<Options, "args"> & { readonly dryRun: true },
): Running<DryRunResult>;
/** Runs one program in a sandbox, as `shoal --exec` does. */
export function exec(program: string, args?: readonly string[], options?: Omit<Options, "args">): Running;
export function exec(program: string, args: readonly string[] = [], options: Omit<Options, "args"> = {}): Running {
  return start(() => {
    if (!isText(program) || program === "") throw new TypeError("The program must be a name or a path");
    const { args: isArguments, ...rules } = ALL_RULES;
    if (!isArguments[0](args)) throw new TypeError(`The arguments must be ${isArguments[1]}`);
    const given: Options = { permissions: {}, ...checked(options, rules), args: [program, ...args] };
    if (given.commands) throw new TypeError("The option 'commands' is for scripts; a program cannot call them");
    return new Run(programScript(program, args), given);
  }, runAlone);
}

/**
 * Runs a template as a script. A value is one argument and an array is several; neither is ever read as code.
 * `$(options)` gives a `$` with those options.
 *
 * @example
 * ```ts
 * import { $ } from "@shoal/shoal";
 *
 * console.assert(await $`count ${"; exit 1"} ${["a b", "*"]}`.text() === "3");
 * const sh = $({ env: { WHO: "you" }, throws: true });
 * console.assert(await sh({ stdin: "hello" })`read word; echo $word $WHO`.text() === "hello you");
 * ```
 */
export const $: Tag = makeTag(ALL_RULES, launch);
