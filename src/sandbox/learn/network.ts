// The entries of --allow-net that cover what a job did on the network.
import { type Folder, orUndefined } from "../../host/host.ts";
import { decode } from "../../text/bytes.ts";
import { isLoopback, isWildcard, joinHostAndPort } from "../../text/ip-address.ts";
import { type Recording, Uses } from "./record.ts";

const DNS_PORT = 53;
/** Stands for the whole network. */
export const EVERYTHING = "";

function isListening(files: Folder, port: number): boolean {
  const row = new RegExp(`^ *\\d+: \\w+:${port.toString(16).padStart(4, "0")} \\S+ 0A `, "im");
  return ["tcp", "tcp6"].some((table) => orUndefined(() => row.test(decode(files.readFile(`/proc/net/${table}`)))));
}

export function networkNeeds({ network }: Recording, files: Folder): Uses {
  const attempts = [...network.values()], uses = new Uses();
  const isLocal = (address: string) => isLoopback(address) || isWildcard(address);
  const tcp = attempts.filter(({ protocol }) => protocol === "tcp");
  const listeners = tcp.filter(({ kind, address }) => kind === "listen" && isLocal(address));
  for (const { kind, protocol, address, host, port, program } of attempts) {
    if (protocol === "udp") {
      // A resolver asks on port 53, and then sorts the answers by connecting to each.
      const isLookUp = port === DNS_PORT || port === 0 || tcp.some((other) => other.port === port);
      if (!isLookUp) uses.add(EVERYTHING, [program]);
    } else if (kind === "listen") {
      // This is how libraries find out whether IPv6 works.
      if (address === "::1" && port === 0) continue;
      uses.add(port === 0 || isLoopback(address) ? "self" : joinHostAndPort(isWildcard(address) ? "" : address, port), [
        program,
      ]);
    } else if (port !== DNS_PORT) {
      const isOwn = isLocal(address) && listeners.some((each) => each.port === port || each.port === 0);
      // The job's own servers have mostly ended with it. One that is still there may be anyone's.
      if (isOwn) uses.add("self", [program]);
      if (!isOwn || isListening(files, port)) uses.add(joinHostAndPort(host ?? address, port), [program]);
    }
  }
  return uses;
}
