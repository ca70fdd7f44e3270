// Has the kernel confine one thread, and gives folders whose guarded calls are made on it.
import { type Message, msg } from "../../../i18n/message.ts";
import { HostError } from "../../host.ts";
import type { Confinement, KernelRules, Overseer } from "../../supervision.ts";
import type { PosixFolder } from "../folder.ts";
import { addressOf, AT_FDCWD, EINVAL, errno, type GuardedCalls, keepPrivate, libc } from "../libc.ts";
import { systemError, type Word } from "../libc.ts";
import { kindAt } from "../linux/stat.ts";
import { compileFilter, type Rule } from "./bpf.ts";
import { numberOf } from "./call-numbers.ts";
import { CallThread } from "./call-thread.ts";
import { CAPABILITY_HEADER, keptCapabilities } from "./credentials.ts";
import { EBUSY, Failure, must } from "./kernel.ts";
import { landlockVersion, Ruleset } from "./landlock.ts";
import { findMeans } from "./means.ts";
import { makePlan, type Means, type Plan, VERSION_FOR } from "./plan.ts";
import { removeScratch } from "./scratch.ts";
import { filterRules, NEW_LISTENER } from "./seccomp.ts";
import { Supervisor } from "./supervisor/supervisor.ts";

const PR_SET_NO_NEW_PRIVS = 38, SET_MODE_FILTER = 1;
/** Since Linux 5.19: a signal that is handled does not restart a call that the supervisor may already have made. */
const WAIT_KILLABLE_RECV = 32;

const UNSUPERVISED = { unsupervised: msg("none was asked for"), sharesSockets: false };

/** Gives the listener's descriptor if the flags ask for one, and -1 on failure. */
function installFilter(thread: CallThread, rules: readonly Rule[], flags: number): number {
  const filter = compileFilter(rules);
  // One buffer holds sock_fprog and the instructions that it points to, so that both live through the call.
  const program = new BigUint64Array(2 + filter.length / 2);
  new Uint32Array(program.buffer, 16).set(filter);
  program.set([BigInt(filter.length / 2), addressOf(program) + 16n]);
  return thread.call("syscall", numberOf("seccomp"), SET_MODE_FILTER, flags, program);
}

function installWithListener(thread: CallThread, rules: readonly Rule[]): number {
  const listener = installFilter(thread, rules, NEW_LISTENER | WAIT_KILLABLE_RECV);
  return keepPrivate(listener < 0 && errno() === EINVAL ? installFilter(thread, rules, NEW_LISTENER) : listener);
}

function holds(thread: CallThread, version: number, pid: number): boolean {
  if (pid <= 1 || thread.isClosed || kindAt(AT_FDCWD, `/proc/self/task/${pid}`, 0)) return false;
  // Landlock lets the thread signal exactly those that it holds, and has always let it inspect only those.
  if (version >= VERSION_FOR.signals) return thread.call("kill", pid, 0) === 0;
  return thread.call("syscall", numberOf("get_robust_list"), pid, new BigUint64Array(1), new BigUint64Array(1)) === 0;
}

/** Confines the thread. Gives undefined, with the thread as good as new, if the plan's listener cannot be had. */
function restrict(
  thread: CallThread,
  plan: Plan,
  ruleset: Ruleset,
  overseer: Overseer | undefined,
): { supervisor?: Supervisor } | undefined {
  const threadId = thread.call("syscall", numberOf("gettid"));
  try {
    const rules = filterRules(plan, [Deno.pid, threadId], ruleset.mayWrite);
    must(thread.call("prctl", PR_SET_NO_NEW_PRIVS, 1));
    const listener = plan.isSupervised ? installWithListener(thread, rules) : must(installFilter(thread, rules, 0));
    if (listener < 0) return undefined;
    const isMember = (pid: number) => holds(thread, plan.version, pid);
    const supervisor = plan.isSupervised && overseer
      ? new Supervisor(listener, { plan, coverages: ruleset, overseer, thread, threadId, holds: isMember })
      : undefined;
    if (plan.rules.watchOnly) return { supervisor };
    try {
      must(thread.call("capset", CAPABILITY_HEADER, keptCapabilities()));
      must(thread.call("syscall", numberOf("landlock_restrict_self"), ruleset.fd));
    } catch (error) {
      supervisor?.close();
      throw error;
    }
    return { supervisor };
  } finally {
    libc.close(ruleset.fd);
  }
}

function guardedCallsOn(thread: CallThread): GuardedCalls {
  // A path may lie in a buffer that the supervisor uses too, while the call waits for its answer.
  const copied = (word: unknown): Word =>
    word instanceof Uint8Array ? word.slice(0, word.indexOf(0) + 1) : word as Word;
  const on = (name: string) => (...words: unknown[]): number => thread.call(name, ...words.map(copied));
  return {
    openat: on("openat"),
    mkdirat: on("mkdirat"),
    unlinkat: on("unlinkat"),
    renameat: on("renameat"),
    linkat: on("linkat"),
    symlinkat: on("symlinkat"),
    posix_spawn: (pid, path, ...rest) => thread.call("posix_spawn", pid as Word, copied(path), ...rest as Word[]),
  };
}

function planOrRefuse(rules: KernelRules, means: Means, overseer: Overseer | undefined): Plan {
  const plan = makePlan(rules, means, overseer?.mayFork !== undefined);
  if ("obstacle" in plan) throw HostError.saying("UNSUPPORTED", plan.obstacle);
  return plan;
}

function describeFailure({ code }: Failure): Message {
  return code === EBUSY
    ? msg("the sandbox around this one limits reads or ports in a way that cannot be narrowed")
    : msg("the kernel refused: %s", systemError(code).message);
}

/** @param fewerMeans Lets a test see what an older or stricter system would do. */
export async function confine(
  rules: KernelRules,
  overseer?: Overseer,
  fewerMeans: Partial<Means> = {},
): Promise<Confinement> {
  let means: Means = { version: landlockVersion(), ...overseer ? findMeans() : UNSUPERVISED, ...fewerMeans };
  const plan = planOrRefuse(rules, means, overseer), starting = CallThread.start();
  let supervisor: Supervisor | undefined;
  try {
    // The rules are made while the thread starts.
    const ruleset = new Ruleset(plan);
    let restricted = restrict(await starting, plan, ruleset, overseer);
    if (!restricted) {
      means = { ...means, unsupervised: msg("another supervisor is watching this process") };
      const lesser = planOrRefuse(rules, means, overseer);
      restricted = restrict(await starting, lesser, new Ruleset(lesser), overseer);
    }
    supervisor = restricted?.supervisor;
  } catch (error) {
    (await starting).close();
    throw error instanceof Failure ? HostError.saying("UNSUPPORTED", describeFailure(error)) : error;
  }
  const thread = await starting;
  const calls = guardedCallsOn(thread);
  const isMember = (pid: number): boolean => !rules.watchOnly && holds(thread, means.version, pid);
  const leave = (): void => {
    forget();
    supervisor?.leave();
    if (rules.scratch) removeScratch(rules.scratch);
  };
  // A program that embeds the shell may end at any time.
  const forget = (): void => removeEventListener("unload", leave);
  addEventListener("unload", leave);
  return {
    unsupervised: means.unsupervised,
    enter: (folder, path) => (folder as PosixFolder).enter(path, calls),
    holds: isMember,
    openConsole: async () => (await import("./console.ts")).TerminalConsole.open(isMember),
    close() {
      thread.close();
      if (rules.scratch) removeScratch(rules.scratch);
      if (supervisor) supervisor.close(forget);
      else forget();
    },
    leave,
  };
}
