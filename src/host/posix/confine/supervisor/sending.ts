// The calls that can send to an address. Whatever socket a descriptor is now, it may be a UDP one by the time the kernel
// looks, so where UDP is limited the supervisor makes all of them.
import type { MaybePromise } from "../../../../text/maybe-promise.ts";
import { SIGNALS } from "../../../signals.ts";
import { addressOf, EACCES, EAGAIN, EINVAL, EPIPE, errno, F_GETFL, libc, O_NONBLOCK } from "../../libc.ts";
import { WRITABLE } from "../../reactor.ts";
import { EAFNOSUPPORT, EMSGSIZE, Failure, SOCK_DGRAM, SOCK_STREAM, tryCall } from "../kernel.ts";
import { copyAddress, endpointOf, protocolName, SO_TYPE, socketOption, SOL_SOCKET } from "./addresses.ts";
import type { CallingThread } from "./caller.ts";
import type { Context } from "./context.ts";
import { type HostNames, nameInQuery } from "./host-names.ts";
import { type Answer, CONTINUE, type Handlers, type WatchedCall } from "./listener.ts";
import { isInternet, type Network, withSocket } from "./network.ts";

const MSG_DONTWAIT = 0x40, MSG_NOSIGNAL = 0x4000, MSG_ZEROCOPY = 0x4000000, SCM_RIGHTS = 1;
/** The sizes of struct msghdr, mmsghdr and cmsghdr. */
const HEADER_SIZE = 56, ENTRY_SIZE = 64, CONTROL_HEADER_SIZE = 16;
const MOST_PARTS = 1024, LARGEST_CONTROL = 65536, LARGEST_QUERY = 512;
/** A stream is copied and sent in pieces of this size. No datagram may be larger. */
const LARGEST_PIECE = 1 << 18;

interface Outgoing {
  readonly address: Uint8Array | undefined;
  /** Where the data lies in the caller's memory. */
  readonly parts: readonly (readonly [address: bigint, length: number])[];
  readonly control: Uint8Array;
}

function readHeader(caller: CallingThread, pointer: bigint): Outgoing {
  const [name, nameLength, vector, count, control, controlLength] = new BigUint64Array(
    caller.bytes(pointer, HEADER_SIZE).buffer,
  );
  if (count > MOST_PARTS || controlLength > LARGEST_CONTROL) throw new Failure(EMSGSIZE);
  const table = new BigUint64Array(caller.bytes(vector, Number(count) * 16).buffer);
  const length = Number(BigInt.asIntN(32, nameLength));
  return {
    address: name === 0n || length === 0 ? undefined : copyAddress(caller, name, length),
    parts: Array.from({ length: Number(count) }, (_, index) => [table[index * 2], Number(table[index * 2 + 1])]),
    control: caller.bytes(control, Number(controlLength)),
  };
}

/** The kernel sends no more than this in one call. */
function sizeOf({ parts }: Outgoing): number {
  return Math.min(parts.reduce((sum, [, length]) => sum + length, 0), 2 ** 31 - 4096);
}

function copyPiece(caller: CallingThread, { parts }: Outgoing, start: number, length: number): Uint8Array {
  const piece = new Uint8Array(new ArrayBuffer(length));
  let skip = start, filled = 0;
  for (const [address, size] of parts) {
    const count = Math.min(size - skip, length - filled);
    if (count > 0) piece.set(caller.bytes(address + BigInt(skip), count), filled);
    filled += Math.max(count, 0);
    skip = Math.max(skip - size, 0);
  }
  return piece;
}

/** Puts our numbers in place of the caller's for the descriptors that are being passed, and lists them in `shared`. */
function sharePassed(caller: CallingThread, control: Uint8Array, shared: number[]): void {
  const view = new DataView(control.buffer);
  for (let at = 0; at + CONTROL_HEADER_SIZE <= control.length;) {
    const length = Number(view.getBigUint64(at, true));
    if (length < CONTROL_HEADER_SIZE || at + length > control.length) throw new Failure(EINVAL);
    const passes = view.getInt32(at + 8, true) === SOL_SOCKET && view.getInt32(at + 12, true) === SCM_RIGHTS;
    for (let slot = at + CONTROL_HEADER_SIZE; passes && slot + 4 <= at + length; slot += 4) {
      shared.push(caller.share(view.getInt32(slot, true)));
      view.setInt32(slot, shared.at(-1)!, true);
    }
    at += length + 7 & ~7;
  }
}

