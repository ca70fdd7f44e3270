// The ways to run a script. The interpreter loads on first use.
import { checkOptions, DRY_RUN_RULES, RUN_RULES, SHELL_RULES } from "./options.ts";
import type { EmbeddedShell, Request } from "./embedded-shell.ts";
import { fillTemplate, type Value } from "./template.ts";
import type { DryRunResult, Result, RunOptions, ShellOptions } from "./types.ts";

async function openSession(options: ShellOptions): Promise<EmbeddedShell> {
  return (await import("./embedded-shell.ts")).EmbeddedShell.open(options);
}

function checkScript(script: string): void {
  if (typeof script !== "string") throw new TypeError("The script must be a string");
}

async function runOnce(request: Request, options: ShellOptions): Promise<Result> {
  const session = await openSession(options);
  try {
    return await session.run({ ...request, isLast: true });
  } finally {
    session.close();
  }
}

/**
 * Runs a fish script in a shell of its own. A non-zero status is a result; only bad options reject.
 *
 * @example
 * ```ts
 * import { run } from "@shoal/shoal";
 *
 * const { status, stdout } = await run("read line; string upper $line $argv", { stdin: "a\n", args: ["b"] });
 * console.assert(status === 0 && stdout === "A\nB\n");
 * ```
 */
export function run(
  script: string,
  options: ShellOptions & RunOptions & { readonly dryRun: true },
): Promise<DryRunResult>;
/** Runs a fish script in a shell of its own, with real effects. */
export function run(
  script: string,
  options?: ShellOptions & RunOptions & { readonly dryRun?: boolean },
): Promise<Result>;
export async function run(
  script: string,
  options: ShellOptions & RunOptions & { readonly dryRun?: boolean } = {},
): Promise<Result> {
  checkScript(script);
  checkOptions(options, { ...SHELL_RULES, ...RUN_RULES, ...DRY_RUN_RULES });
  if (options.dryRun) return await (await import("./dry-run.ts")).runDry({ ...options, script });
  return await runOnce({ ...options, script }, options);
}

/**
 * Runs a template as a script. A value is one argument and an array is several; neither is ever read as code.
 *
 * @example
 * ```ts
 * import { $ } from "@shoal/shoal";
 *
 * const { stdout } = await $`count ${"; exit 1"} ${["a b", "*"]}`;
 * console.assert(stdout === "3\n");
 * ```
 */
export async function $(pieces: TemplateStringsArray, ...values: Value[]): Promise<Result> {
  return await runOnce(fillTemplate(pieces, values), {});
}

/**
 * A shell that keeps its variables, functions and working folder from one script to the next. Close it when done: a
 * sandboxed one keeps the process alive until then.
 *
 * @example
 * ```ts
 * import { Shell } from "@shoal/shoal";
 *
 * await using shell = new Shell();
 * await shell.run("function greet; echo hello $argv; end");
 * console.assert((await shell.$`greet ${"you"}`).stdout === "hello you\n");
 * ```
 */
export class Shell implements AsyncDisposable {
  readonly #options: ShellOptions;
  #session: Promise<EmbeddedShell> | undefined;
  #queue: Promise<unknown> = Promise.resolve();
  #closing: Promise<void> | undefined;

  /** Nothing starts until the first script is run. */
  constructor(options: ShellOptions = {}) {
    checkOptions(options, SHELL_RULES);
    this.#options = { ...options };
  }

  #enqueue(request: Request): Promise<Result> {
    if (this.#closing) throw new Error("The shell has been closed");
    const result = this.#queue.then(async () => (await (this.#session ??= openSession(this.#options))).run(request));
    this.#queue = result.then(() => {}, () => {});
    return result;
  }

  /** Runs a script, after those given before it. `exit` ends the script, and not the shell. */
  async run(script: string, options: RunOptions = {}): Promise<Result> {
    checkScript(script);
    checkOptions(options, RUN_RULES);
    return await this.#enqueue({ ...options, script });
  }

  /** As the tag `$`, in this shell. */
  async $(pieces: TemplateStringsArray, ...values: Value[]): Promise<Result> {
    return await this.#enqueue(fillTemplate(pieces, values));
  }

  /** Waits for the scripts given so far, and runs the exit handlers. Without a `timeout`, background jobs run on. */
  close(): Promise<void> {
    return this.#closing ??= this.#queue.then(async () => {
      const session = await this.#session?.catch(() => undefined);
      await session?.run({ script: "", isLast: true }).finally(() => session.close());
    });
  }

  /** Closes the shell, for `await using`. */
  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }
}
