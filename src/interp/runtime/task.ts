// One thread of execution. Pipeline stages, substitutions, handlers and prompts each run in a task of their own.
import type { Folder } from "../../host/host.ts";
import { type Message, render } from "../../i18n/message.ts";
import type { Word } from "../../syntax/tree.ts";
import type { MaybePromise } from "../../text/maybe-promise.ts";
import type { Captured, RunOptions } from "./evaluator.ts";
import type { WorkingFolder } from "../state/folder.ts";
import { translate } from "./translator.ts";
import type { Interrupt } from "../streams/interrupt.ts";
import type { JobGroup } from "./jobs/group.ts";
import type { ShellStage } from "./overlap.ts";
import type { Scope } from "../state/scope.ts";
import type { Shell } from "./shell.ts";
import type { Frame, Site } from "../state/source.ts";
import type { Channel } from "../streams/channel.ts";
import type { Stream } from "../streams/stream.ts";
import { joinValues, type Refusal, type SetOptions, type Variable } from "../state/variables.ts";

/** Why the statements after this one are being skipped. */
export const FLOW = { normal: 0, break: 1, continue: 2, return: 3, exit: 4, fail: 5 } as const;
export type Flow = typeof FLOW[keyof typeof FLOW];

/** For strict mode: the command whose failure a status stands for. */
export interface Failure {
  readonly site: Site;
  /** The user has been told, and need not be again. */
  readonly isReported: boolean;
}

/** By descriptor. The first three are always there, if only as closed streams. */
export type Streams = readonly (Stream | undefined)[];

const NOTHING: readonly string[] = [];

export class Task {
  status = 0;
  /** Undefined when it is just the status. */
  pipestatus: readonly number[] | undefined = undefined;
  killSignal = 0;
  /** How many commands have given a status, to tell whether any did. */
  statusCount = 0;
  failure: Failure | undefined = undefined;
  flow: Flow = FLOW.normal;
  /** The command that is running. */
  site: Site | undefined = undefined;
  frame: Frame | undefined = undefined;
  /** `statusCount` when an error last kept a command from running. */
  abortedAt = -1;
  /** Function calls under way. */
  calls = 0;
  /** Substitutions, `eval`s and `source`s under way. */
  depth = 0;
  /** Loops under way in this function. */
  loops = 0;
  /** The process group that programs join, inside a pipeline. */
  group: JobGroup | undefined = undefined;
  /** The pipe that the enclosing pipeline stage writes to. */
  stageOutput: Channel | undefined = undefined;
  /** The innermost pipeline stage around this task that may overlap with others. */
  stage: ShellStage | undefined = undefined;
  /** In a substitution, the task whose command it is part of. */
  caller: Task | undefined = undefined;
  /** What `--on-job-exit caller` handlers know the running command by. */
  callerId = 0;
  /** Run for the shell's own ends, as handlers, prompts and bindings are, and so left out of `fish_trace`. */
  isInternal = false;
  isHandler = false;
  /** The functions that it is in the middle of autoloading. */
  autoloading: readonly string[] = NOTHING;

  constructor(
    readonly shell: Shell,
    public scope: Scope,
    public folder: WorkingFolder,
    public streams: Streams,
    public interrupt: Interrupt,
  ) {}

  /** A task that sees the same variables, streams and status, and goes its own way. */
  fork(shell: Shell = this.shell): Task {
    const task = new Task(shell, this.scope, this.folder, this.streams, this.interrupt);
    task.takeStatusOf(this);
    task.site = this.site;
    task.frame = this.frame;
    task.depth = this.depth;
    task.loops = this.loops;
    task.group = this.group;
    task.stageOutput = this.stageOutput;
    task.stage = this.stage;
    task.caller = this.caller;
    task.isInternal = this.isInternal;
    task.isHandler = this.isHandler;
    task.autoloading = this.autoloading;
    task.calls = this.calls;
    return task;
  }

  /** The file system from the working folder, with buffered output written first. */
  get files(): Folder {
    this.shell.buffers.flush();
    return this.folder.files;
  }

  get pwd(): string {
    return this.folder.path;
  }

  get isHalted(): boolean {
    return (this.flow | this.interrupt.signal) !== 0;
  }

  setStatus(status: number): void {
    this.status = status;
    this.pipestatus = undefined;
    this.killSignal = 0;
    this.failure = undefined;
    this.statusCount++;
  }

  /** A function or block that ends as a command shows only its status, not how its last pipeline ended. */
  keepOnlyStatus(): void {
    this.pipestatus = undefined;
    this.killSignal = 0;
  }

  takeStatusOf(other: Task): void {
    this.status = other.status;
    this.pipestatus = other.pipestatus;
    this.killSignal = other.killSignal;
    this.failure = other.failure;
    this.statusCount = other.statusCount;
  }

  /** Ends the innermost scope, and goes back to `outer`. */
  leaveScope(outer: Scope): void {
    const inner = this.scope;
    this.scope = outer;
    inner.leave();
  }

  variable(name: string, most?: number): Variable | undefined {
    return this.shell.variables.find(this, name, most);
  }

  /** The items, valid until the variable is next set. */
  values(name: string): readonly string[] | undefined {
    return this.variable(name)?.values;
  }

  /** The value as `"$name"` gives it, or undefined if it is not set. */
  text(name: string): string | undefined {
    const variable = this.variable(name);
    return variable && joinValues(variable);
  }

  /** Sets a variable as `set` does. Handlers run when the current command ends, or at `shell.scheduler.attend`. */
  set(name: string, values: string[], options?: SetOptions): Refusal | undefined {
    return this.shell.variables.set(this, name, values, options);
  }

  erase(name: string, options?: SetOptions): Refusal | undefined {
    return this.shell.variables.erase(this, name, options);
  }

  translate(message: Message): string {
    return render(message, (format) => translate(this, format));
  }

  /** Parses and runs fish code in this task's scope, and gives its status. Syntax errors are printed. */
  run(text: string, options?: RunOptions): MaybePromise<number> {
    return this.shell.evaluator.runText(this, text, options);
  }

  /** Runs a function, builtin or program with these very arguments, and gives its status. */
  call(name: string, args: readonly string[]): MaybePromise<number> {
    return this.shell.evaluator.callCommand(this, name, args);
  }

  /** Runs fish code as a substitution would, leaving this task's status alone. */
  capture(text: string): MaybePromise<Captured> {
    return this.shell.evaluator.captureText(this, text);
  }

  /** Expands words parsed from `text`, running their substitutions. Undefined, silently, if that fails. */
  expand(words: readonly Word[], text: string): MaybePromise<string[] | undefined> {
    return this.shell.evaluator.expandWords(this, words, text);
  }

  /** Call in every long loop: now and then it gives a promise, which lets signals and other tasks in. */
  yieldIfDue(): Promise<void> | undefined {
    const turn = this.shell.scheduler.turnIfDue();
    return turn && this.stageOutput ? this.stageOutput.whileBusy(turn) : turn;
  }
}
