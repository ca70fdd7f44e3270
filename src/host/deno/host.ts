// The host that needs no FFI, and works within Deno's own permissions.
import { msg } from "../../i18n/message.ts";
import { Denial } from "../denial.ts";
import type { Child, ChildChange, CpuTime, Descriptor, Folder, Host, SpawnRequest, User } from "../host.ts";
import { serveLoopback } from "../loopback.ts";
import { SIGNALS } from "../signals.ts";
import { attempt, systemError, toHostError, unsupported } from "./errors.ts";
import { OpenFile, standardStreams } from "./file.ts";
import { DenoFolder } from "./folder.ts";
import { nextTurn, node } from "./node.ts";
import { isGranted } from "./permissions.ts";
import { MemoryPipe, PipeEnd } from "./pipe.ts";
import { DenoProcess, listUsers } from "./process.ts";
import { claimSignals, onSignal, stopListening } from "./signal-listeners.ts";
import { spawn } from "./spawn.ts";
import { watchFolder } from "./watch-folder.ts";

/** Deno carries out a signal's default action on another thread, which takes a moment. */
const SIGNAL_PATIENCE_MS = 500;
const MICROSECONDS_PER_TICK = 10_000;

export class DenoHost implements Host {
  readonly name = "deno";
  readonly serveLoopback = serveLoopback;
  readonly watchFolder = watchFolder;
  readonly process = new DenoProcess();
  readonly jobControl = undefined;
  #hasListened = false;

  startingFolder(): Folder {
    return new DenoFolder(attempt(() => Deno.cwd()));
  }

  rootFolder(): Folder {
    return new DenoFolder("/");
  }

  inherited(): ReadonlyMap<number, Descriptor> {
    return standardStreams();
  }

  namelessFile(bytes: Uint8Array): Descriptor {
    return attempt(() => {
      // Only its owner may open it, and it is still empty when its name goes.
      const path = Deno.makeTempFileSync({ prefix: "shoal-" });
      const file = new OpenFile(Deno.openSync(path, { write: true }), path, true);
      file.share();
      Deno.removeSync(path);
      file.write(bytes);
      return file;
    });
  }

  readInherited(number: number): Uint8Array {
    return attempt(() => Deno.readFileSync(`/dev/fd/${number}`));
  }

  pipe(): { reader: Descriptor; writer: Descriptor } {
    const pipe = new MemoryPipe();
    return { reader: new PipeEnd(pipe, "readers"), writer: new PipeEnd(pipe, "writers") };
  }

  spawn(request: SpawnRequest): Child {
    return spawn(request);
  }

  async exec(request: SpawnRequest): Promise<never> {
    const { promise, resolve } = Promise.withResolvers<ChildChange>();
    const child = spawn({ ...request, onChange: resolve });
    stopListening();
    // The terminal sends its signals to the program too; those meant for this process are passed on.
    for (const signal of [SIGNALS.INT, SIGNALS.QUIT]) onSignal(signal, () => {});
    for (const signal of [SIGNALS.HUP, SIGNALS.TERM, SIGNALS.USR1, SIGNALS.USR2]) {
      onSignal(signal, () => child.kill(signal));
    }
    const end = await promise;
    return end.kind === "killed" ? this.exitBySignal(end.signal) : this.exit(end.kind === "exited" ? end.status : 0);
  }

  exit(status: number): never {
    return Deno.exit(status);
  }

  exitBySignal(signal: number): never {
    stopListening();
    // The runtime ignores SIGPIPE, and takes the others here for faults of its own.
    if (![SIGNALS.PIPE, SIGNALS.SEGV, SIGNALS.BUS].includes(signal as 13)) {
      Deno.kill(Deno.pid, signal);
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, SIGNAL_PATIENCE_MS);
    }
    return Deno.exit(128 + signal);
  }

  kill(pid: number, signal: number): void {
    if (pid !== Deno.pid && !isGranted("run")) throw new Denial("run", "kill", "deno");
    try {
      Deno.kill(pid, signal);
    } catch (error) {
      throw error instanceof Deno.errors.NotFound ? systemError("ESRCH") : toHostError(error);
    }
  }

  onSignal(signal: number, handler: () => void): () => void {
    if (!this.#hasListened) claimSignals(this.process);
    this.#hasListened = true;
    return onSignal(signal, handler);
  }

  nextTurn(): Promise<void> {
    return nextTurn();
  }

  inheritedLimit(): never {
    throw unsupported(msg("Reading a resource limit"));
  }

  allowLimit(): never {
    throw unsupported(msg("Setting a resource limit"));
  }

  cpuTimes(): { self: CpuTime; children: CpuTime } {
    const children = { user: 0, system: 0 };
    try {
      const status = isGranted("read") && isGranted("run") ? Deno.readTextFileSync("/proc/self/stat") : "";
      const [user = 0, system = 0] = status.slice(status.lastIndexOf(")")).split(" ").slice(14, 16).map(Number);
      Object.assign(children, { user: user * MICROSECONDS_PER_TICK, system: system * MICROSECONDS_PER_TICK });
    } catch {
      // Only Linux tells a program what its children have used.
    }
    return { self: node.process.cpuUsage(), children };
  }

  findUser(nameOrId: string | number): User | undefined {
    return listUsers().find((user) => user.name === nameOrId || user.id === nameOrId);
  }

  listUsers(): readonly User[] {
    return listUsers();
  }
}
