// What a builtin is, and what it is given.
import type { Folder, Host } from "../../host/host.ts";
import { type Message, msg } from "../../i18n/message.ts";
import { andThen, type MaybePromise } from "../../text/maybe-promise.ts";
import { type Options, type OptionTable, type Parsed, parseOptions } from "./options.ts";
import type { Program } from "../runtime/programs.ts";
import { describePlace } from "../runtime/report.ts";
import type { Shell } from "../runtime/shell.ts";
import { STATUS } from "../state/status.ts";
import type { Stream } from "../streams/stream.ts";
import type { Task } from "../runtime/task.ts";

export interface Builtin {
  /** One line, shown beside its name in completion. */
  readonly summary: string;
  readonly options?: Options;
  readonly subcommands?: Readonly<Record<string, { readonly summary: string; readonly options?: Options }>>;
  /** For one that only starts a process: that process as a stage of the pipeline, so that `&` works on it. */
  asProgram?(task: Task, args: readonly string[]): Promise<ProgramCall> | undefined;
  /** Gives the exit status, or `STATUS.keep`. It may throw `Failure`, `OptionStop` and `HostError`. */
  run(call: Call): MaybePromise<number>;
}

/** A command that is ready to run as a process. */
export interface ProgramCall {
  readonly target: Program;
  readonly name: string;
  readonly args: string[];
}

/** A builtin, or how to load it. */
export type BuiltinEntry = Builtin | (() => Promise<{ readonly builtin: Builtin }>);

/** Leaves out those that only serve the shipped functions, and are neither listed nor described. */
export function publicBuiltinNames(builtins: ReadonlyMap<string, BuiltinEntry>): string[] {
  return [...builtins.keys()].filter((name) => !name.startsWith("__"));
}

/** Ends a builtin from deep inside it; the runner prints `NAME: message`. */
export class Failure {
  constructor(readonly message: Message, readonly status: number = STATUS.failure, readonly trailer = false) {}
}

/** Which of a command's own standard streams are piped or redirected, as bits by descriptor. */
export type Redirected = number;

/** One run of a builtin. */
export class Call {
  constructor(
    readonly task: Task,
    /** Starts every message. A builtin with subcommands makes it, say, `string match`. */
    public name: string,
    /** Without the name. The builtin may keep or change the array. */
    readonly args: string[],
    private readonly redirected: Redirected,
  ) {}

  get shell(): Shell {
    return this.task.shell;
  }
  get host(): Host {
    return this.task.shell.host;
  }
  /** The file system from the working folder, with buffered output written first. */
  get files(): Folder {
    return this.task.files;
  }
  get input(): Stream {
    return this.task.streams[0]!;
  }
  get out(): Stream {
    return this.task.streams[1]!;
  }
  get err(): Stream {
    return this.task.streams[2]!;
  }
  /** This very command has a pipe or redirection on its input; one on an enclosing block does not count. */
  get inputIsRedirected(): boolean {
    return (this.redirected & 1) !== 0;
  }
  get outputIsRedirected(): boolean {
    return (this.redirected & 2) !== 0;
  }

  /** Throws `OptionStop` for bad options and for `--help`; the runner prints either. */
  parse<Table extends OptionTable>(options: Options<Table>, from = 0): Parsed<Table> {
    return parseOptions(options, this.args, from);
  }

  print(line: string): void {
    this.task.streams[1]!.writeLine(line);
  }

  translate(message: Message): string {
    return this.task.translate(message);
  }

  /** Prints the message alone on standard error. */
  warn(message: Message): void {
    this.err.write(this.translate(message) + "\n");
  }

  /** Prints `NAME: message` and gives the status back. */
  fail(message: Message, status: number = STATUS.failure): number {
    this.err.write(`${this.name}: ${this.translate(message)}\n`);
    return status;
  }

  /** Prints `NAME: message` and the trailer, and gives status 2. */
  misuse(message: Message): number {
    this.fail(message);
    this.trailer();
    return STATUS.misuse;
  }

  /** Prints the place in the script and a pointer to help. */
  trailer(): void {
    const place = describePlace(this.task);
    const pointer = this.translate(msg("(Type 'help %s' for related documentation)", this.name.split(" ")[0]));
    this.err.write(`\n${place}${place && "\n"}${pointer}\n`);
  }

  /** Prints the builtin's manual page. */
  help(): MaybePromise<number> {
    const topic = /^(string|path) /.test(this.name) ? this.name.replace(" ", "-") : this.name.split(" ")[0];
    return andThen(this.task.call("__fish_print_help", [topic]), () => STATUS.ok);
  }

  /**
   * Visits each record of the input, without its delimiter, until `visit` returns false. The last one may lack the
   * delimiter. Waits only when it must, and lets a slow reader of the output catch up.
   */
  eachRecord(delimiter: string, visit: (record: string, terminated: boolean) => boolean | void): MaybePromise<void> {
    let partial = "";
    return this.eachChunk((chunk) => {
      if (chunk === undefined) return partial === "" || visit(partial, false);
      let from = 0;
      for (let end; (end = chunk.indexOf(delimiter, from)) >= 0; from = end + 1) {
        const record = partial + chunk.slice(from, end);
        partial = "";
        if (visit(record, true) === false) return false;
      }
      partial += chunk.slice(from);
    });
  }

  /** Visits the input piece by piece, then once with undefined for its end, until `visit` returns false. */
  eachChunk(visit: (chunk: string | undefined) => boolean | void): MaybePromise<void> {
    const { input, out, task } = this;
    const take = (chunk: string | undefined) => !task.interrupt.signal && visit(chunk) !== false && chunk !== undefined;
    const resume = async (waiting: Promise<boolean>): Promise<void> => {
      for (let more = await waiting; more;) {
        await (out.drain() ?? task.yieldIfDue());
        more = !out.isAbandoned && take(await input.readChunk(task.interrupt));
      }
    };
    while (!out.isAbandoned) {
      const chunk = input.readChunk(task.interrupt);
      if (chunk instanceof Promise) return resume(chunk.then(take));
      if (!take(chunk)) return;
      const pause = out.drain() ?? task.yieldIfDue();
      if (pause) return resume(pause.then(() => true));
    }
  }

  /** The whole input as one text. */
  readAll(): MaybePromise<string> {
    let text = "";
    const reading = this.eachChunk((chunk = "") => void (text += chunk));
    return reading ? reading.then(() => text) : text;
  }
}
