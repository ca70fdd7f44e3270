// Runs a job whose words have been expanded: connects its stages, starts them in fish's order, and waits.
import { type ChildChange, HostError, type SpawnRequest } from "../host/host.ts";
import { SIGNALS } from "../host/signals.ts";
import { andFinally, andThen, inTurn, type Maybe } from "../text/maybe.ts";
import { type InShell, runInShell, type Target } from "./dispatch.ts";
import { JobGroup } from "./jobs/group.ts";
import { Job, type Process } from "./jobs/job.ts";
import { applyRedirects, type Redirect } from "./redirect.ts";
import type { Scope } from "./scope.ts";
import { framesOf, isInsideBlock, type Run, type Site } from "./source.ts";
import { STATUS } from "./status.ts";
import { Channel } from "./streams/channel.ts";
import { FileStream } from "./streams/file-stream.ts";
import type { Stream } from "./streams/stream.ts";
import { FLOW, type Task } from "./task.ts";
import { trace } from "./trace.ts";

export interface ReadyStage {
  readonly site: Site | undefined;
  /** The task's own scope, or a new one that holds the stage's assignments. */
  readonly scope: Scope;
  readonly target: Target | { readonly kind: "block"; readonly run: Run };
  readonly name: string;
  readonly args: string[];
  readonly redirects: readonly Redirect[];
  readonly piped: readonly number[];
  readonly replacesShell?: boolean;
}

export interface JobTraits {
  readonly command: string;
  readonly background: boolean;
}

/** A stage with its connections and, later, its result. */
class Running {
  input: Stream | undefined = undefined;
  output: Stream | undefined = undefined;
  readonly opened: Stream[] = [];
  streams: (Stream | undefined)[] = [];
  /** Undefined if it leaves the status alone. */
  status: number | undefined = undefined;
  process: Process | undefined = undefined;
  task: Task | undefined = undefined;

  constructor(readonly stage: ReadyStage) {}

  close(): void {
    for (const stream of this.opened) stream.close();
    this.input?.close();
    this.output?.close();
  }
}

export function runPipeline(task: Task, stages: readonly ReadyStage[], traits: JobTraits): Maybe<void> {
  return new Pipeline(task, stages, traits).run();
}

class Pipeline {
  private readonly stages: readonly Running[];
  private readonly lastInShell: Running | undefined;
  private readonly group: JobGroup | undefined;
  private job: Job | undefined = undefined;
  private readonly unfinished: Promise<void>[] = [];
  /** The pipe after the shell stage that started last. The next stage waits for its word. */
  private gate: Channel | undefined = undefined;

  constructor(private readonly task: Task, stages: readonly ReadyStage[], private readonly traits: JobTraits) {
    this.stages = stages.map((stage) => new Running(stage));
    this.lastInShell = this.stages.findLast(({ stage }) => stage.target.kind !== "program");
    const { shell } = task;
    const startsWithProgram = stages[0].target.kind === "program";
    if (task.group && !traits.background) this.group = task.group;
    else if (startsWithProgram || stages.length > 1) {
      const isNested = task.caller !== undefined || task.isHandler && !traits.background;
      this.group = new JobGroup(shell, startsWithProgram && !isNested && shell.jobs.wantsControl);
    }
  }

