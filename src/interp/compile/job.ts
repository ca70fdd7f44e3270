// A job: a pipeline with its `not`, `time` and `&`.
import { msg } from "../../i18n/message.ts";
import type { Command, Job, Stage, Word } from "../../syntax/tree.ts";
import { andFinally, andThen, inTurn, type MaybePromise } from "../../text/maybe-promise.ts";
import { runInShell } from "../execute/dispatch.ts";
import { type JobTraits, runPipeline } from "../execute/pipeline.ts";
import type { ReadyStage } from "../execute/stage.ts";
import { abortCommand } from "../runtime/report.ts";
import type { Run } from "../state/source.ts";
import { STATUS } from "../state/status.ts";
import type { Task } from "../runtime/task.ts";
import { compileBlock } from "./blocks.ts";
import { CompiledCommand, type Invocation } from "./command.ts";
import { type Context, siteOf, withTest } from "./context.ts";
import { isConfinedBlock } from "./own-process.ts";
import { compileStage } from "./stage.ts";
import { checked, tested } from "./strict.ts";

export function compileJob(job: Job, outer: Context): Run {
  const context = job.negated ? withTest(outer, true) : outer;
  const { statement, assignments, redirections } = job.stages[0];
  const isPlain = job.stages.length === 1 && assignments.length + redirections.length === 0 && !job.background &&
    !isConfinedBlock(statement);
  let run = isPlain && statement.kind !== "command"
    ? compileBlock(statement, context)
    : isPlain && statement.kind === "command" && statement.decoration !== "exec"
    ? compilePlainCommand(statement, job, context)
    : compilePipeline(job, context);
  if (job.stages.some(hasSubstitution)) run = asCaller(run);
  if (job.negated) run = negated(run, job.stages.length === 1 && statement.kind !== "command");
  if (job.timed) run = timed(run, job, context);
  if (context.isStrict) run = context.isTested ? tested(run) : checked(run, job, siteOf(context, job));
  const { profiler } = context.shell.diagnostics;
  return profiler ? profiler.wrap(run, siteOf(context, job), isPlain && statement.kind !== "command") : run;
}

function traitsOf({ start, end, background }: Job, { source, isStrict = false }: Context): JobTraits {
  return { command: source.text.slice(start, end), background, isStrict };
}

/** The common case needs no pipes, no new streams and, unless it is a program, no job. */
function compilePlainCommand(command: Command, job: Job, context: Context): Run {
  const compiled = new CompiledCommand(command, context, true);
  const start = (task: Task, invocation: MaybePromise<Invocation | undefined>): MaybePromise<void> => {
    if (!invocation) return;
    if (invocation instanceof Promise) return invocation.then((ready) => start(task, ready));
    const { target, name, args } = invocation;
    if (target.kind !== "program") return runInShell(task, target, name, args, 0);
    const stage = { site: compiled.site, scope: task.scope, target, name, args, redirects: [], piped: [] };
    return runPipeline(task, [stage], traitsOf(job, context));
  };
  return (task) => compiled.run(task, start);
}

function compilePipeline(job: Job, context: Context): Run {
  const preparations = job.stages.map((stage) => compileStage(stage, context, job.background));
  const traits = traitsOf(job, context);
  return (task) => {
    const stages: ReadyStage[] = [];
    // Once a stage cannot run, the later ones are not even expanded.
    const prepare = () =>
      inTurn(
        preparations,
        (prepareStage, index) =>
          stages.length === index && andThen(prepareStage(task), (stage) => stage && stages.push(stage)),
      );
    const run = () => stages.length === preparations.length ? runPipeline(task, stages, traits) : undefined;
    return andFinally(() => andThen(prepare(), run), () => leaveStages(task, stages));
  };
}

function leaveStages(task: Task, stages: readonly ReadyStage[]): void {
  for (let index = 0; index < stages.length; index++) {
    if (stages[index].scope !== task.scope) stages[index].scope.leave();
  }
}

function hasSubstitution({ statement, assignments, redirections }: Stage): boolean {
  const words = statement.kind === "command" ? statement.args : statement.kind === "for" ? statement.items : undefined;
  if (words?.some(maySubstitute)) return true;
  if (assignments.length + redirections.length === 0) return false;
  return [...assignments.map(({ value }) => value), ...redirections.map(({ target }) => target)].some(maySubstitute);
}

function maySubstitute({ value }: Word): boolean {
  return typeof value !== "string" && value.some(({ kind }) => kind === "substitution" || kind === "braces");
}

/** Lets a substitution in the job ask to be told when the job has ended, as `psub` does. */
function asCaller(run: Run): Run {
  return (task) => {
    const outer = task.callerId;
    task.callerId = 0;
    return andFinally(() => run(task), () => {
      if (task.callerId !== 0) task.shell.jobs.announceCaller(task.callerId);
      task.callerId = outer;
    });
  };
}

function negated(run: Run, isBlock: boolean): Run {
  return (task) => {
    task.abortedAt = -1;
    return andThen(run(task), () => {
      if (task.abortedAt === task.statusCount || task.isHalted) return;
      if (isBlock) task.keepOnlyStatus();
      task.pipestatus ??= [task.status];
      task.status = Number(task.status === 0);
    });
  };
}

function timed(run: Run, job: Job, context: Context): Run {
  if (!job.background) return (task) => import("../runtime/timing.ts").then(({ runTimed }) => runTimed(task, run));
  const message = msg("'time' is not supported for background jobs. Consider using 'command time'.");
  return (task) => abortCommand(task, siteOf(context, job), STATUS.misuse, message);
}
