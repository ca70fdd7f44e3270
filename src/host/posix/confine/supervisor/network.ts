// TCP and UDP. Where hosts or ports are limited, the supervisor connects and binds the program's socket for it, with
// its own copy of the address.
import { isLoopback, isWildcard } from "../../../../text/ip-address.ts";
import { andFinally, andThen, type MaybePromise } from "../../../../text/maybe-promise.ts";
import type { NetworkAttempt } from "../../../supervision.ts";
import { EACCES, errno, F_GETFL, F_SETFL, libc, O_NONBLOCK } from "../../libc.ts";
import { WRITABLE } from "../../reactor.ts";
import { AF_INET, AF_INET6, call as make, EAFNOSUPPORT, ECONNREFUSED, EINPROGRESS, SOCK_DGRAM } from "../kernel.ts";
import { tryCall } from "../kernel.ts";
import { type Endpoint, endpointOf, familyOf, localEndpoint, protocolName } from "./addresses.ts";
import { SO_DOMAIN, SO_ERROR, SO_TYPE, socketOption, SOL_SOCKET } from "./addresses.ts";
import type { Context } from "./context.ts";
import { type HostNames, isResolver } from "./host-names.ts";
import { type Answer, CONTINUE, type WatchedCall } from "./listener.ts";
import { OwnListeners } from "./own-listeners.ts";

const DNS_PORT = 53, SO_BINDTOIFINDEX = 62, LOOPBACK_INDEX = 1, SHUT_RDWR = 2;

type Wish = Pick<NetworkAttempt, "kind" | "protocol"> & Endpoint;

export function isInternet(socket: number): boolean {
  return [AF_INET, AF_INET6].includes(socketOption(socket, SO_DOMAIN));
}

/** Gives `use` the caller's socket, which is its call's first argument. */
export function withSocket(call: WatchedCall, use: (socket: number) => MaybePromise<Answer>): MaybePromise<Answer> {
  const socket = call.caller.share(call.int(0));
  return andFinally(() => use(socket), () => libc.close(socket));
}

/** The kernel takes a connection to the wildcard address for one to loopback. */
function destination({ address, port }: Endpoint): Endpoint {
  return { address: address === "::" ? "::1" : address === "0.0.0.0" ? "127.0.0.1" : address, port };
}

/** Once a socket is tied to a device, changing that takes a capability that programs lack. */
function keepToLoopback(socket: number): void {
  if (socketOption(socket, SO_BINDTOIFINDEX) === LOOPBACK_INDEX) return;
  make("setsockopt", socket, SOL_SOCKET, SO_BINDTOIFINDEX, new Int32Array([LOOPBACK_INDEX]), 4);
}

export class Network {
  readonly #own = new OwnListeners();
  readonly #rules;
  readonly #allowsSelf: boolean;

  constructor(private readonly context: Context, private readonly names: HostNames) {
    const { network } = context.plan.rules;
    this.#rules = network === "all" ? [] : network.filter((rule) => rule !== "self");
    this.#allowsSelf = network !== "all" && network.includes("self");
  }

