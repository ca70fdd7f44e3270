import type { Chain, FunctionDefinition, Span, Word } from "./tree.ts";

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
