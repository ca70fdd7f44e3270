// Runs a job whose words have been expanded: connects its stages, starts them in fish's order, and waits.
import { type ChildChange, HostError, type SpawnRequest } from "../../host/host.ts";
import { SIGNALS } from "../../host/signals.ts";
import { andFinally, andThen, inTurn, type MaybePromise } from "../../text/maybe-promise.ts";
import { type InShell, runInShell } from "./dispatch.ts";
import { JobGroup } from "../runtime/jobs/group.ts";
import { Job } from "../runtime/jobs/job.ts";
import { beforeUsing, ShellStage, stillRunning } from "../runtime/overlap.ts";
import type { Program } from "../runtime/programs.ts";
import { applyRedirects } from "./redirect.ts";
import { type ReadyStage, Running } from "./stage.ts";
import { framesOf, isInsideBlock, type Run } from "../state/source.ts";
import { STATUS } from "../state/status.ts";
import { Channel } from "../streams/channel.ts";
import { FileStream } from "../streams/file-stream.ts";
import { FLOW, type Task } from "../runtime/task.ts";
import { isTracing, trace } from "../runtime/trace.ts";

export interface JobTraits {
  readonly command: string;
  readonly background: boolean;
  /** A stage that fails fails the pipeline. */
  readonly isStrict: boolean;
}

export function runPipeline(task: Task, stages: readonly ReadyStage[], traits: JobTraits): MaybePromise<void> {
  task.shell.activity.commandCount++;
  return new Pipeline(task, stages, traits).run();
}

class Pipeline {
  private readonly stages: Running[] = [];
  private readonly lastInShell: Running | undefined = undefined;
  private readonly group: JobGroup | undefined;
  private job: Job | undefined = undefined;
  private readonly unfinished: Promise<void>[] = [];
  /** The shell stages that have started, if there are several and so they may overlap. */
  private readonly overlapping: ShellStage[] | undefined = undefined;
  /** A stage could not be started, and so no further stage is. */
  private isAborted = false;
  /** The output of the shell stage that started last, which says when the next stage may start. */
  private gate: Channel | undefined = undefined;

  constructor(private readonly task: Task, stages: readonly ReadyStage[], private readonly traits: JobTraits) {
    for (let index = 0; index < stages.length; index++) {
      const running = this.stages[index] = new Running(stages[index]);
      if (stages[index].target.kind === "program") continue;
      if (this.lastInShell) this.overlapping = [];
      this.lastInShell = running;
    }
    const { shell } = task;
    const startsWithProgram = stages[0].target.kind === "program";
    if (task.group && !traits.background) this.group = task.group;
    else if (startsWithProgram || stages.length > 1) {
      const isNested = task.caller !== undefined || task.isHandler && !traits.background;
      this.group = new JobGroup(shell, startsWithProgram && !isNested && shell.jobs.wantsControl);
    }
  }

  run(): MaybePromise<void> {
    this.connect();
    const starting = inTurn(this.startingOrder(), (running) => {
      const waiting = this.gate?.whenNextMayStart();
      this.gate = undefined;
      return waiting ? waiting.then(() => this.start(running)) : this.start(running);
    });
    if (!starting && this.unfinished.length === 0 && !this.job) return this.giveStatus();
    return this.finish(starting);
  }

  private connect(): void {
    const { shell } = this.task;
    for (let index = 1; index < this.stages.length; index++) {
      const writer = this.stages[index - 1], reader = this.stages[index];
      if (writer.stage.target.kind === "program") {
        const pipe = shell.host.pipe();
        writer.output = new FileStream(pipe.writer, shell.buffers);
        reader.input = new FileStream(pipe.reader, shell.buffers);
      } else {
        const channel = writer.output = new Channel(shell, shell.features.has("stream-pipelines"));
        channel.endsItems = writer.stage.target.kind !== "builtin" && writer !== this.lastInShell;
        reader.input = channel.reader;
      }
    }
  }

  /**
   * As in fish, the programs at the end do not wait for the shell stage that feeds them. They start just before a
   * function or block, and just after a builtin, which is usually done by then.
   */
  private startingOrder(): readonly Running[] {
    const { stages, lastInShell } = this;
    if (!lastInShell || lastInShell.stage.target.kind === "builtin") return stages;
    return [...stages.filter((running) => running !== lastInShell), lastInShell];
  }

