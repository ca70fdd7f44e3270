// Starts programs, with posix_spawn, or becomes one with execve.
import { decode } from "../../../text/bytes.ts";
import type { Child, SpawnRequest } from "../../host.ts";
import { SCRIPT_HEAD_LENGTH, suitsBourneShell } from "../../shebang.ts";
import { SIGNALS } from "../../signals.ts";
import { PosixChild } from "./children.ts";
import { type PosixDescriptor, settleReads } from "../descriptor.ts";
import type { PosixFolder } from "../folder.ts";
import { inheritableNumbers } from "../inherited.ts";
import {
  AT_FDCWD,
  briefCString,
  checked,
  cString,
  cStringArray,
  EBADF,
  ENOEXEC,
  EPERM,
  errno,
  F_DUPFD_CLOEXEC,
  F_GETFD,
  F_SETFD,
  libc,
  O_CLOEXEC,
  O_PATH,
  systemError,
  withUmask,
} from "../libc.ts";
import type { ChildLimits } from "./limits.ts";
import { resetSignal, wasIgnored, withBlocked, withInheritedIgnores } from "./signal-handlers.ts";

const SETPGROUP = 2, SETSIGDEF = 4, SETSIGMASK = 8;
const PRLIMIT_PATHS = ["/usr/bin/prlimit", "/bin/prlimit", "/run/current-system/sw/bin/prlimit"];

/** posix_spawnattr_t: the flags, the group, the signals to reset, then the signals to block. */
const attributes = new Uint32Array(84);
// The runtime ignores SIGPIPE, and glibc would leave its own two signals, 32 and 33, ignored.
attributes[2] = 1 << SIGNALS.PIPE - 1 | 1 << 31;
attributes[3] = 1;
const BLOCKED_WORD = 34, INTERRUPTS = 1 << SIGNALS.INT - 1 | 1 << SIGNALS.QUIT - 1;
const actions = new Uint8Array(80);
const pidCell = new Int32Array(1);
let lastEnvironment: { readonly entries: readonly string[]; readonly block: Uint8Array<ArrayBuffer> } | undefined;
let hasStartedOne = false;

/** Tries to start a file, and returns 0 or the error number. */
type Start = (path: string, argv: readonly string[]) => number;

/** Encoding it is slow, and most programs get the same one as the last. */
function environmentOf({ environment }: SpawnRequest): Uint8Array<ArrayBuffer> {
  const last = lastEnvironment;
  if (last?.entries.length === environment.length && last.entries.every((entry, at) => entry === environment[at])) {
    return last.block;
  }
  return (lastEnvironment = { entries: environment.slice(), block: cStringArray(environment) }).block;
}

/** The program's first bytes, if it can be read. */
function headOf(request: SpawnRequest): Uint8Array | undefined {
  const folder = request.folder as PosixFolder;
  const fd = folder.calls.openat(folder.fd, briefCString(request.path), O_CLOEXEC, 0);
  const head = new Uint8Array(SCRIPT_HEAD_LENGTH);
  const length = libc.read(fd, head, head.length);
  libc.close(fd);
  return length < 0 ? undefined : head.subarray(0, length);
}

/** The path in a form that another program takes neither for an option nor for a name to search for. */
function asOperand(path: string): string {
  return /^\.{0,2}\//.test(path) ? path : `./${path}`;
}

function isProgram({ folder }: SpawnRequest, path: string): boolean {
  return folder.canAccess(path, "execute") && folder.stat(path)?.kind === "file";
}

