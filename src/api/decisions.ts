// Carries the sandbox's questions and decisions to the program that embeds the shell.
import { HostError } from "../host/host.ts";
import type { Shell } from "../interp/runtime/shell.ts";
import { auditEntry } from "../sandbox/audit.ts";
import { giveNotices } from "../sandbox/notices.ts";
import type { Decision } from "../sandbox/policy.ts";
import type { MaybePromise } from "../text/maybe-promise.ts";
import type { Enclosure } from "./enclosure.ts";
import type { AuditEntry, Denial } from "./results.ts";
import type { ShellOptions } from "./types.ts";

/** A script that tries path after path must not fill its caller's memory. */
const MOST_DENIALS = 10_000;

function denialOf({ permission, target, program }: Omit<Decision, "allowed">): Denial {
  return program === undefined ? { permission, target } : { permission, target, program };
}

export class Decisions {
  /** Told of what a callback throws. */
  onError = (_error: unknown): void => {};
  readonly #denials = new Map<string, Denial>();
  /** Each says no to a question that is open. */
  readonly #open = new Set<() => void>();
  readonly #audits = new Set<Promise<unknown>>();

  constructor(private readonly options: ShellOptions) {}

  watch(shell: Shell, { host, log }: Enclosure): void {
    if (!host.sandbox) return;
    giveNotices(shell, host);
    if (log) shell.scheduler.atExit(() => log.settled());
    host.sandbox.policy.onDecision = (decision) => {
      if (!decision.allowed && this.#denials.size < MOST_DENIALS) {
        const denial = denialOf(decision);
        this.#denials.set(JSON.stringify(denial), denial);
      }
      log?.record(decision, shell);
      if (this.options.onAudit) this.#audit(auditEntry(decision, shell) as AuditEntry);
    };
  }

  #audit(entry: AuditEntry): void {
    try {
      const writing = this.options.onAudit!(entry);
      if (!(writing instanceof Promise)) return;
      const settled: Promise<unknown> = writing.catch(this.onError).then(() => this.#audits.delete(settled));
      this.#audits.add(settled);
    } catch (error) {
      this.onError(error);
      // What cannot be logged does not happen.
      if (entry.program === undefined) throw new HostError("EACCES", "Permission denied");
    }
  }

  readonly ask = (question: Omit<Decision, "allowed">): MaybePromise<boolean> => {
    const refuse = (error: unknown) => (this.onError(error), false);
    let answer: unknown;
    try {
      answer = this.options.onPermission!(denialOf(question));
    } catch (error) {
      return refuse(error);
    }
    if (!(typeof answer === "object" && answer !== null && "then" in answer)) return answer === true;
    const { promise, resolve } = Promise.withResolvers<boolean>(), giveUp = () => resolve(false);
    this.#open.add(giveUp);
    const refuseIfOpen = (error: unknown) => this.#open.has(giveUp) && refuse(error);
    Promise.resolve(answer).then((given: unknown) => given === true, refuseIfOpen).then(resolve);
    return promise.finally(() => this.#open.delete(giveUp));
  };

  /** A script that is being ended must not wait for an answer. */
  refuseOpenQuestions(): void {
    for (const giveUp of this.#open) giveUp();
  }

  /** Each distinct denial since the last call, once `onAudit` has dealt with them. */
  async takeDenials(): Promise<Denial[]> {
    await Promise.all(this.#audits);
    const denials = [...this.#denials.values()];
    this.#denials.clear();
    return denials;
  }
}
