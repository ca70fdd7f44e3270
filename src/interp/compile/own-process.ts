// Decides which functions and blocks run in a process of their own: those in the background, and confined ones.
import { msg } from "../../i18n/message.ts";
import type { Block, Command, Statement } from "../../syntax/tree.ts";
import { andThen, type MaybePromise } from "../../text/maybe-promise.ts";
import type { ProgramCall } from "../builtin/call.ts";
import { OptionStop } from "../builtin/options.ts";
import { SANDBOX_FLAGS, spellFlags, splitSandboxFlags } from "../builtin/sandbox-flags.ts";
import type { ReadyStage } from "../execute/stage.ts";
import { abortCommand } from "../runtime/report.ts";
import type { Task } from "../runtime/task.ts";
import type { Site } from "../state/source.ts";
import { STATUS } from "../state/status.ts";
import { hasOption, sandboxWords } from "./begin.ts";
import { compileBlock } from "./blocks.ts";
import type { CompiledCommand } from "./command.ts";
import type { Context } from "./context.ts";
import type { Work } from "./subshell-process.ts";
import { compileArguments } from "./words.ts";

export type Runnable = Pick<ReadyStage, "target" | "name" | "args">;
/** Undefined if it cannot run; that has then been reported. */
export type Resolve = (task: Task) => MaybePromise<Runnable | undefined>;

export function isConfinedBlock(statement: Statement): boolean {
  return statement.kind === "block" && statement.options.length > 0 && sandboxWords(statement).length > 0;
}

export async function inOwnProcess(
  task: Task,
  site: Site,
  work: Work,
  flags?: readonly string[],
): Promise<ProgramCall> {
  const target = (await import("./subshell-process.ts")).subshellProcess(task, site, work, flags);
  return { target, name: "name" in work ? work.name : "begin", args: "name" in work ? [...work.args] : [] };
}

/** fish runs a function or block before `&` in the foreground, and scripts may count on that. */
function detaches({ shell: { features, activity }, frame }: Task, { source }: Site): boolean {
  const isTyped = !frame && source.file === undefined && source.text === activity.currentCommandLine;
  return isTyped || features.has("background-functions");
}

export function resolveCommandStage(command: CompiledCommand, isBackground: boolean): Resolve {
  return (task) =>
    andThen(command.prepare(task), (ready) => {
      if (!ready) return;
      const { target, name, args } = ready;
      if (target.kind === "builtin") return target.builtin.asProgram?.(task, args) ?? ready;
      const isDetached = isBackground && target.kind === "function" && detaches(task, command.site);
      return isDetached ? inOwnProcess(task, command.site, { name, args }) : ready;
    });
}

export function resolveBlockStage(
  statement: Exclude<Statement, Command>,
  context: Context,
  site: Site,
  isBackground: boolean,
): Resolve {
  const work = { block: statement.kind, isStrict: context.isStrict ?? false };
  if (statement.kind === "block" && isConfinedBlock(statement)) {
    const expand = compileFlags(statement, context, site);
    return (task) => andThen(expand(task), (flags) => flags && inOwnProcess(task, site, work, flags));
  }
  const inShell: Runnable = { target: { kind: "block", run: compileBlock(statement, context) }, name: "", args: [] };
  if (!isBackground || statement.kind === "function") return () => inShell;
  const isSubshell = statement.kind === "block" && hasOption(statement, "--subshell");
  return (task) => isSubshell || detaches(task, site) ? inOwnProcess(task, site, work) : inShell;
}

function compileFlags(block: Block, context: Context, site: Site): (task: Task) => MaybePromise<string[] | undefined> {
  const words = sandboxWords(block), expand = compileArguments(words, context, site);
  const refuse = (task: Task, problem = msg("%s: unknown option", "--help")) =>
    void abortCommand(task, site, STATUS.misuse, msg("%s: %s", "begin", problem), words[0]);
  const isKnown = (word: string) => Object.hasOwn(SANDBOX_FLAGS, word.slice("--".length).split("=")[0]);
  const refuseAsCommand = async (task: Task, word: string) =>
    void await (await import("../execute/not-found.ts")).reportUnknownCommand(task, site, words[0], word, []);
  // `--allow-read=$empty` expands to nothing, and must not leave the block unconfined.
  const mayVanish = words.some(({ value, start }) =>
    typeof value !== "string" && context.source.text.startsWith("--allow-", start)
  );
  return (task) =>
    andThen(expand(task), (values) => {
      if (!values) return;
      try {
        const { flags, command } = splitSandboxFlags(values);
        if (command.length > 0) return refuse(task, msg("%s: unexpected positional argument", command[0]));
        const isOnlyTimed = !mayVanish && flags.length > 0 && flags.every(({ key }) => key === "timeout");
        return [...isOnlyTimed ? [] : ["--sandbox"], ...spellFlags(flags)];
      } catch (error) {
        if (!(error instanceof OptionStop)) throw error;
        // fish takes the word for the block's first command, and its message is kept.
        if (!isKnown(values[0])) return refuseAsCommand(task, values[0]);
        return refuse(task, error.problem);
      }
    });
}
