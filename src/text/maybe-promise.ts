/** A value that is usually at hand. Waiting only when a promise came back keeps loops of builtins fast. */
export type MaybePromise<T> = T | Promise<T>;

/** Continues with `next` at once, or when the promise settles. */
export function andThen<T, U>(value: MaybePromise<T>, next: (value: T) => MaybePromise<U>): MaybePromise<U> {
  return value instanceof Promise ? value.then(next) : next(value);
}

/** Runs `cleanUp` once `work` has ended, however it ends. */
export function andFinally<T>(work: () => MaybePromise<T>, cleanUp: () => void): MaybePromise<T> {
  let result: MaybePromise<T>;
  try {
    result = work();
  } catch (error) {
    cleanUp();
    throw error;
  }
  if (result instanceof Promise) return result.finally(cleanUp);
  cleanUp();
  return result;
}

/** Visits the items in order, waiting where a visit returns a promise. */
export function inTurn<T>(
  items: readonly T[],
  visit: (item: T, index: number) => MaybePromise<unknown>,
): MaybePromise<void> {
  for (let index = 0; index < items.length; index++) {
    const result = visit(items[index], index);
    if (result instanceof Promise) return visitLater(result, items, visit, index + 1);
  }
}

async function visitLater<T>(
  waiting: Promise<unknown>,
  items: readonly T[],
  visit: (item: T, index: number) => MaybePromise<unknown>,
  from: number,
): Promise<void> {
  await waiting;
  for (let index = from; index < items.length; index++) {
    const result = visit(items[index], index);
    if (result instanceof Promise) await result;
  }
}
