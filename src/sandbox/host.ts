// A Host that wraps a Host: it applies a policy, gives the shell streams of its own, and knows what the shell started.
import { existingProcesses, killFamily, type ProcessTable } from "../host/descendants.ts";
import {
  type Child,
  type ChildChange,
  type Descriptor,
  type Descriptors,
  type Folder,
  type Host,
  HostError,
  type Limit,
  orUndefined,
  type ProcessInfo,
  type Resource,
  type SpawnRequest,
  type User,
} from "../host/host.ts";
import { removeTree } from "../host/private-folder.ts";
import { SIGNALS } from "../host/signals.ts";
import type { Confinement } from "../host/supervision.ts";
import { ownFiles } from "../host/self.ts";
import { type Message, msg } from "../i18n/message.ts";
import { EnclosedFolder, type Surroundings } from "./folder.ts";
import { environmentFor } from "./git.ts";
import type { OuterSandbox } from "./nested.ts";
import type { Limits } from "./limits.ts";
import type { Oversight } from "./oversight.ts";
import type { Policy } from "./policy.ts";

export interface Sandbox {
  readonly policy: Policy;
  readonly oversight: Oversight;
  /** The private folder that `$TMPDIR` names, if one could be made. */
  readonly scratch: string | undefined;
  /** The user's home folder. */
  readonly home: string | undefined;
  readonly confinement: Confinement | undefined;
  /** Why there is no confinement, if there is none. */
  readonly whyUnconfined?: Message | string;
  /** Why no program may start, if none may. */
  readonly programsRefused: Message | undefined;
}

export interface Enclosure {
  /** Where the shell starts. The host closes it. */
  readonly folder: Folder;
  readonly environment: ReadonlyMap<string, string>;
  readonly sandbox: Sandbox | undefined;
  readonly limits?: Limits;
}

/** What was there before a run of an embedded shell, and is left alone when that run is ended. */
export interface Spared {
  readonly pids: ReadonlySet<number>;
  readonly groups: ReadonlySet<number>;
}

export class EnclosedHost implements Host {
  readonly name: Host["name"];
  readonly process: ProcessInfo;
  readonly jobControl: Host["jobControl"];
  readonly watchFolder: Host["watchFolder"];
  /** What the shell takes for its inherited descriptors. Closing these must do nothing. */
  streams: Descriptors;
  /** Gives each program a process group, by which its orphans can be found. It then cannot use the terminal. */
  separatesGroups = false;
  onQuietDenial: (denial: HostError) => void = () => {};
  onProgramStart: (pid: number, name: string) => void = () => {};
  onProgramEnd: (pid: number, end: ChildChange & { kind: "exited" | "killed" }) => void = () => {};
  explainStartFailure: (error: HostError) => HostError = (error) => error;
  beforeExit: () => void = () => {};

  readonly #around: Surroundings;
  readonly #running = new Map<number, Child>();
  readonly #groups = new Set<number>();
  #hasSpawned = false;
  #onEnded: (() => void) | undefined;