  run(): Maybe<void> {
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

  private start(running: Running): Maybe<void> {
    const { stage, input, output } = running;
    if (this.task.interrupt.signal) return running.close();
    const streams = running.streams = this.task.streams.slice();
    for (const descriptor of stage.piped) streams[descriptor] = output;
    const launch = (isWell: boolean) => {
      if (input) streams[0] = input;
      if (!isWell) {
        running.status = STATUS.failure;
        return running.close();
      }
      if (stage.target.kind === "program") return this.startProgram(running, stage.target.path);
      const ending = this.startInShell(running, stage.target);
      if (ending) this.unfinished.push(ending);
      if (output instanceof Channel && running !== this.lastInShell) this.gate = output;
    };
    this.task.site = stage.site;
    return stage.redirects.length === 0
      ? launch(true)
      : andThen(applyRedirects(this.task, stage.redirects, streams, running.opened), launch);
  }

  private startInShell(running: Running, target: InShell | { kind: "block"; run: Run }): Maybe<void> {
    const { stage, output } = running;
    const task = running.task = this.task.fork();
    task.scope = stage.scope;
    task.streams = running.streams;
    task.group = this.group;
    if (output instanceof Channel) task.stageOutput = output;
    let redirected = running.input ? 1 : 0;
    for (const descriptor of stage.piped) redirected |= 1 << descriptor;
    for (const { descriptor } of stage.redirects) if (descriptor < 3) redirected |= 1 << descriptor;
    const run = () =>
      target.kind === "block" ? target.run(task) : runInShell(task, target, stage.name, stage.args, redirected);
    return andFinally(run, () => {
      running.close();
      if (target.kind !== "builtin" || task.statusCount !== this.task.statusCount) running.status = task.status;
      const wroteInVain = target.kind === "builtin" && task.streams.some((stream) => stream?.hasFailed);
      if (wroteInVain && running.status === 0) task.setStatus(running.status = STATUS.failure);
    });
  }

  private startProgram(running: Running, path: string): Maybe<void> {
    const { task, task: { shell }, traits: { background } } = this;
    const { stage, streams } = running;
    const group = this.group!;
    shell.running = task;
    if (shell.mayTrace) trace(task, stage.site, "", [stage.name, ...stage.args]);
    const job = this.job ?? new Job(shell, this.traits.command, group, task.interrupt);
    const onChange = (change: ChildChange) => {
      job.note(running.process!, change);
      if (running.process!.status !== undefined) { for (const stream of streams) stream?.afterProgram(); }
      if (change.kind === "stopped") this.copeWithStop(job);
      if (change.kind === "killed" && change.signal === SIGNALS.PIPE && task.stageOutput?.isAbandoned) {
        task.stageOutput.dropped++;
      }
      if (change.kind === "killed" && change.signal === SIGNALS.INT && job.isForeground && shell.isInteractive) {
        job.interrupt.raise(change.signal);
      }
      shell.jobs.changed(job);
    };
    try {
      if (!background) shell.jobs.onForeground?.();
      const descriptors = Array.from(streams, (stream) => stream?.forProgram());
      for (const [number, stream] of shell.extraStreams) if (!streams[number]) descriptors[number] = stream.descriptor;
      shell.buffers.settle();
      const earlier = streams.map((stream) => stream?.unsent()).filter((sending) => sending !== undefined);
      if (earlier.length > 0) return Promise.all(earlier).then(() => this.startProgram(running, path));
      const leads = group.isControlled && !group.leader;
      const request: SpawnRequest = {
        path,
        argv: [stage.name, ...stage.args],
        environment: shell.variables.environment(stage.scope),
        folder: shell.folder,
        umask: shell.umask,
        descriptors,
        group: group.isControlled ? group.leader?.pid ?? 0 : undefined,
        foreground: leads && !background && !stage.replacesShell ? group.claimTerminal() : undefined,
        holdGroup: leads && this.stages.length > 1,
        blockInterrupts: background && !group.isControlled,
        onChange,
      };
      if (stage.replacesShell && shell.ownsProcess) {
        return import("./exec.ts").then(({ replaceShell }) => replaceShell(task, request));
      }
      const child = shell.host.spawn(request);
      if (leads) group.leader = child;
      running.process = {
        name: stage.name,
        pid: child.pid,
        child,
        status: undefined,
        signal: 0,
        isStopped: false,
        isAnnounced: false,
      };
    } catch (error) {
      running.close();
      if (!(error instanceof HostError)) throw error;
      return import("./not-found.ts").then(async ({ reportStartFailure }) => {
        running.status = await reportStartFailure(task, path, error);
      });
    }
    running.close();
    job.processes.push(running.process);
    if (this.job) return;
    job.isQuiet = isInsideBlock(task) || framesOf(task).some(({ kind }) => kind !== "eval");
    shell.jobs.promote(this.job = job);
  }

  /** The shell's own stages cannot be suspended, so they must be able to reach their end. */
  private copeWithStop(job: Job): void {
    for (const { input, output, task } of this.stages) {
      if (output instanceof Channel) output.stopHoldingBack();
      if (task && input instanceof FileStream) input.whenStarved(() => job.isForeground && job.resume());
    }
  }

  private async finish(starting: Maybe<void>): Promise<void> {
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
    // A shell inside another program cannot be replaced, so it ends as the program did.
    if (stages[0].stage.replacesShell && this.job) task.flow = FLOW.exit;
    for (const { task: inner } of stages) if (inner && inner.flow > task.flow) task.flow = inner.flow;
    if (stages.length === 1 && stages[0].task) return task.takeStatusOf(stages[0].task);
    if (this.job?.isStopped) return;
    let previous = 0;
    const statuses = stages.map(({ status, process }) => previous = process?.status ?? status ?? previous);
    task.setStatus(previous);
    if (statuses.length > 1) task.pipestatus = statuses;
    task.killSignal = stages.findLast(({ process }) => process?.signal)?.process?.signal ?? 0;
  }
}
