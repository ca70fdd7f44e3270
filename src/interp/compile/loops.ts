// `while` and `for`.
import { msg } from "../../i18n/message.ts";
import { isVariableName } from "../../syntax/escape.ts";
import type { For, While } from "../../syntax/tree.ts";
import { andFinally, andThen, type MaybePromise } from "../../text/maybe-promise.ts";
import { invalidVariableName } from "../state/names.ts";
import { abortCommand } from "../runtime/report.ts";
import type { Run, Site } from "../state/source.ts";
import { isSpecial } from "../state/special-variables.ts";
import { STATUS } from "../state/status.ts";
import { FLOW, type Task } from "../runtime/task.ts";
import { trace } from "../runtime/trace.ts";
import { compileScoped } from "./blocks.ts";
import { type Context, withTest } from "./context.ts";
import { compileBody } from "./sequence.ts";
import { compileArguments } from "./words.ts";

/** Repeats `round` until it gives false. One loop serves however many rounds wait, so no chain of promises grows. */
function repeat(round: () => MaybePromise<boolean>): MaybePromise<void> {
  let goesOn;
  while ((goesOn = round()) === true);
  if (goesOn) return repeatLater(round, goesOn);
}

async function repeatLater(round: () => MaybePromise<boolean>, first: Promise<boolean>): Promise<void> {
  for (let goesOn = await first; goesOn;) {
    const next = round();
    goesOn = typeof next === "boolean" ? next : await next;
  }
}

/** Runs a loop's body once, and tells whether the loop goes on. */
function runRound(task: Task, body: Run): MaybePromise<boolean> {
  task.loops++;
  return andThen(andFinally(() => body(task), () => task.loops--), () => {
    const { flow } = task;
    if (flow === FLOW.break || flow === FLOW.continue) task.flow = FLOW.normal;
    return flow !== FLOW.break && !task.isHalted;
  });
}

export function compileWhile(statement: While, context: Context): Run {
  const condition = compileBody(statement.condition, withTest(context, true));
  const body = compileScoped(statement.body, withTest(context, false));
  return (task) => {
    const output = task.streams[1]!;
    const droppedBefore = task.stageOutput?.dropped;
    // The loop's status is its body's, not that of the test that ended it.
    let status = 0, pipestatus: readonly number[] | undefined, isFirst = true;
    const afterTest = (): MaybePromise<boolean> => {
      if (task.isHalted) return false;
      if (task.status === 0) return runRound(task, body);
      task.setStatus(status);
      task.pipestatus = pipestatus;
      return false;
    };
    return repeat(() => {
      if (task.stageOutput?.dropped !== droppedBefore || output.isAbandoned && output.descriptor) return false;
      if (!isFirst) ({ status, pipestatus } = task);
      isFirst = false;
      return andThen(condition(task), afterTest);
    });
  };
}

const IN_PLACE = { scope: "local" } as const;

export function compileFor(statement: For, context: Context, site: Site): Run {
  const names = compileArguments([statement.variable], context, site);
  const items = compileArguments(statement.items, context, site, true);
  const body = compileScoped(statement.body, withTest(context, false));
  const loop = (task: Task, name: string, values: readonly string[]): MaybePromise<void> => {
    const { shell, shell: { variables } } = task;
    const old = task.variable(name);
    variables.store(task, name, old?.values.slice() ?? [], { scope: "local", silent: true });
    trace(task, site, "for", values);
    let index = 0;
    return repeat(() => {
      if (index === values.length || task.isHalted) return false;
      variables.store(task, name, [values[index++]], IN_PLACE);
      return andThen(shell.scheduler.attend(task), () => runRound(task, body));
    });
  };
  return (task) => {
    task.site = site;
    return andThen(names(task), (words) => {
      if (!words) return;
      const [name] = words;
      const span = statement.variable;
      if (words.length !== 1) {
        return abortCommand(task, site, STATUS.expansionError, msg("Unable to expand variable name '%s'", ""), span);
      }
      if (!isVariableName(name) || isSpecial(name)) {
        const problem = isSpecial(name)
          ? msg("%s: cannot overwrite read-only variable", name)
          : invalidVariableName(name);
        return abortCommand(task, site, STATUS.misuse, msg("for: %s", problem), span);
      }
      return andThen(items(task), (values) => values && loop(task, name, values));
    });
  };
}
