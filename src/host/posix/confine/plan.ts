// How a sandbox's rules are shared out between Landlock, the seccomp filter and the supervisor.
import { type Message, msg } from "../../../i18n/message.ts";
import type { KernelRules } from "../../supervision.ts";

/** The first version of Landlock that limits each of these. */
export const VERSION_FOR = { moves: 2, truncation: 3, ports: 4, signals: 6 };

/**
 * - `ports`: Landlock limits TCP ports, and UDP is open.
 * - `decided`: the supervisor makes every connection and sends every datagram.
 */
export type NetworkMode = "none" | "ports" | "decided" | "all";

export interface Plan {
  readonly rules: KernelRules;
  /** Of Landlock. */
  readonly version: number;
  readonly isSupervised: boolean;
  readonly network: NetworkMode;
  /** Landlock cannot keep an exception from being read, so the supervisor opens every file that is read. */
  readonly decidesReads: boolean;
  readonly countsForks: boolean;
}

/** What the system lets a supervisor do. */
export interface Means {
  readonly version: number;
  /** Why there can be none. */
  readonly unsupervised: Message | undefined;
  /** It may use a program's sockets. */
  readonly sharesSockets: boolean;
}

function planNetwork({ network, asks }: KernelRules, means: Means): NetworkMode | Message {
  if (network === "all") return "all";
  const canDecide = !means.unsupervised && means.sharesSockets;
  if (network.length === 0) return asks && canDecide ? "decided" : "none";
  if (canDecide) return "decided";
  if (network.some((rule) => rule === "self" || rule.host !== undefined)) {
    return msg("limiting hosts needs the supervisor, and %s", means.unsupervised ?? msg("pidfd_getfd is forbidden"));
  }
  return means.version >= VERSION_FOR.ports ? "ports" : msg("limiting ports needs Linux 6.7");
}

/** Gives the reason if the rules cannot be enforced with these means. */
export function makePlan(
  rules: KernelRules,
  means: Means,
  countsForks: boolean,
): Plan | { readonly obstacle: Message } {
  const { version, unsupervised } = means, { read = [], write = [] } = rules.exceptions ?? {};
  if (rules.watchOnly) {
    if (unsupervised) return { obstacle: unsupervised };
    return { rules, version, isSupervised: true, network: "all", decidesReads: false, countsForks };
  }
  if (version <= 0) return { obstacle: msg("this kernel has no Landlock") };
  if (unsupervised && read.length + write.length > 0) {
    return { obstacle: msg("--deny-read and --deny-write need the supervisor, and %s", unsupervised) };
  }
  if (unsupervised && rules.asks) return { obstacle: msg("--ask needs the supervisor, and %s", unsupervised) };
  const network = planNetwork(rules, means);
  if (typeof network !== "string") return { obstacle: network };
  return { rules, version, isSupervised: !unsupervised, network, decidesReads: read.length > 0, countsForks };
}