/** Gives the count, or the negated error. */
function sendPiece(
  socket: number,
  address: Uint8Array | undefined,
  data: Uint8Array,
  control: Uint8Array,
  flags: number,
) {
  const span = (bytes?: Uint8Array): bigint[] => bytes?.length ? [addressOf(bytes), BigInt(bytes.length)] : [0n, 0n];
  const vector = new BigUint64Array(span(data));
  const header = new BigUint64Array([...span(address), addressOf(vector), 1n, ...span(control), 0n]);
  // The further words are not arguments. They keep what the header points to from being collected.
  const own = flags & ~MSG_ZEROCOPY | MSG_DONTWAIT | MSG_NOSIGNAL;
  const count = tryCall("sendmsg", socket, header, own, vector, data, control, address ?? null);
  return count < 0 ? -errno() : count;
}

export class Sending {
  constructor(
    private readonly context: Context,
    private readonly network: Network,
    private readonly names: HostNames,
  ) {}

  get handlers(): Handlers {
    const sendOne = (call: WatchedCall, message: Outgoing, flags: number): MaybePromise<Answer> => {
      this.#noteQuery(call, message);
      return this.#isWatching ? CONTINUE : withSocket(call, (socket) => this.#send(call, socket, message, flags));
    };
    return {
      sendto: (call) => {
        const hasAddress = call.long(4) !== 0n && call.int(5) !== 0;
        const address = hasAddress ? copyAddress(call.caller, call.long(4), call.int(5)) : undefined;
        const message = { address, parts: [[call.long(1), Number(call.long(2))]] as const, control: new Uint8Array() };
        if (hasAddress) return sendOne(call, message, call.int(3));
        // That there is no address is told by registers, which the program cannot change.
        this.#noteQuery(call, message);
        return CONTINUE;
      },
      sendmsg: (call) => sendOne(call, readHeader(call.caller, call.long(1)), call.int(2)),
      sendmmsg: (call) => {
        if (call.int(2) !== 0) this.#noteQuery(call, readHeader(call.caller, call.long(1)));
        return this.#isWatching ? CONTINUE : withSocket(call, (socket) => this.#sendMany(call, socket));
      },
    };
  }

  get #isWatching(): boolean {
    return this.context.plan.rules.watchOnly ?? false;
  }

  #noteQuery(call: WatchedCall, message: Outgoing): void {
    const size = sizeOf(message);
    if (size > LARGEST_QUERY || !protocolName(call.caller, call.int(0)).startsWith("UDP")) return;
    const name = nameInQuery(copyPiece(call.caller, message, 0, size));
    if (name) this.names.noteQuery(name);
  }

  async #sendMany(call: WatchedCall, socket: number): Promise<number> {
    const total = Math.min(call.int(2) >>> 0, MOST_PARTS);
    for (let index = 0; index < total; index++) {
      const entry = call.long(1) + BigInt(index * ENTRY_SIZE);
      const count = await this.#send(call, socket, readHeader(call.caller, entry), call.int(3));
      if (count < 0) return index || count;
      call.confirm();
      call.caller.write(entry + BigInt(HEADER_SIZE), new Uint8Array(new Uint32Array([count]).buffer));
    }
    return total;
  }

  async #send(call: WatchedCall, socket: number, message: Outgoing, flags: number): Promise<number> {
    const { caller } = call, type = socketOption(socket, SO_TYPE);
    const size = sizeOf(message);
    if (type !== SOCK_STREAM && size > LARGEST_PIECE) return -EMSGSIZE;
    if (type === SOCK_DGRAM && isInternet(socket)) {
      const endpoint = message.address && endpointOf(message.address);
      if (message.address && !endpoint) return -EAFNOSUPPORT;
      if (endpoint && !await this.network.maySend(call, endpoint)) return -EACCES;
      // Control messages could set a route.
      message = { ...message, control: new Uint8Array() };
    }
    const shared: number[] = [];
    try {
      sharePassed(caller, message.control, shared);
      return await this.#sendAll(call, socket, message, size, flags);
    } finally {
      for (const fd of shared) libc.close(fd);
    }
  }

  async #sendAll(call: WatchedCall, socket: number, message: Outgoing, size: number, flags: number): Promise<number> {
    const blocks = !(flags & MSG_DONTWAIT) && !(libc.fcntl(socket, F_GETFL, 0) & O_NONBLOCK);
    for (let sent = 0;;) {
      const piece = copyPiece(call.caller, message, sent, Math.min(size - sent, LARGEST_PIECE));
      const control = sent === 0 ? message.control : new Uint8Array();
      const count = this.context.actFor(call, () => sendPiece(socket, message.address, piece, control, flags));
      if (count === -EPIPE && !(flags & MSG_NOSIGNAL)) tryCall("tgkill", call.caller.pid, call.caller.id, SIGNALS.PIPE);
      if (count < 0 && (count !== -EAGAIN || !blocks)) return sent || count;
      sent += Math.max(count, 0);
      if (count >= 0 && (sent === size || !blocks)) return sent;
      try {
        await call.wait(socket, WRITABLE);
      } catch (error) {
        if (sent > 0) return sent;
        throw error;
      }
    }
  }
}
