// open(2) and its relatives: judged, and made by the supervisor where Landlock has no rule for them.
import type { MaybePromise } from "../../../../text/maybe-promise.ts";
import { peekAtPipe } from "../../descriptor.ts";
import { AT_FDCWD, EACCES, EINVAL, ENOENT, ENOSYS, F_GETFL, F_SETFL, keepPrivate, libc } from "../../libc.ts";
import { O_CLOEXEC, O_CREAT, O_EXCL, O_NOCTTY, O_NONBLOCK, O_PATH, O_TRUNC, O_WRONLY } from "../../libc.ts";
import { AT_EMPTY_PATH, kindAt } from "../../linux/stat.ts";
import { isReady, READABLE } from "../../reactor.ts";
import { call as make, EEXIST, ENXIO, Failure, must, O_ACCESS_MODE, O_NOFOLLOW, O_TMPFILE } from "../kernel.ts";
import { openExactly } from "../kernel.ts";
import { statFields } from "../census.ts";
import type { Context } from "./context.ts";
import { route, type Use } from "./file-access.ts";
import { type HostNames, HOSTS_FILE } from "./host-names.ts";
import { type Answer, CONTINUE, type Handlers, type WatchedCall } from "./listener.ts";
import { locate, type Place, withPinned } from "./places.ts";
import { isOwnProcessFile, mayHandOver } from "./process-files.ts";
import type { SharedMemory } from "./shared-memory.ts";
import { isMultiplexer, pathOfTerminal, type Terminals } from "./terminals.ts";

interface Request {
  readonly call: WatchedCall;
  readonly flags: number;
  readonly mode: number;
}

/** openat2 refuses the flags that openat ignores. */
const KNOWN_FLAGS = 0o37777703;

function isUnnamed(flags: number): boolean {
  return (flags & O_TMPFILE) === O_TMPFILE;
}

function handOver(fd: number, flags: number): Answer {
  if (!(flags & O_NONBLOCK)) libc.fcntl(fd, F_SETFL, libc.fcntl(fd, F_GETFL, 0) & ~O_NONBLOCK);
  return { fd, closesOnExec: (flags & O_CLOEXEC) !== 0 };
}

export class Opening {
  constructor(
    private readonly context: Context,
    private readonly memory: SharedMemory,
    private readonly terminals: Terminals,
    private readonly names: HostNames,
  ) {}

  get handlers(): Handlers {
    return {
      open: (call) => this.#open({ call, flags: call.int(1), mode: call.int(2) }, AT_FDCWD, 0),
      creat: (call) => this.#open({ call, flags: O_WRONLY | O_CREAT | O_TRUNC, mode: call.int(1) }, AT_FDCWD, 0),
      openat: (call) => this.#open({ call, flags: call.int(2), mode: call.int(3) }, call.int(0), 1),
      openat2: (call) => this.#openWithOptions(call),
    };
  }

