// The options and results of the API.

/**
 * What a sandboxed script may do. Each key takes a list, or `true` for all of its kind; `{}` grants nothing.
 *
 * @example
 * ```ts
 * import { type Permissions, run } from "@shoal/shoal";
 *
 * const permissions: Permissions = { read: ["."], env: ["HOME"] };
 * const { stdout } = await run("test -d .; and echo visible", { permissions });
 * console.assert(stdout === "visible\n");
 * ```
 */
export interface Permissions {
  /** Files and folders to read. Relative paths start at `cwd`. */
  readonly read?: boolean | readonly string[];
  /** Files and folders to write. */
  readonly write?: boolean | readonly string[];
  /** Programs that the script may start, by name or path, and folders whose programs it may start. */
  readonly run?: boolean | readonly string[];
  /** Hosts and TCP ports, such as `"example.com:443"`, `"[::1]"`, `":8000-8080"` or `"self"`. */
  readonly net?: boolean | readonly (string | number)[];
  /** Variables to inherit beside `PATH`, `TERM`, `TZ` and the locale. */
  readonly env?: boolean | readonly string[];
  /** Paths that must not be read, whatever `read` says. */
  readonly denyRead?: readonly string[];
  /** Paths that must not be written, whatever `write` says. */
  readonly denyWrite?: readonly string[];
  /** Toolchains to allow, each with its installation and a private cache. */
  readonly preset?: Preset | readonly Preset[];
}

type Preset = "git" | "node" | "deno" | "python" | "rust" | "go" | "c" | "java";

/**
 * How a shell is set up.
 *
 * @example
 * ```ts
 * import { Shell, type ShellOptions } from "@shoal/shoal";
 *
 * const options: ShellOptions = { env: { GREETING: "hello" } };
 * await using shell = new Shell(options);
 * console.assert((await shell.run("echo $GREETING")).stdout === "hello\n");
 * ```
 */
export interface ShellOptions {
  /** The folder to start in; by default the process's. */
  readonly cwd?: string | URL;
  /** Variables to export on top of those inherited, in a sandbox too. `undefined` removes one. */
  readonly env?: Readonly<Record<string, string | undefined>>;
  /** Puts the shell in a sandbox that allows only this. */
  readonly permissions?: Permissions;
  /** Lets a sandboxed script start programs even where the kernel cannot confine them. */
  readonly unconfinedPrograms?: boolean;
  /** Reads the user's fish configuration and universal variables. Not with `permissions`. */
  readonly loadConfig?: boolean;
  /** The limit for each run that gives none of its own, in milliseconds. */
  readonly timeout?: number;
  /** Ends each run that has no signal of its own. */
  readonly signal?: AbortSignal;
}

/**
 * How one script is run.
 *
 * @example
 * ```ts
 * import { run, type RunOptions } from "@shoal/shoal";
 *
 * const options: RunOptions = { timeout: 50 };
 * console.assert((await run("while true; end", options)).status === 124);
 * ```
 */
export interface RunOptions {
  /** The script's `$argv`. */
  readonly args?: readonly string[];
  /** Its standard input, which is otherwise empty. A `ReadableStream` will do. */
  readonly stdin?: string | Uint8Array | AsyncIterable<Uint8Array>;
  /** Takes standard output as it is written, in place of the result. A promise holds the script back. */
  readonly onStdout?: (chunk: Uint8Array) => unknown;
  /** The same for standard error. */
  readonly onStderr?: (chunk: Uint8Array) => unknown;
  /** After this many milliseconds, the script and all that its shell started are killed, with status 124. */
  readonly timeout?: number;
  /** Does the same when it is aborted, with status 130. */
  readonly signal?: AbortSignal;
}

/**
 * Something that the sandbox refused the shell or one of its programs.
 *
 * @example
 * ```ts
 * import { type Denial, run } from "@shoal/shoal";
 *
 * const [denial]: Denial[] = (await run("echo hi >/note", { permissions: {} })).denials;
 * console.assert(denial.permission === "write" && denial.target === "/note");
 * ```
 */
export interface Denial {
  /** The key of `Permissions` that would allow it. */
  readonly permission: "read" | "write" | "run" | "net";
  /** The entry to add there: a real, absolute path, a program's name, or `HOST:PORT`. Empty for the whole network. */
  readonly target: string;
  /** The name of the program that was refused. Absent if it was the shell. */
  readonly program?: string;
}

/**
 * What became of a script.
 *
 * @example
 * ```ts
 * import { type Result, run } from "@shoal/shoal";
 *
 * const result: Result = await run("printf '\\xff'; exit 3");
 * console.assert(result.status === 3 && result.stdoutBytes[0] === 0xff);
 * ```
 */
export interface Result {
  /** The exit status. */
  readonly status: number;
  /** Standard output as UTF-8, with U+FFFD for bytes that are not. */
  readonly stdout: string;
  /** Standard error, likewise. */
  readonly stderr: string;
  /** Standard output as it was written. */
  readonly stdoutBytes: Uint8Array<ArrayBuffer>;
  /** Standard error as it was written. */
  readonly stderrBytes: Uint8Array<ArrayBuffer>;
  /** Each distinct denial, in order. */
  readonly denials: Denial[];
}

/**
 * What a dry run did to one path.
 *
 * @example
 * ```ts
 * import type { Change } from "@shoal/shoal";
 *
 * const isHarmless = ({ kind, path }: Change) => kind === "added" && !path.includes("/.git/");
 * console.assert(isHarmless({ kind: "added", path: "/project/notes", isFolder: false }));
 * ```
 */
export interface Change {
  /** A path that turns from a folder into a file, or back, is `removed` and then `added`. */
  readonly kind: "added" | "changed" | "removed";
  /** A real, absolute path. A byte that is not UTF-8 is a lone surrogate, U+DC80 to U+DCFF. */
  readonly path: string;
  /** A folder's contents follow it, each as a change of its own. */
  readonly isFolder: boolean;
  /** Where the script's version can be read, until `apply` or `discard`. It may be a link. */
  readonly newVersion?: string;
}

/**
 * The result of `run` with `dryRun: true`, which lets a sandboxed script write while the real files stay as they are.
 *
 * @example
 * ```ts
 * import type { DryRunResult } from "@shoal/shoal";
 *
 * async function applyIfNothingIsRemoved(result: DryRunResult): Promise<void> {
 *   if (result.changes.some(({ kind }) => kind === "removed")) result.discard();
 *   else await result.apply();
 * }
 * ```
 */
export interface DryRunResult extends Result, Disposable {
  /** What the script would have changed. */
  readonly changes: Change[];
  /** Applies the changes, or those that `filter` accepts, and drops the rest. Gives those that had to be left alone. */
  apply(filter?: (change: Change) => boolean): Promise<(Change & { readonly reason: string })[]>;
  /** Drops the changes. So does `using`, and the end of the process. */
  discard(): void;
}
