// A shell that lasts from one script to the next.
import type { EmbeddedShell } from "./embedded-shell.ts";
import { makeTag } from "./make-tag.ts";
import { checked, checkTogether, RUN_RULES, SHELL_RULES } from "./options.ts";
import type { Result, Running } from "./results.ts";
import { Run, start } from "./running.ts";
import type { ShellTag, Value } from "./tag.ts";
import { plainScript, type Script } from "./template.ts";
import type { RunOptions, ShellOptions } from "./types.ts";

/**
 * A shell that keeps its variables, functions and working folder from one script to the next. Close it when done: a
 * sandboxed one keeps the process alive until then.
 *
 * @example
 * ```ts
 * import { Shell } from "@shoal/shoal";
 *
 * await using shell = new Shell();
 * const { $ } = shell;
 * await shell.run("function greet; echo hello $argv; end");
 * console.assert(await $`greet ${"you"}`.text() === "hello you");
 * ```
 */
export class Shell implements AsyncDisposable {
  readonly #options: ShellOptions;
  /** The options that each run starts from. The shell has taken `cwd` and `env` in for good. */
  readonly #defaults: RunOptions;
  readonly #tag = makeTag(RUN_RULES, (script, options) => this.#launch(script, options));
  #session: Promise<EmbeddedShell> | undefined;
  #queue: Promise<unknown> = Promise.resolve();
  #latest: Run | undefined;
  #closing: Promise<void> | undefined;

  /** Nothing starts until the first script is run. */
  constructor(options: ShellOptions = {}) {
    checkTogether(this.#options = checked(options, SHELL_RULES));
    const { strict, throws, inherit, maxOutput, timeout, signal } = this.#options;
    this.#defaults = { strict, throws, inherit, maxOutput, timeout, signal };
    Object.defineProperty(this, "$", { value: this.$.bind(this), writable: true, configurable: true });
  }

  #launch(script: () => Script, options: RunOptions): Running {
    const prepare = () => new Run(script(), { ...this.#defaults, ...checked(options, RUN_RULES) });
    return start(prepare, (run) => this.#enqueue(run));
  }

  #enqueue(run: Run): Promise<Result> {
    if (this.#closing) throw new Error("The shell has been closed");
    // This run may come from the loop that reads the lines of the one before.
    this.#latest?.stdout.stopHoldingBack();
    this.#latest = run;
    const result = this.#queue.then(async () => {
      this.#session ??= import("./embedded-shell.ts").then(({ EmbeddedShell }) => EmbeddedShell.open(this.#options));
      return run.conclude(await (await this.#session).run(run, { ownSetting: run.options }));
    });
    const forget = () => void (this.#latest === run && (this.#latest = undefined));
    this.#queue = result.then(forget, forget);
    return result;
  }

  /** Runs a script, after those given before it. `exit` ends the script, and not the shell. */
  run(script: string, options: RunOptions = {}): Running {
    return this.#launch(() => plainScript(script), options);
  }

  /** Gives a `$` that runs in this shell, with these options. */
  $(options: RunOptions): ShellTag;
  /** As the tag `$`, in this shell. It can be taken out of the shell and used alone. */
  $(pieces: TemplateStringsArray, ...values: Value[]): Running;
  $(...given: unknown[]): ShellTag | Running {
    return Reflect.apply(this.#tag, undefined, given);
  }

  /** Waits for the scripts given so far, and runs the exit handlers. Without a `timeout`, background jobs run on. */
  close(): Promise<void> {
    this.#latest?.stdout.stopHoldingBack();
    return this.#closing ??= this.#queue.then(async () => {
      const session = await this.#session?.catch(() => undefined);
      await session?.run(new Run(plainScript(""), this.#defaults), { isLast: true }).finally(() => session.close());
    });
  }

  /** Closes the shell, for `await using`. */
  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }
}
