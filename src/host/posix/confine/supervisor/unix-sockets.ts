// Unix sockets that the sandbox makes for itself.
//
// Landlock does not keep a program from connecting to another process's socket. So no program gets a socket that could
// connect: socket(2) gives half of a pair, and bind(2) or connect(2) puts one in its place that already listens or is
// already connected.
import { decode, encode } from "../../../../text/bytes.ts";
import type { MaybePromise } from "../../../../text/maybe-promise.ts";
import { basename } from "../../../../text/paths.ts";
import { AT_FDCWD, EACCES, EAGAIN, EINVAL, ENOENT, F_SETFL, keepPrivate, libc, O_CLOEXEC } from "../../libc.ts";
import { O_NONBLOCK, withUmask } from "../../libc.ts";
import { AT_EMPTY_PATH, statAt } from "../../linux/stat.ts";
import { AF_UNIX, call as make, closing, ECONNREFUSED, Failure, fieldOf, linkAt, must } from "../kernel.ts";
import {
  pathOfDescriptor,
  SOCK_SEQPACKET,
  SOCK_STREAM,
  SOCKET_TYPE,
  textOf,
  tryCall,
  unlessFailing,
} from "../kernel.ts";
import { isSameFile } from "../coverage.ts";
import { SO_TYPE, socketOption, SOL_SOCKET } from "./addresses.ts";
import type { Context } from "./context.ts";
import { route } from "./file-access.ts";
import { type Answer, CONTINUE, type WatchedCall } from "./listener.ts";
import { inFolderOf, locate, pin, type Place } from "./places.ts";

const EADDRINUSE = 98, LONGEST_NAME = 107, BACKLOG = 4096, MOST_WAITING = 1024;
/** SO_PASSCRED, SO_RCVTIMEO and SO_SNDTIMEO, which programs set before they connect. */
const CARRIED_OPTIONS = [16, 20, 21];

/** A struct sockaddr_un. An abstract name begins with NUL, and has none at its end. */
function addressFor(name: string): Uint8Array {
  const bytes = encode(name.startsWith("\0") ? name : `${name}\0`);
  if (bytes.length > LONGEST_NAME + 1) throw new Failure(EINVAL);
  return new Uint8Array([AF_UNIX, 0, ...bytes]);
}

function nameIn(address: Uint8Array): string {
  const name = decode(address.subarray(2));
  return name.startsWith("\0") ? name : name.split("\0", 1)[0];
}

export class UnixSockets {
  /** The stand-ins that were asked for as SOCK_SEQPACKET, by their names in /proc. */
  readonly #packetSockets = new Set<string | undefined>();
  /** Descriptors that pin the sandbox's socket files, so that no other file gets their inodes. */
  #pins: number[] = [];
  /** Abstract names belong to the whole machine, so the sandbox's begin with this. */
  readonly #prefix = `\0${crypto.randomUUID().slice(0, 13)}/`;

  constructor(private readonly context: Context) {
    context.cleanUps.push(() => this.#release(() => true));
  }

  create(flags: number): Answer {
    const type = flags & SOCKET_TYPE, pair = new Int32Array(2);
    if (type !== SOCK_STREAM && type !== SOCK_SEQPACKET) return -EACCES;
    make("socketpair", AF_UNIX, flags | O_CLOEXEC, 0, pair);
    libc.close(pair[1]);
    if (this.#packetSockets.size >= MOST_WAITING) this.#packetSockets.clear();
    if (type === SOCK_SEQPACKET) this.#packetSockets.add(linkAt(pathOfDescriptor(pair[0])));
    return { fd: pair[0], closesOnExec: (flags & O_CLOEXEC) !== 0 };
  }

  /** Makes a socket like the caller's stand-in, has `prepare` bind or connect it, and puts it in the stand-in's place. */
  #replace(call: WatchedCall, prepare: (socket: number) => void): Answer {
    const { caller } = call, replaces = call.int(0);
    const name = linkAt(`/proc/${caller.id}/fd/${replaces}`), flags = flagsOf(caller.id, replaces);
    if (!name?.startsWith("socket:")) throw new Failure(EINVAL);
    const type = this.#packetSockets.has(name) ? SOCK_SEQPACKET : SOCK_STREAM;
    const fd = make("socket", AF_UNIX, type | O_CLOEXEC | O_NONBLOCK, 0);
    try {
      unlessFailing(() => closing(caller.share(replaces), (standIn) => carryOptions(standIn, fd)));
      prepare(fd);
    } catch (error) {
      libc.close(fd);
      throw error;
    }
    this.#packetSockets.delete(name);
    libc.fcntl(fd, F_SETFL, flags & O_NONBLOCK);
    return { fd, closesOnExec: (flags & O_CLOEXEC) !== 0, replaces };
  }

  #abstract(name: string): Uint8Array {
    return addressFor(name.startsWith(this.#prefix) ? name : this.#prefix + name.slice(1));
  }

  bind(call: WatchedCall, address: Uint8Array): MaybePromise<Answer> {
    const { context } = this, name = nameIn(address) || `\0${crypto.randomUUID()}`;
    if (name.startsWith("\0")) {
      if (context.plan.rules.watchOnly) return CONTINUE;
      const own = this.#abstract(name);
      return this.#replace(call, (socket) => {
        make("bind", socket, own, own.length);
        make("listen", socket, BACKLOG);
      });
    }
    const place = locate(call.caller, AT_FDCWD, name, false);
    if (place.exists) return -EADDRINUSE;
    const act = () => this.#replace(call, (socket) => this.#bindFile(call, socket, place));
    return route(context, call, [{ kind: "write", action: "create", place }], act, { mustAct: true });
  }

