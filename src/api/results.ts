// What the API gives back.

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
 * One decision of the sandbox, as a line of the audit log has it.
 *
 * @example
 * ```ts
 * import { type AuditEntry, run } from "@shoal/shoal";
 *
 * const log: AuditEntry[] = [];
 * await run("true\necho hi >/note", { permissions: {}, onAudit: (entry) => log.push(entry) });
 * console.assert(log.some(({ target, allowed, line }) => target === "/note" && !allowed && line === 2));
 * ```
 */
export interface AuditEntry extends Denial {
  /** Whether it was let through. */
  readonly allowed: boolean;
  /** The sourced file that holds the command, or null for the script itself. */
  readonly file: string | null;
  /** The command's line, from 1; 0 if no code of the script's was running. */
  readonly line: number;
  /** In the form of `Date.toISOString`. */
  readonly time: string;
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
  /** The `timeout` ended it. A script can also give status 124 by itself. */
  readonly timedOut: boolean;
  /** Some output was dropped, since there was more than `maxOutput`. */
  readonly truncated: boolean;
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
 * The result under `dryRun: true`, which lets a sandboxed script write while the real files stay as they are.
 *
 * @example
 * ```ts
 * import { type DryRunResult, run } from "@shoal/shoal";
 *
 * const cwd = await Deno.makeTempDir();
 * using result: DryRunResult = await run("echo hi >note", { cwd, permissions: { write: ["."] }, dryRun: true });
 * console.assert(result.changes[0].kind === "added" && [...Deno.readDirSync(cwd)].length === 0);
 * await result.apply();
 * console.assert(await Deno.readTextFile(`${cwd}/note`) === "hi\n");
 * await Deno.remove(cwd, { recursive: true });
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

/**
 * A script that is running, and the promise of its result. `text`, `json` and `lines` reject with a `RunError` unless
 * the status is 0 and the output is whole.
 *
 * @example
 * ```ts
 * import { run, type Running } from "@shoal/shoal";
 *
 * const running: Running = run("while true; end");
 * running.kill();
 * console.assert((await running).status === 130);
 * ```
 */
export interface Running<Outcome extends Result = Result> extends Promise<Outcome> {
  /** Standard output without its last newline. */
  text(): Promise<string>;
  /** Standard output, parsed as JSON. Nothing checks it against `Shape`. */
  json<Shape = ReturnType<typeof JSON.parse>>(): Promise<Shape>;
  /** The lines of standard output as they come, in place of the result. Leaving the loop early kills the script. */
  lines(): AsyncGenerator<string, void>;
  /** Kills the script and all that it started, with status 130. Does nothing once it has ended. */
  kill(): void;
}
