// The shell's jobs: waiting for them, and telling handlers and the user what became of them.
import { describeSignal, signalName, SIGNALS } from "../../../host/signals.ts";
import { inTurn, type MaybePromise } from "../../../text/maybe-promise.ts";
import type { Trigger } from "../../state/handlers.ts";
import type { Interrupt } from "../../streams/interrupt.ts";
import type { Shell } from "../shell.ts";
import type { Task } from "../task.ts";
import type { Job, Process } from "./job.ts";

export type JobControlMode = "full" | "interactive" | "none";

/** How many ended background jobs `wait` and late handlers can still find. */
const REMEMBERED = 1024;
const CRASHES: readonly number[] = [SIGNALS.ABRT, SIGNALS.BUS, SIGNALS.FPE, SIGNALS.ILL, SIGNALS.SEGV, SIGNALS.SYS];

export class Jobs {
  mode: JobControlMode = "interactive";
  /** Only a shell with a prompt tells the user of jobs that end or stop. */
  givesNotices = false;
  lastCallerId = 0;
  /** Every job with a program that has not been reported as ended, most recently used first. */
  all: Job[] = [];
  /** Background jobs that have ended, and that nobody has waited for. */
  ended: Job[] = [];
  /** Once a subshell has ended, the table that has taken its jobs. */
  private heir: Jobs | undefined = undefined;
  private waiters: (() => void)[] = [];

  constructor(private readonly shell: Shell) {}

  /** The jobs that a user can name: those in the background or stopped. */
  get active(): Job[] {
    return this.all.filter((job) => job.id !== 0 && !job.hasEnded);
  }

  get wantsControl(): boolean {
    const { host, options: { isInteractive } } = this.shell;
    return host.jobControl !== undefined && (this.mode === "full" || this.mode === "interactive" && isInteractive);
  }

  takeSettingsOf({ mode, givesNotices, lastCallerId }: Jobs): void {
    Object.assign(this, { mode, givesNotices, lastCallerId });
  }

  /** When a subshell ends, its background jobs run on as if disowned. A stopped one must stay within reach of `fg`. */
  handOverTo(heir: Jobs): void {
    this.heir = heir;
    for (const job of this.all) {
      job.isDisowned = !job.isStopped;
      if (job.isDisowned) continue;
      job.id = 0;
      heir.promote(job);
      heir.sendToBackground(job);
    }
  }

  /** Those of the shell and of its running subshells. */
  private get withInner(): Job[] {
    return [...this.all, ...[...this.shell.subshells].flatMap(({ jobs }) => jobs.withInner)];
  }

  /** Adds a job, or makes it the most recently used. */
  promote(job: Job): void {
    this.remove(job);
    this.all.unshift(job);
  }

  remove(job: Job): void {
    const index = this.all.indexOf(job);
    if (index === 0) this.all.shift();
    else if (index > 0) this.all.splice(index, 1);
  }

  sendToBackground(job: Job): void {
    job.isForeground = false;
    job.id ||= this.all.reduce((highest, { id }) => Math.max(highest, id), 0) + 1;
    this.changed(job);
  }

  changed(job: Job): void {
    if (this.heir) return this.heir.changed(job);
    if (!job.isForeground && !job.isDisowned) this.shell.scheduler.askForAttention();
    this.wakeWaiters();
  }

  whenChanged(wake: () => void): void {
    this.waiters.push(wake);
  }

  wakeWaiters(): void {
    const { waiters } = this;
    if (waiters.length === 0) return;
    this.waiters = [];
    for (let index = 0; index < waiters.length; index++) waiters[index]();
  }

  /** Waits until a foreground job has ended or stopped, and settles what follows from that. */
  async awaitForeground(task: Task, job: Job, ownsGroup: boolean): Promise<void> {
    while (!job.hasEnded && !job.isDisowned && (!job.isStopped || task.stageOutput)) {
      // In fish a stage has ended before its reader can be suspended, so here its programs go on to their end.
      if (job.isStopped) job.resume("alone");
      await new Promise<void>((wake) => this.whenChanged(wake));
      this.shell.scheduler.noteTurn();
    }
    const signals = job.processes.map(({ signal }) => signal);
    if (ownsGroup) job.group.releaseTerminal(job.isStopped || signals.some(Boolean));
    const cancelledBy = signals.find((signal) => signal === SIGNALS.INT || signal === SIGNALS.QUIT);
    if (cancelledBy && (this.shell.options.isInteractive || !this.shell.root.events.handlesSignal(cancelledBy))) {
      task.interrupt.raise(cancelledBy);
    }
    if (job.isStopped) this.sendToBackground(job);
    else if (!job.isDisowned) await this.conclude(task, job);
    return this.afterPrograms(task);
  }

