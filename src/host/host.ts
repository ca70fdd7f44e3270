// Everything that the shell asks of the operating system. Names and paths are byte strings (see text/bytes.ts).
import { type Message, render } from "../i18n/message.ts";
import type { MaybePromise } from "../text/maybe-promise.ts";
import type { Census, Confinement, KernelRules, Overseer } from "./supervision.ts";

/** A refusal by the system. `message` is what a user is shown, such as "No such file or directory". */
export class HostError extends Error {
  /** Set while a question about the refusal is open. Once this resolves, the call is worth trying again. */
  retry?: Promise<void>;
  /** The user did not ask for what failed, and is not told. */
  isQuiet?: boolean;

  /**
   * @param code An errno name such as ENOENT; UNSUPPORTED for what this host cannot do; DENIED for a missing grant.
   * @param words The message in a form that can be translated, where it is our own and not the system's.
   */
  constructor(readonly code: string, message: string, readonly words?: Message) {
    super(message);
  }

  static saying(code: string, words: Message): HostError {
    return new HostError(code, render(words), words);
  }
}

/** Descriptors by number. Going through them all may cost more than asking for one. */
export type Descriptors = Pick<ReadonlyMap<number, Descriptor>, "get" | typeof Symbol.iterator>;

export interface Host {
  readonly name: "posix" | "deno";
  readonly process: ProcessInfo;
  /** The file system as seen from the folder that the process started in. Each call gives a view to close. */
  startingFolder(): Folder;
  /** The view from `/`, for when `startingFolder` throws. */
  rootFolder(): Folder;
  /** The descriptors that the process inherited open. Closing these does nothing. */
  inherited(): Descriptors;
  /** A file that holds these bytes and has no name, open at its start: for a new subshell, or a here-document. */
  namelessFile(bytes: Uint8Array): Descriptor;
  /** The bytes of a nameless file that the process inherited; none if it has no such descriptor. */
  readInherited(number: number): Uint8Array;
  /** What a subshell in a new process must be told to stay within the same sandboxes, as plain data. */
  readonly sandboxes?: readonly object[];
  pipe(): { readonly reader: Descriptor; readonly writer: Descriptor };
  /** Starts a program. An executable text file without `#!` runs under /bin/sh, unless its name ends in `.fish`. */
  spawn(request: SpawnRequest): Child;
  /** Replaces the process. A host that cannot runs the program, then ends as it ended. */
  exec(request: SpawnRequest): Promise<never>;
  exit(status: number): never;
  /** Ends the process so that its parent sees this signal. */
  exitBySignal(signal: number): never;
  /** Sends a signal to a process, or to a group if `pid` is negative. Signal 0 tests for existence. */
  kill(pid: number, signal: number): void;
  /**
   * Handles a signal until the returned function is called; listening does not keep the process alive. Handlers run
   * during `nextTurn` and the host's waits. A signal that came before a child ended is handled before that end is told.
   */
  onSignal(signal: number, handler: () => void): () => void;
  /** Lets timers, signals and finished waits run, as cheaply as the host can. */
  nextTurn(): Promise<void>;
  /** Absent where programs cannot be stopped, resumed or given the terminal. */
  readonly jobControl: JobControl | undefined;
  /** The limit that programs get unless `SpawnRequest.limits` has another; EINVAL for a resource that the system lacks. */
  inheritedLimit(resource: Resource): Limit;
  /** Throws unless the system lets a limit be changed so. */
  allowLimit(resource: Resource, from: Limit, to: Limit): void;
  /** Processor time used so far, in microseconds; `children` counts those that have ended. */
  cpuTimes(): { readonly self: CpuTime; readonly children: CpuTime };
  findUser(nameOrId: string | number): User | undefined;
  listUsers(): readonly User[];
  /** Rejects with UNSUPPORTED, and the reason, where the kernel cannot enforce the rules. No overseer, no supervisor. */
  confine?(rules: KernelRules, overseer?: Overseer): Promise<Confinement>;
  /**
   * Calls back, at least the first time, when a folder or its entries may have changed, unless the returned function has
   * been called. The path is absolute. Undefined where that cannot be done.
   */
  watchFolder?(path: string, onChange: () => void): (() => void) | undefined;
  /**
   * Makes the process the parent of its orphaned descendants, so that none is lost from sight. From then on it reaps
   * every child, so only a shell that owns the process may ask.
   */
  adoptOrphans?(): void;
  /** Follows a family of processes. `isRoot` recognises the members whose parent is none. */
  takeCensus?(isRoot: (pid: number, parent: number) => boolean): Promise<Census>;
  /** Answers HTTP on a free port of 127.0.0.1. Absent in a sandbox. */
  serveLoopback?(handler: (request: Request) => Promise<Response>): LoopbackServer;
}