  /** Its options for resolving are the kernel's to apply. Where we would have to, programs fall back on openat. */
  #openWithOptions(call: WatchedCall): MaybePromise<Answer> {
    if (this.context.plan.decidesReads) return -ENOSYS;
    if (call.int(3) < 24) return -EINVAL;
    const [flags, , mode, , options] = new Int32Array(call.caller.bytes(call.long(2), 24).buffer);
    if (flags & O_PATH) return CONTINUE;
    return this.#open({ call, flags, mode }, call.int(0), 1, options === 0);
  }

  #open(request: Request, folder: number, pathArgument: number, mayAct = true): MaybePromise<Answer> {
    const { call, flags } = request, { context } = this;
    const reads = (flags & O_ACCESS_MODE) !== O_WRONLY, mustAct = reads && context.plan.decidesReads;
    const isExclusive = (flags & (O_CREAT | O_EXCL)) === (O_CREAT | O_EXCL);
    let place: Place;
    try {
      const follows = !(flags & O_NOFOLLOW) && !isExclusive;
      place = locate(call.caller, folder, call.text(pathArgument), follows, (flags & O_CREAT) !== 0);
    } catch (error) {
      if (mustAct || !(error instanceof Failure)) throw error;
      return CONTINUE;
    }
    const openPrivate = call.caller.isShell ? undefined : this.#findPrivate(request, place);
    if (openPrivate) return context.plan.rules.watchOnly ? CONTINUE : mayAct ? openPrivate() : -ENOSYS;
    if (place.exists ? isExclusive : !(flags & O_CREAT)) return mustAct ? place.exists ? -EEXIST : -ENOENT : CONTINUE;
    const uses: Use[] = [];
    if (!place.exists || flags & (O_ACCESS_MODE | O_TRUNC)) {
      uses.push({ kind: "write", action: place.exists ? "open" : "create", place });
    }
    if (reads) uses.push({ kind: "read", action: "open", place });
    // A file that was judged as one that exists must not be made, should it vanish now.
    const judged = place.exists ? { ...request, flags: flags & ~O_CREAT } : request;
    return route(context, call, uses, () => mayAct ? this.#perform(judged, place) : -ENOSYS, { mustAct });
  }

  /** How to open a path that stands for something of the sandbox's own. */
  #findPrivate(request: Request, place: Place): (() => MaybePromise<Answer>) | undefined {
    const { call, flags } = request, { path } = place, { rules } = this.context.plan;
    const writes = (flags & (O_ACCESS_MODE | O_TRUNC)) !== 0;
    if (path.startsWith("/dev/")) return this.#findDevice(request, place);
    if (path.startsWith("/proc/")) {
      return place.exists && isOwnProcessFile(call.caller, path, writes)
        ? () => this.#perform(request, place)
        : undefined;
    }
    // glibc's tmpfile ignores $TMPDIR.
    if (path === "/tmp" && isUnnamed(flags) && rules.scratch) {
      return () => this.#perform(request, { path: rules.scratch!, exists: true });
    }
    const standIn = writes ? undefined : this.context.setting.overseer.standInFor?.(path, call.caller);
    if (standIn !== undefined) return () => this.#perform(request, { path: standIn, exists: true });
    if (path === HOSTS_FILE) this.names.noteReaderOfHostsFile(call.caller.pid);
    if (path === HOSTS_FILE && !writes && this.names.hasNames) {
      return async () => handOver(await this.names.openHostsFile(), flags);
    }
  }

  #findDevice(request: Request, place: Place): (() => MaybePromise<Answer>) | undefined {
    const { call, flags } = request, { path } = place, { context, terminals } = this;
    if (context.plan.rules.watchOnly) {
      const isPrivate = isMultiplexer(path) || /^\/dev\/(pts\/|tty$)/.test(path) || this.memory.isPrivateName(path);
      return isPrivate ? () => CONTINUE : undefined;
    }
    if (isMultiplexer(path)) return () => handOver(context.actFor(call, () => terminals.make(path, flags)), flags);
    if (path === "/dev/tty" && call.caller.terminal === 0) return () => -ENXIO;
    const terminal = terminals.find(path === "/dev/tty" ? pathOfTerminal(call.caller.terminal) : path);
    if (terminal) {
      const open = () => make("openat", AT_FDCWD, terminal, flags & ~(O_NOFOLLOW | O_CREAT) | O_NOCTTY | O_CLOEXEC);
      return () => handOver(context.actFor(call, open), flags);
    }
    const shared = this.memory.redirect(place, (flags & O_CREAT) !== 0);
    return shared && (() => this.#perform(request, shared));
  }

  #openOnce({ call, flags, mode }: Request, place: Place): number {
    const { context } = this, creates = (flags & O_CREAT) !== 0 || isUnnamed(flags);
    // The shell's thread must not wait for a named pipe or a device, nor gain a terminal.
    const own = flags & KNOWN_FLAGS | O_NONBLOCK | O_NOCTTY | O_CLOEXEC;
    const open = (): number =>
      place.through
        ? withPinned(place, (path) => make("openat", AT_FDCWD, path, own, mode))
        : must(openExactly(place.path + (place.hasSlash ? "/" : ""), own, creates ? mode & 0o7777 : 0));
    const fd = creates ? context.createFor(call, open) : context.actFor(call, open);
    if (mayHandOver(call.caller, fd, place.path)) return fd;
    libc.close(fd);
    throw new Failure(EACCES);
  }

  #perform(request: Request, place: Place): MaybePromise<Answer> {
    const { call, flags } = request;
    if (place.path === "/dev/tty" && call.caller.terminal !== Number(statFields(Deno.pid)[4])) return -ENXIO;
    const mayWait = !(flags & O_NONBLOCK) && !call.caller.isShell && place.exists && !place.path.startsWith("pipe:");
    let fd;
    try {
      fd = this.#openOnce(request, place);
    } catch (error) {
      const lacksReader = error instanceof Failure && error.code === ENXIO &&
        kindAt(AT_FDCWD, place.path, 0) === "pipe";
      if (mayWait && lacksReader) return call.wait().then(() => this.#perform(request, place));
      throw error;
    }
    const awaitsWriter = mayWait && (flags & O_ACCESS_MODE) === 0 && kindAt(fd, "", AT_EMPTY_PATH) === "pipe";
    return awaitsWriter ? awaitWriter(request, keepPrivate(fd)) : handOver(fd, flags);
  }
}

/** An empty pipe reads as ended only while it has no writer, and polls as ready once one has come and gone. */
async function awaitWriter({ call, flags }: Request, fd: number): Promise<Answer> {
  try {
    while (peekAtPipe(fd) === 0 && !isReady(fd, READABLE)) await call.wait();
  } catch (error) {
    libc.close(fd);
    throw error;
  }
  return handOver(fd, flags);
}
