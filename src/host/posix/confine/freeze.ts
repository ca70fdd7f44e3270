// Stops all of a sandbox's programs for a while, so that none can use the terminal.
import { SIGNALS } from "../../signals.ts";
import { libc } from "../libc.ts";
import { idsIn, statFields } from "./census.ts";
import { fieldOf, textOf, tryCall } from "./kernel.ts";

const LONGEST_WAIT_MS = 2000;

/** Stopped, ended, or in a wait that it cannot leave without stopping, as for the supervisor's answer. */
function isStill(thread: number): boolean {
  return !/^[RS]/.test(statFields(thread)[0]);
}

export class Freeze {
  /** By pid, in the order of their stopping: whether it was running before. */
  readonly #members = new Map<number, boolean>();
  #snapshot: string | undefined;

  constructor(private readonly holds: (pid: number) => boolean) {}

  #threads(): (readonly [pid: number, thread: number])[] {
    for (const pid of idsIn("/proc")) {
      if (!this.#members.has(pid) && this.holds(pid)) this.#members.set(pid, statFields(pid)[0] !== "T");
    }
    return [...this.#members.keys()].flatMap((pid) => idsIn(`/proc/${pid}/task`).map((id) => [pid, id] as const));
  }

  /** Differs once any thread has run. Undefined if one is running now. */
  #takeSnapshot(): string | undefined {
    const threads = this.#threads().map(([, id]) => id);
    const switches = (id: number): string => fieldOf(textOf(`/proc/${id}/status`), "voluntary_ctxt_switches");
    return threads.every(isStill) ? threads.map((id) => `${id}:${switches(id)}`).join() : undefined;
  }

  /** Whether it worked. Each thread is told, since one that waits for the supervisor would not pass the signal on. */
  begin(): boolean {
    for (const deadline = performance.now() + LONGEST_WAIT_MS; performance.now() < deadline;) {
      for (const [pid, id] of this.#threads()) tryCall("tgkill", pid, id, SIGNALS.STOP);
      const before = this.#takeSnapshot();
      libc.poll(null, 0, 2);
      this.#snapshot = this.#takeSnapshot();
      if (before !== undefined && before === this.#snapshot) return true;
    }
    return false;
  }

  /** A program can have a timer wake it. */
  get hasHeld(): boolean {
    return this.#snapshot !== undefined && this.#snapshot === this.#takeSnapshot();
  }

  hasGroup(group: number): boolean {
    return [...this.#members.keys()].some((pid) => Number(statFields(pid)[2]) === group);
  }

  /** Children go first, so that no parent sees them stopped. */
  end(): void {
    for (const [pid, wasRunning] of [...this.#members].reverse()) if (wasRunning) libc.kill(pid, SIGNALS.CONT);
  }
}
