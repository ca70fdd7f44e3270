// Counts a script's processes and their memory, from /proc.
import type { Census } from "../../supervision.ts";
import { AT_FDCWD, cString, libc, O_CLOEXEC, O_DIRECTORY } from "../libc.ts";
import { readEntries } from "../linux/entries.ts";
import { closing, fieldOf, textOf } from "./kernel.ts";

/** The fields of /proc/PID/stat after the name: state, parent, group, session, terminal and so on. */
export function statFields(pid: number): string[] {
  const text = textOf(`/proc/${pid}/stat`);
  return text.slice(text.lastIndexOf(")") + 2).split(" ");
}

/** The ids in a folder such as /proc or /proc/PID/task. None if it has gone. */
export function idsIn(folder: string): number[] {
  try {
    const entries = closing(libc.openat(AT_FDCWD, cString(folder), O_DIRECTORY | O_CLOEXEC, 0), readEntries);
    return entries.map(({ name }) => Number(name)).filter(Boolean);
  } catch {
    return [];
  }
}

function bytesIn(text: string, fields: readonly string[]): number {
  return fields.reduce((sum, name) => sum + (parseInt(fieldOf(text, name)) || 0) * 1024, 0);
}

/** A thread that lives, since /proc shows no memory for a first thread that has ended before the others. */
function livingThread(pid: number): number | undefined {
  const lives = (id: number): boolean => /^[^ZX]/.test(statFields(id)[0]);
  return lives(pid) ? pid : idsIn(`/proc/${pid}/task`).find(lives);
}

/** What it holds that no file backs. A page that processes share counts for each. */
function roughMemory(id: number): number {
  return bytesIn(textOf(`/proc/${id}/status`), ["RssAnon", "RssShmem", "VmSwap"]);
}

/** The same with shared pages divided among their users, which takes the kernel far longer to find. */
function exactMemory(id: number): number {
  const text = textOf(`/proc/${id}/smaps_rollup`);
  return text.includes("Pss_Anon") ? bytesIn(text, ["Pss_Anon", "Pss_Shmem", "SwapPss"]) : roughMemory(id);
}

/** @param isRoot Recognises the members whose parent is none. */
export function takeCensus(isRoot: (pid: number, parent: number) => boolean): Census {
  let verdicts = new Map<number, boolean>();
  const ownStart = roughMemory(Deno.pid);
  const members = (): number[] => {
    const known = verdicts, all = idsIn("/proc");
    verdicts = new Map();
    const isMember = (pid: number): boolean => {
      if (!(pid > 1) || pid === Deno.pid) return false;
      let verdict = verdicts.get(pid) ?? known.get(pid);
      if (verdict === undefined) {
        const parent = Number(statFields(pid)[1]);
        verdicts.set(pid, false);
        verdict = isMember(parent) || isRoot(pid, parent);
      }
      verdicts.set(pid, verdict);
      return verdict;
    };
    return all.filter(isMember).flatMap((pid) => livingThread(pid) ?? []);
  };
  return {
    processes: () => members().length,
    usesMoreThan(bytes, withShell) {
      const ids = members(), own = withShell ? roughMemory(Deno.pid) - ownStart : 0;
      return [roughMemory, exactMemory].every((measure) => ids.reduce((sum, id) => sum + measure(id), own) > bytes);
    },
  };
}