  #isListed({ address, port }: Endpoint): boolean {
    return this.#rules.some(({ host, firstPort, lastPort }) =>
      firstPort <= port && port <= lastPort && (host === undefined || this.names.matches(host, address))
    );
  }

  #isLookUp({ address, port }: Endpoint): boolean {
    return port === DNS_PORT && (this.#rules.length > 0 || this.context.plan.rules.asks === true) &&
      isResolver(address);
  }

  /** Tells the overseer, with the host's name where it will have to show one. */
  #judge(call: WatchedCall, wish: Wish, isGranted: boolean): MaybePromise<boolean> {
    const { context } = this;
    const needsName = wish.kind === "connect" && (!isGranted || context.plan.rules.watchOnly);
    return andThen(needsName ? this.names.nameOf(wish.address, call.caller.pid) : undefined, (host) => {
      return context.judge([{ ...wish, host, isGranted, caller: call.caller }]);
    });
  }

  /** Whether a datagram may go there. */
  maySend(call: WatchedCall, endpoint: Endpoint): MaybePromise<boolean> {
    if (this.#isLookUp(endpoint)) return true;
    return andThen(this.#judge(call, { kind: "connect", protocol: "udp", ...endpoint }, false), () => false);
  }

  /** For the modes in which the kernel decides, or in which everything is refused. */
  #report(call: WatchedCall, kind: Wish["kind"], endpoint: Endpoint): MaybePromise<Answer> {
    const mode = this.context.plan.network;
    const protocol = protocolName(call.caller, call.int(0)).startsWith("TCP") ? "tcp" : "udp";
    const isGranted = mode === "all" || mode === "ports" && (protocol === "udp" || this.#isListed(endpoint));
    return andThen(this.#judge(call, { kind, protocol, ...endpoint }, isGranted), () => isGranted ? CONTINUE : -EACCES);
  }

  connect(call: WatchedCall, address: Uint8Array): MaybePromise<Answer> {
    const endpoint = endpointOf(address), mode = this.context.plan.network;
    if (mode !== "decided") {
      return endpoint ? this.#report(call, "connect", endpoint) : mode === "none" ? -EACCES : CONTINUE;
    }
    return withSocket(call, async (socket) => {
      // With no family, the call undoes a connection.
      if (familyOf(address) === 0 || !isInternet(socket)) return this.#connect(call, socket, address);
      if (!endpoint) return -EAFNOSUPPORT;
      if (this.names.hasNames) await this.names.refresh();
      const refusal = await this.#whyNot(call, socket, destination(endpoint));
      return refusal ? -refusal : this.#connect(call, socket, address);
    });
  }

  /** An error number, or 0. */
  async #whyNot(call: WatchedCall, socket: number, endpoint: Endpoint): Promise<number> {
    if (this.#isLookUp(endpoint)) return 0;
    if (socketOption(socket, SO_TYPE) === SOCK_DGRAM) {
      // A resolver connects like this to each address that it found, to sort them. That is no wish to use UDP.
      const isProbe = endpoint.port === 0 || this.#isListed(endpoint) ||
        isLoopback(endpoint.address) && this.#allowsSelf;
      if (!isProbe) await this.maySend(call, endpoint);
      return EACCES;
    }
    const isListed = this.#isListed(endpoint);
    const owner = !isListed && this.#allowsSelf && isLoopback(endpoint.address) ? this.#own.ownerOf(endpoint) : "other";
    if (owner === "nobody") return ECONNREFUSED;
    const isGranted = isListed || owner === "sandbox";
    return await this.#judge(call, { kind: "connect", protocol: "tcp", ...endpoint }, isGranted) ? 0 : EACCES;
  }

  async #connect(call: WatchedCall, socket: number, address: Uint8Array): Promise<Answer> {
    const flags = libc.fcntl(socket, F_GETFL, 0);
    const code = this.context.actFor(call, () => {
      libc.fcntl(socket, F_SETFL, flags | O_NONBLOCK);
      const code = tryCall("connect", socket, address, address.length) < 0 ? errno() : 0;
      libc.fcntl(socket, F_SETFL, flags);
      return code;
    });
    if (code !== EINPROGRESS || flags & O_NONBLOCK) return -code;
    await call.wait(socket, WRITABLE);
    return -socketOption(socket, SO_ERROR);
  }

  async #mayListen(call: WatchedCall, socket: number, endpoint: Endpoint): Promise<boolean> {
    if (this.names.hasNames) await this.names.refresh();
    const isListed = this.#isListed(endpoint);
    const isOwn = !isListed && this.#allowsSelf && (isLoopback(endpoint.address) || isWildcard(endpoint.address));
    // Test servers mostly listen on every address. They get loopback alone.
    if (isOwn && isWildcard(endpoint.address)) keepToLoopback(socket);
    return this.#judge(call, { kind: "listen", protocol: "tcp", ...endpoint }, isListed || isOwn);
  }

  bind(call: WatchedCall, address: Uint8Array): MaybePromise<Answer> {
    const endpoint = endpointOf(address), mode = this.context.plan.network;
    if (mode !== "decided") {
      return endpoint ? this.#report(call, "listen", endpoint) : mode === "none" ? -EACCES : CONTINUE;
    }
    return withSocket(call, async (socket) => {
      if (isInternet(socket) && !endpoint) return -EAFNOSUPPORT;
      // A client too may bind, and leave the port to the kernel. `listen` tells the two apart.
      if (endpoint && endpoint.port !== 0) {
        if (socketOption(socket, SO_TYPE) === SOCK_DGRAM) {
          await this.#judge(call, { kind: "listen", protocol: "udp", ...endpoint }, false);
          return -EACCES;
        }
        if (!await this.#mayListen(call, socket, endpoint)) return -EACCES;
      }
      this.context.actFor(call, () => make("bind", socket, address, address.length));
      if (endpoint && endpoint.port !== 0) this.#own.add(socket, endpoint.port);
      return 0;
    });
  }

  listen(call: WatchedCall): MaybePromise<Answer> {
    if (this.context.plan.network !== "decided") return this.#report(call, "listen", { address: "0.0.0.0", port: 0 });
    return withSocket(call, async (socket) => {
      const local = localEndpoint(socket);
      if (!local) return -EACCES;
      const isJudged = local.port !== 0 && this.#own.wasAllowed(socket, local.port);
      if (!isJudged && !await this.#mayListen(call, socket, { ...local, port: 0 })) return -EACCES;
      this.context.actFor(call, () => make("listen", socket, call.int(1)));
      const { address, port } = localEndpoint(socket)!;
      // While we judged, the program may have bound the socket anew.
      if (address !== local.address) {
        tryCall("shutdown", socket, SHUT_RDWR);
        return -EACCES;
      }
      this.#own.add(socket, port);
      return 0;
    });
  }
}
