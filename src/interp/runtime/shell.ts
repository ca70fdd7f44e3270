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
  /** What the layers above the interpreter keep for this shell. */
  readonly parts: Parts;
  /** Finds the streams above 2, which costs too much to do at every start. */
  readonly findExtraStreams: (buffers: Buffers) => ReadonlyMap<number, Stream>;
}

export class Shell {
  readonly options: ShellOptions;
  readonly host: Host;
  readonly builtins: BuiltinTable;
  readonly evaluator: Evaluator;
  readonly frontend: Frontend;
  readonly parts: Parts;
  readonly scheduler: Scheduler;
  readonly activity: Activity;
  readonly diagnostics: Diagnostics = new Diagnostics(this);
  readonly events: Events = new Events(this);
  readonly jobs: Jobs = new Jobs(this);
  readonly buffers: Buffers = new Buffers(this);
  /** Runs the script or the user's command lines, and holds the outermost local scope and `$status`. */
  readonly main: Task;
  /** The streams that the shell itself was given. Handlers, and errors about the script, write to these. */
  streams: Streams = [];
  private foundExtraStreams: ReadonlyMap<number, Stream> | undefined = undefined;

  constructor(private readonly setup: Setup, readonly state: State) {
    this.options = setup.options;
    this.host = setup.host;
    this.builtins = setup.builtins;
    this.evaluator = setup.evaluator;
    this.frontend = setup.frontend;
    this.parts = setup.parts;
    this.scheduler = new Scheduler(this);
    this.main = new Task(this, new Scope(undefined), state.folder, this.streams, new Interrupt());
    this.activity = new Activity(this.options.name, this.main);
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
    return this.foundExtraStreams ??= this.setup.findExtraStreams(this.buffers);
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
