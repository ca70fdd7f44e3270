// One stage of a pipeline: its assignments, its statement and its redirections.
import { msg } from "../../i18n/message.ts";
import type { Redirection, Stage } from "../../syntax/tree.ts";
import { andThen, inTurn, type MaybePromise } from "../../text/maybe-promise.ts";
import { parseInteger } from "../../text/integers.ts";
import type { ReadyStage } from "../execute/stage.ts";
import type { Redirect } from "../execute/redirect.ts";
import { abortCommand } from "../runtime/report.ts";
import { describeRefusal } from "../state/names.ts";
import { Scope } from "../state/scope.ts";
import type { Site } from "../state/source.ts";
import { STATUS } from "../state/status.ts";
import type { Task } from "../runtime/task.ts";
import { CompiledCommand } from "./command.ts";
import { type Context, siteOf } from "./context.ts";
import { resolveBlockStage, resolveCommandStage } from "./own-process.ts";
import { compileArguments } from "./words.ts";

/** Expands a stage. Undefined if it cannot run; that has then been reported. */
export type Prepare = (task: Task) => MaybePromise<ReadyStage | undefined>;

const HIGHEST_DESCRIPTOR = 1023;

export function compileStage(stage: Stage, context: Context, isBackground: boolean): Prepare {
  const { statement, piped } = stage;
  const site = siteOf(context, statement);
  const resolve = statement.kind === "command"
    ? resolveCommandStage(new CompiledCommand(statement, context, stage.redirections.length === 0), isBackground)
    : resolveBlockStage(statement, context, site, isBackground);
  const replacesShell = statement.kind === "command" && statement.decoration === "exec";
  const expandRedirects = compileRedirections(stage.redirections, context, site);
  const prepare: Prepare = (task) =>
    andThen(
      resolve(task),
      (ready) =>
        ready && andThen(expandRedirects(task), (redirects) => {
          const { target, name, args } = ready;
          return redirects && { site, scope: task.scope, target, name, args, redirects, piped, replacesShell };
        }),
    );
  return stage.assignments.length === 0 ? prepare : withAssignments(stage, prepare, context, site);
}

function withAssignments({ assignments }: Stage, prepare: Prepare, context: Context, site: Site): Prepare {
  const values = assignments.map(({ value }) => compileArguments([value], context, site, true));
  return (task) => {
    const outer = task.scope;
    task.scope = new Scope(outer);
    let isWell = true;
    const assigning = inTurn(assignments, ({ name }, index) =>
      isWell && andThen(values[index](task), (items) => {
        if (!items) return void (isWell = false);
        if (task.set(name, items, { scope: "local", exported: true })) {
          task.shell.warn(msg("%s: %s", task.shell.options.name, describeRefusal("wrong-scope", name)));
          abortCommand(task, site, STATUS.misuse);
          return void (isWell = false);
        }
        return task.shell.scheduler.attend(task);
      }));
    return andThen(andThen(assigning, () => isWell ? prepare(task) : undefined), (ready) => {
      if (ready) task.scope = outer;
      else task.leaveScope(outer);
      return ready;
    });
  };
}

function compileRedirections(
  redirections: readonly Redirection[],
  context: Context,
  site: Site,
): (task: Task) => MaybePromise<readonly Redirect[] | undefined> {
  const targets = redirections.map(({ target }) => compileArguments([target], context, site, true));
  const expand = (task: Task) => {
    let redirects: Redirect[] | undefined = [];
    const expanding = inTurn(
      redirections,
      (redirection, index) =>
        redirects && andThen(targets[index](task), (values) => {
          const redirect = values && checked(task, redirection, values, site);
          if (redirect) redirects!.push(redirect);
          else redirects = undefined;
        }),
    );
    return andThen(expanding, () => redirects);
  };
  if (redirections.some(({ target }) => typeof target.value !== "string")) return expand;
  let constant: MaybePromise<readonly Redirect[] | undefined>;
  return (task) => constant ??= expand(task);
}

function checked(task: Task, redirection: Redirection, values: readonly string[], site: Site): Redirect | undefined {
  const { descriptor, mode, withStderr } = redirection;
  const isText = mode === "document" || mode === "string";
  const target = isText ? values.join(" ") : values.length === 1 ? values[0] : "";
  const problem = target === "" && !isText
    ? msg("Invalid redirection target: %s", "")
    : descriptor > HIGHEST_DESCRIPTOR || mode === "copy" && target !== "-" && (parseInteger(target) ?? -1) < 0
    ? msg("Requested redirection to '%s', which is not a valid file descriptor", mode === "copy" ? target : descriptor)
    : undefined;
  if (!problem) return { descriptor, mode, withStderr, target };
  abortCommand(task, site, STATUS.misuse, problem, redirection);
  if (target === "" && site.source.text.startsWith("<(", redirection.start)) {
    task.shell.warn(msg("If you wish to use process substitution, consider the psub command, see: `help cmds/psub`"));
  }
}