  private start(running: Running): MaybePromise<void> {
    const { task } = this, { stage, output } = running;
    if (task.interrupt.signal || this.isAborted) return running.close();
    const streams = running.streams = task.streams.slice();
    if (stage.piped.length > 0) streams[stage.piped[0]] = output;
    const redirect = () => {
      task.site = stage.site;
      return stage.redirects.length === 0 || applyRedirects(task, stage.redirects, streams, running.opened);
    };
    return andThen(andThen(this.awaitEarlier(running), redirect), (isWell) => this.launch(running, isWell));
  }

  /** Waits for the earlier stages that use a file which this one is about to use. */
  private awaitEarlier(running: Running): Promise<unknown> | undefined {
    const { task, overlapping } = this;
    if (!overlapping && !task.stage) return;
    return beforeUsing(task.files, running.fileWords, stillRunning(overlapping ?? [], task.stage));
  }

  private launch(running: Running, isWell: boolean): MaybePromise<void> {
    const { stage: { target, piped }, input, output, streams } = running;
    if (!isWell) return this.fail(running, STATUS.failure);
    if (input) streams[0] = input;
    // `&|` sends errors wherever the output goes once it has been redirected.
    if (piped.length > 1) streams[2] = streams[1];
    if (target.kind === "program") {
      this.task.stage?.uses(this.task.pwd, running.fileWords);
      return this.startProgram(running, target);
    }
    const ending = this.startInShell(running, target);
    if (ending) this.unfinished.push(ending);
    if (running !== this.lastInShell && output instanceof Channel) this.gate = output;
  }

  /**
   * As in fish, a stage that cannot start takes those after it along, before they truncate anything. The last shell
   * stage does not, since fish has started the programs after it by then.
   */
  private fail(running: Running, status: number): void {
    running.close();
    running.status = status;
    if (running === this.lastInShell) return;
    this.isAborted = true;
    for (const later of this.stages.slice(this.stages.indexOf(running) + 1)) later.status = STATUS.failure;
  }

  private startInShell(running: Running, target: InShell | { kind: "block"; run: Run }): MaybePromise<void> {
    const { stage, output } = running;
    const task = running.task = this.task.fork();
    task.scope = stage.scope;
    task.streams = running.streams;
    task.group = this.group;
    if (output instanceof Channel) task.stageOutput = output;
    if (this.overlapping) {
      const feeds = running === this.lastInShell ? undefined : task.stageOutput;
      task.stage = new ShellStage(this.overlapping, task.folder, task.stage, feeds);
      task.folder = task.stage.folder;
    }
    // A function may open its arguments only after the next stage has started.
    task.stage?.uses(task.pwd, running.fileWords.concat(target.kind === "function" ? stage.args : []));
    return andFinally(
      () =>
        target.kind === "block"
          ? target.run(task)
          : runInShell(task, target, stage.name, stage.args, running.redirected),
      () => this.endInShell(running, task, target.kind === "builtin"),
    );
  }

  private endInShell(running: Running, task: Task, isBuiltin: boolean): void {
    if (this.overlapping) task.stage!.end();
    running.close();
    if (!isBuiltin || task.statusCount !== this.task.statusCount) running.status = task.status;
  }

  private startProgram(running: Running, program: Program): MaybePromise<void> {
    const { task } = this, { shell } = task, { stage } = running, { path } = program;
    shell.activity.running = task;
    if (isTracing(task)) trace(task, stage.site, "", [stage.name].concat(stage.args));
    const job = this.job ?? new Job(shell, this.traits.command, this.group!, task.interrupt);
    try {
      if (!this.traits.background) shell.frontend.releaseTerminal();
      const descriptors = running.descriptors(shell.extraStreams);
      shell.buffers.settle();
      const sending = running.unsent();
      if (sending) return sending.then(() => this.startProgram(running, program));
      const request = this.requestFor(running, job, path, descriptors);
      if (stage.replacesShell && shell.options.ownsProcess && !shell.outer) {
        return import("./exec.ts").then(({ replaceShell }) => replaceShell(task, request));
      }
      const child = program.start?.(request, running.redirected) ?? shell.host.spawn(request);
      if (request.group === 0) job.group.leader = child;
      const { name } = stage, { pid } = child;
      running.process = { name, pid, child, status: undefined, signal: 0, isStopped: false, isAnnounced: false };
    } catch (error) {
      if (!(error instanceof HostError)) throw error;
      if (error.retry) return error.retry.then(() => this.startProgram(running, program));
      return import("./not-found.ts").then(async ({ reportStartFailure }) => {
        this.fail(running, await reportStartFailure(task, path, error));
      });
    }
    running.close();
    job.processes.push(running.process);
    if (this.job) return;
    job.isQuiet = isInsideBlock(task) || framesOf(task).some(({ kind }) => kind !== "eval");
    shell.jobs.promote(this.job = job);
  }

