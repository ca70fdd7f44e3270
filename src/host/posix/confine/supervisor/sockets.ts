// Sorts the calls on sockets by the family that they are about.
import { andThen, type MaybePromise } from "../../../../text/maybe-promise.ts";
import { EACCES } from "../../libc.ts";
import { AF_INET, AF_INET6, AF_UNIX } from "../kernel.ts";
import { copyAddress, familyOf, protocolName } from "./addresses.ts";
import type { Context } from "./context.ts";
import type { HostNames } from "./host-names.ts";
import { type Answer, CONTINUE, type Handler, type Handlers, type WatchedCall } from "./listener.ts";
import { Network } from "./network.ts";
import { Sending } from "./sending.ts";
import { UnixSockets } from "./unix-sockets.ts";

export function socketHandlers(context: Context, names: HostNames): Handlers {
  const network = new Network(context, names), unix = new UnixSockets(context), { plan } = context;
  /** The filter lets through the sockets that may be made as they are. */
  const create = (call: WatchedCall): MaybePromise<Answer> => {
    const family = call.int(0), { caller } = call;
    if (family === AF_UNIX) return unix.create(call.int(1));
    if (family !== AF_INET && family !== AF_INET6) return -EACCES;
    const attempt = { kind: "connect", protocol: "udp", address: "", port: 0, host: undefined } as const;
    return andThen(context.judge([{ ...attempt, caller, isGranted: false }]), () => -EACCES);
  };
  const byFamily = (action: "bind" | "connect"): Handler => (call) => {
    const address = copyAddress(call.caller, call.long(1), call.int(2));
    if (familyOf(address) !== AF_UNIX) return network[action](call, address);
    if (plan.rules.watchOnly && action === "connect") return CONTINUE;
    return call.caller.isNested ? -EACCES : unix[action](call, address);
  };
  return {
    socket: create,
    bind: byFamily("bind"),
    connect: byFamily("connect"),
    // A Unix socket has listened since it was bound.
    listen: (call) => protocolName(call.caller, call.int(0)).startsWith("UNIX") ? 0 : network.listen(call),
    ...new Sending(context, network, names).handlers,
  };
}
