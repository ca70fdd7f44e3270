// Lists of jobs, and the words that join them.
import type { Chain } from "../../syntax/tree.ts";
import { andThen, type MaybePromise } from "../../text/maybe-promise.ts";
import type { Run } from "../state/source.ts";
import type { Task } from "../runtime/task.ts";
import { type Context, withTest } from "./context.ts";
import { compileJob } from "./job.ts";

const ALWAYS = 0, ON_SUCCESS = 1, ON_FAILURE = 2;

interface Step {
  readonly run: Run;
  readonly when: number;
  /** How many steps to pass over when it does not run: `and a || b` skips both. */
  readonly span: number;
  readonly startsChain: boolean;
}

export function compileBody(chains: readonly Chain[], context: Context): Run {
  const steps: Step[] = [];
  const later = context.opens === undefined ? context : { ...context, opens: undefined };
  chains.forEach(({ guard, first, rest }, index) => {
    const endIsTested = index + 1 < chains.length ? chains[index + 1].guard !== undefined : context.isTested === true;
    steps.push({
      run: compileJob(first, withTest(index === 0 && !guard ? context : later, endIsTested || rest.length > 0)),
      when: guard === undefined ? ALWAYS : guard === "and" ? ON_SUCCESS : ON_FAILURE,
      span: rest.length + 1,
      startsChain: true,
    });
    rest.forEach(({ operator, job }, place) =>
      steps.push({
        run: compileJob(job, withTest(later, endIsTested || place + 1 < rest.length)),
        when: operator === "&&" ? ON_SUCCESS : ON_FAILURE,
        span: 1,
        startsChain: false,
      })
    );
  });
  return (task) => runSteps(steps, task, 0);
}

function runSteps(steps: readonly Step[], task: Task, from: number): MaybePromise<void> {
  const { shell } = task;
  for (let index = from; index < steps.length && !task.isHalted;) {
    const step = steps[index];
    if (step.when !== ALWAYS && (task.status === 0) !== (step.when === ON_SUCCESS)) {
      // A substitution fails only if its last chain could not run, and a skipped chain counts as run.
      if (step.startsChain) task.abortedAt = -1;
      index += step.span;
      continue;
    }
    index++;
    const waiting = step.run(task) ?? shell.scheduler.attend(task) ?? task.yieldIfDue();
    if (waiting) return resume(waiting, steps, task, index);
  }
}

function resume(waiting: Promise<void>, steps: readonly Step[], task: Task, from: number): Promise<void> {
  return waiting.then(() => {
    const attending = task.shell.scheduler.attend(task) ?? task.yieldIfDue();
    return attending ? resume(attending, steps, task, from) : runSteps(steps, task, from);
  });
}

/** As `compileBody`, for the body of a function or `eval`: if it runs no command at all, it succeeds. */
export function compileCallable(chains: readonly Chain[], context: Context): Run {
  const run = compileBody(chains, context);
  if (chains.some(alwaysRunsCommand)) return run;
  return (task) => {
    const { statusCount, shell: { activity: { commandCount } } } = task;
    return andThen(run(task), () => {
      if (task.statusCount === statusCount && task.shell.activity.commandCount === commandCount) task.setStatus(0);
    });
  };
}

function alwaysRunsCommand(chain: Chain): boolean {
  return !chain.guard && ["command", "if", "while"].includes(chain.first.stages[0].statement.kind);
}