  constructor(private readonly inner: Host, private readonly enclosure: Enclosure) {
    this.name = inner.name;
    this.jobControl = inner.jobControl;
    this.watchFolder = inner.watchFolder?.bind(inner);
    this.streams = inner.inherited();
    this.process = Object.create(inner.process, { environment: { value: () => enclosure.environment } });
    this.#around = {
      policy: enclosure.sandbox?.policy,
      isSupervised: enclosure.sandbox?.confinement !== undefined && !enclosure.sandbox.confinement.unsupervised,
      unconfined: enclosure.folder,
      stream: (number) => this.streams.get(number),
      hasProcessStreams: () => this.streams === inner.inherited(),
      onQuietDenial: (denial) => this.onQuietDenial(denial),
    };
  }

  get sandbox(): Sandbox | undefined {
    return this.enclosure.sandbox;
  }

  #viewOf(path: string): Folder {
    const { folder, sandbox } = this.enclosure;
    return new EnclosedFolder(sandbox?.confinement?.enter(folder, path) ?? folder.enter(path), this.#around);
  }

  startingFolder(): Folder {
    return this.#viewOf(".");
  }

  rootFolder(): Folder {
    return this.#viewOf("/");
  }

  inherited(): Descriptors {
    return this.streams;
  }

  namelessFile(bytes: Uint8Array): Descriptor {
    return this.inner.namelessFile(bytes);
  }

  readInherited(number: number): Uint8Array {
    return this.inner.readInherited(number);
  }

  get sandboxes(): readonly object[] {
    const { sandbox } = this.enclosure, outer = this.inner.sandboxes ?? [];
    if (!sandbox) return outer;
    const { policy: { grants, searchPath, scratch }, programsRefused } = sandbox;
    return [...outer, { grants, searchPath, scratch, programsRefused } satisfies OuterSandbox];
  }

  pipe(): ReturnType<Host["pipe"]> {
    return this.inner.pipe();
  }

  spawn(request: SpawnRequest): Child {
    try {
      return this.#spawn(request);
    } catch (error) {
      throw error instanceof HostError ? this.explainStartFailure(error) : error;
    }
  }

  #spawn(request: SpawnRequest): Child {
    const { inner: folder, bare } = request.folder as EnclosedFolder, { sandbox } = this.enclosure;
    if (request.subshellName && sandbox?.confinement && ownFiles().length === 0) {
      throw HostError.saying(
        "UNSUPPORTED",
        msg("In a sandbox, only an installed Shoal or a local shoal.js can start another"),
      );
    }
    if (!request.subshellName && sandbox?.programsRefused && sandbox.policy.grantsPrograms) {
      sandbox.policy.onDecision({ permission: "run", target: request.path, allowed: false });
      throw HostError.saying("DENIED", sandbox.programsRefused);
    }
    this.enclosure.limits?.demandProcess();
    const group = request.group ?? (this.separatesGroups && this.jobControl ? 0 : undefined);
    const child = this.inner.spawn({
      ...request,
      path: request.subshellName ? request.path : sandbox?.policy.demandProgram(bare, request.path) ?? request.path,
      environment: sandbox?.confinement ? environmentFor(request, bare, sandbox.policy) : request.environment,
      folder,
      group,
      onChange: (change) => {
        if (change.kind === "exited" || change.kind === "killed") {
          this.#forget(child.pid);
          this.onProgramEnd(child.pid, change);
        }
        request.onChange(change);
      },
    });
    this.#running.set(child.pid, child);
    this.#hasSpawned = true;
    this.onProgramStart(child.pid, request.subshellName ?? request.argv[0]);
    if (group === 0) this.#groups.add(child.pid);
    return child;
  }

  /** A group that has emptied is forgotten too, since its number may be given to a stranger. */
  #forget(pid: number): void {
    this.#running.delete(pid);
    this.#onEnded?.();
    for (const group of this.#groups) {
      if (!this.#running.has(group) && !orUndefined(() => (this.inner.kill(-group, 0), true))) {
        this.#groups.delete(group);
      }
    }
  }

  /** The process must stay, to keep time and to confine, so it waits for the program and ends as that ended. */
  async exec(request: SpawnRequest): Promise<never> {
    const { promise, resolve } = Promise.withResolvers<ChildChange & { kind: "exited" | "killed" }>();
    const child = this.spawn({
      ...request,
      onChange: (change) => (change.kind === "exited" || change.kind === "killed") && resolve(change),
    });
    for (const signal of [SIGNALS.HUP, SIGNALS.TERM]) this.onSignal(signal, () => child.kill(signal));
    const end = await promise;
    return end.kind === "killed" ? this.exitBySignal(end.signal) : this.exit(end.status);
  }

  #leave(): void {
    this.beforeExit();
    this.release("leave");
  }

  /** Removes what is private to the sandbox. */
  release(how: "close" | "leave"): void {
    const { confinement, scratch } = this.sandbox ?? {};
    if (confinement) confinement[how]();
    else if (scratch) removeTree(scratch);
  }

  exit(status: number): never {
    this.#leave();
    return this.inner.exit(status);
  }

  exitBySignal(signal: number): never {
    this.#leave();
    return this.inner.exitBySignal(signal);
  }

  kill(pid: number, signal: number): void {
    const isOwn = this.#running.has(pid) || this.#groups.has(-pid) ||
      signal === SIGNALS.TTIN && -pid === this.jobControl?.group();
    if (this.sandbox && !isOwn) throw new HostError("ESRCH", "No such process");
    this.inner.kill(pid, signal);
  }

  onSignal(signal: number, handler: () => void): () => void {
    return this.inner.onSignal(signal, handler);
  }

  nextTurn(): Promise<void> {
    return this.inner.nextTurn();
  }

  inheritedLimit(resource: Resource): Limit {
    return this.inner.inheritedLimit(resource);
  }

  allowLimit(resource: Resource, from: Limit, to: Limit): void {
    this.inner.allowLimit(resource, from, to);
  }

  cpuTimes(): ReturnType<Host["cpuTimes"]> {
    return this.inner.cpuTimes();
  }

  get #mayKnowUsers(): boolean {
    return this.sandbox?.policy.allows("read", "/etc/passwd") ?? true;
  }

  findUser(nameOrId: string | number): User | undefined {
    return this.#mayKnowUsers ? this.inner.findUser(nameOrId) : undefined;
  }

  listUsers(): readonly User[] {
    return this.#mayKnowUsers ? this.inner.listUsers() : [];
  }

  /** Whether a process is one that the shell started, or is known to descend from one. */
  owns(pid: number): boolean {
    return this.#running.has(pid) || (this.sandbox?.confinement?.holds(pid) ?? false);
  }

  /** Only a sandbox can recognise daemons, so only there must they be listed. */
  whatRuns(): Spared {
    const others = this.#hasSpawned && this.sandbox?.confinement ? existingProcesses() : [];
    return { pids: new Set([...this.#running.keys(), ...others]), groups: new Set(this.#groups) };
  }

  #childrenBut(spared: Spared | undefined): Child[] {
    return [...this.#running.values()].filter(({ pid }) => !spared?.pids.has(pid));
  }

  /** Kills the programs that the shell started, and whatever they started. */
  killAll(spared?: Spared): void {
    const holds = (pid: number): boolean => this.sandbox?.confinement?.holds(pid) ?? false;
    const isSpared = (pid: number, table: ProcessTable): boolean => {
      const [parent = 0, group = 0] = table.get(pid) ?? [];
      return spared !== undefined &&
        (spared.pids.has(pid) || spared.groups.has(group) || holds(parent) && isSpared(parent, table));
    };
    const children = this.#childrenBut(spared), groups = [...this.#groups].filter((id) => !spared?.groups.has(id));
    killFamily({ roots: children.map(({ pid }) => pid), groups }, (pid, table) => holds(pid) && !isSpared(pid, table));
    for (const child of children) child.kill(SIGNALS.KILL);
  }

  /** Kills them, and waits until that has happened. */
  async endAll(spared?: Spared): Promise<void> {
    this.killAll(spared);
    while (this.#childrenBut(spared).length > 0) await new Promise<void>((resolve) => this.#onEnded = resolve);
  }

  /** Programs that still run go on, as confined as they were, and no longer keep the process alive. */
  close(): void {
    for (const child of this.#running.values()) child.unref();
    this.enclosure.limits?.stop();
    this.release("close");
    this.enclosure.folder.close();
  }
}
