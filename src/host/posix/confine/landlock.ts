// Landlock, which limits files, TCP ports and signals. Each version of its interface can limit more.
import { liesWithin } from "../../../text/paths.ts";
import type { KernelRules } from "../../supervision.ts";
import { AT_FDCWD, cString, F_GETFL, libc, O_CLOEXEC, O_PATH } from "../libc.ts";
import { AT_EMPTY_PATH, statAt } from "../linux/stat.ts";
import { isTerminal } from "../linux/terminal.ts";
import { Coverage } from "./coverage.ts";
import { call, closing, linkAt, O_ACCESS_MODE, pathOfDescriptor, tryCall } from "./kernel.ts";
import { type Plan, VERSION_FOR } from "./plan.ts";

const EXECUTE = 1, WRITE_FILE = 2, READ_FILE = 4, READ_FOLDER = 8, MAKE_DEVICES = 1 << 6 | 1 << 11;
const FIRST_RIGHTS = (1 << 13) - 1, REFER = 1 << 13, TRUNCATE = 1 << 14;
const READING = EXECUTE | READ_FILE | READ_FOLDER;
const WRITING = (FIRST_RIGHTS | REFER | TRUNCATE) & ~READING & ~MAKE_DEVICES;
const FOR_FILES = EXECUTE | WRITE_FILE | READ_FILE | TRUNCATE;
const BIND_AND_CONNECT = 3n, ABSTRACT_SOCKETS_AND_SIGNALS = 3n;
const PATH_RULE = 1, PORT_RULE = 2;

/** Not positive where the kernel has no Landlock. */
export function landlockVersion(): number {
  return tryCall("landlock_create_ruleset", null, 0, 1);
}

/** What a ruleset allows. */
export class Coverages {
  readonly read = new Coverage();
  readonly write = new Coverage();
  /** The part of `write` that was granted, without the inherited streams. */
  readonly granted = new Coverage();
}

/** A ruleset for a thread to restrict itself with. A rule that cannot be added grants nothing, which is safe. */
export class Ruleset extends Coverages {
  /** -1 where nothing is to be enforced. */
  readonly fd: number;
  /** Whether anything is granted for writing but devices and the private folder. */
  readonly mayWrite: boolean;
  readonly #handled: number;

  constructor({ rules, version, network }: Plan) {
    super();
    this.#handled = FIRST_RIGHTS | (version >= VERSION_FOR.moves ? REFER : 0) |
      (version >= VERSION_FOR.truncation ? TRUNCATE : 0);
    const attributes = new BigUint64Array([
      BigInt(this.#handled),
      network === "ports" ? BIND_AND_CONNECT : 0n,
      version >= VERSION_FOR.signals ? ABSTRACT_SOCKETS_AND_SIGNALS : 0n,
    ]);
    this.fd = rules.watchOnly ? -1 : call("landlock_create_ruleset", attributes, attributes.byteLength);
    for (const path of rules.read) this.#allowPath(path, READING, [this.read]);
    for (const path of wholeWriteGrants(rules)) this.#allowPath(path, WRITING, [this.write, this.granted]);
    this.mayWrite = this.granted.files.some(({ kind }) => kind !== "character");
    if (rules.scratch) this.#allowPath(rules.scratch, READING | WRITING, [this.read, this.write, this.granted]);
    if (rules.reopensStreams) { for (const fd of [0, 1, 2]) this.#allowStream(fd); }
    if (network === "ports" && rules.network !== "all") this.#allowPorts(rules.network);
  }

  #allow(fd: number, rights: number, coverages: readonly Coverage[]): void {
    const file = statAt(fd, "", AT_EMPTY_PATH);
    if (!file) return;
    const fitting = rights & this.#handled & (file.kind === "folder" ? -1 : FOR_FILES);
    tryCall("landlock_add_rule", this.fd, PATH_RULE, new BigUint64Array([BigInt(fitting), BigInt(fd)]));
    const path = linkAt(pathOfDescriptor(fd)) ?? "";
    for (const coverage of coverages) coverage.add(path, file);
  }

  #allowPath(path: string, rights: number, coverages: readonly Coverage[]): void {
    const fd = libc.openat(AT_FDCWD, cString(path), O_PATH | O_CLOEXEC, 0);
    if (fd >= 0) closing(fd, () => this.#allow(fd, rights, coverages));
  }

  #allowStream(fd: number): void {
    if (statAt(fd, "", AT_EMPTY_PATH)?.kind === "folder") return;
    const flags = libc.fcntl(fd, F_GETFL, 0), accessMode = flags & O_PATH ? -1 : flags & O_ACCESS_MODE;
    if (accessMode === 0 || accessMode === 2) this.#allow(fd, READ_FILE, [this.read]);
    if (accessMode === 1 || accessMode === 2) this.#allow(fd, WRITING, [this.write]);
    if (isTerminal(fd)) this.#allowPath("/dev/tty", READ_FILE | WRITING, [this.read, this.write]);
  }

  #allowPorts(network: Exclude<KernelRules["network"], "all">): void {
    for (const rule of network) {
      if (rule === "self") continue;
      for (let port = rule.firstPort; port <= rule.lastPort; port++) {
        tryCall("landlock_add_rule", this.fd, PORT_RULE, new BigUint64Array([BIND_AND_CONNECT, BigInt(port)]));
      }
    }
  }
}

/**
 * Landlock has no exceptions, so a grant that holds one is left to the supervisor. A file that must not be read counts
 * too, since it could be renamed.
 */
function wholeWriteGrants({ write, exceptions }: KernelRules): string[] {
  const excepted = [...exceptions?.read ?? [], ...exceptions?.write ?? []];
  return write.filter((grant) => !excepted.some((path) => liesWithin(path, grant) || liesWithin(grant, path)));
}
