// Follows the programs that this thread started, and no others unless it has adopted them.
import type { Child, ChildChange, SpawnRequest } from "../../host.ts";
import { SIGNALS } from "../../signals.ts";
import { keepPrivate, libc } from "../libc.ts";
import { expectProgramEnd, READABLE, stayAwake, unwatch, type Watch, watch } from "../reactor.ts";
import { deliverSignals, isCaught, onChildSignal } from "./signal-handlers.ts";

const PR_SET_CHILD_SUBREAPER = 36;
const P_ALL = 0, P_PID = 1;
const CLD_EXITED = 1, CLD_DUMPED = 3, CLD_CONTINUED = 6;
const WNOHANG = 1, WSTOPPED = 2, WEXITED = 4, WCONTINUED = 8, WNOWAIT = 0x1000000;
/** Further children are followed through SIGCHLD, so that many jobs do not use up the descriptors. */
const MOST_WATCHED = 8;

const children = new Map<number, PosixChild>();
/** siginfo_t, and where its fields lie. */
const CAUSE = 2, PID = 4, STATUS = 6;
const signalInfo = new Int32Array(32);
/** Delivering signals can find further changes, which must not overtake these. */
const untold: (() => void)[] = [];
/** Children that have ended, and are left unreaped to keep their group in being. */
const held = new Set<number>();
let isListening = false, adoptsOrphans = false;

export function adoptOrphans(): void {
  adoptsOrphans = libc.prctl(PR_SET_CHILD_SUBREAPER, 1, 0, 0, 0) === 0;
  listenForChanges();
}

/** SIGCHLD tells of stops, which a pidfd does not. */
function listenForChanges(): void {
  if (isListening) return;
  isListening = true;
  onChildSignal(() => collectChanges(WEXITED));
  libc.nothingOffThread().then(() => collectChanges(WEXITED));
}

function collectChanges(alsoEnds: number): void {
  while (children.size > 0 || adoptsOrphans) {
    signalInfo[PID] = 0;
    libc.waitid(P_ALL, 0, signalInfo, WNOHANG | WNOWAIT | WSTOPPED | WCONTINUED | alsoEnds);
    if (signalInfo[PID] === 0) return;
    const child = children.get(signalInfo[PID]);
    if (child) child.collect();
    else if (adoptsOrphans && !held.has(signalInfo[PID])) {
      libc.waitid(P_PID, signalInfo[PID], signalInfo, WNOHANG | WEXITED | WSTOPPED | WCONTINUED);
    } else {
      // A child that must not be reaped stays first in line, and hides ours.
      return [...children.values()].forEach((each) => each.collect());
    }
  }
}

function changeOf(cause: number, status: number): ChildChange {
  if (cause <= CLD_EXITED) return { kind: "exited", status };
  if (cause === CLD_CONTINUED) return { kind: "continued" };
  return { kind: cause <= CLD_DUMPED ? "killed" : "stopped", signal: status };
}

export class PosixChild implements Child {
  readonly #onChange: (change: ChildChange) => void;
  #stopWaiting: (() => void) | undefined;
  /** A group lasts as long as one of its members has not been reaped. */
  #staysUnreaped: boolean;

  constructor(readonly pid: number, request: SpawnRequest) {
    const fd = children.size < MOST_WATCHED ? keepPrivate(libc.pidfd_open(pid, 0)) : -1;
    children.set(pid, this);
    expectProgramEnd();
    this.#onChange = request.onChange;
    this.#staysUnreaped = request.holdGroup ?? false;
    this.#stopWaiting = fd < 0 ? stayAwake() : this.#watch(fd);
    // A shell that does not stop with its children must hear when they do.
    if (fd < 0 || request.group !== undefined || isCaught(SIGNALS.TSTP)) listenForChanges();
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
    this.#staysUnreaped = false;
    if (!held.delete(this.pid)) return;
    this.#wait(WEXITED);
    if (adoptsOrphans) libc.nothingOffThread().then(() => collectChanges(WEXITED));
  }

  kill(signal: number): void {
    if (children.get(this.pid) === this) libc.kill(this.pid, signal);
  }

  unref(): void {
    if (!this.#stopWaiting) return;
    this.#stopWaiting();
    this.#stopWaiting = undefined;
    listenForChanges();
  }

  /** Reports the child's change, if it has one. */
  collect(): void {
    if (children.get(this.pid) !== this) return;
    if (!this.#wait(WEXITED | (this.#staysUnreaped ? WNOWAIT : 0)) && !this.#wait(WSTOPPED | WCONTINUED)) return;
    const change = changeOf(signalInfo[CAUSE], signalInfo[STATUS]);
    if (change.kind === "exited" || change.kind === "killed") {
      children.delete(this.pid);
      if (this.#staysUnreaped) held.add(this.pid);
      this.#stopWaiting?.();
      this.#stopWaiting = undefined;
    }
    untold.push(() => this.#onChange(change));
    deliverSignals();
    while (untold.length > 0) untold.shift()!();
  }

  /** Whether there was such a change. A child that someone else has reaped counts as having succeeded. */
  #wait(changes: number): boolean {
    signalInfo[CAUSE] = signalInfo[PID] = signalInfo[STATUS] = 0;
    const isLost = libc.waitid(P_PID, this.pid, signalInfo, WNOHANG | changes) < 0 && (changes & WEXITED) !== 0;
    return isLost || signalInfo[PID] !== 0;
  }
}
