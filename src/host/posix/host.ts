// The host that calls the C library through FFI. So far it runs on Linux with glibc 2.28 or later. `linux/` and
// `confine/` are Linux's alone: its numbers, record layouts and calls. Another system needs a folder like `linux/`, and
// substitutes for the few LINUX_CALLS that the files here use (tee, pwritev2, pipe2, eventfd, statx, prctl) and for
// /proc/self.
import { encode } from "../../text/bytes.ts";
import type {
  Child,
  CpuTime,
  Descriptor,
  Descriptors,
  Folder,
  Host,
  JobControl,
  Limit,
  Resource,
  SpawnRequest,
  User,
} from "../host.ts";
import { serveLoopback } from "../loopback.ts";
import type { Census, Confinement, KernelRules, Overseer } from "../supervision.ts";
import { PosixDescriptor, settleReads } from "./descriptor.ts";
import { PosixFolder } from "./folder.ts";
import { INHERITED } from "./inherited.ts";
import { checked, libc, makePipe, systemError } from "./libc.ts";
import { adoptOrphans } from "./linux/children.ts";
import { checkSystem } from "./linux/check.ts";
import { allowLimit, ChildLimits, inheritedLimit } from "./linux/limits.ts";
import { PosixProcess } from "./process.ts";
import { nextTurn } from "./reactor.ts";
import { onSignal, resetSignal, unblockSignal } from "./linux/signal-handlers.ts";
import { exec, spawn } from "./linux/spawn.ts";
import { setForegroundGroup } from "./linux/terminal.ts";
import { watchFolder } from "./linux/watch-folder.ts";
import { findUser, listUsers } from "./users.ts";

const PR_SET_DUMPABLE = 4, RUSAGE_SELF = 0, RUSAGE_CHILDREN = -1;

const JOB_CONTROL: JobControl = {
  group: () => libc.getpgrp(),
  leadGroup() {
    if (libc.getpgrp() !== Deno.pid) checked(libc.setpgid(0, 0));
  },
  foregroundGroup(terminal) {
    const group = libc.tcgetpgrp((terminal as PosixDescriptor).fd);
    return group < 0 ? undefined : group;
  },
  setForegroundGroup: (terminal, group) => setForegroundGroup((terminal as PosixDescriptor).fd, group),
};

function cpuTime(who: number): CpuTime {
  const usage = new BigInt64Array(18);
  libc.getrusage(who, usage);
  return { user: Number(usage[0] * 1_000_000n + usage[1]), system: Number(usage[2] * 1_000_000n + usage[3]) };
}

export class PosixHost implements Host {
  readonly name = "posix";
  readonly serveLoopback = serveLoopback;
  readonly watchFolder = watchFolder;
  readonly process = new PosixProcess();
  readonly jobControl = JOB_CONTROL;

  /** Throws where this host cannot work. */
  constructor() {
    checkSystem();
  }

  startingFolder(): Folder {
    return PosixFolder.at(".");
  }

  rootFolder(): Folder {
    return PosixFolder.at("/");
  }

  inherited(): Descriptors {
    return INHERITED;
  }

  namelessFile(bytes: Uint8Array): Descriptor {
    const MFD_CLOEXEC = 1, EFBIG = 27;
    // Writing past this limit would end the shell with SIGXFSZ.
    const { soft } = inheritedLimit("fsize");
    if (soft !== "unlimited" && soft < bytes.length) throw systemError(EFBIG);
    const file = new PosixDescriptor(checked(libc.memfd_create(encode("shoal\0"), MFD_CLOEXEC)), "file");
    file.write(bytes);
    libc.lseek(file.fd, 0n, 0);
    return file;
  }

  readInherited(number: number): Uint8Array {
    const file = this.inherited().get(number);
    return file?.stat().kind === "file" ? file.readAt(0, file.stat().size) : new Uint8Array(0);
  }

  pipe(): { reader: Descriptor; writer: Descriptor } {
    const [reader, writer] = makePipe();
    return { reader: new PosixDescriptor(reader, "pipe"), writer: new PosixDescriptor(writer, "pipe") };
  }

  spawn(request: SpawnRequest): Child {
    return spawn(request, ChildLimits.for(request.limits));
  }

  exec(request: SpawnRequest): Promise<never> {
    return new Promise(() => exec(request, ChildLimits.for(request.limits)));
  }

  exit(status: number): never {
    settleReads();
    // Nothing is left to do, and the runtime's own way out takes a millisecond.
    libc._exit(status);
    return Deno.exit(status);
  }

  exitBySignal(signal: number): never {
    settleReads();
    // A core dump of the runtime would be huge, and say nothing about the script.
    libc.prctl(PR_SET_DUMPABLE, 0, 0, 0, 0);
    resetSignal(signal);
    unblockSignal(signal);
    libc.raise(signal);
    return Deno.exit(128 + signal);
  }

  kill(pid: number, signal: number): void {
    checked(libc.kill(pid, signal));
  }

  onSignal(signal: number, handler: () => void): () => void {
    return onSignal(signal, handler);
  }

  nextTurn(): Promise<void> {
    return nextTurn();
  }

  inheritedLimit(resource: Resource): Limit {
    return inheritedLimit(resource);
  }

  allowLimit(resource: Resource, from: Limit, to: Limit): void {
    allowLimit(resource, from, to);
  }

  cpuTimes(): { self: CpuTime; children: CpuTime } {
    return { self: cpuTime(RUSAGE_SELF), children: cpuTime(RUSAGE_CHILDREN) };
  }

  findUser(nameOrId: string | number): User | undefined {
    return findUser(nameOrId);
  }

  listUsers(): readonly User[] {
    return listUsers();
  }

  adoptOrphans(): void {
    adoptOrphans();
  }

  async takeCensus(isRoot: (pid: number, parent: number) => boolean): Promise<Census> {
    return (await import("./confine/census.ts")).takeCensus(isRoot);
  }

  async confine(rules: KernelRules, overseer?: Overseer): Promise<Confinement> {
    return (await import("./confine/confine.ts")).confine(rules, overseer);
  }
}
