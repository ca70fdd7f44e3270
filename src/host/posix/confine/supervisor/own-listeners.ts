// The TCP sockets that the sandbox listens on, which `--allow-net=self` lets it reach.
import { formatAddress, isWildcard } from "../../../../text/ip-address.ts";
import { AT_EMPTY_PATH, statAt } from "../../linux/stat.ts";
import { textOf } from "../kernel.ts";
import type { Endpoint } from "./addresses.ts";

const LISTENING = "0A", MOST_REMEMBERED = 4096;

interface Listener extends Endpoint {
  readonly inode: bigint;
}

/** /proc shows an address as words of the processor's own byte order. */
function addressFrom(hex: string): string {
  return formatAddress(new Uint8Array(new Uint32Array(hex.match(/.{8}/g)!.map((word) => parseInt(word, 16))).buffer));
}

/** Those of the whole machine. They come first in each table, so the rest is not read. */
function listeners(): Listener[] {
  const hasConnection = (chunk: string): boolean => /:\w{4} \w+:\w{4} (?!0A)\w\w /.test(chunk);
  const rows = ["tcp", "tcp6"].flatMap((table) => textOf(`/proc/net/${table}`, hasConnection).split("\n"));
  return rows.map((row) => row.trim().split(/\s+/)).filter((fields) => fields[3] === LISTENING && fields.length > 10)
    .map((fields) => {
      const [address, port] = fields[1].split(":");
      return { address: addressFrom(address), port: parseInt(port, 16), inode: BigInt(fields[9]) };
    });
}

function inodeOf(socket: number): bigint {
  return statAt(socket, "", AT_EMPTY_PATH)?.inode ?? -1n;
}

export class OwnListeners {
  /** By inode, the port that each was allowed. */
  #ports = new Map<bigint, number>();

  add(socket: number, port: number): void {
    if (this.#ports.size >= MOST_REMEMBERED) {
      const live = new Set(listeners().map(({ inode }) => inode));
      this.#ports = new Map([...this.#ports].filter(([inode]) => live.has(inode)));
    }
    this.#ports.set(inodeOf(socket), port);
  }

  wasAllowed(socket: number, port: number): boolean {
    return this.#ports.get(inodeOf(socket)) === port;
  }

  /** Who would take a connection to this loopback address. */
  ownerOf({ address, port }: Endpoint): "sandbox" | "other" | "nobody" {
    const atPort = listeners().filter((each) => each.port === port);
    const exact = atPort.filter((each) => each.address === address);
    const takers = exact.length > 0 ? exact : atPort.filter((each) => isWildcard(each.address));
    if (takers.length === 0) return "nobody";
    return takers.every(({ inode }) => this.#ports.has(inode)) ? "sandbox" : "other";
  }
}
