// What the process was given, and who runs it, as far as Deno's permissions let us know.
import { usersEnvironment } from "../environment.ts";
import type { ProcessInfo, User } from "../host.ts";
import { SIGNALS } from "../signals.ts";
import { isGranted } from "./permissions.ts";

/** Deno lists the environment only if all of it is granted. Otherwise these are looked for by name. */
const WELL_KNOWN_VARIABLES = [
  ..."PATH HOME USER LOGNAME SHELL PWD SHLVL TERM COLORTERM TZ TMPDIR EDITOR VISUAL PAGER CI LANG LANGUAGE".split(" "),
  ..."ALL COLLATE CTYPE MESSAGES NUMERIC TIME".split(" ").map((part) => `LC_${part}`),
  ..."CONFIG_HOME DATA_HOME CACHE_HOME DATA_DIRS RUNTIME_DIR".split(" ").map((part) => `XDG_${part}`),
];

let ids: { readonly user: number; readonly group: number } | undefined;

/** -1 for what may not be known. */
export function ownIds(): NonNullable<typeof ids> {
  return ids ??= {
    user: isGranted("sys", "uid") ? Deno.uid() ?? -1 : -1,
    group: isGranted("sys", "gid") ? Deno.gid() ?? -1 : -1,
  };
}

export function readVariable(name: string): string | undefined {
  try {
    return isGranted("env", name) ? Deno.env.get(name) : undefined;
  } catch {
    // Its value is not UTF-8.
    return undefined;
  }
}

export class DenoProcess implements ProcessInfo {
  readonly pid = Deno.pid;
  readonly os = Deno.build.os;
  readonly umask = isGranted("sys", "umask") ? Deno.umask() : 0o022;

  arguments(): readonly string[] {
    return Deno.args;
  }

  environment(): ReadonlyMap<string, string> {
    if (isGranted("env")) return usersEnvironment(new Map(Object.entries(Deno.env.toObject())));
    const known = WELL_KNOWN_VARIABLES.map((name) => [name, readVariable(name)]);
    return new Map(known.filter((entry): entry is [string, string] => entry[1] !== undefined));
  }

  effectiveUser(): number {
    return ownIds().user;
  }

  effectiveGroup(): number {
    return ownIds().group;
  }

  hostname(): string {
    return isGranted("sys", "hostname") ? Deno.hostname() : "localhost";
  }

  ignoresSignal(signal: number): boolean {
    return signal !== SIGNALS.PIPE && ((ignoredSignals ??= readIgnoredSignals()) >> BigInt(signal - 1) & 1n) === 1n;
  }
}

let ignoredSignals: bigint | undefined;

/** Only Linux tells, and only until Deno's first listener takes over HUP, INT and TERM. */
function readIgnoredSignals(): bigint {
  try {
    const status = isGranted("read") && isGranted("run") ? Deno.readTextFileSync("/proc/self/status") : "";
    return BigInt(`0x${status.match(/SigIgn:\s*(\w+)/)?.[1] ?? 0}`);
  } catch {
    return 0n;
  }
}

/** Those in /etc/passwd, and the current user, whom macOS and directory services keep elsewhere. */
export function listUsers(): User[] {
  let lines: string[] = [];
  try {
    if (isGranted("read", "/etc/passwd")) lines = Deno.readTextFileSync("/etc/passwd").split("\n");
  } catch {
    // Not every system has the file.
  }
  const users = lines.map((line) => line.split(":")).filter((fields) => fields.length >= 7)
    .map((fields) => ({ name: fields[0], id: Number(fields[2]), home: fields[5] }));
  const given = new DenoProcess().environment();
  const name = given.get("USER"), home = given.get("HOME"), id = ownIds().user;
  if (name && home && !users.some((user) => user.id === id)) users.push({ name, id, home });
  return users;
}
