// Functions that run when something happens.
import { HostError } from "../../host/host.ts";
import { signalName, SIGNALS } from "../../host/signals.ts";
import { andThen, inTurn, type MaybePromise } from "../../text/maybe-promise.ts";
import type { EventType, Trigger } from "../state/handlers.ts";
import { Interrupt } from "../streams/interrupt.ts";
import type { Shell } from "./shell.ts";
import { FLOW, type Task } from "./task.ts";

export interface Event {
  readonly type: EventType;
  /** A job's exit has each of its processes as a subject, and 0 for handlers of any. */
  readonly subjects: readonly (string | number)[];
  readonly args: readonly string[];
}

export class Events {
  /** How many `block`s are in force, and how many of those last until `block --erase`. */
  blocks = 0;
  globalBlocks = 0;
  private readonly listeners = new Map<number, () => void>();
  private waiting: Event[] = [];

  constructor(private readonly shell: Shell) {}

  /** Replaces what one function listens for. */
  setTriggers(functionName: string, triggers: readonly Trigger[]): void {
    const { functions: { handlers }, variables, options } = this.shell;
    if (!handlers.replace(functionName, triggers)) return;
    for (const { type, subject } of triggers) {
      if (type === "variable") variables.noted.add(subject as string);
      if (type === "signal" && options.ownsProcess) this.listen(subject as number);
    }
    // As in fish, a signal that was once handled is ignored from then on, unless it is a request to end.
    if (!this.observes("signal", SIGNALS.TERM)) this.stopListening(SIGNALS.TERM);
  }

  private listen(signal: number): void {
    if (signal === SIGNALS.KILL || signal === SIGNALS.STOP || this.listeners.has(signal)) return;
    try {
      const queue = () => this.queue({ type: "signal", subjects: [signal], args: [signalName(signal)] });
      this.listeners.set(signal, this.shell.host.onSignal(signal, queue));
    } catch (error) {
      // As in fish, a handler for a signal that cannot be caught never runs.
      if (!(error instanceof HostError)) throw error;
    }
  }

  private stopListening(signal: number): void {
    this.listeners.get(signal)?.();
    this.listeners.delete(signal);
  }

  /** For a subshell that has ended. */
  close(): void {
    for (const signal of this.listeners.keys()) this.stopListening(signal);
  }

  observes(type: EventType, subject: string | number): boolean {
    return this.shell.functions.handlers.observe(type, subject);
  }

  /** Whether the shell, or a subshell that is running, has a handler for the signal. */
  handlesSignal(signal: number): boolean {
    return this.observes("signal", signal) ||
      [...this.shell.subshells].some(({ events }) => events.handlesSignal(signal));
  }

  /** Runs the handlers for the shell's own end. */
  fireExit(task: Task): MaybePromise<void> {
    const { pid } = this.shell.host.process, status = String(task.status);
    return inTurn<Event>([
      { type: "process-exit", subjects: [pid, 0], args: ["PROCESS_EXIT", String(pid), status] },
      { type: "generic", subjects: ["fish_exit"], args: [status] },
    ], (event) => this.fire(task, event));
  }

  hasHandlers(name: string): boolean {
    return this.observes("generic", name);
  }

  variableChanged(name: string, action: "SET" | "ERASE"): void {
    if (this.observes("variable", name)) {
      this.queue({ type: "variable", subjects: [name], args: ["VARIABLE", action, name] });
    }
  }

  /** Has the event's handlers run after the current command. */
  queue(event: Event): void {
    if (!event.subjects.some((subject) => this.observes(event.type, subject))) return;
    this.waiting.push(event);
    this.shell.scheduler.askForAttention();
  }

  emit(task: Task, name: string, args: readonly string[] = []): MaybePromise<void> {
    const event: Event = { type: "generic", subjects: [name], args };
    return this.blocks > 0 ? this.queue(event) : this.fire(task, event);
  }

  unblock(): void {
    if (--this.blocks === 0 && this.waiting.length > 0) this.shell.scheduler.askForAttention();
  }

  /** Runs the handlers of waiting events. Inside a handler, signals and exits wait until it has ended. */
  deliver(task: Task): MaybePromise<void> {
    if (this.blocks > 0 || this.waiting.length === 0) return;
    const isDue = (event: Event) => !task.isHandler || event.type === "variable" || event.type === "caller-exit";
    const due = this.waiting.filter(isDue);
    this.waiting = this.waiting.filter((event) => !isDue(event));
    return inTurn(due, (event) => this.fire(task, event));
  }

  /** Runs an event's handlers at once. */
  fire(task: Task, event: Event): MaybePromise<void> {
    const { handlers } = this.shell.functions;
    const running = inTurn(handlers.matching(event.type, event.subjects), (handler) => {
      // An earlier handler may have erased this one.
      if (!handlers.has(handler)) return;
      if (event.type.endsWith("-exit") && handler.subject !== 0) handlers.remove(handler);
      return this.runHandler(task, handler.functionName, event.args);
    });
    return andThen(running, () => task.isHandler ? undefined : this.deliver(task));
  }

  /** Runs a function on the shell's own streams, leaving the status alone unless it exits. */
  runHandler(task: Task, name: string, args: readonly string[]): MaybePromise<void> {
    const inner = task.fork();
    inner.streams = this.shell.streams;
    inner.frame = { kind: "event", name: "", args: [], site: task.site, parent: task.frame };
    inner.group = inner.stageOutput = inner.caller = undefined;
    inner.isInternal = inner.isHandler = true;
    if (task.interrupt.signal) inner.interrupt = new Interrupt();
    return andThen(inner.call(name, args), () => {
      if (inner.flow !== FLOW.exit) return;
      task.flow = FLOW.exit;
      task.setStatus(inner.status);
    });
  }
}
