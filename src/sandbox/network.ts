// The entries of --allow-net: `self`, `HOST`, `HOST:PORTS` or `:PORTS`, where PORTS is one port or a range.
import type { NetworkRule } from "../host/supervision.ts";
import { type Message, msg } from "../i18n/message.ts";
import { joinHostAndPort, normalizeAddress } from "../text/ip-address.ts";

const LAST_PORT = 65535;
const ENTRY = /^(?:\[([^\]]+)\]|([^:[\]]*))(?::(\d+)(?:-(\d+))?)?$/;
/** The last label is no number, so that a mistyped address is not taken for a name. */
const HOST_NAME = /^([\p{L}\p{N}_]([\p{L}\p{N}_-]*)\.)*(?!\d+\.?$)[\p{L}\p{N}_][\p{L}\p{N}_-]*\.?$/u;

function parseHost(text: string): string | undefined {
  return normalizeAddress(text) ??
    (HOST_NAME.test(text) ? URL.parse(`http://${text}`)?.hostname.replace(/\.$/, "") : undefined);
}

/** Gives what is wrong with an entry that cannot be read. */
export function parseNetworkRule(entry: string): NetworkRule | { readonly problem: Message } {
  if (entry === "self") return entry;
  const text = /^\d+(-\d+)?$/.test(entry) ? `:${entry}` : normalizeAddress(entry) ? `[${entry}]` : entry;
  const match = ENTRY.exec(text), [, address, name, first, last = first] = match ?? [];
  const host = address === undefined ? name && parseHost(name) : normalizeAddress(address);
  if (host === undefined) {
    return { problem: msg("'%s' is not a host or a port, such as example.com:443, [::1], :8000-8080 or self", entry) };
  }
  const [firstPort, lastPort] = first === undefined ? [0, LAST_PORT] : [Number(first), Number(last)];
  if (Math.max(firstPort, lastPort) > LAST_PORT) {
    return { problem: msg("'%s' is not a port: the highest is 65535", entry) };
  }
  if (firstPort > lastPort) return { problem: msg("the ports of '%s' are in the wrong order", entry) };
  return { host: host || undefined, firstPort, lastPort };
}

/** The entry's usual form, which reads back as the same rule. */
export function describeNetworkRule(rule: NetworkRule): string {
  if (rule === "self") return rule;
  const { host = "", firstPort, lastPort } = rule;
  const whole = joinHostAndPort(host, firstPort === lastPort ? firstPort : `${firstPort}-${lastPort}`);
  const isAnyPort = host !== "" && host !== "self" && firstPort === 0 && lastPort === LAST_PORT;
  return isAnyPort ? whole.slice(0, whole.lastIndexOf(":")) : whole;
}

/** For entries that have been checked. */
export function networkRules(entries: readonly string[]): NetworkRule[] {
  return entries.map((entry) => parseNetworkRule(entry) as NetworkRule);
}
