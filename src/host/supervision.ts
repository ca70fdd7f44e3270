// What the kernel is asked to enforce, and what the supervisor of a sandbox tells and asks about its programs' calls.
import type { Message } from "../i18n/message.ts";
import type { MaybePromise } from "../text/maybe-promise.ts";
import type { Folder } from "./host.ts";

/** What the kernel is to allow. Paths cover all that lies beneath them; those that do not exist are skipped. */
export interface KernelRules {
  readonly read: readonly string[];
  readonly write: readonly string[];
  /** TCP only; none means no network. */
  readonly network: readonly NetworkRule[] | "all";
  /** The files behind the process's standard streams may be opened again, as through /dev/stdout. */
  readonly reopensStreams: boolean;
  /** The sandbox's private folder, to read and write. It is removed with the confinement. */
  readonly scratch?: string;
  /** Real paths that are taken out of `read` and `write`. The overseer decides about the grants that hold them. */
  readonly exceptions?: { readonly read: readonly string[]; readonly write: readonly string[] };
  /** The overseer may allow connections that `network` does not. */
  readonly asks?: boolean;
  /** Files that are opened only for reading go unwatched, unless another rule needs them watched. */
  readonly skipsReads?: boolean;
  /** False bars programs from sending any signal, where the kernel cannot keep signals inside the sandbox. */
  readonly signals?: false;
  /** Enforces nothing. The overseer is told of every attempt, and its answer is ignored. */
  readonly watchOnly?: boolean;
}

/** `self` is listening on loopback, and connecting to the sandbox's own listeners. */
export type NetworkRule = "self" | {
  /** A name or an address; undefined for every host. */
  readonly host: string | undefined;
  readonly firstPort: number;
  readonly lastPort: number;
};

/** The process that made a call. Its facts are looked up on first use, which must be before the call is answered. */
export interface Caller {
  readonly pid: number;
  /** The shell itself, opening or changing a file for a builtin or a redirection. */
  readonly isShell: boolean;
  /** The name that it runs under, such as `npm`. The process chooses this itself. */
  readonly program: string;
  readonly executable: string | undefined;
  /** The child of the shell that it is or descends from; undefined for an orphan. */
  readonly job: number | undefined;
  /** It runs in a further sandbox inside this one, so the supervisor must not reach past the kernel for it. */
  readonly isNested: boolean;
}

interface AttemptBase {
  readonly caller: Caller;
  /** Whether the rules allow it. */
  readonly isGranted: boolean;
}

/**
 * `move-out` and `move-in` are the two ends of a rename, and `link-out` and `link-in` those of a hard link.
 * `interpret` runs the program that a script's `#!` line names.
 */
export type FileAction =
  | "open"
  | "create"
  | "make-folder"
  | "make-symlink"
  | "remove"
  | "move-out"
  | "move-in"
  | "link-out"
  | "link-in"
  | "metadata"
  | "execute"
  | "interpret";

/** The use of a file that exists, or the making of one in a folder that does. */
export interface FileAttempt extends AttemptBase {
  /** To `run` a file, the kernel asks that it may be read. */
  readonly kind: "read" | "write" | "run";
  readonly action: FileAction;
  /** Absolute, after links and `..`. */
  readonly path: string;
  /** For `move-in` and `link-in`, where the file comes from. */
  readonly source?: string;
}

export interface NetworkAttempt extends AttemptBase {
  readonly kind: "connect" | "listen";
  readonly protocol: "tcp" | "udp";
  /** Empty if the program was refused a socket before it named an address. */
  readonly address: string;
  /** For `listen`, 0 if the kernel was to choose. */
  readonly port: number;
  /** The name that the address was looked up by, if that is known. */
  readonly host: string | undefined;
}

/** Connecting to a Unix socket that the sandbox did not make. No rule and no answer can allow it. */
export interface SocketAttempt extends AttemptBase {
  readonly kind: "socket";
  readonly path: string;
}

export type Attempt = FileAttempt | NetworkAttempt | SocketAttempt;

export interface Overseer {
  /**
   * Told of each attempt, while the program waits. False refuses it. True for one that is not granted has the
   * supervisor make the call in the program's place. The answer to the shell itself must not be a promise.
   */
  judge(attempt: Attempt): MaybePromise<boolean>;
  /** The file to open in place of one that a program wants to read, if any. */
  readonly standInFor?: ((path: string, caller: Caller) => string | undefined) | undefined;
  /** Asked before a program starts another process. */
  readonly mayFork?: (() => boolean) | undefined;
}

/** The user's terminal. */
export interface Console {
  write(text: string): void;
  /**
   * Shows a question and waits for one of the keys, with this thread blocked and the sandbox's programs stopped.
   * Undefined if it could not be asked safely, or was cut short.
   * @param deadline As `performance.now` counts.
   */
  ask(question: string, keys: string, deadline?: number): string | undefined;
}

/** A script's living processes. */
export interface Census {
  processes(): number;
  /** Counts the memory that no file backs. `withShell` adds what this process has grown by. */
  usesMoreThan(bytes: number, withShell: boolean): boolean;
}

export interface Confinement {
  /** Why there is no supervisor, if there is none. */
  readonly unsupervised: Message | undefined;
  /** As `folder.enter`, with the kernel binding what is opened or changed from there, and the programs started there. */
  enter(folder: Folder, path: string): Folder;
  /** Whether a process is known to descend from one of those programs. */
  holds(pid: number): boolean;
  /** Undefined if the process has no terminal. */
  openConsole(): Promise<Console | undefined>;
  /** Until this is called, the process stays alive. Programs that still run are supervised for as long as it lives. */
  close(): void;
  /** In place of `close`, when the process is about to end. */
  leave(): void;
}
