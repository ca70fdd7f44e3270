// The powers that a sandbox's programs have, and lending the shell's thread no more than those.
import { libc } from "../libc.ts";
import { call, fieldOf, must, textOf, tryCall } from "./kernel.ts";

const VERSION_3 = 0x20080522;
const CHOWN = 0, DAC_OVERRIDE = 1, FOWNER = 3, FSETID = 4, KILL = 5, SETGID = 6, SETUID = 7, NET_BIND_SERVICE = 10;
/** Root keeps its say over files, users and low ports, which the rules bound, and loses its say over the machine. */
const KEPT = [CHOWN, DAC_OVERRIDE, FOWNER, FSETID, KILL, SETGID, SETUID, NET_BIND_SERVICE]
  .reduce((bits, capability) => bits | 1 << capability, 0);

export const CAPABILITY_HEADER = new Uint32Array([VERSION_3, 0]);

/** The effective, permitted and inheritable sets of this thread: their low words, then their high ones. */
function ownCapabilities(): Uint32Array {
  const sets = new Uint32Array(6);
  must(libc.capget(CAPABILITY_HEADER, sets));
  return sets;
}

export function keptCapabilities(): Uint32Array {
  return ownCapabilities().map((bits, index) => index < 3 ? bits & KEPT : 0);
}

/** What the kernel checks a use of a file against. */
interface Identity {
  readonly user: number;
  readonly group: number;
  readonly groups: string;
}

function identityIn(status: string): Identity {
  const forFiles = (name: string): number => Number(fieldOf(status, name).split("\t")[3]);
  return { user: forFiles("Uid"), group: forFiles("Gid"), groups: fieldOf(status, "Groups") };
}

/** These system calls, unlike the C functions, change one thread alone. */
function assume({ user, group, groups }: Identity): void {
  const list = new Uint32Array(groups.split(" ").filter(Boolean).map(Number));
  tryCall("setgroups", list.length, list);
  tryCall("setfsgid", group);
  tryCall("setfsuid", user);
}

export class Credentials {
  readonly #capabilities = ownCapabilities();
  /** Without capabilities, no program can be anyone but us. */
  readonly #own = this.#capabilities[0] || this.#capabilities[3]
    ? identityIn(textOf("/proc/thread-self/status"))
    : undefined;

  /** Runs `work` with the user, groups and capabilities of the thread whose status this gives. */
  lend<T>(thread: { readonly status: string }, work: () => T): T {
    const own = this.#own;
    if (!own) return work();
    const theirs = identityIn(thread.status), lowered = this.#capabilities.slice();
    const isOther = theirs.user !== own.user || theirs.group !== own.group || theirs.groups !== own.groups;
    lowered[0] &= KEPT & parseInt(fieldOf(thread.status, "CapEff").slice(-8), 16);
    lowered[3] = 0;
    try {
      if (isOther) assume(theirs);
      call("capset", CAPABILITY_HEADER, lowered);
      return work();
    } finally {
      call("capset", CAPABILITY_HEADER, this.#capabilities);
      if (isOther) assume(own);
    }
  }
}
