// Functions that run when something happens.
import { signalName, SIGNALS } from "../../host/signals.ts";
import { HostError } from "../../host/host.ts";
import { andThen, inTurn, type MaybePromise } from "../../text/maybe-promise.ts";
import { Interrupt } from "../streams/interrupt.ts";
import type { Shell } from "./shell.ts";
import { FLOW, type Task } from "./task.ts";

export const EVENT_TYPES = ["signal", "variable", "process-exit", "job-exit", "caller-exit", "generic"] as const;
export type EventType = typeof EVENT_TYPES[number];

/** What a function listens for: a name, a signal's number, a process ID (0 for any), or a caller's ID. */
export interface Trigger {
  readonly type: EventType;
  readonly subject: string | number;
}

export interface Handler extends Trigger {
  readonly functionName: string;
}

export interface Event {
  readonly type: EventType;
  /** A job's exit has each of its processes as a subject, and 0 for handlers of any. */
  readonly subjects: readonly (string | number)[];
  readonly args: readonly string[];
}

export class Events {
  handlers: readonly Handler[] = [];
  /** How many `block`s are in force. */
  blocks = 0;
  /** Some handler waits for a process or job to end. */
  watchesExits = false;
  private handlerNames = new Set<string>();
  private watchedVariables = new Set<string | number>();
  private readonly listeners = new Map<number, () => void>();
  private waiting: Event[] = [];

  constructor(private readonly shell: Shell) {}

  /** Replaces what one function listens for. */
  setTriggers(functionName: string, triggers: readonly Trigger[]): void {
    if (triggers.length > 0 || this.handlers.length > 0 && this.handlerNames.has(functionName)) {
      this.replaceTriggers(functionName, triggers);
    }
  }

  private replaceTriggers(functionName: string, triggers: readonly Trigger[]): void {
    this.setHandlers([
      ...this.handlers.filter((handler) => handler.functionName !== functionName),
      ...triggers.map((trigger) => ({ ...trigger, functionName })),
    ]);
  }

  private setHandlers(handlers: readonly Handler[]): void {
    this.handlers = handlers;
    this.watchesExits = handlers.some(({ type }) => type.endsWith("-exit"));
    this.handlerNames = new Set(handlers.map(({ functionName }) => functionName));
    this.watchedVariables = this.subjects("variable");
    for (const name of this.watchedVariables) this.shell.variables.noted.add(name as string);
    if (this.shell.ownsProcess) this.shell.precautions.add(() => this.updateListeners());
  }

  private subjects(type: EventType): Set<string | number> {
    return new Set(this.handlers.filter((each) => each.type === type).map((each) => each.subject));
  }

  private updateListeners(): void {
    const signals = this.subjects("signal");
    for (const [signal, stop] of this.listeners) {
      // As in fish, a signal that was once handled is ignored from then on, unless it is a request to end.
      if (!signals.delete(signal) && signal === SIGNALS.TERM && this.listeners.delete(signal)) stop();
    }
    for (const signal of signals) this.listen(signal as number);
  }

  private listen(signal: number): void {
    if (signal === SIGNALS.KILL || signal === SIGNALS.STOP) return;
    try {
      const queue = () => this.queue({ type: "signal", subjects: [signal], args: [signalName(signal)] });
      this.listeners.set(signal, this.shell.host.onSignal(signal, queue));
    } catch (error) {
      // As in fish, a handler for a signal that cannot be caught never runs.
      if (!(error instanceof HostError)) throw error;
    }
  }

  observes(type: EventType, subject: string | number): boolean {
    return this.handlers.some((handler) => handler.type === type && handler.subject === subject);
  }

  hasHandlers(name: string): boolean {
    return this.observes("generic", name);
  }

  variableChanged(name: string, action: "SET" | "ERASE"): void {
    if (this.watchedVariables.has(name)) {
      this.queue({ type: "variable", subjects: [name], args: ["VARIABLE", action, name] });
    }
  }

  /** Has the event's handlers run after the current command. */
  queue(event: Event): void {
    if (!this.handlers.some((handler) => matches(handler, event))) return;
    this.waiting.push(event);
    this.shell.askForAttention();
  }

  emit(task: Task, name: string, args: readonly string[] = []): MaybePromise<void> {
    const event: Event = { type: "generic", subjects: [name], args };
    return this.blocks > 0 ? this.queue(event) : this.fire(task, event);
  }

  unblock(): void {
    if (--this.blocks === 0 && this.waiting.length > 0) this.shell.askForAttention();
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
    const running = inTurn(this.handlers.filter((handler) => matches(handler, event)), (handler) => {
      // An earlier handler may have erased this one.
      if (!this.handlers.includes(handler)) return;
      if (event.type.endsWith("-exit") && handler.subject !== 0) {
        this.setHandlers(this.handlers.filter((other) => other !== handler));
      }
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

function matches({ type, subject }: Handler, event: Event): boolean {
  return type === event.type && event.subjects.includes(subject);
}
