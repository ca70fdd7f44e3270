// The rules of the seccomp filter, which closes what Landlock leaves open and picks the calls that are watched.
import { EACCES, ENOSYS, EPERM, O_CREAT, O_PATH, O_TRUNC } from "../libc.ts";
import type { Outcome, Rule } from "./bpf.ts";
import { CALL_NAMES, type CallName } from "./call-numbers.ts";
import { AF_INET, AF_INET6, AF_NETLINK, AF_UNIX, EBUSY, O_ACCESS_MODE } from "./kernel.ts";
import { SOCK_DGRAM, SOCK_SEQPACKET, SOCK_STREAM, SOCKET_TYPE } from "./kernel.ts";
import { type Plan, VERSION_FOR } from "./plan.ts";

const named = (pattern: RegExp): CallName[] => CALL_NAMES.filter((name) => pattern.test(name));
const each = (calls: readonly CallName[], outcome: Outcome): Rule[] => calls.map((call) => [call, outcome]);

export const USING_FILES = named(
  /^(open(at2?)?|creat|truncate|(mkdir|mknod|(un|sym)?link|execve)(at)?|rmdir|rename.*)$/,
);
const CHANGING_METADATA = named(/chmod|chown|utime|(set|remove)xattr$/);
const REACHING_INTO_OTHERS = named(/ptrace|process_vm|getfd|perf|bpf|key/);
const SIGNALLING = named(/kill|sigqueue|pidfd_open/);
/** Each with the argument that holds its flags. */
const OPENING = [["open", 1], ["openat", 2]] as const;

const TCP = 6,
  UDP = 17,
  MSG_NOSIGNAL = 0x4000,
  MSG_FASTOPEN = 0x20000000,
  IPPROTO_IPV6 = 41,
  IPV6_ROUTING_OPTIONS = [6, 57];
const TIOCSTI = 0x5412, TIOCLINUX = 0x541c, CLONE_THREAD = 0x10000;
export const NEW_LISTENER = 8;
/** What chattr uses, with the size of what each takes: FS_IOC_SETFLAGS, its 32-bit twin, and FS_IOC_FSSETXATTR. */
export const ATTRIBUTE_REQUESTS: ReadonlyMap<number, number> = new Map([[0x40086602, 4], [0x40046602, 4], [
  0x401c5820,
  28,
]]);
/** These too change a file that is open only for reading: its generation, verity, encryption and btrfs flags. */
const RARE_ATTRIBUTE_REQUESTS = [0x40087602, 0x40086604, 0x40806685, 0x800c6613, 0x4008941a];

const SENDING: readonly Rule[] = [
  // This is how glibc sends a lone DNS query, which tells the name of a host.
  ["sendto", "watch", [2, 0, ~0xff], [3, MSG_NOSIGNAL]],
  ["sendto", "allow", [4, 0], [4, 0, -1, "high"]],
  ...each(["sendto", "sendmsg", "sendmmsg"], "watch"),
];

function socketRules({ network, isSupervised }: Plan): Rule[] {
  const rules: Rule[] = [];
  const allow = (family: number, type: number, protocols: number[]): void => {
    for (const each of protocols) rules.push(["socket", "allow", [0, family], [1, type, SOCKET_TYPE], [2, each]]);
  };
  for (const family of [AF_INET, AF_INET6]) {
    if (network === "all") rules.push(["socket", "allow", [0, family]]);
    // With no network, a TCP socket is of no use, but its refused connection shows where the program wanted to go.
    if (network !== "none" || isSupervised) allow(family, SOCK_STREAM, [0, TCP]);
    if (network !== "none") allow(family, SOCK_DGRAM, [0, UDP]);
  }
  // The routing table tells a resolver which kinds of address are usable.
  if (network !== "none") rules.push(["socket", "allow", [0, AF_NETLINK], [2, 0]]);
  rules.push(["socket", isSupervised ? "watch" : EACCES]);
  // Half of a datagram pair could still send to any named socket.
  for (const type of [SOCK_STREAM, SOCK_SEQPACKET]) {
    rules.push(["socketpair", "allow", [0, AF_UNIX], [1, type, SOCKET_TYPE]]);
  }
  rules.push(["socketpair", EACCES]);
  if (network === "all") return rules;
  // TCP Fast Open connects without a call to connect, and a routing header sends packets by way of any host.
  for (const [call, flags] of [["sendto", 3], ["sendmsg", 2], ["sendmmsg", 3]] as const) {
    rules.push([call, EACCES, [flags, MSG_FASTOPEN, MSG_FASTOPEN]]);
  }
  for (const option of IPV6_ROUTING_OPTIONS) rules.push(["setsockopt", EPERM, [1, IPPROTO_IPV6], [2, option]]);
  return rules;
}

