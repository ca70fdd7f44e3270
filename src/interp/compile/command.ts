// A simple command: what its name means, and its arguments.
import { msg } from "../../i18n/message.ts";
import { takesCommand } from "../../syntax/keywords.ts";
import type { Command } from "../../syntax/tree.ts";
import { andThen, type MaybePromise } from "../../text/maybe-promise.ts";
import { type InShell, resolveCommand, runInShell, type Target } from "../execute/dispatch.ts";
import { isImplicitCd } from "../runtime/folders.ts";
import { abortCommand } from "../runtime/report.ts";
import type { Site } from "../state/source.ts";
import { STATUS } from "../state/status.ts";
import type { Task } from "../runtime/task.ts";
import { type Context, siteOf } from "./context.ts";
import { type Arguments, compileArguments } from "./words.ts";

export interface Invocation {
  readonly target: Target;
  readonly name: string;
  readonly args: string[];
}

/** Their wildcards may match nothing. */
const LIST_COMMANDS: ReadonlySet<string> = new Set(["set", "count", "path"]);

export class CompiledCommand {
  readonly site: Site;
  private readonly names: Arguments | string;
  private strict: Arguments | undefined = undefined;
  private lenient: Arguments | undefined = undefined;
  /** What a constant name meant, while the table of functions is at `knownAt`. */
  private known: InShell | undefined = undefined;
  private knownAt = -1;

  constructor(private readonly command: Command, private readonly context: Context, private readonly isAlone: boolean) {
    this.site = siteOf(context, command);
    const { name } = command;
    this.names = typeof name.value === "string" && name.value !== ""
      ? name.value
      : compileArguments([name], context, this.site);
  }

  /** Prepares it and calls `start`, but runs a known builtin or function directly, as loops mostly can. */
  run(
    task: Task,
    start: (task: Task, preparing: MaybePromise<Invocation | undefined>) => MaybePromise<void>,
  ): MaybePromise<void> {
    const { known, knownAt } = this;
    const { functions } = task.shell;
    if (knownAt !== functions.version) return start(task, this.prepare(task));
    task.site = this.site;
    const name = this.names as string;
    const args = (this.strict ?? this.lenient)!(task);
    return Array.isArray(args) && knownAt === functions.version
      ? runInShell(task, known!, name, args, 0)
      : start(task, this.afterExpanding(task, known, name, undefined, args, knownAt));
  }

  /** Undefined if it cannot run, which has then been reported, or was cancelled while its function loaded. */
  prepare(task: Task): MaybePromise<Invocation | undefined> {
    task.site = this.site;
    const { names } = this;
    if (typeof names !== "string") return this.prepareComputed(task, names);
    if (this.knownAt === task.shell.functions.version) return this.withArguments(task, this.known, names, undefined);
    return this.prepareConstant(task, names);
  }

  private prepareConstant(task: Task, name: string): MaybePromise<Invocation | undefined> {
    if (name === this.context.opens && !this.command.decoration) {
      const message = msg("The function '%s' calls itself immediately, which would result in an infinite loop.", name);
      return void abortCommand(task, this.site, STATUS.failure, message);
    }
    return andThen(resolveCommand(task, name, this.command.decoration), (target) => {
      if (task.interrupt.signal) return;
      if (target && target.kind !== "program" && task.autoloading.length === 0) {
        this.known = target;
        this.knownAt = task.shell.functions.version;
      }
      return this.withArguments(task, target, name, undefined);
    });
  }

  private prepareComputed(task: Task, names: Arguments): MaybePromise<Invocation | undefined> {
    return andThen(names(task), (words) => {
      if (!words) return;
      const [name, ...leading] = words;
      const { decoration, name: span } = this.command;
      if (!name || !decoration && takesCommand(name)) {
        const message = name ? msg("The expanded command is a keyword.") : msg("The expanded command was empty.");
        return void abortCommand(task, this.site, STATUS.illegalCommand, message, span);
      }
      return andThen(
        resolveCommand(task, name, decoration),
        (target) => task.interrupt.signal ? undefined : this.withArguments(task, target, name, leading),
      );
    });
  }

  private withArguments(
    task: Task,
    target: Target | undefined,
    name: string,
    leading: string[] | undefined,
  ): MaybePromise<Invocation | undefined> {
    const { command, context, site } = this;
    const expand = leading === undefined && (this.strict ?? this.lenient) ||
      (LIST_COMMANDS.has(name)
        ? this.lenient ??= compileArguments(command.args, context, site, true)
        : this.strict ??= compileArguments(command.args, context, site));
    const { version } = task.shell.functions;
    return this.afterExpanding(task, target, name, leading, expand(task), version);
  }

  private afterExpanding(
    task: Task,
    target: Target | undefined,
    name: string,
    leading: string[] | undefined,
    args: MaybePromise<string[] | undefined>,
    version: number,
  ): MaybePromise<Invocation | undefined> {
    return andThen(args, (args) => args && this.complete(task, target, name, leading?.concat(args) ?? args, version));
  }

  private complete(
    task: Task,
    target: Target | undefined,
    name: string,
    args: string[],
    version: number,
  ): MaybePromise<Invocation | undefined> {
    if (!target) return this.withoutTarget(task, name, args);
    const { functions } = task.shell;
    if (target.kind !== "function" || version === functions.version) return { target, name, args };
    // A substitution among the arguments may have changed the function.
    const current = functions.get(name);
    if (current) return { target: current, name, args };
    task.shell.warn(msg("error: Unknown function '%s'", name));
    task.setStatus(STATUS.failure);
  }

  private async withoutTarget(task: Task, name: string, args: string[]): Promise<Invocation | undefined> {
    const { command, site } = this;
    if (command.decoration === "builtin") {
      task.shell.warn(msg("error: Unknown builtin '%s'", name));
      return void task.setStatus(STATUS.failure);
    }
    if (this.isAlone && !command.decoration && args.length === 0 && isImplicitCd(task, name)) {
      const target = await resolveCommand(task, "cd", undefined);
      return { target: target!, name: "cd", args: name.startsWith("-") ? ["--", name] : [name] };
    }
    const { reportUnknownCommand } = await import("../execute/not-found.ts");
    await reportUnknownCommand(task, site, command.name, name, args);
  }
}
