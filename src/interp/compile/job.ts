// A job: a pipeline with its `not`, `time` and `&`.
import { msg } from "../../i18n/message.ts";
import type { Command, Job, Stage, Word } from "../../syntax/tree.ts";
import type { MaybePromise } from "../../text/maybe-promise.ts";
import { runInShell } from "../execute/dispatch.ts";
import { type JobTraits, type ReadyStage, runPipeline } from "../execute/pipeline.ts";
import { abortCommand } from "../runtime/report.ts";
import type { Run } from "../state/source.ts";
import { STATUS } from "../state/status.ts";
import type { Task } from "../runtime/task.ts";
import { compileBlock } from "./blocks.ts";
import { CompiledCommand, type Invocation } from "./command.ts";
import { type Context, siteOf } from "./context.ts";
import { compileStage } from "./stage.ts";

export function compileJob(job: Job, context: Context): Run {
  const { statement, assignments, redirections } = job.stages[0];
  const isPlain = job.stages.length === 1 && assignments.length + redirections.length === 0 && !job.background;
  let run = isPlain && statement.kind !== "command"
    ? compileBlock(statement, context)
    : isPlain && statement.kind === "command" && statement.decoration !== "exec"
    ? compilePlainCommand(statement, job, context)
    : compilePipeline(job, context);
  if (job.stages.some(hasSubstitution)) run = asCaller(run);
  if (job.negated) run = negated(run, job.stages.length === 1 && statement.kind !== "command");
  if (job.timed) run = timed(run, job, context);
  const { profiler } = context.shell;
  return profiler ? profiler.wrap(run, siteOf(context, job), isPlain && statement.kind !== "command") : run;
}

function traitsOf({ start, end, background }: Job, { source }: Context): JobTraits {
  return { command: source.text.slice(start, end), background };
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
  const preparations = job.stages.map((stage) => compileStage(stage, context));
  const traits = traitsOf(job, context);
  const proceed = (task: Task, stages: ReadyStage[]): MaybePromise<void> => {
    while (stages.length < preparations.length) {
      const stage = preparations[stages.length](task);
      if (stage instanceof Promise) return resume(stage, task, stages);
      if (!stage) return leaveStages(task, stages);
      stages.push(stage);
    }
    const running = runPipeline(task, stages, traits);
    return running ? leaveLater(running, task, stages) : leaveStages(task, stages);
  };
  const resume = (preparing: Promise<ReadyStage | undefined>, task: Task, stages: ReadyStage[]) =>
    preparing.then((stage) => stage ? proceed(task, [...stages, stage]) : leaveStages(task, stages));
  const leaveLater = (running: Promise<void>, task: Task, stages: ReadyStage[]) =>
    running.then(() => leaveStages(task, stages));
  return (task) => proceed(task, []);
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
  const leave = (task: Task, outer: number) => {
    if (task.callerId !== 0) task.shell.jobs.announceCaller(task.callerId);
    task.callerId = outer;
  };
  const leaveLater = (running: Promise<void>, task: Task, outer: number) => running.then(() => leave(task, outer));
  return (task) => {
    const outer = task.callerId;
    task.callerId = 0;
    const running = run(task);
    return running ? leaveLater(running, task, outer) : leave(task, outer);
  };
}

function negated(run: Run, isBlock: boolean): Run {
  const negate = (task: Task) => {
    if (task.abortedAt === task.statusCount || task.isHalted) return;
    if (isBlock) task.keepOnlyStatus();
    task.pipestatus ??= [task.status];
    task.status = Number(task.status === 0);
  };
  const negateLater = (running: Promise<void>, task: Task) => running.then(() => negate(task));
  return (task) => {
    task.abortedAt = -1;
    const running = run(task);
    return running ? negateLater(running, task) : negate(task);
  };
}

function timed(run: Run, job: Job, context: Context): Run {
  if (!job.background) return (task) => import("../runtime/timing.ts").then(({ runTimed }) => runTimed(task, run));
  const message = msg("'time' is not supported for background jobs. Consider using 'command time'.");
  return (task) => abortCommand(task, siteOf(context, job), STATUS.misuse, message);
}
