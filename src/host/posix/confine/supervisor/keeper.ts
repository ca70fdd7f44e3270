// Watched calls fail once nobody listens. So when the shell's process ends before its programs, a small process takes
// the listener over. It lets through the calls that Landlock alone decides rightly, and refuses the rest.
import { AT_FDCWD, cString, cStringArray, libc, O_CLOEXEC, O_PATH, O_RDWR } from "../../libc.ts";
import { C_LIBRARY } from "../../linux/calls.ts";
import { type CallName, numberOf } from "../call-numbers.ts";
import { openExactly } from "../kernel.ts";
import type { Plan } from "../plan.ts";
import { USING_FILES } from "../seccomp.ts";

const LISTENER = 3, POSIX_SPAWN_SETSID = 0x80;

/** Self-contained, since it travels as text. Without a list, every call goes through. */
function keep(library: string, listener: number, continued: readonly number[] | null): void {
  const { poll, ioctl } = Deno.dlopen(library, {
    poll: { parameters: ["buffer", "u32", "i32"], result: "i32" },
    ioctl: { parameters: ["i32", "u32", "buffer"], result: "i32" },
  }).symbols;
  const READABLE = 1, HUNG_UP = 0x10, RECEIVE = 0xc0502100, SEND = 0xc0182101, EPERM = 1, CONTINUE = 1;
  const polled = new Int32Array([listener, READABLE]), notice = new Int32Array(20);
  while (poll(polled, 1, -1) < 0 || !(polled[1] >>> 16 & HUNG_UP)) {
    if (!(polled[1] >>> 16 & READABLE) || ioctl(listener, RECEIVE, notice.fill(0)) < 0) continue;
    const goesOn = continued?.includes(notice[4]) ?? true;
    ioctl(listener, SEND, new Int32Array([notice[0], notice[1], 0, 0, goesOn ? 0 : -EPERM, goesOn ? CONTINUE : 0]));
  }
}

function continuedCalls({ decidesReads, network }: Plan): CallName[] {
  // Before its third version, Landlock does not judge truncate.
  const files = USING_FILES.filter((name) => name !== "truncate" && !(decidesReads && name.startsWith("open")));
  return [...files, ...network === "all" || network === "ports" ? ["bind", "connect"] as const : []];
}

/** For a process that is about to end. */
export function startKeeper(listener: number, plan: Plan): void {
  const continued = plan.rules.watchOnly ? null : continuedCalls(plan).map((name) => numberOf(name));
  const code = `(${keep})(...${JSON.stringify([C_LIBRARY, LISTENER, continued])})`;
  const actions = new Uint8Array(80), attributes = new Uint32Array(84), runtime = Deno.execPath();
  attributes[0] = POSIX_SPAWN_SETSID;
  // Whoever reads the shell's output must not wait for the keeper, and no file of the script's may configure it.
  const nothing = libc.openat(AT_FDCWD, cString("/dev/null"), O_RDWR | O_CLOEXEC, 0);
  libc.posix_spawn_file_actions_addfchdir_np?.(actions, openExactly("/", O_PATH));
  for (const fd of [0, 1, 2]) libc.posix_spawn_file_actions_adddup2(actions, nothing, fd);
  libc.posix_spawn_file_actions_adddup2(actions, listener, LISTENER);
  libc.posix_spawn_file_actions_addclosefrom_np?.(actions, LISTENER + 1);
  const words = cStringArray([runtime, "eval", "--no-config", "--no-lock", code]);
  const environment = cStringArray(["DENO_NO_UPDATE_CHECK=1", "DENO_NO_PACKAGE_JSON=1"]);
  libc.posix_spawn(new Int32Array(1), cString(runtime), actions, attributes, words, environment);
}
