import { type Child, type ChildChange, HostError } from "../../../host/host.ts";
import { SIGNALS } from "../../../host/signals.ts";
import type { Interrupt } from "../../streams/interrupt.ts";
import type { Shell } from "../shell.ts";
import { STATUS } from "../../state/status.ts";
import type { JobGroup } from "./group.ts";

export interface Process {
  readonly name: string;
  readonly pid: number;
  readonly child: Child;
  /** Undefined while it lives. */
  status: number | undefined;
  /** The signal that killed it, or 0. */
  signal: number;
  isStopped: boolean;
  /** Its `--on-process-exit` handlers have been queued. */
  isAnnounced: boolean;
}

/** The programs of one pipeline. */
export class Job {
  /** Given when it first goes to the background or stops; 0 before. */
  id = 0;
  readonly processes: Process[] = [];
  isForeground = true;
  isDisowned = false;
  /** The user has been told that it stopped. */
  isStopReported = false;
  /** What `--on-job-exit caller` handlers know it by. */
  callerId = 0;
  /** It was not typed at the top level, so it ends without a notice unless it crashes. */
  isQuiet = false;

  constructor(
    private readonly shell: Shell,
    readonly command: string,
    readonly group: JobGroup,
    /** That of the command line which started it. */
    readonly interrupt: Interrupt,
  ) {}

  get pids(): number[] {
    return this.processes.map(({ pid }) => pid);
  }

  get hasEnded(): boolean {
    return this.processes.every(({ status }) => status !== undefined);
  }

  /** Nothing in it runs, and something could again. */
  get isStopped(): boolean {
    return !this.hasEnded && this.processes.every(({ status, isStopped }) => isStopped || status !== undefined);
  }

  note(process: Process, change: ChildChange): void {
    process.isStopped = change.kind === "stopped";
    if (change.kind === "continued") this.isStopReported = false;
    if (change.kind === "exited") process.status = change.status;
    if (change.kind === "killed") process.status = STATUS.signalBase + (process.signal = change.signal);
  }

  signal(signal: number, reach: "group" | "alone" = "group"): void {
    const { isControlled, leader } = this.group;
    const living = this.processes.filter(({ status }) => status === undefined).map(({ pid }) => pid);
    for (const pid of reach === "group" && isControlled && leader && living.length > 0 ? [-leader.pid] : living) {
      try {
        this.shell.host.kill(pid, signal);
      } catch (error) {
        // It ended a moment ago.
        if (!(error instanceof HostError)) throw error;
      }
    }
  }

  resume(reach?: "alone"): void {
    for (const process of this.processes) process.isStopped = false;
    this.isStopReported = false;
    this.signal(SIGNALS.CONT, reach);
  }
}
