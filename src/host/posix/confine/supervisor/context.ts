// What the handlers of one sandbox's calls share.
import { andThen, type MaybePromise } from "../../../../text/maybe-promise.ts";
import type { Attempt, Overseer } from "../../../supervision.ts";
import { withUmask } from "../../libc.ts";
import type { CallThread } from "../call-thread.ts";
import { Credentials } from "../credentials.ts";
import type { Coverages } from "../landlock.ts";
import type { Plan } from "../plan.ts";
import type { WatchedCall } from "./listener.ts";

export interface Setting {
  readonly plan: Plan;
  readonly coverages: Coverages;
  readonly overseer: Overseer;
  /** The shell's confined thread, and its id. */
  readonly thread: CallThread;
  readonly threadId: number;
  /** Whether a process is one of the sandbox's. */
  holds(pid: number): boolean;
}

export class Context {
  readonly plan: Plan;
  /** Each releases something that the sandbox made for itself. */
  readonly cleanUps: (() => void)[] = [];
  #credentials: Credentials | undefined;

  constructor(readonly setting: Setting) {
    this.plan = setting.plan;
  }

  /** Whether every one of the attempts is allowed. It stops at the first that is not. */
  judge(attempts: readonly Attempt[], from = 0): MaybePromise<boolean> {
    for (let index = from; index < attempts.length; index++) {
      const verdict = this.setting.overseer.judge(attempts[index]);
      if (verdict === true || this.plan.rules.watchOnly) continue;
      return andThen(verdict, (isAllowed) => isAllowed && this.judge(attempts, index + 1));
    }
    return true;
  }

  /** Runs `work` in the caller's place, with no more powers than it has. */
  actFor<T>(call: WatchedCall, work: () => T): T {
    return (this.#credentials ??= new Credentials()).lend(call.caller, () => {
      call.confirm();
      return work();
    });
  }

  /** The same, for work that makes a file. */
  createFor<T>(call: WatchedCall, work: () => T): T {
    return withUmask(call.caller.umask, () => this.actFor(call, work));
  }
}
