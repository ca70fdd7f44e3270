// Landlock, which limits files, TCP ports and signals. Each version of its interface can limit more.
import type { KernelRules } from "../../host.ts";
import { AT_FDCWD, checked, cString, F_GETFL, libc, O_CLOEXEC, O_PATH, systemCall } from "../libc.ts";
import { AT_EMPTY_PATH, kindAt } from "../linux/stat.ts";
import { isTerminal } from "../linux/terminal.ts";

const SYS_CREATE_RULESET = 444, SYS_ADD_RULE = 445;
export const SYS_RESTRICT_SELF = 446;
/** The first version that limits each of these. */
export const VERSION_FOR = { moves: 2, truncation: 3, ports: 4, signals: 6 };

const EXECUTE = 1, WRITE_FILE = 2, READ_FILE = 4, READ_FOLDER = 8, MAKE_DEVICES = 1 << 6 | 1 << 11;
const FIRST_RIGHTS = (1 << 13) - 1, REFER = 1 << 13, TRUNCATE = 1 << 14;
const READING = EXECUTE | READ_FILE | READ_FOLDER;
const WRITING = (FIRST_RIGHTS | REFER | TRUNCATE) & ~READING & ~MAKE_DEVICES;
const FOR_FILES = EXECUTE | WRITE_FILE | READ_FILE | TRUNCATE;
const BIND_AND_CONNECT = 3n, ABSTRACT_SOCKETS_AND_SIGNALS = 3n;
const PATH_RULE = 1, PORT_RULE = 2;

/** Not positive where the kernel has no Landlock. */
export function landlockVersion(): number {
  return systemCall(SYS_CREATE_RULESET, null, 0, 1);
}

/** The descriptor of a ruleset, for a thread to restrict itself with. */
export function makeRuleset(rules: KernelRules, version: number): number {
  const handled = FIRST_RIGHTS | (version >= VERSION_FOR.moves ? REFER : 0) |
    (version >= VERSION_FOR.truncation ? TRUNCATE : 0);
  const ports = version >= VERSION_FOR.ports ? rules.ports : "all";
  const attributes = new BigUint64Array([
    BigInt(handled),
    ports === "all" ? 0n : BIND_AND_CONNECT,
    version >= VERSION_FOR.signals ? ABSTRACT_SOCKETS_AND_SIGNALS : 0n,
  ]);
  const ruleset = checked(systemCall(SYS_CREATE_RULESET, attributes, attributes.byteLength));
  // A rule that cannot be added grants nothing, which errs on the safe side.
  const allow = (fd: number, rights: number): void => {
    const fitting = rights & handled & (kindAt(fd, "", AT_EMPTY_PATH) === "folder" ? -1 : FOR_FILES);
    systemCall(SYS_ADD_RULE, ruleset, PATH_RULE, new BigUint64Array([BigInt(fitting), BigInt(fd)]));
  };
  const allowPath = (path: string, rights: number): void => {
    const fd = libc.openat(AT_FDCWD, cString(path), O_PATH | O_CLOEXEC, 0);
    if (fd < 0) return;
    allow(fd, rights);
    libc.close(fd);
  };
  for (const path of rules.read) allowPath(path, READING);
  for (const path of rules.write) allowPath(path, WRITING);
  for (const fd of rules.reopensStreams ? [0, 1, 2] : []) {
    const accessMode = libc.fcntl(fd, F_GETFL, 0) & 3;
    if (kindAt(fd, "", AT_EMPTY_PATH) === "folder") continue;
    allow(fd, [READ_FILE, WRITING, READ_FILE | WRITING][accessMode] ?? 0);
    if (isTerminal(fd)) allowPath("/dev/tty", READ_FILE | WRITING);
  }
  for (const port of ports === "all" ? [] : ports) {
    systemCall(SYS_ADD_RULE, ruleset, PORT_RULE, new BigUint64Array([BIND_AND_CONNECT, BigInt(port)]));
  }
  return ruleset;
}
