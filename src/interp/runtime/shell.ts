// One shell. Nothing here belongs to the process, so several shells can share one.
import type { Host } from "../../host/host.ts";
import type { Message } from "../../i18n/message.ts";
import type { Parts } from "../../startup/parts.ts";
import type { BuiltinTable } from "../builtin/table.ts";
import type { Features } from "../state/features.ts";
import type { Functions } from "../state/functions.ts";
import { Scope } from "../state/scope.ts";
import type { State } from "../state/state.ts";
import type { Variables } from "../state/variables.ts";
import { Buffers } from "../streams/buffers.ts";
import { Interrupt } from "../streams/interrupt.ts";
import type { Stream } from "../streams/stream.ts";
import { Activity } from "./activity.ts";
import { Diagnostics } from "./diagnostics.ts";
import type { Evaluator } from "./evaluator.ts";
import { Events } from "./events.ts";
import type { Frontend } from "./frontend.ts";
import { Jobs } from "./jobs/table.ts";
import type { ShellOptions } from "./options.ts";
import { Scheduler } from "./scheduler.ts";
import { type Streams, Task } from "./task.ts";

/** What `startup` gives a shell to work with. */
export interface Setup {
  readonly options: ShellOptions;
  readonly host: Host;
  readonly builtins: BuiltinTable;
  readonly evaluator: Evaluator;
  readonly frontend: Frontend;
  /** Finds the streams above 2, which costs too much to do at every start. */
  readonly findExtraStreams: (buffers: Buffers) => ReadonlyMap<number, Stream>;
  /** Gives a new subshell its parts, and the rules that tie its variables together. */
  readonly prepareSubshell: (subshell: Shell, from: Shell) => void;
}

export class Shell {
  readonly options: ShellOptions;
  readonly host: Host;
  readonly builtins: BuiltinTable;
  readonly evaluator: Evaluator;
  readonly frontend: Frontend;
  /** What the layers above the interpreter keep for this shell. */
  readonly parts: Parts = {};
  readonly scheduler: Scheduler;
  readonly activity: Activity;
  readonly diagnostics: Diagnostics;
  readonly events: Events = new Events(this);
  readonly jobs: Jobs = new Jobs(this);
  readonly buffers: Buffers;
  /** Runs the script or the user's command lines, and holds the outermost local scope and `$status`. */
  readonly main: Task;
  /** The streams that the shell itself was given. Handlers, and errors about the script, write to these. */
  streams: Streams = [];
  /** Its subshells that are running. */
  readonly subshells: Set<Shell> = new Set();
  private foundExtraStreams: ReadonlyMap<number, Stream> | undefined = undefined;

  /** @param outer For a subshell, the task that opened it. */
  constructor(private readonly setup: Setup, readonly state: State, readonly outer?: Task) {
    this.options = setup.options;
    this.host = setup.host;
    this.builtins = setup.builtins;
    this.evaluator = setup.evaluator;
    this.frontend = setup.frontend;
    this.scheduler = new Scheduler(this);
    this.main = outer?.fork(this) ?? new Task(this, new Scope(undefined), state.folder, this.streams, new Interrupt());
    this.activity = outer?.shell.activity ?? new Activity(this.options.name, this.main);
    this.diagnostics = outer?.shell.diagnostics ?? new Diagnostics(this);
    this.buffers = outer?.shell.buffers ?? new Buffers(this);
  }

  /** The shell that is no subshell. The terminal and the history are its own. */
  get root(): Shell {
    return this.outer?.shell.root ?? this;
  }

  /** A shell on a copy of this one's state, whose main task goes on from `task`. */
  openSubshell(task: Task): Shell {
    const subshell = new Shell(this.setup, this.state.copy(task.folder), task);
    subshell.main.scope = task.scope.copy();
    subshell.main.folder = subshell.state.folder;
    subshell.streams = this.streams;
    subshell.jobs.takeSettingsOf(this.jobs);
    this.setup.prepareSubshell(subshell, this);
    this.subshells.add(subshell);
    return subshell;
  }

  closeSubshell(subshell: Shell): void {
    this.subshells.delete(subshell);
    subshell.events.close();
    subshell.jobs.handOverTo(this.jobs);
    subshell.state.folder.close();
    this.activity.running = subshell.outer!;
  }

  get variables(): Variables {
    return this.state.variables;
  }

  get functions(): Functions {
    return this.state.functions;
  }

  get features(): Features {
    return this.state.features;
  }

  /** The shell's streams above 2, which stand wherever a task's own table has a gap. */
  get extraStreams(): ReadonlyMap<number, Stream> {
    return this.foundExtraStreams ??= this.outer?.shell.extraStreams ?? this.setup.findExtraStreams(this.buffers);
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

  /** Prints a line on the shell's own standard error, whatever is redirected. */
  warn(message: Message): void {
    this.streams[2]!.write(this.activity.running.translate(message) + "\n");
  }

  /** Waits until everything written has left the shell. */
  async drainOutput(): Promise<void> {
    this.buffers.flush();
    for (const stream of [...this.streams, ...this.foundExtraStreams?.values() ?? []]) await stream?.unsent();
  }
}
