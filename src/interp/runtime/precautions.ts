/**
 * Setting up to catch signals takes half a millisecond. A script can do without it until it waits, starts a program
 * or has a handler to run: until then HUP and INT simply end it, as they would if they were caught.
 */
export class Precautions {
  private waiting: (() => void)[] | undefined = undefined;

  postpone(): void {
    this.waiting ??= [];
  }

  /** Takes the step at once, unless precautions are postponed. */
  add(step: () => void): void {
    if (this.waiting) this.waiting.push(step);
    else step();
  }

  takeNow(): void {
    const steps = this.waiting;
    this.waiting = undefined;
    if (steps) { for (const step of steps) step(); }
  }
}
