/** Ends everything that one command line, script or completion started. Its tasks share it. */
export class Interrupt {
  /** The signal that ended them, or 0. */
  signal = 0;
  private controller: AbortController | undefined = undefined;

  /** For waits that must end when this is raised. */
  get abortSignal(): AbortSignal {
    this.controller ??= new AbortController();
    if (this.signal !== 0) this.controller.abort();
    return this.controller.signal;
  }

  raise(signal: number): void {
    this.signal ||= signal;
    this.controller?.abort();
  }

  /** Waits until `wait` calls its argument, or this is raised. */
  race(wait: (done: () => void) => void): Promise<void> {
    const { abortSignal } = this;
    return new Promise((resolve) => {
      const done = () => {
        abortSignal.removeEventListener("abort", done);
        resolve();
      };
      if (abortSignal.aborted) return resolve();
      abortSignal.addEventListener("abort", done);
      wait(done);
    });
  }
}