  /** Notices the files that programs may have changed. */
  afterPrograms(task: Task): MaybePromise<void> {
    this.shell.functions.filesMayHaveChanged();
    return this.shell.variables.refreshUniversal(task);
  }

  /** Tells of background jobs that have ended or stopped. */
  report(task: Task): MaybePromise<void> {
    return inTurn(this.all.filter((job) => !job.isForeground), (job) => {
      if (job.hasEnded) return this.all.includes(job) && this.conclude(task, job);
      this.announceProcesses(job);
      if (!job.isStopped || job.isStopReported) return;
      job.isStopReported = true;
      return this.summarize(task, job, ["STOPPED"]);
    });
  }

  private conclude(task: Task, job: Job): MaybePromise<void> {
    this.remove(job);
    if (!job.isForeground && this.ended.push(job) > REMEMBERED) this.ended.shift();
    // A handler's own programs would set it off again without end.
    if (!job.isForeground || !task.isHandler) {
      this.announceProcesses(job);
      this.announceJob(job);
    }
    const isWorthTelling = ({ signal }: Process) =>
      job.isQuiet
        ? CRASHES.includes(signal)
        : signal !== 0 && signal !== SIGNALS.PIPE && (signal !== SIGNALS.INT || !job.isForeground);
    const killed = job.processes.filter(isWorthTelling);
    if (killed.length === 0) return job.isForeground || job.isQuiet ? undefined : this.summarize(task, job, ["ENDED"]);
    return inTurn(killed, ({ signal, pid, name }) => {
      const which = job.processes.length > 1 ? [String(pid), name] : [];
      return this.summarize(task, job, [signalName(signal), task.translate(describeSignal(signal)), ...which]);
    });
  }

  private announceProcesses(job: Job): void {
    for (const process of job.processes) {
      if (process.status === undefined || process.isAnnounced) continue;
      process.isAnnounced = true;
      this.announceExit(process);
    }
  }

  private announceExit({ pid, status }: Process, isReplay = false): void {
    const args = ["PROCESS_EXIT", String(pid), String(status)];
    this.shell.events.queue({ type: "process-exit", subjects: isReplay ? [pid] : [pid, 0], args });
  }

  private announceJob(job: Job, isReplay = false): void {
    const { pids, callerId } = job;
    const args = ["JOB_EXIT", String(job.group.leader?.pid ?? pids.at(-1)), "0"];
    this.shell.events.queue({ type: "job-exit", subjects: isReplay ? pids : [...pids, 0], args });
    if (callerId !== 0) this.announceCaller(callerId);
  }

  announceCaller(id: number): void {
    this.shell.events.queue({ type: "caller-exit", subjects: [id], args: ["JOB_EXIT", String(id), "0"] });
  }

  /** A handler defined after its process ended still runs. */
  replayExit({ type, subject }: Trigger): void {
    if (type !== "process-exit" && type !== "job-exit") return;
    for (const job of [...this.ended, ...this.all]) {
      const process = job.processes.find(({ pid, isAnnounced }) => pid === subject && isAnnounced);
      if (process && type === "process-exit") this.announceExit(process, true);
      else if (process && this.ended.includes(job)) this.announceJob(job, true);
    }
  }

  private summarize(task: Task, job: Job, details: readonly string[]): MaybePromise<void> {
    if (!this.givesNotices) return;
    const id = job.id || this.active.length + 1;
    const args = [String(id), job.isForeground ? "1" : "0", job.command, ...details];
    return this.shell.events.runHandler(task, "fish_job_summary", args);
  }

  /** Sends a signal to every job, waking those that are stopped so that they get it. */
  signalAll(signal: number): void {
    for (const job of this.withInner) {
      job.signal(signal);
      if (job.isStopped) job.resume();
    }
  }

  /** Ends a prompt or completion that is no longer wanted, with the programs that it is waiting for. */
  cancel(interrupt: Interrupt): void {
    interrupt.raise(SIGNALS.INT);
    for (const job of this.withInner) if (job.isForeground && job.interrupt === interrupt) job.signal(SIGNALS.INT);
  }

  hangUp(): void {
    this.signalAll(SIGNALS.HUP);
  }
}
