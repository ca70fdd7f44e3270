// Receives watched calls from the kernel and answers them; see seccomp_unotify(2).
import type { MaybePromise } from "../../../../text/maybe-promise.ts";
import { after } from "../../../timer.ts";
import { EINTR, errno, libc, O_CLOEXEC } from "../../libc.ts";
import { isReady, unwatch, type Watch, watch } from "../../reactor.ts";
import type { CallName } from "../call-numbers.ts";
import { Failure, fieldOf, textOf, tryCall } from "../kernel.ts";
import { CallingThread, type Roster } from "./caller.ts";

const RECEIVE = 0xc0502100, SEND = 0xc0182101, ID_VALID = 0x40082102, ADD_FD = 0x40182103, SET_FLAGS = 0x40082104;
const FLAG_CONTINUE = 1, ADD_AT_NUMBER = 1, SYNC_WAKE_UP = 1;
/** HUP, INT, QUIT, ALRM and TERM: those that are sent to end a wait. */
const ENDING_SIGNALS = 0b110_0000_0000_0111;
const LOOK_AGAIN_MS = 50;

/**
 * Lets the kernel make the call. That is safe only where Landlock alone would decide it rightly, because the program can
 * change the arguments after we have read them.
 */
export const CONTINUE = Symbol("continue");

/** A descriptor of ours, which becomes the call's result, or takes the place of the caller's `replaces`. */
export interface Handover {
  readonly fd: number;
  readonly closesOnExec: boolean;
  readonly replaces?: number;
}

/** A number is the call's result, or its error if negative. */
export type Answer = number | typeof CONTINUE | Handover;
/** Throwing a `Failure` answers with that error. */
export type Handler = (call: WatchedCall) => MaybePromise<Answer>;
export type Handlers = Partial<Record<CallName, Handler>>;

/** struct seccomp_notif, and where its fields lie; then struct seccomp_notif_resp and seccomp_notif_addfd. */
const notice = new Int32Array(new ArrayBuffer(80)), THREAD = 2, NUMBER = 4, ARGUMENTS = 8;
const message = new Int32Array(new ArrayBuffer(24));
const whole = new BigUint64Array(1), halves = new Int32Array(whole.buffer);

export class WatchedCall {
  readonly caller: CallingThread;
  readonly number: number;

  constructor(private readonly listener: number, private readonly words: readonly number[], roster: Roster) {
    this.caller = new CallingThread(words[THREAD], roster);
    this.number = words[NUMBER];
  }

  int(argument: number): number {
    return this.words[ARGUMENTS + argument * 2];
  }

  /** An argument with all of its 64 bits. */
  long(argument: number): bigint {
    halves[0] = this.int(argument);
    halves[1] = this.words[ARGUMENTS + argument * 2 + 1];
    return whole[0];
  }

  text(argument: number): string {
    return this.caller.text(this.long(argument));
  }

  #tell(request: number, a = 0, b = 0, c = 0, d = 0): number {
    message[0] = this.words[0];
    message[1] = this.words[1];
    message[2] = a;
    message[3] = b;
    message[4] = c;
    message[5] = d;
    return libc.ioctl(this.listener, request, message);
  }

  /** Throws unless the caller still waits. Otherwise its id, and all that we read through it, may be a stranger's. */
  confirm(): void {
    if (this.#tell(ID_VALID) < 0) throw new Failure(EINTR);
  }

  answer(answer: Answer): void {
    if (answer === CONTINUE) this.#tell(SEND, 0, 0, 0, FLAG_CONTINUE);
    else if (typeof answer === "number") this.#tell(SEND, Math.max(answer, 0), 0, Math.min(answer, 0));
    else this.#handOver(answer);
  }

  #handOver({ fd, closesOnExec, replaces }: Handover): void {
    const add = (flags: number): number => {
      // A signal to the shell interrupts the wait for the caller to take the descriptor.
      let result;
      do result = this.#tell(ADD_FD, flags, fd, replaces ?? 0, closesOnExec ? O_CLOEXEC : 0); while (
        result < 0 && errno() === EINTR
      );
      return result < 0 ? -errno() : result;
    };
    // The two steps are one since Linux 5.14, but an interruption then answers the call with 0, so they stay two.
    const result = add(replaces === undefined ? 0 : ADD_AT_NUMBER);
    libc.close(fd);
    this.answer(replaces === undefined ? result : Math.min(result, 0));
  }

  /**
   * For a call that blocks: waits until a descriptor is ready, or without one for a moment. The kernel holds back the
   * caller's signals meanwhile, so one that is meant to end the wait throws EINTR.
   */
  async wait(fd = -1, events = 0): Promise<void> {
    do {
      const { promise, resolve } = Promise.withResolvers<void>();
      const entry: Watch = { fd, events, onReady: resolve }, cancel = after(fd < 0 ? 5 : LOOK_AGAIN_MS, resolve);
      watch(entry);
      await promise;
      unwatch(entry);
      cancel();
      this.confirm();
      if (fd >= 0 && isReady(fd, events)) return;
      const status = textOf(`/proc/${this.caller.id}/status`);
      const set = (name: string): number => parseInt(fieldOf(status, name).slice(-4), 16);
      if ((set("SigPnd") | set("ShdPnd")) & ~set("SigBlk") & ENDING_SIGNALS) throw new Failure(EINTR);
    } while (fd >= 0);
  }
}

/** Since Linux 6.6, the caller and the supervisor can take turns on one processor, which is quicker. */
export function tuneListener(listener: number): void {
  tryCall("ioctl", listener, SET_FLAGS, SYNC_WAKE_UP);
}

/** The listener must be readable. Undefined if the caller has gone meanwhile. */
export function receive(listener: number, roster: Roster): WatchedCall | undefined {
  if (libc.ioctl(listener, RECEIVE, notice) < 0) return undefined;
  const words: number[] = [];
  for (let index = 0; index < notice.length; index++) {
    words.push(notice[index]);
    // The kernel wants it empty for the next call.
    notice[index] = 0;
  }
  return new WatchedCall(listener, words, roster);
}
