import { after } from "../host/timer.ts";

/** Whether the promise settles before the time has passed. */
export function settlesWithin(work: Promise<unknown>, milliseconds: number): Promise<boolean> {
  return new Promise((resolve) => {
    const cancel = after(milliseconds, () => resolve(false));
    const settled = () => {
      cancel();
      resolve(true);
    };
    work.then(settled, settled);
  });
}

/** Work that stops often, so that keys can be taken in between. */
export type Steps<T = void> = Generator<undefined, T>;

/** Takes steps for about so long, and tells whether any are left. */
export function advance(steps: Steps, milliseconds: number): boolean {
  for (const end = performance.now() + milliseconds; !steps.next().done;) if (performance.now() >= end) return true;
  return false;
}