export interface LoopbackServer {
  readonly port: number;
  close(): Promise<void>;
}

export interface ProcessInfo {
  readonly pid: number;
  readonly os: string;
  /** The mask that the process started with. */
  readonly umask: number;
  /** The arguments after the program's name. */
  arguments(): readonly string[];
  environment(): ReadonlyMap<string, string>;
  effectiveUser(): number;
  effectiveGroup(): number;
  hostname(): string;
  /** Shows the process to others under this name, and without the runtime's own arguments. */
  rename?(name: string): void;
  /** Whether the parent left this signal ignored, as nohup does. Children then ignore it too. */
  ignoresSignal(signal: number): boolean;
}

/** The file system, with relative paths starting at one folder, even after that folder is renamed. */
export interface Folder {
  /** The view from another folder, which must be searchable. */
  enter(path: string): Folder;
  /** Moves the process here, for terminals that show where it is. Only for a shell that owns the process. */
  makeCurrent(): void;
  close(): void;
  /** `permissions` is for a new file, and the process's own umask does not narrow it. Waits only for a named pipe. */
  open(path: string, mode: OpenMode, permissions?: number, signal?: AbortSignal): MaybePromise<Descriptor>;
  readFile(path: string): Uint8Array;
  /** Undefined for every kind of failure; `whyMissing` tells which. */
  stat(path: string): FileInfo | undefined;
  lstat(path: string): FileInfo | undefined;
  /** As `stat`, for text that may not be meant as a path: a sandbox neither asks about it nor records it. */
  statSilently?(path: string): FileInfo | undefined;
  /** Resolves once the file system behind a path has answered, however. The wait is on another thread. */
  probe(path: string): Promise<void>;
  whyMissing(path: string): HostError | undefined;
  canAccess(path: string, access: "read" | "write" | "execute"): boolean;
  /** The entries without `.` and `..`, in no order. */
  list(path: string): readonly FolderEntry[];
  /** As `list`, but from a cache while the folder's time of change stays the same. Only for completion. */
  listCached?(path: string): readonly FolderEntry[];
  readLink(path: string): string;
  realPath(path: string): string;
  makeFolder(path: string, permissions: number): void;
  remove(path: string): void;
  rename(from: string, to: string): void;
  link(target: string, path: string, kind: "hard" | "symbolic"): void;
  setPermissions(path: string, permissions: number): void;
  setOwner(path: string, user: number, group: number): void;
}

/** `write` truncates and `append` appends, both creating the file; `create` fails if it exists; `update` keeps it. */
export type OpenMode = "read" | "write" | "append" | "create" | "update";
export type FileKind = "file" | "folder" | "link" | "pipe" | "socket" | "block" | "character";

export interface FolderEntry {
  readonly name: string;
  readonly kind: FileKind;
}

export interface FileInfo {
  readonly kind: FileKind;
  /** Permission bits, with set-user, set-group and sticky. */
  readonly permissions: number;
  readonly size: number;
  readonly user: number;
  readonly group: number;
  readonly device: number;
  readonly inode: bigint;
  /** Nanoseconds since 1970. */
  readonly modified: bigint;
  readonly accessed: bigint;
  readonly changed: bigint;
}

