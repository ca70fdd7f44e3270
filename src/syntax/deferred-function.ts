import type { Chain, FunctionDefinition, Job, Span, Word } from "./tree.ts";

/** From this length on, a source's functions are deferred. */
export const LARGE_SOURCE = 100_000;

/**
 * A function in a large source. Its body is checked, dropped, and read again if it is ever called: most are not,
 * and keeping their trees costs more than making them.
 */
export class DeferredFunction implements FunctionDefinition {
  readonly kind = "function";
  readonly #read: (body: Span) => readonly Chain[];
  #body: readonly Chain[] | undefined;

  constructor(
    readonly start: number,
    readonly end: number,
    readonly args: readonly Word[],
    readonly bodySpan: Span,
    read: (body: Span) => readonly Chain[],
  ) {
    this.#read = read;
  }

  get body(): readonly Chain[] {
    return this.#body ??= this.#read(this.bodySpan);
  }
}

/** A deferred function that is a chain by itself, and has a header of plain words. It has no tree until asked for one. */
export class SkimmedDefinition implements Chain {
  constructor(
    readonly start: number,
    private readonly bodyStart: number,
    readonly end: number,
    /** The name and the options. */
    readonly header: readonly string[],
    private readonly read: (span: Span) => readonly Chain[],
  ) {}

  get guard(): undefined {
    return undefined;
  }

  get first(): Job {
    return this.read(this)[0].first;
  }

  get rest(): readonly never[] {
    return [];
  }

  get bodySpan(): Span {
    return { start: this.bodyStart, end: this.end - "end".length };
  }

  get body(): readonly Chain[] {
    return this.read(this.bodySpan);
  }
}
