// /proc, where each program may read about itself, and where the shell can open more than a program may.
import { libc } from "../../libc.ts";
import { AT_EMPTY_PATH, kindAt } from "../../linux/stat.ts";
import type { CallingThread } from "./caller.ts";

const PROC_SUPER_MAGIC = 0x9fa0;
const PROCESS_FILE = /^\/proc\/(\d+)(?:\/task\/\d+)?(?:\/(.*))?$/s;
/** The rest of `net` lists the sockets of the whole machine. */
const OWN_NETWORK_FILES = ["net/if_inet6", "net/ipv6_route"];
const OWN_SETTINGS = ["comm", "coredump_filter"];
/** What the kernel shows of any process to anyone. */
const PUBLIC_FILE = /^(stat|statm|status|cmdline|comm|cgroup|limits|mounts|mountinfo|net\/.*)$/s;

export function isOwnProcessFile(caller: CallingThread, path: string, writes: boolean): boolean {
  const [, pid, name = ""] = PROCESS_FILE.exec(path) ?? [];
  if (Number(pid) !== caller.pid || caller.pid === Deno.pid) return false;
  return writes ? OWN_SETTINGS.includes(name) : !name.startsWith("net/") || OWN_NETWORK_FILES.includes(name);
}

const fileSystem = new Int32Array(32);

/** Landlock keeps a program from the memory and environment of outside processes, but does not bind what we open. */
export function mayHandOver(caller: CallingThread, fd: number, path: string): boolean {
  if (libc.fstatfs(fd, fileSystem) === 0 && fileSystem[0] !== PROC_SUPER_MAGIC) return true;
  if (!path.startsWith("/proc/")) return path === "/proc";
  const [, pid, name = ""] = PROCESS_FILE.exec(path) ?? [];
  if (pid === undefined || PUBLIC_FILE.test(name) || kindAt(fd, "", AT_EMPTY_PATH) === "folder") return true;
  return Number(pid) === caller.pid && caller.pid !== Deno.pid;
}
