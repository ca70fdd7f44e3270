// A subshell in this process: a second `Shell` on a copy of the state.
import { andFinally, andThen, type MaybePromise } from "../../text/maybe-promise.ts";
import type { Run } from "../state/source.ts";
import { FLOW, type Task } from "./task.ts";

/** Only the output, the status and universal variables come out. */
export function runInSubshell(task: Task, run: Run): MaybePromise<void> {
  const { shell, shell: { variables } } = task;
  const universals = new Map(variables.universal?.variables);
  const subshell = shell.openSubshell(task), inner = subshell.main;
  const finish = () => {
    inner.flow = FLOW.normal;
    const { status } = inner;
    return andThen(subshell.events.fireExit(inner), () => {
      task.setStatus(status);
      if (status !== 0) task.failure = inner.failure ?? { site: task.site!, isReported: false };
      return subshell.scheduler.attend(inner);
    });
  };
  return andFinally(() => andThen(run(inner), finish), () => {
    shell.closeSubshell(subshell);
    const now = variables.universal?.variables;
    if (!now) return;
    const changed = [...now.keys()].filter((name) => now.get(name) !== universals.get(name));
    variables.takeIn(task, [...changed, ...[...universals.keys()].filter((name) => !now.has(name))]);
  });
}
