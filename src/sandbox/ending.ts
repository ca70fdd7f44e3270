// Ends all that a script started, when its time is up or the shell is told to stop.
import { killFamily, ownFamily, startWatchdog } from "../host/descendants.ts";
import { type Host, HostError } from "../host/host.ts";
import { SIGNALS } from "../host/signals.ts";
import { after } from "../host/timer.ts";
import { type Message, msg } from "../i18n/message.ts";
import type { Shell } from "../interp/runtime/shell.ts";
import type { EnclosedHost } from "./host.ts";
import { type Limits, OVER_LIMIT } from "./limits.ts";
import { TIMED_OUT } from "./time-limit.ts";

/** How long the shell gets to end by itself once its time is up, and programs once they have been signalled. */
const GRACE_MS = 1000;

/** Whether an INT is likely to come from ctrl-c, and so has reached the programs too. */
export function isInForeground(host: Host): boolean {
  return [0, 1, 2].map((number) => host.inherited().get(number)).some((stream) =>
    stream?.isTerminal && (!host.jobControl || host.jobControl.foregroundGroup(stream) === host.jobControl.group())
  );
}

export class Ending {
  /** What is left when the shell exits is killed, and not only after a signal. */
  killsLeftovers = false;
  /** When the time is up, as `performance.now` counts. */
  deadline = Infinity;
  #timeOut = (): unknown => undefined;
  /** The status to end with, once a limit has been passed. */
  #forcedStatus: number | undefined;

  /** @param outer The host that `host` wraps. */
  constructor(private readonly shell: Shell, private readonly host: EnclosedHost, private readonly outer: Host) {
    outer.adoptOrphans?.();
    host.beforeExit = () => {
      if (this.killsLeftovers) this.killAll();
      if (this.#forcedStatus === undefined) return;
      host.release("leave");
      outer.exit(this.#forcedStatus);
    };
    for (const signal of [SIGNALS.HUP, SIGNALS.INT, SIGNALS.TERM]) {
      try {
        if (!outer.process.ignoresSignal(signal)) outer.onSignal(signal, () => this.#stopFor(signal));
      } catch (error) {
        if (!(error instanceof HostError)) throw error;
      }
    }
  }

  killAll(): void {
    this.host.killAll();
    killFamily(ownFamily());
  }

  limitTime(seconds: number): void {
    const { shell, outer } = this;
    this.killsLeftovers = true;
    startWatchdog(seconds * 1000 + GRACE_MS, TIMED_OUT, outer.name === "posix");
    this.deadline = performance.now() + seconds * 1000;
    this.#timeOut = () => this.#force(TIMED_OUT, msg("%s: timed out after %s s", shell.options.name, seconds));
    after(seconds * 1000, this.#timeOut);
  }

  /** For after a wait during which no timer could fire. */
  checkTime(): void {
    if (performance.now() > this.deadline) this.#timeOut();
  }

  async limitUse(limits: Limits): Promise<void> {
    this.killsLeftovers = true;
    limits.onExceeded = (words) => {
      this.killAll();
      this.#force(OVER_LIMIT, msg("%s: %s", this.shell.options.name, words));
    };
    await limits.start(this.outer, (_, parent) => parent === this.outer.process.pid);
  }

  async #force(status: number, words: Message): Promise<void> {
    const { shell, host } = this;
    if (this.#forcedStatus !== undefined) return;
    this.#forcedStatus = status;
    for (const task of [shell.main, shell.activity.running]) task.interrupt.raise(SIGNALS.KILL);
    shell.warn(words);
    await shell.scheduler.prepareToEnd().finally(() => host.exit(status));
  }

  /** The shell's own handlers run too. They deal with INT and HUP, and with all three at a prompt. */
  #stopFor(signal: number): void {
    const { shell, host } = this;
    if (signal === SIGNALS.INT && shell.options.isInteractive) return;
    this.killsLeftovers = true;
    // A program such as an editor takes ctrl-c and goes on.
    if (signal === SIGNALS.INT && isInForeground(this.outer)) return;
    if (shell.options.isInteractive) return;
    shell.jobs.signalAll(signal);
    const graceOver = new Promise<void>((resolve) => after(GRACE_MS, resolve));
    if (shell.events.observes("signal", signal)) return void graceOver.then(() => this.killAll());
    shell.main.interrupt.raise(signal);
    shell.activity.endingSignal = signal;
    const programsEnded = this.#programsEnded();
    // Programs get a moment to clean up, and output a moment to leave.
    shell.scheduler.atExit(() => Promise.race([programsEnded, graceOver]));
    const finished = programsEnded.then(() => shell.scheduler.prepareToEnd());
    Promise.race([finished, graceOver]).finally(() => host.exitBySignal(signal));
  }

  async #programsEnded(): Promise<void> {
    const { jobs } = this.shell;
    while (!jobs.all.every((job) => job.hasEnded)) await new Promise<void>((wake) => jobs.whenChanged(wake));
  }
}
