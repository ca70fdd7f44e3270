import { msg } from "../i18n/message.ts";
import { HostError, type LoopbackServer } from "./host.ts";

const ADDRESS = "127.0.0.1";

/** Both hosts leave HTTP to Deno. */
export function serveLoopback(handler: (request: Request) => Promise<Response>): LoopbackServer {
  if (Deno.permissions.querySync({ name: "net", host: `${ADDRESS}:0` }).state !== "granted") {
    const flag = `--allow-net=${ADDRESS}`;
    throw HostError.saying("DENIED", msg("Deno does not allow %s; grant it with deno run %s", msg("serving"), flag));
  }
  try {
    const server = Deno.serve({ hostname: ADDRESS, port: 0, onListen() {} }, handler);
    return { port: server.addr.port, close: () => server.shutdown() };
  } catch (error) {
    throw new HostError("EIO", (error as Error).message);
  }
}
