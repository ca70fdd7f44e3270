// What happens between commands: handlers, reports of jobs, and turns of the event loop.
import { andThen, inTurn, type MaybePromise } from "../../text/maybe-promise.ts";
import type { Shell } from "./shell.ts";
import { FLOW, type Task } from "./task.ts";

/** Keys must get through within a frame; signals can wait a little longer. */
const MILLISECONDS_BETWEEN_TURNS = { editor: 8, script: 25 };

export class Scheduler {
  /** Events or deferred work wait for `attend`. */
  needsAttention = false;
  private lastTurn = Date.now();
  private readonly deferred: Promise<unknown>[] = [];
  private readonly exitActions: (() => MaybePromise<void>)[] = [];

  constructor(private readonly shell: Shell) {}

  /** Has the shell wait for this before its next command. */
  defer(work: MaybePromise<unknown>): void {
    if (!(work instanceof Promise)) return;
    this.deferred.push(work);
    this.askForAttention();
  }

  askForAttention(): void {
    this.needsAttention = true;
    this.shell.jobs.wakeWaiters();
    this.shell.frontend.wake();
    for (const subshell of this.shell.subshells) subshell.scheduler.askForAttention();
  }

  /** Finishes deferred work, reports ended jobs and runs waiting handlers, if there are any. */
  attend(task: Task): MaybePromise<void> {
    if (!this.needsAttention) return;
    this.needsAttention = false;
    return inTurn([
      () => this.deferred.length > 0 && Promise.all(this.deferred.splice(0)),
      () => this.shell.jobs.report(task),
      () => this.shell.events.deliver(task),
      () => this.attendOutside(task),
    ], (step) => step());
  }

  /** The outer shell's handlers do not wait for a subshell to end, and one that exits ends the subshell too. */
  private attendOutside(task: Task): MaybePromise<void> {
    const { outer } = this.shell;
    if (!outer) return;
    return andThen(outer.shell.scheduler.attend(outer), () => {
      if (outer.flow !== FLOW.exit) return;
      task.flow = FLOW.exit;
      task.setStatus(outer.status);
    });
  }

  /** A turn of the event loop, if a few milliseconds have passed without one. */
  turnIfDue(): Promise<void> | undefined {
    const now = Date.now(), elapsed = Math.abs(now - this.lastTurn);
    if (elapsed < MILLISECONDS_BETWEEN_TURNS.editor) return;
    if (elapsed < MILLISECONDS_BETWEEN_TURNS.script && !this.shell.parts.editorSession) return;
    if (Math.trunc(now / 1000) !== Math.trunc(this.lastTurn / 1000)) this.shell.functions.filesMayHaveChanged();
    this.lastTurn = now;
    return this.shell.host.nextTurn();
  }

  /** Call after a wait in which the event loop has turned anyway. */
  noteTurn(): void {
    this.lastTurn = Date.now();
  }

  /** Runs before the shell ends or is replaced, however that comes about. */
  atExit(action: () => MaybePromise<void>): void {
    this.shell.root.scheduler.exitActions.push(action);
  }

  async prepareToEnd(): Promise<void> {
    if (this.deferred.length > 0) await Promise.allSettled(this.deferred.splice(0));
    for (let action; (action = this.exitActions.pop());) await action();
    this.shell.buffers.settle();
    await this.shell.drainOutput();
  }
}
