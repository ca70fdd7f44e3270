// Has the kernel confine one thread, and gives folders whose guarded calls are made on it.
import { msg } from "../../../i18n/message.ts";
import { type Confinement, HostError, type KernelRules } from "../../host.ts";
import type { PosixFolder } from "../folder.ts";
import { addressOf, checked, type GuardedCalls, IS_ARM, libc, type Word } from "../libc.ts";
import { CallThread } from "./call-thread.ts";
import { landlockVersion, makeRuleset, SYS_RESTRICT_SELF, VERSION_FOR } from "./landlock.ts";
import { makeFilter } from "./seccomp.ts";

const PR_SET_SECCOMP = 22, SECCOMP_MODE_FILTER = 2, PR_SET_NO_NEW_PRIVS = 38;
const SYS_GETTID = IS_ARM ? 178 : 186;

/** Root keeps its say over files, users and low ports, which the rules bound, and loses its say over the machine. */
function dropCapabilities(thread: CallThread): void {
  const VERSION_3 = 0x20080522;
  const CHOWN = 0, DAC_OVERRIDE = 1, FOWNER = 3, FSETID = 4, KILL = 5, SETGID = 6, SETUID = 7, NET_BIND_SERVICE = 10;
  const kept = [CHOWN, DAC_OVERRIDE, FOWNER, FSETID, KILL, SETGID, SETUID, NET_BIND_SERVICE]
    .reduce((bits, capability) => bits | 1 << capability, 0);
  const header = new Uint32Array([VERSION_3, 0]), sets = new Uint32Array(6);
  checked(thread.call("capget", header, sets));
  checked(thread.call("capset", header, sets.map((bits, index) => index < 3 ? bits & kept : 0)));
}

function restrict(thread: CallThread, ruleset: number, rules: KernelRules, version: number): void {
  const filter = makeFilter({
    network: rules.ports === "all" ? "all" : rules.ports.length > 0 ? "ports" : "none",
    mayWrite: rules.write.some((path) => !path.startsWith("/dev/")),
    landlockLimitsTruncation: version >= VERSION_FOR.truncation,
    protectedIds: [Deno.pid, thread.call("syscall", SYS_GETTID)],
  });
  checked(thread.call("prctl", PR_SET_NO_NEW_PRIVS, 1));
  dropCapabilities(thread);
  checked(thread.call("syscall", SYS_RESTRICT_SELF, ruleset));
  // One buffer holds sock_fprog and the instructions that it points to, so that both live through the call.
  const program = new BigUint64Array(2 + filter.length / 2);
  new Uint32Array(program.buffer, 16).set(filter);
  program.set([BigInt(filter.length / 2), addressOf(program) + 16n]);
  checked(thread.call("prctl", PR_SET_SECCOMP, SECCOMP_MODE_FILTER, program));
}

/** @param version Lets a test see what an older kernel would do. */
export async function confine(rules: KernelRules, version: number = landlockVersion()): Promise<Confinement> {
  if (version <= 0) throw HostError.saying("UNSUPPORTED", msg("this kernel has no Landlock"));
  if (rules.ports !== "all" && rules.ports.length > 0 && version < VERSION_FOR.ports) {
    throw HostError.saying("UNSUPPORTED", msg("limiting ports needs Linux 6.7"));
  }
  const starting = CallThread.start();
  const ruleset = makeRuleset(rules, version);
  const thread = await starting;
  try {
    restrict(thread, ruleset, rules, version);
  } catch (error) {
    thread.close();
    throw HostError.saying("UNSUPPORTED", msg("the kernel refused: %s", (error as Error).message));
  } finally {
    libc.close(ruleset);
  }
  const on = (name: string) => (...words: unknown[]): number => thread.call(name, ...words as Word[]);
  const calls: GuardedCalls = {
    openat: on("openat"),
    mkdirat: on("mkdirat"),
    unlinkat: on("unlinkat"),
    renameat: on("renameat"),
    linkat: on("linkat"),
    symlinkat: on("symlinkat"),
    posix_spawn: on("posix_spawn"),
  };
  return {
    enter: (folder, path) => (folder as PosixFolder).enter(path, calls),
    // Where Landlock limits signals, the thread may signal exactly those that it holds. Signal 0 only asks.
    holds: (pid) => version >= VERSION_FOR.signals && pid > 1 && thread.call("kill", pid, 0) === 0,
    close: () => thread.close(),
  };
}