/** Before Landlock limits truncation, a file that may only be read can be emptied. */
function truncationRules({ version, isSupervised }: Plan): Rule[] {
  if (version >= VERSION_FOR.truncation) return [];
  return [
    ...isSupervised ? [] : each(["truncate"], EACCES),
    ["openat2", ENOSYS],
    ...OPENING.flatMap(([call, flags]): Rule[] => [
      [call, EACCES, [flags, O_TRUNC, O_TRUNC | O_ACCESS_MODE]],
      [call, EACCES, [flags, O_ACCESS_MODE, O_ACCESS_MODE]],
    ]),
  ];
}

function refusals(plan: Plan, protectedIds: readonly number[]): Rule[] {
  return [
    ...socketRules(plan),
    ...truncationRules(plan),
    // Work that is queued there passes by seccomp.
    ["io_uring_setup", ENOSYS],
    // A detached mount shows its files under false paths.
    ...each(["open_tree", "open_tree_attr", "fsopen"], ENOSYS),
    // Programs fall back on the older calls, which are watched.
    ...each(["setxattrat", "removexattrat", "file_setattr"], ENOSYS),
    // The first two type into the terminal, for an unconfined shell to read.
    ...[TIOCSTI, TIOCLINUX, ...RARE_ATTRIBUTE_REQUESTS].map((request): Rule => ["ioctl", EPERM, [1, request]]),
    ["prlimit", "allow", [0, 0]],
    ["prlimit", EPERM],
    ...each(REACHING_INTO_OTHERS, EPERM),
    ...plan.rules.signals === false && plan.version < VERSION_FOR.signals
      ? each([...SIGNALLING, "pidfd_send_signal"], EPERM)
      : [],
    ...SIGNALLING.flatMap((call) => protectedIds.map((id): Rule => [call, EPERM, [0, id]])),
  ];
}

function attributeRules(outcome: Outcome): Rule[] {
  return [...ATTRIBUTE_REQUESTS.keys()].map((request) => ["ioctl", outcome, [1, request]]);
}

/** The calls that tell what a program uses. */
function observation({ rules, decidesReads, network, countsForks }: Plan): Rule[] {
  const skipsReads = rules.skipsReads && !decidesReads && !rules.asks &&
    (rules.network === "all" || rules.network.every((rule) => rule === "self" || rule.host === undefined));
  return [
    ...OPENING.map(([call, flags]): Rule => [call, "allow", [flags, O_PATH, O_PATH]]),
    ...skipsReads ? OPENING.map(([call, at]): Rule => [call, "allow", [at, 0, O_ACCESS_MODE | O_CREAT | O_TRUNC]]) : [],
    ...each([...USING_FILES, ...CHANGING_METADATA, "bind", "connect"], "watch"),
    ...attributeRules("watch"),
    ...network === "none" || network === "decided" ? each(["listen"], "watch") : [],
    ...network === "decided" || rules.watchOnly ? SENDING : [],
    // The flags of clone3 lie in memory. Programs fall back on clone.
    ...countsForks ? [["clone3", ENOSYS], ["clone", "allow", [0, CLONE_THREAD, CLONE_THREAD]]] as const : [],
    ...countsForks ? each(["clone", "fork", "vfork"], "watch") : [],
  ];
}

function supervision(plan: Plan): Rule[] {
  return [
    ...observation(plan),
    ...each([...named(/^(shm|sem|msg)/), "landlock_create_ruleset"], "watch"),
    // If the supervisor died, a listener of the program's own could let the watched calls through.
    ["seccomp", EBUSY, [1, NEW_LISTENER, NEW_LISTENER]],
    ...plan.version >= VERSION_FOR.signals
      ? []
      : [...each(SIGNALLING, "watch"), ...each(["pidfd_send_signal"], ENOSYS)],
  ];
}

/**
 * @param protectedIds The shell's process, and its confined thread, which Landlock counts as one of the programs.
 * @param mayWrite Whether anything is granted for writing but devices and the private folder.
 */
export function filterRules(plan: Plan, protectedIds: readonly number[], mayWrite: boolean): Rule[] {
  if (plan.rules.watchOnly) return observation(plan);
  const withoutSupervisor = [...attributeRules(EPERM), ...mayWrite ? [] : each(CHANGING_METADATA, EPERM)];
  return [...refusals(plan, protectedIds), ...plan.isSupervised ? supervision(plan) : withoutSupervisor];
}
