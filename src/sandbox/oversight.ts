// Answers the supervisor about what programs try, by the policy that the shell's own operations follow.
import type { Folder } from "../host/host.ts";
import { ownFiles } from "../host/self.ts";
import type { Attempt, FileAttempt, NetworkAttempt, Overseer } from "../host/supervision.ts";
import { isLoopback, isWildcard, joinHostAndPort } from "../text/ip-address.ts";
import { andThen, type MaybePromise } from "../text/maybe-promise.ts";
import { type Wish, wishForPath } from "./asking.ts";
import type { Decision, Policy } from "./policy.ts";
import { destinationOf, liesWithin } from "./real-paths.ts";
import { isRoutineProbe, isSystemFact } from "./system-files.ts";

/** Something that a program was refused. */
export interface Refusal extends Pick<Decision, "permission" | "target"> {
  readonly program: string;
  /** The child of the shell that the program is or descends from. */
  readonly job: number | undefined;
  readonly verb: "read" | "write" | "change" | "run" | "connect" | "listen" | "send";
  /** Why no grant for the target would help, if none would. */
  readonly obstacle?: "deny-read" | "deny-write" | "socket" | "udp" | "nested" | "link" | "late" | "log";
}

export type Objection = Omit<Refusal, "program" | "job">;

function networkObjection({ kind, protocol, address, host, port }: NetworkAttempt): Objection {
  const isLocal = isLoopback(address) || isWildcard(address);
  const target = address === ""
    ? ""
    : kind === "listen" && isLocal && port === 0
    ? "self"
    : joinHostAndPort(kind === "listen" && isWildcard(address) ? "" : host ?? address, port);
  if (protocol === "tcp") return { permission: "net", target, verb: kind };
  return { permission: "net", target, verb: kind === "listen" ? kind : "send", obstacle: "udp" };
}

function hostIn(target: string): string {
  return target.slice(0, target.lastIndexOf(":"));
}

export class Oversight implements Overseer {
  onRefusal: (refusal: Refusal) => void = () => {};
  /** Told of each attempt that is allowed, before the call is made. */
  onAllowed: (attempt: Attempt) => void = () => {};
  standInFor: Overseer["standInFor"];

  constructor(private readonly policy: Policy, private readonly folder: Folder, readonly mayFork?: () => boolean) {}

  judge(attempt: Attempt): MaybePromise<boolean> {
    return this.#settle(attempt, this.#objectionsTo(attempt));
  }

  /** Each objection must be lifted by the answer to a question. */
  #settle(attempt: Attempt, [objection, ...others]: readonly Objection[]): MaybePromise<boolean> {
    if (!objection) {
      this.onAllowed(attempt);
      return true;
    }
    // The shell has had its own answer, unless a path has changed since.
    if (attempt.caller.isShell) return this.#shellMay(objection) && this.#settle(attempt, others);
    if (isRoutineProbe(objection.target)) return false;
    if (this.#isShoalStarting(attempt)) return attempt.kind === "read" && !attempt.caller.isNested;
    const { program, job } = attempt.caller;
    return andThen(this.#ask(attempt, objection, job), (isAllowed) => {
      if (!isAllowed) this.onRefusal({ ...objection, program, job });
      return isAllowed && this.#settle(attempt, others);
    });
  }

  /** A Shoal in the sandbox tries to update its code cache, and lists /etc to find the public settings. */
  #isShoalStarting(attempt: Attempt): boolean {
    if (attempt.kind !== "read" && attempt.kind !== "write") return false;
    const own = ownFiles().map((path) => destinationOf(this.folder, path)), { path } = attempt;
    const isRoutine = attempt.kind === "read"
      ? path === "/etc" && !this.policy.exceptions.forbids("read", path)
      : own.some((each) => liesWithin(path, each));
    return isRoutine && own.includes(attempt.caller.executable ?? "");
  }

  #shellMay({ permission, target, obstacle }: Objection): boolean {
    return !obstacle && (this.policy.asking?.wasAllowed(permission, target) ?? false);
  }

  #ask(attempt: Attempt, objection: Objection, job: number | undefined): MaybePromise<boolean> {
    const { asking } = this.policy, { caller } = attempt, place = asking?.placeOfJob(job);
    // No answer lets the kernel run a file that it may not read.
    if (!asking || objection.obstacle || attempt.kind === "run" || objection.target === "") return false;
    const wish: Wish = "address" in attempt
      ? { ...objection, scope: attempt.kind === "connect" ? hostIn(objection.target) : objection.target }
      : wishForPath(this.folder, objection);
    if (!place || caller.isNested) return !caller.isNested && asking.allows(wish.permission, wish.target, wish.scope);
    const { program, pid } = caller;
    return andThen(asking.ask(wish, { identity: pid, program, place: () => place }), (allowed) => {
      if (allowed) {
        this.policy.onDecision({ permission: wish.permission, target: wish.target, allowed, program, ...place });
      }
      return allowed;
    });
  }

  #objectionsTo(attempt: Attempt): Objection[] {
    if (attempt.kind === "socket") {
      return [{ permission: "net", target: attempt.path, verb: "connect", obstacle: "socket" }];
    }
    if ("address" in attempt) return attempt.isGranted ? [] : [networkObjection(attempt)];
    const isPlain = attempt.isGranted && attempt.source === undefined && this.policy.exceptions.isEmpty;
    return isPlain ? [] : this.#fileObjections(attempt);
  }

  #fileObjections(attempt: FileAttempt): Objection[] {
    const { kind, action, path, source, isGranted } = attempt, { policy } = this;
    const objection: Objection = { permission: kind, target: path, verb: action === "metadata" ? "change" : kind };
    const isAllowed = isGranted || policy.allows(kind === "write" ? kind : "read", path) ||
      kind === "read" && isSystemFact(path) || action === "make-folder" && policy.leadsToGrant("write", path);
    const obstacle = this.#obstacleTo(attempt, isAllowed);
    if (obstacle) return [{ ...objection, obstacle }];
    // As with Landlock, a file does not become readable by being moved.
    const gainsReading = source !== undefined && policy.allows("read", path) && !policy.allows("read", source);
    const reading: Objection[] = gainsReading ? [{ permission: "read", target: source, verb: "read" }] : [];
    return isAllowed ? reading : [objection, ...reading];
  }

  #obstacleTo({ kind, action, path, source, isGranted, caller }: FileAttempt, isAllowed: boolean): Refusal["obstacle"] {
    const { policy } = this, { exceptions } = policy, access = kind === "write" ? kind : "read";
    const denied = exceptions.forbids(access, path) ? access : kind === "write" && exceptions.evadedBy(action, path);
    if (denied) return `deny-${denied}`;
    if (isGranted) return undefined;
    if (kind === "write" && policy.protects(path)) return "log";
    if (isAllowed && caller.isNested) return "nested";
    if (isAllowed && kind === "run") return "late";
    // The same flags would grant the link's target the next time.
    const makesLink = action === "make-symlink" || source !== undefined && this.folder.lstat(source)?.kind === "link";
    if (makesLink && (policy.leadsToGrant("write", path) || policy.leadsToGrant("read", path))) return "link";
  }
}