  private requestFor(running: Running, job: Job, path: string, descriptors: SpawnRequest["descriptors"]): SpawnRequest {
    const { task: { shell }, traits: { background } } = this, { stage } = running, { group } = job;
    const leads = group.isControlled && !group.leader;
    const argv = [stage.name];
    for (let index = 0; index < stage.args.length; index++) argv.push(stage.args[index]);
    return {
      path,
      argv,
      environment: shell.variables.environment(stage.scope, this.task.pwd),
      folder: this.task.folder.files,
      umask: shell.state.umask,
      limits: shell.state.limits,
      descriptors,
      group: group.isControlled ? group.leader?.pid ?? 0 : undefined,
      foreground: leads && !background && !stage.replacesShell ? group.claimTerminal() : undefined,
      holdGroup: leads && this.stages.length > 1,
      blockInterrupts: background && !group.isControlled,
      onChange: (change) => this.noteChange(running, job, change),
    };
  }

  private noteChange({ process, streams }: Running, job: Job, change: ChildChange): void {
    const { stageOutput, shell } = this.task;
    job.note(process!, change);
    if (process!.status !== undefined) {
      for (let index = 0; index < streams.length; index++) streams[index]?.afterProgram();
    }
    if (change.kind === "stopped") this.copeWithStop(job);
    if (change.kind === "killed" && change.signal === SIGNALS.PIPE && stageOutput?.isAbandoned) stageOutput.dropped++;
    if (change.kind === "killed" && change.signal === SIGNALS.INT && job.isForeground && shell.options.isInteractive) {
      job.interrupt.raise(change.signal);
    }
    shell.jobs.changed(job);
  }

  /** The shell's own stages cannot be suspended, so they must be able to reach their end. */
  private copeWithStop(job: Job): void {
    for (const { input, output, task } of this.stages) {
      if (output instanceof Channel) output.stopHoldingBack();
      if (task && input instanceof FileStream) input.whenStarved(() => job.isForeground && job.resume());
    }
  }

  private async finish(starting: MaybePromise<void>): Promise<void> {
    const { task, task: { shell }, group } = this;
    await starting;
    if (this.unfinished.length > 0) await Promise.all(this.unfinished);
    this.unfinished.length = 0;
    const { job } = this;
    const ownsGroup = group !== task.group;
    if (ownsGroup && this.stages.length > 1) group?.leader?.release();
    if (job && this.traits.background) {
      job.callerId = task.callerId;
      task.callerId = 0;
      shell.jobs.sendToBackground(job);
      return shell.variables.store(task, "last_pid", [String(job.pids.at(-1))], { scope: "global" });
    }
    if (job) await shell.jobs.awaitForeground(task, job, ownsGroup);
    else if (ownsGroup) group?.releaseTerminal(false);
    this.giveStatus();
  }

  private giveStatus(): void {
    const { task, stages } = this;
    // A subshell, or a shell inside another program, cannot be replaced, so it ends as the program did.
    if (stages[0].stage.replacesShell && this.job) task.flow = FLOW.exit;
    const statuses: number[] = [];
    let status = 0, killSignal = 0;
    for (let index = 0; index < stages.length; index++) {
      const { task: inner, process } = stages[index];
      if (inner && inner.flow > task.flow) task.flow = inner.flow;
      statuses.push(status = process?.status ?? stages[index].status ?? status);
      killSignal = process?.signal || killSignal;
    }
    if (stages.length === 1 && stages[0].task) {
      const { stage } = stages[0];
      task.takeStatusOf(stages[0].task);
      if (stage.target.kind === "block" && stage.redirects.length > 0) task.keepOnlyStatus();
      return;
    }
    if (this.job?.isStopped) return;
    task.setStatus(status);
    if (statuses.length > 1) task.pipestatus = statuses;
    task.killSignal = killSignal;
    const failed = this.traits.isStrict ? stages.findLast((running) => running.hasFailed) : undefined;
    if (!failed) return;
    task.status = failed.process?.status ?? failed.status!;
    task.failure = failed.task?.failure ?? { site: failed.stage.site!, isReported: false };
  }
}
