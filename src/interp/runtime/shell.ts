// The state of one shell. Nothing here belongs to the process, so several shells can share one.
import type { Folder, Host } from "../../host/host.ts";
import type { Message } from "../../i18n/message.ts";
import { inTurn, type MaybePromise } from "../../text/maybe-promise.ts";
import type { Builtin, BuiltinEntry } from "../builtin/call.ts";
import { Events } from "./events.ts";
import { Features } from "../state/features.ts";
import { Functions } from "../state/functions.ts";
import { Interrupt } from "../streams/interrupt.ts";
import { Jobs } from "./jobs/table.ts";
import { Precautions } from "./precautions.ts";
import type { Profiler } from "./profiler.ts";
import { Scope } from "../state/scope.ts";
import { Buffers } from "../streams/buffers.ts";
import type { Stream } from "../streams/stream.ts";
import { type Streams, Task } from "./task.ts";
import { Variables } from "../state/variables.ts";

/** What interactive `read` asks of the line editor. */
export interface LineRequest {
  /** fish code that prints the prompts. */
  readonly prompt: string;
  readonly rightPrompt: string;
  readonly initialText: string;
  readonly masked: boolean;
  /** Highlight, complete and expand abbreviations, as at the prompt. */
  readonly shellSyntax: boolean;
  /** End after this many characters; 0 for no limit. */
  readonly maxCharacters: number;
}

/** What the layers above the interpreter supply. Each loads its code on first use. */
export interface Hooks {
  /** Undefined if the user cancelled or ended the input. */
  readLine(task: Task, request: LineRequest): Promise<string | undefined>;
  breakpoint(task: Task): Promise<void>;
  /** A prompt inside `source`, when its input is the terminal. */
  sourceTerminal(task: Task): Promise<void>;
  /** Makes `$history` available. */
  loadHistory(shell: Shell): Promise<void>;
  colorize(task: Task, source: string): Promise<string>;
}

/** What the line editor has learned about the terminal, for `status`. */
export interface TerminalFacts {
  name?: string;
  os?: string;
  canScrollContentUp?: boolean;
}

const FUEL = 200;
/** Keys must get through within a frame; signals can wait a little longer. */
const MILLISECONDS_BETWEEN_TURNS = { interactive: 8, script: 25 };

export class Shell {
  readonly variables: Variables = new Variables(this);
  readonly functions: Functions = new Functions(this);
  readonly events: Events = new Events(this);
  readonly jobs: Jobs = new Jobs(this);
  readonly features: Features = new Features();
  readonly buffers: Buffers = new Buffers(this);
  readonly precautions: Precautions = new Precautions();
  /** The commands whose completions a command borrows, from `function --wraps` and `complete --wraps`. */
  readonly wraps: Map<string, string[]> = new Map();
  readonly terminal: TerminalFacts = {};
  /** Runs the script or the user's command lines, and holds the outermost local scope and `$status`. */
  readonly main: Task;
  /** The streams that the shell itself was given. Handlers, and errors about the script, write to these. */
  streams: Streams = [];
  /** Gives `extraStreams` when they are first needed. */
  findExtraStreams: () => ReadonlyMap<number, Stream> = () => new Map();

  /** The name it was started under, for messages, and the path of its executable. */
  name = "shoal";
  executable = "shoal";
  isInteractive = false;
  isLogin = false;
  /** The shell may handle the process's signals, replace it with `exec`, and take its terminal. */
  ownsProcess = false;
  /** Configuration is being read. */
  isStartingUp = false;
  /** The user's configuration, universal variables and history are neither read nor written. */
  isIsolated = false;
  /** The signal by which the process is about to end, or 0. */
  endingSignal = 0;
  /** `exec` is under way. */
  isBeingReplaced = false;
  isReadingInteractively = false;
  umask: number;
  currentCommand = "fish";
  currentCommandLine = "";
  statusGeneration = 0;
  /** Builtins, functions and programs started, in any task. */
  commandCount = 0;
  /** The grants in force, a line each, for `status permissions`; undefined outside a sandbox. */
  permissions: readonly string[] | undefined = undefined;
  translator: ((task: Task, format: string) => string) | undefined = undefined;
  profiler: Profiler | undefined = undefined;
  /** `fish_trace` has been set at some time, so commands must look at it. */
  mayTrace = false;
  /** The same, for `fish_read_limit`. */
  mayLimitReads = false;
  /** Says which debug categories are on. */
  debugs: (category: string) => boolean = (category) => category === "warning-path";
  /** Takes SIGINT in place of the main task, while the line editor reads. */
  onInterrupt: (() => void) | undefined = undefined;
  /** Called when the first prompt is ready and at the end, by when the code that a start needs has been compiled. */
  onWarm: (() => void) | undefined = undefined;
  /** The languages chosen by `status language set`, over those of the locale variables. */
  languages: readonly string[] | undefined = undefined;
  /** Where `fish_trace` goes, if not to standard error. */
  debugOutput: Stream | undefined = undefined;
  /** The task that last started a command or opened a file, for a sandbox to name the place of a denial. */
  running: Task;

