// Resource limits as children get them. The runtime keeps its own: it would not survive most of those that people set.
import { decode } from "../../../text/bytes.ts";
import type { Limit, Limits, Resource } from "../../host.ts";
import { PosixFolder } from "../folder.ts";
import { checked, EINVAL, EPERM, libc, systemError } from "../libc.ts";

/** In the order of their numbers. */
const RESOURCES = ("cpu fsize data stack core rss nproc nofile memlock as locks sigpending msgqueue nice rtprio rttime")
  .split(" ");
const NOFILE = 7;
/** Those that the runtime does not notice being lowered for a moment. */
const HARMLESS = new Set("stack core rss nofile memlock locks msgqueue nice rtprio".split(" "));
const INFINITY = 2n ** 64n - 1n;

/** The soft and the hard limit. */
type Pair = BigUint64Array<ArrayBuffer>;

function ownLimit(resource: number): Pair {
  const pair = new BigUint64Array(2);
  checked(libc.prlimit(0, resource, null, pair));
  return pair;
}

let launcherOpenFiles: bigint | undefined;

/** The runtime raises the soft limit on open files before any of our code runs. A launcher can tell what it was. */
export function setInheritedOpenFiles(soft: bigint): void {
  launcherOpenFiles = soft;
}

function inheritedOpenFiles(): Pair {
  const pair = ownLimit(NOFILE), soft = launcherOpenFiles ?? parentOpenFiles() ?? pair[0];
  if (soft < pair[1]) pair[0] = soft;
  return pair;
}

/** The best guess without a launcher. The first process of a container has no parent. */
function parentOpenFiles(): bigint | undefined {
  const pair = new BigUint64Array(2);
  if (Deno.ppid === 0) return undefined;
  if (libc.prlimit(Deno.ppid, NOFILE, null, pair) === 0) return pair[0];
  try {
    return BigInt(decode(PosixFolder.anywhere.readFile(`/proc/${Deno.ppid}/limits`)).match(/open files +(\d+)/)![1]);
  } catch {
    return undefined;
  }
}

function mayRaiseHardLimits(): boolean {
  const VERSION_3 = 0x20080522, CAP_SYS_RESOURCE = 24;
  const sets = new Uint32Array(6);
  libc.capget(new Uint32Array([VERSION_3, 0]), sets);
  return (sets[0] >> CAP_SYS_RESOURCE & 1) === 1;
}

function numberOf(resource: Resource): number {
  if (!RESOURCES.includes(resource)) throw systemError(EINVAL);
  return RESOURCES.indexOf(resource);
}

function pairOf({ soft, hard }: Limit): Pair {
  return new BigUint64Array([soft, hard].map((value) => value === "unlimited" ? INFINITY : value));
}

export function inheritedLimit(resource: Resource): Limit {
  const number = numberOf(resource);
  const [soft, hard] = number === NOFILE ? inheritedOpenFiles() : ownLimit(number);
  return { soft: soft === INFINITY ? "unlimited" : soft, hard: hard === INFINITY ? "unlimited" : hard };
}

export function allowLimit(resource: Resource, from: Limit, to: Limit): void {
  const number = numberOf(resource), pair = pairOf(to), own = ownLimit(number);
  if (pair[0] > pair[1]) throw systemError(EINVAL);
  if (pair[1] > pairOf(from)[1] && !mayRaiseHardLimits()) throw systemError(EPERM);
  if (pair[1] > own[1]) checked(libc.prlimit(0, number, new BigUint64Array([own[0], pair[1]]), null));
}

const NO_CHANGES: Limits = new Map();
const prepared = new WeakMap<Limits, ChildLimits>();

export class ChildLimits {
  /** By number, those that differ from the process's own. */
  readonly #wanted = new Map<number, Pair>();
  /** Those wanted that the process can take on while it starts a program, and then give up. */
  readonly #borrowable = new Map<number, Pair>();

  static for(changes: Limits = NO_CHANGES): ChildLimits {
    if (!prepared.has(changes)) prepared.set(changes, new ChildLimits(changes));
    return prepared.get(changes)!;
  }

  private constructor(changes: Limits) {
    if (!changes.has("nofile")) this.#want(NOFILE, inheritedOpenFiles());
    for (const [resource, limit] of changes) this.#want(numberOf(resource), pairOf(limit));
  }

  #want(resource: number, pair: Pair): void {
    const own = ownLimit(resource);
    if (pair[0] === own[0] && pair[1] === own[1]) return;
    this.#wanted.set(resource, pair);
    if (pair[1] === own[1] && HARMLESS.has(RESOURCES[resource])) this.#borrowable.set(resource, own);
  }

  /** Options for prlimit(1), which sets the limits and then becomes the program; none if `borrow` is enough. */
  prlimitOptions(): string[] {
    if (this.#wanted.size === this.#borrowable.size) return [];
    const spell = (value: bigint): string => value === INFINITY ? "unlimited" : String(value);
    return [...this.#wanted].map(([resource, [soft, hard]]) =>
      `--${RESOURCES[resource]}=${spell(soft)}:${spell(hard)}`
    );
  }

  /** Runs `start` under those limits that can be taken back afterwards. */
  borrow<T>(start: () => T): T {
    for (const resource of this.#borrowable.keys()) libc.prlimit(0, resource, this.#wanted.get(resource)!, null);
    try {
      return start();
    } finally {
      for (const [resource, own] of this.#borrowable) libc.prlimit(0, resource, own, null);
    }
  }

  imposeOn(pid: number): void {
    for (const [resource, pair] of this.#wanted) libc.prlimit(pid, resource, pair, null);
  }
}