  /** Programs ask a socket for its name, so it is bound by its whole path if that fits. */
  #bindFile(call: WatchedCall, socket: number, place: Place): void {
    const { context } = this, { thread, coverages } = context.setting;
    if (encode(place.path).length > LONGEST_NAME) {
      context.createFor(call, () =>
        inFolderOf(place, (folder) => {
          const address = addressFor(`${pathOfDescriptor(folder)}/${basename(place.path)}`);
          make("bind", socket, address, address.length);
        }));
    } else if (coverages.write.rootOf(place.path)) {
      if (thread.isClosed) throw new Failure(EACCES);
      // A program could put a link on the way, so Landlock must judge the call.
      const address = addressFor(place.path);
      withUmask(call.caller.umask, () => must(thread.call("bind", socket, address, address.length)));
    } else {
      const address = addressFor(place.path);
      context.createFor(call, () => make("bind", socket, address, address.length));
    }
    make("listen", socket, BACKLOG);
    this.#adopt(socket, place);
  }

  /** Another's socket could have been moved to the name meanwhile, so a connection tests whose file it is. */
  #adopt(socket: number, place: Place): void {
    const file = keepPrivate(pin(place)), address = addressFor(pathOfDescriptor(file));
    const isOurs = closing(
      make("socket", AF_UNIX, socketOption(socket, SO_TYPE) | O_CLOEXEC | O_NONBLOCK, 0),
      (probe) => {
        tryCall("connect", probe, address, address.length);
        return closing(tryCall("accept4", socket, null, null, O_CLOEXEC), (accepted) => accepted >= 0);
      },
    );
    this.#pins.push(file);
    this.#release((fd) => fd === file ? !isOurs : linkAt(pathOfDescriptor(fd))?.endsWith(" (deleted)") ?? true);
  }

  #release(shouldGo: (fd: number) => boolean): void {
    const going = this.#pins.filter(shouldGo);
    this.#pins = this.#pins.filter((fd) => !going.includes(fd));
    for (const fd of going) libc.close(fd);
  }

  connect(call: WatchedCall, address: Uint8Array): MaybePromise<Answer> {
    const name = nameIn(address);
    if (name.startsWith("\0")) return this.#connect(call, () => this.#abstract(name));
    const place = locate(call.caller, AT_FDCWD, name, true);
    if (!place.exists) return -ENOENT;
    const file = closing(pin(place), (fd) => statAt(fd, "", AT_EMPTY_PATH));
    if (file?.kind !== "socket") return -ECONNREFUSED;
    const findPin = () => this.#pins.find((fd) => isSameFile(file, statAt(fd, "", AT_EMPTY_PATH)));
    if (findPin() === undefined) {
      this.context.judge([{ kind: "socket", path: place.path, caller: call.caller, isGranted: false }]);
      return -EACCES;
    }
    return this.#connect(call, () => addressFor(pathOfDescriptor(findPin() ?? -1)));
  }

  #connect(call: WatchedCall, addressNow: () => Uint8Array): MaybePromise<Answer> {
    const address = addressNow(), connect = (socket: number) => make("connect", socket, address, address.length);
    try {
      return this.#replace(call, (socket) => this.context.actFor(call, () => connect(socket)));
    } catch (error) {
      const isFull = error instanceof Failure && error.code === EAGAIN;
      if (!isFull || flagsOf(call.caller.id, call.int(0)) & O_NONBLOCK) throw error;
      return call.wait().then(() => this.#connect(call, addressNow));
    }
  }
}

function flagsOf(thread: number, fd: number): number {
  return parseInt(fieldOf(textOf(`/proc/${thread}/fdinfo/${fd}`), "flags"), 8);
}

function carryOptions(from: number, to: number): void {
  for (const option of CARRIED_OPTIONS) {
    const value = new Uint8Array(16), length = new Uint32Array([value.length]);
    if (tryCall("getsockopt", from, SOL_SOCKET, option, value, length) < 0) continue;
    tryCall("setsockopt", to, SOL_SOCKET, option, value, length[0]);
  }
}
