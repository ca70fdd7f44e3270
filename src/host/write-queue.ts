import type { MaybePromise } from "../text/maybe-promise.ts";

/** Keeps a descriptor's writes, and its closing, in call order when some of them have to wait. */
export class WriteQueue {
  #last: Promise<void> | undefined;

  get isIdle(): boolean {
    return this.#last === undefined;
  }

  /** Runs `step` at once, or after the steps before it have ended, however they end. */
  add(step: () => MaybePromise<void>): MaybePromise<void> {
    const result = this.#last ? this.#last.then(step) : step();
    if (!(result instanceof Promise)) return;
    const finish = (): void => {
      if (this.#last === last) this.#last = undefined;
    };
    const last = this.#last = result.then(finish, finish);
    return result;
  }
}
