// What a job used while --learn watched it.
import { ownFiles } from "../../host/self.ts";
import type { Attempt, FileAttempt, NetworkAttempt } from "../../host/supervision.ts";
import { liesWithin, normalizePath } from "../../text/paths.ts";
import type { Need } from "../policy.ts";

/** For each target, the names of the programs that used it. */
export class Uses extends Map<string, Set<string>> {
  add(target: string, programs: Iterable<string>): void {
    const known = this.get(target) ?? new Set();
    for (const program of programs) known.add(program);
    this.set(target, known);
  }

  keep(holds: (target: string, programs: ReadonlySet<string>) => boolean): this {
    for (const [target, programs] of this) if (!holds(target, programs)) this.delete(target);
    return this;
  }
}

/** Stands for the shell among the names of programs. */
export const SCRIPT = "the script";

const SYSTEM = /^\/(usr|lib\w*|etc|proc|sys|dev)\//;
/** A subshell that starts uses this if it can. */
const SHOALS_CACHE = /\/shoal\/cache(\/|$)/;
const CREATING: readonly FileAttempt["action"][] = ["create", "make-folder", "make-symlink", "move-in", "link-in"];

export class Recording {
  /** The shell's own uses. Unlike a program, it may read nothing of the system's unasked. */
  readonly shell = { read: new Uses(), look: new Uses(), enter: new Uses() };
  /** What the shell started, as `--allow-run` would name it. */
  readonly started = new Set<string>();
  /** The same for subshells in processes of their own, of which only the real path can be seen. */
  readonly startedInSubshells = new Set<string>();
  readonly read = new Uses();
  readonly written = new Uses();
  /** The real paths of all programs that ran, interpreters included. */
  readonly executed = new Uses();
  /** Those of them that used more than the system's files, as `rustc --version` does not. */
  readonly working = new Set<string>();
  /** Names that were made or replaced, whether or not they still exist. */
  readonly created = new Set<string>();
  /** For each name that was made by moving or linking, where the files came from. */
  readonly sources = new Uses();
  readonly network = new Map<string, Omit<NetworkAttempt, "caller"> & { readonly program: string }>();
  readonly sockets = new Uses();
  readonly #shoal = ownFiles();

  noteShell(need: Need | "run", target: string): void {
    if (need === "run") this.started.add(target);
    else (need === "write" ? this.written : this.shell[need]).add(target, [SCRIPT]);
  }

  note(attempt: Attempt): void {
    const { caller } = attempt;
    const isSubshell = !caller.isShell && /^(fish|shoal)$/.test(caller.program) &&
      this.#shoal.includes(caller.executable ?? "");
    const program = caller.isShell || isSubshell ? SCRIPT : caller.program;
    if (attempt.kind === "socket") return this.sockets.add(attempt.path, [program]);
    if ("address" in attempt) {
      const { kind, protocol, address, host, port } = attempt;
      return void this.network.set([kind, protocol, address, host, port, program].join(), { ...attempt, program });
    }
    const { kind, action, path, source } = attempt;
    // Both do as well without: Java tunes its own process, and git copies what it may not link.
    if (kind === "write" && liesWithin(path, `/proc/${caller.pid}`) || action === "link-out" && program === "git") {
      return;
    }
    if (
      SHOALS_CACHE.test(path) || kind === "write" && this.#shoal.some((own) => liesWithin(path, normalizePath(own)))
    ) return;
    if (isSubshell && action === "execute" && !this.#shoal.includes(path)) this.startedInSubshells.add(path);
    if (CREATING.includes(action)) this.created.add(path);
    if (source !== undefined) this.sources.add(path, [source]);
    if (kind === "run") this.executed.add(path, [program]);
    else if (kind === "write") this.written.add(path, [program]);
    else if (!caller.isShell) this.read.add(path, [program]);
    const executable = !caller.isShell && kind !== "run" && caller.executable;
    if (!executable || isSubshell) return;
    // The kernel loads a script's interpreter without a call that could be watched.
    this.executed.add(executable, []);
    if (!SYSTEM.test(path)) this.working.add(executable);
  }
}
