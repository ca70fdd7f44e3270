// Ending everything that a script started, and a watchdog for when the shell's own thread cannot.
import { startThread } from "./thread.ts";

export interface Family {
  /** These are ended, with all their descendants. */
  readonly roots: readonly number[];
  /** These groups' members are ended, with all their descendants. */
  readonly groups: readonly number[];
}

/** The parent and group of each process. */
export type ProcessTable = ReadonlyMap<number, readonly number[]>;

/**
 * Kills a family, never this process. Each member is stopped first, so that none forks or is orphaned unseen.
 * Self-contained, since the watchdog runs it too.
 * @param isMember Recognises those who have left both their parent and their group.
 */
export function killFamily({ roots, groups }: Family, isMember?: (pid: number, table: ProcessTable) => boolean): void {
  const orNothing = <T>(work: () => T): T | undefined => {
    try {
      return work();
    } catch {
      // The process has ended meanwhile, or Deno's permissions hide it.
      return undefined;
    }
  };
  /** The id, parent and group of each process. */
  const listProcesses = (): number[][] => {
    const granted = (name: "run" | "read") => Deno.permissions.querySync({ name }).state === "granted";
    if (!granted("run")) return [];
    const fromProc = Deno.build.os === "linux" && granted("read") &&
      orNothing(() =>
        [...Deno.readDirSync("/proc")].filter(({ name }) => /^\d/.test(name)).map(({ name }) => {
          const status = orNothing(() => Deno.readTextFileSync(`/proc/${name}/stat`)) ?? "";
          return [name, ...status.slice(status.lastIndexOf(")")).split(" ").slice(2, 4)].map(Number);
        })
      );
    if (fromProc) return fromProc;
    const args = ["-A", "-o", "pid=", "-o", "ppid=", "-o", "pgid="];
    const table = orNothing(() => new TextDecoder().decode(new Deno.Command("/bin/ps", { args }).outputSync().stdout));
    return (table ?? "").trim().split("\n").map((line) => line.trim().split(/\s+/).map(Number));
  };
  const send = (pid: number, signal: Deno.Signal) => pid !== Deno.pid && orNothing(() => Deno.kill(pid, signal));
  if (Deno.permissions.querySync({ name: "run" }).state !== "granted") return;
  const family = new Set(roots);
  for (const pid of family) send(pid, "SIGSTOP");
  for (let known = -1, rounds = 0; known < family.size && rounds < 20; rounds++) {
    known = family.size;
    const table = new Map(listProcesses().map(([pid, ...rest]) => [pid, rest]));
    for (const [pid, [parent, group]] of table) {
      if (family.has(pid) || pid === Deno.pid) continue;
      if (!family.has(parent) && !groups.includes(group) && !isMember?.(pid, table)) continue;
      family.add(pid);
      send(pid, "SIGSTOP");
    }
  }
  for (const pid of family) send(pid, "SIGKILL");
}

/** Self-contained; see `startThread`. */
function watch(
  { delay, status, killer, hasLibc }: { delay: number; status: number; killer: string; hasLibc: boolean },
) {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, delay);
  new Function(`return ${killer}`)()({ roots: [Deno.pid], groups: [] });
  // Deno.exit would end only this thread.
  if (hasLibc) Deno.dlopen("libc.so.6", { _exit: { parameters: ["i32"], result: "void" } }).symbols._exit(status);
  Deno.kill(Deno.pid, "SIGKILL");
}

/** After `delay` milliseconds, ends this process and its descendants, whatever its main thread is doing. */
export function startWatchdog(delay: number, status: number, hasLibc: boolean): void {
  startThread(watch, { delay, status, killer: String(killFamily), hasLibc });
}

/** The ids of all processes; none where there is no /proc to list. */
export function existingProcesses(): Set<number> {
  if (Deno.permissions.querySync({ name: "read" }).state !== "granted") return new Set();
  try {
    return new Set([...Deno.readDirSync("/proc")].map(({ name }) => Number(name)));
  } catch {
    return new Set();
  }
}

/** The family of this whole process. */
export function ownFamily(): Family {
  return { roots: [Deno.pid], groups: [] };
}