/** Whether the kernel will take the program. If not, the shell must be the one to hear why, and not prlimit. */
function willStart(request: SpawnRequest): boolean {
  if (!isProgram(request, request.path)) return false;
  const head = headOf(request), text = head && decode(head);
  if (text === undefined || text.startsWith("\x7fELF")) return true;
  const interpreter = text.match(/^#![ \t]*([^ \t\n]+)/)?.[1];
  return interpreter === undefined ? suitsBourneShell(request.path, head!) : isProgram(request, interpreter);
}

/** The word that prlimit is given becomes argv[0], so it is the program's name wherever $PATH leads back from that. */
function wordForPrlimit(request: SpawnRequest): string {
  const [name] = request.argv;
  const folders = request.environment.find((entry) => entry.startsWith("PATH="))?.slice("PATH=".length).split(":") ??
    [];
  const candidates = name.includes("/") ? [name] : folders.map((folder) => `${folder || "."}/${name}`);
  const found = candidates.find((path) => isProgram(request, path));
  const isSame = found !== undefined && request.folder.realPath(found) === request.folder.realPath(request.path);
  return isSame ? name : asOperand(request.path);
}

/** posix_spawn cannot set limits. Those that this process cannot borrow are set by prlimit(1), which then execs. */
function launch(request: SpawnRequest, limits: ChildLimits, start: Start): void {
  const { path, argv } = request;
  const options = limits.prlimitOptions();
  const prlimit = options.length > 0 && willStart(request) && PRLIMIT_PATHS.find((each) => isProgram(request, each));
  const attempt = (): number => {
    if (prlimit) return start(prlimit, [argv[0], ...options, "--", wordForPrlimit(request), ...argv.slice(1)]);
    const code = limits.borrow(() => start(path, argv));
    const head = code === ENOEXEC ? headOf(request) : undefined;
    if (!head || !suitsBourneShell(path, head)) return code;
    return limits.borrow(() => start("/bin/sh", ["sh", asOperand(path), ...argv.slice(1)]));
  };
  const code = withInheritedIgnores(() => withUmask(request.umask, attempt));
  if (code !== 0) throw systemError(code);
  // Without prlimit, the program runs for a moment before its limits bind it.
  if (options.length > 0 && !prlimit) limits.imposeOn(pidCell[0]);
}

/** Our number for each of the child's descriptors. There may be wide gaps, so it is walked with `forEach`. */
type Sources = readonly (number | undefined)[];

/**
 * Gives `use` the sources, copying aside those that another would overwrite. One of our own that is already in its
 * place is copied too, since before glibc 2.29 it would be closed on exec.
 */
function withSources<T>(request: SpawnRequest, use: (sources: Sources) => T): T {
  const numbers = request.descriptors.map((descriptor) => (descriptor as PosixDescriptor | undefined)?.fd);
  const copies: number[] = [];
  settleReads();
  try {
    return use(numbers.map((fd, target) => {
      if (fd === -1) throw systemError(EBADF);
      if (fd === undefined || fd > target || numbers[fd] === fd && inheritableNumbers().includes(fd)) return fd;
      copies.push(checked(libc.fcntl(fd, F_DUPFD_CLOEXEC, numbers.length)));
      return copies.at(-1);
    }));
  } finally {
    while (copies.length > 0) libc.close(copies.pop()!);
  }
}

function planDescriptors(sources: Sources): void {
  const inheritable = inheritableNumbers();
  sources.forEach((fd, target) => {
    if (fd === undefined || fd === target) return;
    const code = libc.posix_spawn_file_actions_adddup2(actions, fd, target);
    if (code !== 0) throw systemError(code);
  });
  const closesRest = libc.posix_spawn_file_actions_addclosefrom_np?.(actions, sources.length) === 0;
  for (const fd of inheritable) {
    if (sources[fd] !== undefined || closesRest && fd >= sources.length) continue;
    libc.posix_spawn_file_actions_addclose(actions, fd);
  }
}

export function spawn(request: SpawnRequest, limits: ChildLimits): Child {
  // With SIGCHLD ignored, the kernel would throw each child's status away.
  if (!hasStartedOne && wasIgnored(SIGNALS.CHLD)) resetSignal(SIGNALS.CHLD);
  hasStartedOne = true;
  return new PosixChild(withSources(request, (sources) => posixSpawn(request, sources, limits)), request);
}

function posixSpawn(request: SpawnRequest, sources: Sources, limits: ChildLimits): number {
  const folder = request.folder as PosixFolder;
  const terminal = (request.foreground as PosixDescriptor | undefined)?.fd;
  actions.fill(0);
  attributes[0] = SETSIGDEF | SETSIGMASK | (request.group === undefined ? 0 : SETPGROUP);
  attributes[1] = request.group ?? 0;
  attributes[BLOCKED_WORD] = request.blockInterrupts ? INTERRUPTS : 0;
  const start: Start = (path, argv) => {
    const words = cStringArray(argv), environment = environmentOf(request);
    const attempt = (): number =>
      folder.calls.posix_spawn(pidCell, briefCString(path), actions, attributes, words, environment);
    const code = attempt();
    if (code !== EPERM || !request.group) return code;
    // Every member of the group has ended, and the group with them.
    attributes[1] = 0;
    return attempt();
  };
  try {
    const willBeThere = folder.isCurrent || libc.posix_spawn_file_actions_addfchdir_np?.(actions, folder.fd) === 0;
    const isLate = terminal !== undefined && libc.posix_spawn_file_actions_addtcsetpgrp_np?.(actions, terminal) !== 0;
    planDescriptors(sources);
    launch(request, limits, willBeThere ? start : (path, argv) => whileIn(folder, () => start(path, argv)));
    if (isLate) giveTerminalLate(terminal, attributes[1] || pidCell[0]);
  } finally {
    libc.posix_spawn_file_actions_destroy(actions);
  }
  return pidCell[0];
}

/** Before glibc 2.29 the child cannot change its folder, so this process goes there for a moment. */
function whileIn(folder: PosixFolder, start: () => number): number {
  const here = libc.openat(AT_FDCWD, cString("."), O_PATH | O_CLOEXEC, 0);
  try {
    return here >= 0 && libc.fchdir(folder.fd) === 0 ? start() : errno();
  } finally {
    libc.fchdir(here);
    libc.close(here);
  }
}

/** Before glibc 2.35 the child cannot take the terminal itself, and may already have been stopped for using it. */
function giveTerminalLate(terminal: number, group: number): void {
  withBlocked(SIGNALS.TTOU, () => libc.tcsetpgrp(terminal, group));
  libc.kill(-group, SIGNALS.CONT);
}

/** Puts the sources in place for execve, and returns how to undo that: they overwrite the runtime's descriptors. */
function installDescriptors(sources: Sources): () => void {
  const numbers = new Set([...sources.keys()].filter((fd) => sources[fd] !== undefined).concat(inheritableNumbers()));
  const saved = [...numbers].map((fd) => ({
    fd,
    flags: libc.fcntl(fd, F_GETFD, 0),
    copy: libc.fcntl(fd, F_DUPFD_CLOEXEC, sources.length),
  }));
  for (const fd of numbers) {
    if (sources[fd] !== undefined) libc.dup2(sources[fd], fd);
    libc.fcntl(fd, F_SETFD, sources[fd] === undefined ? 1 : 0);
  }
  return () => {
    for (const { fd, flags, copy } of saved) {
      if (copy >= 0) libc.dup2(copy, fd);
      libc.close(copy >= 0 ? copy : fd);
      libc.fcntl(fd, F_SETFD, flags);
    }
  };
}

/** Returns only by throwing. */
export function exec(request: SpawnRequest, limits: ChildLimits): void {
  const start: Start = (path, argv) =>
    withSources(request, (sources) => {
      const words = cStringArray(argv), environment = environmentOf(request), execve = libc.execve;
      libc.fchdir((request.folder as PosixFolder).fd);
      const undo = [resetSignal(SIGNALS.PIPE), installDescriptors(sources)];
      const code = withBlocked(undefined, () => execve(briefCString(path), words, environment) && errno());
      for (const step of undo) step();
      return code;
    });
  launch(request, limits, start);
}