  /** Events or deferred work wait for `attend`. */
  needsAttention = false;
  /** Set by an idle line editor, which should then call `attend` soon. */
  onAttention: (() => void) | undefined = undefined;
  fuel = FUEL;
  private foundExtraStreams: ReadonlyMap<number, Stream> | undefined = undefined;
  private lastTurn = Date.now();
  private deferred: Promise<unknown>[] = [];
  private readonly exitActions: (() => MaybePromise<void>)[] = [];
  private readonly services = new Map<unknown, unknown>();
  private readonly loadedBuiltins = new Map<string, Builtin>();

  constructor(
    readonly host: Host,
    /** The working folder. Use `files` to look at anything in it. */
    public folder: Folder,
    readonly builtins: ReadonlyMap<string, BuiltinEntry>,
    readonly hooks: Hooks,
  ) {
    this.umask = host.process.umask;
    this.running = this.main = new Task(this, new Scope(undefined), this.streams, new Interrupt());
  }

  /** The file system from the working folder, with buffered output written first. */
  get files(): Folder {
    this.buffers.flush();
    return this.folder;
  }

  /** The shell's streams above 2, which stand wherever a task's own table has a gap. */
  get extraStreams(): ReadonlyMap<number, Stream> {
    return this.foundExtraStreams ??= this.findExtraStreams();
  }

  /** The working folder as `$PWD` has it. */
  get pwd(): string {
    return this.variables.globals.get("PWD")?.values[0] ?? ".";
  }

  /** This shell's one instance of a class, made on first use. Upper layers keep their state so. */
  service<T>(kind: new (shell: Shell) => T): T {
    if (!this.services.has(kind)) this.services.set(kind, new kind(this));
    return this.services.get(kind) as T;
  }

  /** A task for a prompt, binding or completion: it sees the main task's variables and status, and ends by itself. */
  internalTask(from: Task = this.main): Task {
    const task = from.fork();
    task.interrupt = new Interrupt();
    task.scope = new Scope(from.scope);
    task.isInternal = true;
    task.loops = 0;
    return task;
  }

  loadBuiltin(name: string): MaybePromise<Builtin> | undefined {
    const entry = this.loadedBuiltins.get(name) ?? this.builtins.get(name);
    if (typeof entry !== "function") return entry;
    return entry().then(({ builtin }) => {
      this.loadedBuiltins.set(name, builtin);
      return builtin;
    });
  }

  /** Prints a line on the shell's own standard error, whatever is redirected. */
  warn(message: Message): void {
    this.streams[2]!.write(this.running.translate(message) + "\n");
  }

  debug(category: string, text: string): void {
    if (this.debugs(category)) (this.debugOutput ?? this.streams[2]!).write(`${category}: ${text}\n`);
  }

  /** Runs before the shell ends or is replaced, however that comes about. */
  atExit(action: () => MaybePromise<void>): void {
    this.precautions.takeNow();
    this.exitActions.push(action);
  }

  async prepareToEnd(): Promise<void> {
    if (this.deferred.length > 0) await Promise.allSettled(this.deferred.splice(0));
    for (let action; (action = this.exitActions.pop());) await action();
    this.buffers.settle();
    await this.drainOutput();
  }

  /** Waits until everything written has left the shell. */
  async drainOutput(): Promise<void> {
    this.buffers.flush();
    for (const stream of [...this.streams, ...this.foundExtraStreams?.values() ?? []]) await stream?.unsent();
  }

  /** Has the shell wait for this before its next command. */
  defer(work: MaybePromise<unknown>): void {
    if (!(work instanceof Promise)) return;
    this.deferred.push(work);
    this.askForAttention();
  }

  askForAttention(): void {
    this.needsAttention = true;
    this.jobs.wakeWaiters();
    this.onAttention?.();
  }

  /** Finishes deferred work, reports ended jobs and runs waiting handlers. */
  attend(task: Task): MaybePromise<void> {
    this.needsAttention = false;
    return inTurn([
      () => this.deferred.length > 0 && Promise.all(this.deferred.splice(0)),
      () => this.jobs.report(task),
      () => this.events.deliver(task),
    ], (step) => step());
  }

  /** A turn of the event loop, if a few milliseconds have passed without one. */
  turnIfDue(): Promise<void> | undefined {
    this.fuel = FUEL;
    const now = Date.now();
    if (Math.abs(now - this.lastTurn) < MILLISECONDS_BETWEEN_TURNS[this.isInteractive ? "interactive" : "script"]) {
      return;
    }
    if (Math.trunc(now / 1000) !== Math.trunc(this.lastTurn / 1000)) this.functions.filesMayHaveChanged();
    this.lastTurn = now;
    return this.host.nextTurn();
  }
}
