// Answers the supervisor about what programs try, by the policy that the shell's own operations follow.
import type { Folder } from "../host/host.ts";
import type { Attempt, FileAttempt, NetworkAttempt, Overseer } from "../host/supervision.ts";
import { isLoopback, isWildcard, joinHostAndPort } from "../text/ip-address.ts";
import type { MaybePromise } from "../text/maybe-promise.ts";
import type { Decision, Policy } from "./policy.ts";
import { isRoutineProbe, isSystemFact } from "./system-files.ts";

/** Something that a program was refused. */
export interface Refusal extends Pick<Decision, "permission" | "target"> {
  readonly program: string;
  /** The child of the shell that the program is or descends from. */
  readonly job: number | undefined;
  readonly verb: "read" | "write" | "change" | "run" | "connect" | "listen" | "send";
  /** Why no grant for the target would help, if none would. */
  readonly obstacle?: "deny-read" | "deny-write" | "socket" | "udp" | "nested" | "link" | "late";
}

type Objection = Omit<Refusal, "program" | "job">;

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

export class Oversight implements Overseer {
  onRefusal: (refusal: Refusal) => void = () => {};
  /** Told of each attempt that is allowed, before the call is made. */
  onAllowed: (attempt: Attempt) => void = () => {};
  mayFork: (() => boolean) | undefined;

  constructor(private readonly policy: Policy, private readonly folder: Folder) {}

  judge(attempt: Attempt): MaybePromise<boolean> {
    const objection = this.#objectionTo(attempt), { caller } = attempt;
    if (!objection) this.onAllowed(attempt);
    // The shell has had its own answer, unless a path has changed since.
    else if (!caller.isShell && !isRoutineProbe(objection.target)) {
      this.onRefusal({ ...objection, program: caller.program, job: caller.job });
    }
    return !objection;
  }

  #objectionTo(attempt: Attempt): Objection | undefined {
    if (attempt.kind === "socket") {
      return { permission: "net", target: attempt.path, verb: "connect", obstacle: "socket" };
    }
    if ("address" in attempt) return attempt.isGranted ? undefined : networkObjection(attempt);
    return attempt.isGranted && this.policy.exceptions.isEmpty ? undefined : this.#fileObjection(attempt);
  }

  #fileObjection({ kind, action, path, source, isGranted, caller }: FileAttempt): Objection | undefined {
    const { policy } = this, { exceptions } = policy, access = kind === "write" ? kind : "read";
    const objection: Objection = { permission: kind, target: path, verb: action === "metadata" ? "change" : kind };
    const denied = exceptions.forbids(access, path) ? access : kind === "write" && exceptions.evadedBy(action, path);
    if (denied) return { ...objection, obstacle: `deny-${denied}` };
    if (isGranted) return undefined;
    const isAllowed = policy.allows(access, path) || kind === "read" && isSystemFact(path) ||
      action === "make-folder" && policy.leadsToGrant("write", path);
    if (!isAllowed) return objection;
    if (caller.isNested) return { ...objection, obstacle: "nested" };
    if (kind === "run") return { ...objection, obstacle: "late" };
    // The same flags would grant the link's target the next time.
    const makesLink = action === "make-symlink" || source !== undefined && this.folder.lstat(source)?.kind === "link";
    if (makesLink && (policy.leadsToGrant("write", path) || policy.leadsToGrant("read", path))) {
      return { ...objection, obstacle: "link" };
    }
    // As with Landlock, a file does not become readable by being moved.
    if (source !== undefined && policy.allows("read", path) && !policy.allows("read", source)) {
      return { permission: "read", target: source, verb: "read" };
    }
  }
}
