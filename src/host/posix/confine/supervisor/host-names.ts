// The addresses of the hosts that are granted by name, and the names behind the addresses that are refused.
import { encode } from "../../../../text/bytes.ts";
import { normalizeAddress } from "../../../../text/ip-address.ts";
import type { KernelRules } from "../../../supervision.ts";
import { cString, libc } from "../../libc.ts";
import { call, SOCK_STREAM, textOf } from "../kernel.ts";
import { endpointOf } from "./addresses.ts";

export const HOSTS_FILE = "/etc/hosts";
const FRESH_MS = 60_000, MOST_RECENT_NAMES = 8, MOST_READERS = 32, MFD_CLOEXEC = 1;
/** Where the fields of struct addrinfo lie. */
const INFO_SIZE = 48, INFO_TYPE = 8, INFO_LENGTH = 16, INFO_ADDRESS = 24, INFO_NEXT = 40;

/** Asks the C library, as programs do. */
async function lookUp(name: string): Promise<string[]> {
  const hints = new Uint8Array(new ArrayBuffer(INFO_SIZE)), result = new BigUint64Array(new ArrayBuffer(8));
  hints[INFO_TYPE] = SOCK_STREAM;
  const buffers = [new Uint8Array(cString(name)), null, hints, result] as const;
  if (await libc.getaddrinfoOffThread(...buffers) !== 0) return [];
  const first = Deno.UnsafePointer.create(buffers[3][0]), addresses: string[] = [];
  for (let next = first; next;) {
    const info = new Deno.UnsafePointerView(next), address = new Uint8Array(info.getUint32(INFO_LENGTH));
    Deno.UnsafePointerView.copyInto(info.getPointer(INFO_ADDRESS)!, address);
    addresses.push(endpointOf(address)?.address ?? "");
    next = info.getPointer(INFO_NEXT);
  }
  libc.freeaddrinfo(first);
  return addresses;
}

/** The address and the names of each line. */
function listedHosts(text: string): string[][] {
  return text.toLowerCase().split("\n").map((line) => line.replace(/#.*/, "").trim().split(/\s+/));
}

/** The name that a DNS query asks about, if it is a plain host name. */
export function nameInQuery(packet: Uint8Array): string | undefined {
  // One question, and no answer.
  if (packet[2] & 0xf8 || packet[4] !== 0 || packet[5] !== 1) return undefined;
  const labels: string[] = [];
  for (let at = 12; packet[at] > 0 && packet[at] < 64 && labels.length < 64; at += packet[at] + 1) {
    labels.push(String.fromCharCode(...packet.subarray(at + 1, at + 1 + packet[at])));
  }
  const name = labels.join(".").toLowerCase();
  return /^[\w.-]+$/.test(name) ? name : undefined;
}

export function isResolver(address: string): boolean {
  const listed = [...textOf("/etc/resolv.conf").matchAll(/^nameserver\s+([^\s%]+)/gm)].map(([, each]) => each);
  return (listed.length > 0 ? listed : ["127.0.0.1"]).some((each) => normalizeAddress(each) === address);
}

export class HostNames {
  /** For each granted name, every address that it has had. */
  readonly #known = new Map<string, Set<string>>();
  #latest = new Map<string, string[]>();
  #refreshing: Promise<void> | undefined;
  #refreshedAt = -Infinity;
  /** The names that programs asked the resolvers about, the newest last. */
  readonly #recent = new Set<string>();
  /** The processes that read /etc/hosts lately. */
  #readers: number[] = [];

  constructor({ network }: KernelRules) {
    for (const rule of network === "all" ? [] : network) {
      if (rule !== "self" && rule.host && !normalizeAddress(rule.host)) this.#known.set(rule.host, new Set());
    }
  }

  get hasNames(): boolean {
    return this.#known.size > 0;
  }

  /** Resolves when the granted names' addresses are at most a minute old. */
  refresh(): Promise<void> | undefined {
    if (performance.now() - this.#refreshedAt < FRESH_MS) return this.#refreshing;
    this.#refreshedAt = performance.now();
    const lookingUp = [...this.#known.keys()].map(async (name) => [name, await lookUp(name)] as const);
    return this.#refreshing = Promise.all(lookingUp).then((found) => {
      this.#latest = new Map(found);
      for (const [name, addresses] of found) for (const each of addresses) this.#known.get(name)!.add(each);
    });
  }

  /** Whether the host of a rule, which is a name or an address, is at this address. */
  matches(host: string, address: string): boolean {
    return host === address || (this.#known.get(host)?.has(address) ?? false);
  }

  /**
   * A name may have other addresses for each who asks. So programs read the granted names' addresses in their copy of
   * /etc/hosts, and agree with us.
   */
  async openHostsFile(): Promise<number> {
    await this.refresh();
    const real = textOf(HOSTS_FILE), listed = new Set(listedHosts(real).flatMap((line) => line.slice(1)));
    const added = [...this.#latest].filter(([name]) => !listed.has(name))
      .flatMap(([name, addresses]) => addresses.map((address) => `\n${address} ${name}`));
    const fd = call("memfd_create", "hosts", MFD_CLOEXEC),
      bytes = encode(added.length ? `${real}${added.join("")}\n` : real);
    libc.write(fd, bytes, bytes.length);
    libc.lseek(fd, 0n, 0);
    return fd;
  }

  noteQuery(name: string): void {
    this.#recent.delete(name);
    this.#recent.add(name);
    if (this.#recent.size > MOST_RECENT_NAMES) this.#recent.delete(this.#recent.values().next().value!);
  }

  noteReaderOfHostsFile(pid: number): void {
    this.#readers = [pid, ...this.#readers.slice(0, MOST_READERS)];
  }

  /** The name by which a process is likely to know an address. */
  async nameOf(address: string, pid: number): Promise<string | undefined> {
    for (const [name, addresses] of this.#known) if (addresses.has(address)) return name;
    const recent = [...this.#recent].reverse(), found = await Promise.all(recent.map(lookUp));
    const listed = listedHosts(textOf(HOSTS_FILE)).find(([each]) => normalizeAddress(each) === address)?.slice(1) ?? [];
    // Some programs know localhost without looking it up.
    const words = textOf(`/proc/${pid}/cmdline`);
    return recent.find((_, index) => found[index].includes(address)) ?? listed.find((name) => words.includes(name)) ??
      (this.#readers.includes(pid) && !words.includes(address) ? listed[0] : undefined);
  }
}