/** An open file, pipe or terminal. A read that has to wait returns a promise, which `signal` rejects with EINTR. */
export interface Descriptor {
  readonly isTerminal: boolean;
  /** Takes the next bytes; none at the end. The caller may keep them. */
  read(signal?: AbortSignal): MaybePromise<Uint8Array>;
  /** Takes what can be had without waiting: undefined if nothing has arrived, no bytes at the end. */
  readReady(): Uint8Array | undefined;
  /** Waits until `readReady` would give bytes or the end, and takes nothing. */
  whenReadable(): MaybePromise<void>;
  /** Shows at least one of the next bytes, or none at the end, and leaves them for whoever reads next. Cheap to repeat. */
  peek(signal?: AbortSignal): MaybePromise<Uint8Array>;
  /** Shows what `peek` would without waiting; undefined if nothing has arrived. */
  peekReady(): Uint8Array | undefined;
  /** Holds this thread until there is input, a signal or news of a child, or the time has passed. Timers wait too. */
  holdForInput?(milliseconds: number): void;
  /** Takes bytes that `peek` showed. */
  consume(count: number): void;
  /** Makes the next `peek` at a file look again, since what it showed may have been overwritten. */
  forgetPeeked?(): void;
  /** Writes all the bytes, in call order. Never blocks the thread on a pipe made by `Host.pipe`; EPIPE has no signal. */
  write(bytes: Uint8Array): MaybePromise<void>;
  /** Closes once earlier writes have ended, and ends waiting reads as at the end of input. */
  close(): void;
  stat(): FileInfo;
  /** Reads from a position of a regular file; fewer bytes at its end. */
  readAt(position: number, length: number): Uint8Array;
  sync(): void;
  /** Takes an exclusive advisory lock if nobody holds one. Closing releases it. */
  tryLock(): boolean;
  /** Undefined unless this is a terminal. */
  terminal(): Terminal | undefined;
}

/** A terminal's settings, to be given back to `setModes`. */
export type TerminalModes = { readonly opaque: unknown };

export interface Terminal {
  size(): { readonly columns: number; readonly rows: number } | undefined;
  getModes(): TerminalModes;
  setModes(modes: TerminalModes): void;
  /**
   * `base`, changed for the line editor (keys at once, no echo; of the signal keys only ctrl-c, as SIGINT) or for
   * programs (lines, echo, signals; at first also without flow control).
   */
  modesFor(purpose: "editor" | "program" | "first-program", base: TerminalModes): TerminalModes;
}

export interface SpawnRequest {
  /** Absolute, or relative to `folder`. */
  readonly path: string;
  /** With the program's name first. */
  readonly argv: readonly string[];
  /** `NAME=value` entries. */
  readonly environment: readonly string[];
  readonly folder: Folder;
  readonly umask: number;
  readonly limits?: Limits;
  /** Set if this is Shoal itself, which needs no grant to run: the command that the subshell stands for. */
  readonly subshellName?: string;
  /** By the child's descriptor number; every other one is closed. The caller may close these once `spawn` returns. */
  readonly descriptors: readonly (Descriptor | undefined)[];
  /** The process group to join, or 0 to lead a new one. */
  readonly group?: number;
  /** Keeps the child's group in being after its end, for others to join, until `Child.release`. */
  readonly holdGroup?: boolean;
  /** Starts the child with SIGINT and SIGQUIT blocked. */
  readonly blockInterrupts?: boolean;
  /** The terminal that the child's group takes before the program runs. */
  readonly foreground?: Descriptor;
  /** Called on every stop, resumption and end, never from inside `spawn`. Output is readable before the end is told. */
  readonly onChange: (change: ChildChange) => void;
}

export type ChildChange =
  | { readonly kind: "exited"; readonly status: number }
  | { readonly kind: "killed"; readonly signal: number }
  | { readonly kind: "stopped"; readonly signal: number }
  | { readonly kind: "continued" };

export interface Child {
  readonly pid: number;
  /** Ends `holdGroup`. */
  release(): void;
  /** Sends a signal, which unlike `Host.kill` needs no permission. Does nothing once the child has ended. */
  kill(signal: number): void;
  /** Lets the process end while the child runs on. Changes are still told. */
  unref(): void;
}

export interface JobControl {
  /** The shell's own process group. */
  group(): number;
  /** Makes the shell lead a group of its own. */
  leadGroup(): void;
  foregroundGroup(terminal: Descriptor): number | undefined;
  /** Works from the background too. */
  setForegroundGroup(terminal: Descriptor, group: number): void;
}

/** The names of setrlimit, in lower case and without `RLIMIT_`. */
export type Resource = string;

export interface Limit {
  readonly soft: bigint | "unlimited";
  readonly hard: bigint | "unlimited";
}

/** The same map comes again while nothing changes. */
export type Limits = ReadonlyMap<Resource, Limit>;

export interface CpuTime {
  readonly user: number;
  readonly system: number;
}

export interface User {
  readonly name: string;
  readonly id: number;
  readonly home: string;
}

/** Undefined if the host refuses or fails. */
export function orUndefined<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof HostError)) throw error;
  }
}
