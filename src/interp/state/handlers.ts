// Which functions listen for which events.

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

export class Handlers {
  /** Each with its place in the order of definition, in which handlers run. */
  private readonly places = new Map<Handler, number>();
  private readonly byFunction = new Map<string, Set<Handler>>();
  private readonly byEvent = new Map<string, Set<Handler>>();
  private added = 0;

  get all(): Handler[] {
    return [...this.places.keys()];
  }

  of(functionName: string): Handler[] {
    return [...this.byFunction.get(functionName) ?? []];
  }

  has(handler: Handler): boolean {
    return this.places.has(handler);
  }

  observe(type: EventType, subject: string | number): boolean {
    return this.places.size > 0 && this.byEvent.has(keyOf(type, subject));
  }

  matching(type: EventType, subjects: readonly (string | number)[]): Handler[] {
    return [...new Set(subjects)].flatMap((subject) => [...this.byEvent.get(keyOf(type, subject)) ?? []])
      .sort((one, other) => this.places.get(one)! - this.places.get(other)!);
  }

  /** Replaces what one function listens for. False if it did not listen, and still does not. */
  replace(functionName: string, triggers: readonly Trigger[]): boolean {
    if (triggers.length === 0 && !this.byFunction.has(functionName)) return false;
    for (const handler of this.of(functionName)) this.remove(handler);
    for (const trigger of triggers) this.add({ ...trigger, functionName });
    return true;
  }

  remove(handler: Handler): void {
    this.places.delete(handler);
    removeFrom(this.byFunction, handler.functionName, handler);
    removeFrom(this.byEvent, keyOf(handler.type, handler.subject), handler);
  }

  /** Signals and exits belong to the shell that asked for them, so a copy has only the other handlers. */
  copy(): Handlers {
    const copy = new Handlers();
    for (const handler of this.places.keys()) {
      const { type, subject } = handler;
      if (type === "variable" || type === "generic" && subject !== "fish_exit") copy.add(handler);
    }
    return copy;
  }

  private add(handler: Handler): void {
    this.places.set(handler, this.added++);
    addTo(this.byFunction, handler.functionName, handler);
    addTo(this.byEvent, keyOf(handler.type, handler.subject), handler);
  }
}

function keyOf(type: EventType, subject: string | number): string {
  return `${type} ${subject}`;
}

function addTo(index: Map<string, Set<Handler>>, key: string, handler: Handler): void {
  index.set(key, (index.get(key) ?? new Set<Handler>()).add(handler));
}

function removeFrom(index: Map<string, Set<Handler>>, key: string, handler: Handler): void {
  const handlers = index.get(key)!;
  if (handlers.delete(handler) && handlers.size === 0) index.delete(key);
}
