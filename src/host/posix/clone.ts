// Starts a program with clone3 and a list of system calls for the child, on x86-64. It takes a tenth less time than
// posix_spawn, which maps a stack and makes two calls for every signal, and the child sets its own umask and limits.
import { assemble } from "../../text/listing.ts";
import type { SpawnRequest } from "../host.ts";
import { SIGNALS } from "../signals.ts";
import { LISTING } from "./clone-code.ts";
import type { PosixDescriptor } from "./descriptor.ts";
import type { PosixFolder } from "./folder.ts";
import { inheritableNumbers } from "./inherited.ts";
import { addressOf, briefCString, briefCStringArray, EINVAL, ENOSYS, EPERM, F_SETFD, IS_ARM, libc } from "./libc.ts";
import type { ChildLimits } from "./limits.ts";
import { install } from "./machine-code.ts";

/** The plan, by 32-bit word: clone_args, the child's error, its ID, three sets of signals, a sigaction, the steps. */
const FLAGS = 0, ID_ADDRESS = 4, EXIT_SIGNAL = 8, ERROR = 16, ID = 18, GROUP = 19;
const ALL_SIGNALS = 20, INTERRUPTS = 22, DEFAULT_ACTION = 24, NO_SIGNALS = DEFAULT_ACTION, STEPS = 40, STEP_WORDS = 10;
const CLONE_VM = 0x100, CLONE_VFORK = 0x4000, CLONE_CHILD_SETTID = 0x1000000, CLONE_CLEAR_SIGHAND = 2 ** 32;
const CALLS = {
  close: 3,
  sigaction: 13,
  sigprocmask: 14,
  ioctl: 16,
  dup2: 33,
  fcntl: 72,
  fchdir: 81,
  umask: 95,
  setpgid: 109,
  setrlimit: 160,
  closeRange: 436,
};
const SIG_SETMASK = 2, TIOCSPGRP = 0x5410, P_PID = 1, WEXITED = 4, MOST_DESCRIPTORS = 60;
/** The runtime ignores SIGPIPE, and a parent's posix_spawn leaves glibc's own two signals ignored. */
const TO_RESET = [SIGNALS.PIPE, 32, 33];
const SIGNATURE = { parameters: ["buffer", "buffer", "buffer", "buffer"], result: "i32" } as const;

class Plan {
  readonly words = new Uint32Array(new ArrayBuffer(4096));
  readonly start = new Deno.UnsafeFnPointer(
    install(assemble(LISTING)) as Deno.PointerObject<typeof SIGNATURE>,
    SIGNATURE,
  );
  readonly #base = Number(addressOf(this.words));
  #end = STEPS;

  constructor() {
    this.#put(FLAGS, CLONE_VM + CLONE_VFORK + CLONE_CHILD_SETTID + CLONE_CLEAR_SIGHAND);
    this.#put(ID_ADDRESS, this.addressOf(ID));
    this.#put(EXIT_SIGNAL, SIGNALS.CHLD);
    this.words.fill(0xffffffff, ALL_SIGNALS, ALL_SIGNALS + 2);
    this.words[INTERRUPTS] = 1 << SIGNALS.INT - 1 | 1 << SIGNALS.QUIT - 1;
  }

  addressOf(word: number): number {
    return this.#base + word * 4;
  }

  clear(): void {
    this.words[ERROR] = 0;
    this.#end = STEPS;
  }

  add(call: number, first: number, second = 0, third = 0, fourth = 0): void {
    const at = this.#end;
    this.words[at] = call;
    this.#put(at + 2, first);
    this.#put(at + 4, second);
    this.#put(at + 6, third);
    this.words[at + 8] = fourth;
    this.words[this.#end += STEP_WORDS] = 0;
  }

  #put(word: number, value: number): void {
    this.words[word] = value;
    this.words[word + 1] = value / 2 ** 32;
  }
}

/** Null where the system does not allow it. */
let plan: Plan | null | undefined = IS_ARM ? null : undefined;

/**
 * Gives the child's ID. Undefined if anything fails; posix_spawn should then be asked, and knows what to make of that.
 * @param sources Our number for each of the child's descriptors, none of which an earlier one overwrites.
 */
export function cloneAndExec(
  request: SpawnRequest,
  sources: readonly (number | undefined)[],
  limits: ChildLimits,
  environment: Uint8Array<ArrayBuffer>,
): number | undefined {
  const folder = request.folder as PosixFolder;
  if (plan === null || folder.calls !== libc) return;
  (plan ??= new Plan()).clear();
  planGroup(plan, request);
  if (!folder.isCurrent) plan.add(CALLS.fchdir, folder.fd);
  if (!planDescriptors(plan, sources)) return;
  plan.add(CALLS.umask, request.umask);
  limits.wanted.forEach((pair, resource) => plan!.add(CALLS.setrlimit, resource, Number(addressOf(pair))));
  TO_RESET.forEach((signal) => plan!.add(CALLS.sigaction, signal, plan!.addressOf(DEFAULT_ACTION), 0, 8));
  plan.add(CALLS.sigprocmask, SIG_SETMASK, plan.addressOf(request.blockInterrupts ? INTERRUPTS : NO_SIGNALS), 0, 8);
  const pid = plan.start.call(plan.words, briefCString(request.path), briefCStringArray(request.argv), environment);
  const error = -(pid < 0 ? pid : plan.words[ERROR] | 0);
  if (error === 0) return pid;
  if (pid > 0) libc.waitid(P_PID, pid, new Int32Array(32), WEXITED);
  if (error === ENOSYS || pid === -EINVAL || pid === -EPERM) plan = null;
}

function planGroup(plan: Plan, { group, foreground }: SpawnRequest): void {
  if (group === undefined) return;
  plan.add(CALLS.setpgid, 0, group);
  if (!foreground) return;
  // SIGTTOU would stop a child that takes the terminal from the background.
  plan.add(CALLS.sigprocmask, SIG_SETMASK, plan.addressOf(ALL_SIGNALS), 0, 8);
  plan.words[GROUP] = group;
  plan.add(CALLS.ioctl, (foreground as PosixDescriptor).fd, TIOCSPGRP, plan.addressOf(group === 0 ? ID : GROUP));
}

/** False if there are too many. */
function planDescriptors(plan: Plan, sources: readonly (number | undefined)[]): boolean {
  const inheritable = inheritableNumbers();
  let room = MOST_DESCRIPTORS - inheritable.length;
  sources.forEach((fd, target) => {
    if (fd === undefined || fd === target && inheritable.includes(fd) || --room < 0) return;
    if (fd === target) plan.add(CALLS.fcntl, fd, F_SETFD, 0);
    else plan.add(CALLS.dup2, fd, target);
  });
  if (room < 0) return false;
  inheritable.forEach((fd) => fd < sources.length && sources[fd] === undefined && plan.add(CALLS.close, fd));
  plan.add(CALLS.closeRange, sources.length, 0xffffffff);
  return true;
}
