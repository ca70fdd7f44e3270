// Follows the programs that this thread started, and no others.
import type { Child, ChildChange } from "../host.ts";
import { SIGNALS } from "../signals.ts";
import { libc } from "./libc.ts";
import { READABLE, stayAwake, unwatch, type Watch, watch } from "./reactor.ts";
import { deliverSignals, unblockSignal } from "./signal-handlers.ts";

const SYS_PIDFD_OPEN = 434;
const WNOHANG = 1, WSTOPPED = 2, WEXITED = 4, WCONTINUED = 8, WNOWAIT = 0x1000000;
/** Beyond this many children, SIGCHLD costs less than a descriptor for each. */
const MOST_WATCHED = 32;

const children = new Map<number, PosixChild>();
const statusCell = new Int32Array(1);
const signalInfo = new Int32Array(32);
let isListening = false;

/** SIGCHLD tells of stops, which a pidfd does not. Deno's listener shares it with whoever else starts programs. */
function listenForChanges(): void {
  if (isListening) return;
  isListening = true;
  unblockSignal(SIGNALS.CHLD);
  Deno.addSignalListener("SIGCHLD", () => collectChanges(WEXITED));
  libc.nothingOffThread().then(() => collectChanges(WEXITED));
}

function collectChanges(alsoEnds: number): void {
  while (children.size > 0) {
    signalInfo[4] = 0;
    libc.waitid(0, 0, signalInfo, WNOHANG | WNOWAIT | WSTOPPED | WCONTINUED | alsoEnds);
    if (signalInfo[4] === 0) return;
    const child = children.get(signalInfo[4]);
    // Someone else's child stays first in line, and hides ours.
    if (!child) return [...children.values()].forEach((each) => each.collect());
    child.collect();
  }
}

function changeOf(status: number): ChildChange {
  if (status === 0xffff) return { kind: "continued" };
  if ((status & 0xff) === 0x7f) return { kind: "stopped", signal: status >> 8 };
  return status & 0x7f ? { kind: "killed", signal: status & 0x7f } : { kind: "exited", status: status >> 8 };
}

export class PosixChild implements Child {
  #stopWaiting: (() => void) | undefined;

  constructor(readonly pid: number, mayStop: boolean, private readonly onChange: (change: ChildChange) => void) {
    const fd = children.size < MOST_WATCHED ? libc.syscall(SYS_PIDFD_OPEN, pid, 0, 0) : -1;
    children.set(pid, this);
    this.#stopWaiting = fd < 0 ? stayAwake() : this.#watch(fd);
    if (fd < 0 || mayStop) listenForChanges();
  }

  #watch(fd: number): () => void {
    const onReady = (): void => {
      // The program that has just ended may have been `kill -STOP`.
      if (children.size > 1) collectChanges(0);
      this.collect();
    };
    const entry: Watch = { fd, events: READABLE, onReady };
    watch(entry);
    return () => {
      unwatch(entry);
      libc.close(fd);
    };
  }

  release(): void {
    if (!this.#stopWaiting) return;
    this.#stopWaiting();
    this.#stopWaiting = undefined;
    listenForChanges();
  }

  /** Reports the child's change, if it has one. */
  collect(): void {
    if (children.get(this.pid) !== this) return;
    // If the parent left SIGCHLD ignored, the kernel may have reaped the child, and its status is lost.
    statusCell[0] = 0;
    if (libc.waitpid(this.pid, statusCell, WNOHANG | WSTOPPED | WCONTINUED) === 0) return;
    const change = changeOf(statusCell[0]);
    if (change.kind === "exited" || change.kind === "killed") {
      children.delete(this.pid);
      this.#stopWaiting?.();
      this.#stopWaiting = undefined;
    }
    deliverSignals();
    this.onChange(change);
  }
}
