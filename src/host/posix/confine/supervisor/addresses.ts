// Socket addresses, and what the kernel tells about a socket.
import { decode } from "../../../../text/bytes.ts";
import { formatAddress } from "../../../../text/ip-address.ts";
import { EINVAL } from "../../libc.ts";
import { AF_INET, AF_INET6, call, Failure } from "../kernel.ts";
import type { CallingThread } from "./caller.ts";

export const SOL_SOCKET = 1, SO_TYPE = 3, SO_ERROR = 4, SO_DOMAIN = 39;
const LONGEST_ADDRESS = 128;

export interface Endpoint {
  readonly address: string;
  readonly port: number;
}

/** Our own copy of a struct sockaddr. */
export function copyAddress(caller: CallingThread, pointer: bigint, length: number): Uint8Array<ArrayBuffer> {
  if (length < 2 || length > LONGEST_ADDRESS) throw new Failure(EINVAL);
  return caller.bytes(pointer, length);
}

export function familyOf(address: Uint8Array): number {
  return address[0] | address[1] << 8;
}

/** Undefined unless it is a whole IPv4 or IPv6 address. */
export function endpointOf(address: Uint8Array): Endpoint | undefined {
  const [start, end] = familyOf(address) === AF_INET
    ? [4, 8]
    : familyOf(address) === AF_INET6
    ? [8, 24]
    : [0, Infinity];
  if (address.length < end) return undefined;
  return { address: formatAddress(address.subarray(start, end)), port: address[2] << 8 | address[3] };
}

export function localEndpoint(socket: number): Endpoint | undefined {
  const address = new Uint8Array(LONGEST_ADDRESS);
  call("getsockname", socket, address, new Uint32Array([address.length]));
  return endpointOf(address);
}

export function socketOption(socket: number, option: number): number {
  const value = new Int32Array(1);
  call("getsockopt", socket, SOL_SOCKET, option, value, new Uint32Array([4]));
  return value[0];
}

/** Such as `TCP`, `UDPv6` or `UNIX-STREAM`. Unlike a socket option, this can be had without sharing the socket. */
export function protocolName(caller: CallingThread, fd: number): string {
  const name = new Uint8Array(32);
  const length = call("getxattr", `/proc/${caller.id}/fd/${fd}`, "system.sockprotoname", name, name.length);
  return decode(name.subarray(0, length - 1));
}
