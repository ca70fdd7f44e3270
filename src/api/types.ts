// The options of the API.
import type { Command } from "./command-types.ts";
import type { AuditEntry, Denial } from "./results.ts";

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

/** What both a shell and a single run take. A shell's are the defaults for its runs. */
export interface CommonOptions {
  /** The folder to run in, as a path or a file URL. */
  readonly cwd?: string | URL;
  /** Variables to export on top of those inherited, in a sandbox too. `undefined` removes one. */
  readonly env?: Readonly<Record<string, string | undefined>>;
  /** Ends the script at the first command that fails, as `shoal --strict` does. */
  readonly strict?: boolean;
  /** Rejects with a `RunError` unless the status is 0. */
  readonly throws?: boolean;
  /** Uses the process's own standard streams, except those that another option, or `text` and the like, take. */
  readonly inherit?: boolean;
  /** How many bytes to keep of each output. The rest is dropped, and the script goes on. */
  readonly maxOutput?: number;
  /** After this many milliseconds, the script and all that it started are killed, with status 124. */
  readonly timeout?: number;
  /** Does the same when it is aborted, with status 130. */
  readonly signal?: AbortSignal;
}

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
export interface ShellOptions extends CommonOptions {
  /** Commands written in TypeScript, by name. They need no grant, and no sandbox confines them. */
  readonly commands?: Readonly<Record<string, Command>>;
  /** Reads the user's fish configuration and universal variables. Not in a sandbox. */
  readonly loadConfig?: boolean;
  /** Puts the shell in a sandbox that allows only this. A path or a file URL names a permissions file. */
  readonly permissions?: Permissions | string | URL;
  /** Asked about what `permissions` does not grant. Only `true` allows it. */
  readonly onPermission?: (request: Denial) => boolean | Promise<boolean>;
  /** Told of each decision of the sandbox. If it throws, the script is ended. */
  readonly onAudit?: (entry: AuditEntry) => unknown;
  /** A file to append the same entries to, as `--audit` does. */
  readonly audit?: string | URL;
  /** The most memory that the shell's programs may use together: bytes, or a size such as `"500M"`. */
  readonly maxMemory?: number | string;
  /** The most processes that the shell may have at once. */
  readonly maxProcesses?: number;
  /** With `false`, the reads of programs are not watched: they are faster, and those refused are not in `denials`. */
  readonly explain?: boolean;
  /** Lets a sandboxed script start programs even where the kernel cannot confine them. */
  readonly unconfinedPrograms?: boolean;
  /** Runs with no sandbox, and writes the grants that were needed to this permissions file when the shell ends. */
  readonly learn?: string | URL;
}

/**
 * How one script is run.
 *
 * @example
 * ```ts
 * import { run, type RunOptions } from "@shoal/shoal";
 *
 * const options: RunOptions = { timeout: 50 };
 * console.assert((await run("while true; end", options)).timedOut);
 * ```
 */
export interface RunOptions extends CommonOptions {
  /** The script's `$argv`. */
  readonly args?: readonly string[];
  /** Its standard input, which is otherwise empty. A `ReadableStream` will do. */
  readonly stdin?: string | Uint8Array | AsyncIterable<Uint8Array>;
  /** Takes standard output as it is written, in place of the result. A promise holds the script back. */
  readonly onStdout?: (chunk: Uint8Array) => unknown;
  /** The same for standard error. */
  readonly onStderr?: (chunk: Uint8Array) => unknown;
}

/**
 * The options of `run`, `exec` and `$`, each of which makes a shell for one script.
 *
 * @example
 * ```ts
 * import { $, type Options } from "@shoal/shoal";
 *
 * const options: Options = { permissions: {}, stdin: "quiet" };
 * console.assert(await $(options)`read word; string upper $word`.text() === "QUIET");
 * ```
 */
export interface Options extends ShellOptions, RunOptions {
  /** Lets a sandboxed script write while the real files stay as they are. The result is a `DryRunResult`. */
  readonly dryRun?: boolean;
}
