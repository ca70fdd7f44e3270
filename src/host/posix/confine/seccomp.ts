// A seccomp filter that closes what Landlock leaves open.
import { EACCES, ENOSYS, EPERM, IS_ARM, O_TRUNC } from "../libc.ts";

/** By name: the number on x86-64, and on arm64 where it has that call. */
const CALLS = {
  open: [2],
  ioctl: [16, 29],
  socket: [41, 198],
  sendto: [44, 206],
  sendmsg: [46, 211],
  socketpair: [53, 199],
  kill: [62, 129],
  truncate: [76, 45],
  tkill: [200, 130],
  tgkill: [234, 131],
  rt_sigqueueinfo: [129, 138],
  rt_tgsigqueueinfo: [297, 240],
  openat: [257, 56],
  prlimit: [302, 261],
  sendmmsg: [307, 269],
  pidfd_open: [434, 434],
  openat2: [437, 437],
  io_uring_setup: [425, 425],
  ptrace: [101, 117],
  process_vm_readv: [310, 270],
  process_vm_writev: [311, 271],
  pidfd_getfd: [438, 438],
  perf_event_open: [298, 241],
  bpf: [321, 280],
  add_key: [248, 217],
  request_key: [249, 218],
  keyctl: [250, 219],
  chmod: [90],
  fchmod: [91, 52],
  fchmodat: [268, 53],
  fchmodat2: [452, 452],
  chown: [92],
  fchown: [93, 55],
  lchown: [94],
  fchownat: [260, 54],
  utime: [132],
  utimes: [235],
  futimesat: [261],
  utimensat: [280, 88],
  setxattr: [188, 5],
  lsetxattr: [189, 6],
  fsetxattr: [190, 7],
  setxattrat: [463, 463],
  removexattr: [197, 14],
  lremovexattr: [198, 15],
  fremovexattr: [199, 16],
  removexattrat: [466, 466],
} as const satisfies Record<string, readonly number[]>;

type CallName = keyof typeof CALLS;
const NAMES = Object.keys(CALLS) as CallName[];
const CHANGING_METADATA = NAMES.filter((name) => /chmod|chown|utime|xattr/.test(name));
const REACHING_INTO_OTHERS = NAMES.filter((name) => /ptrace|process_vm|getfd|perf|bpf|key/.test(name));
const SIGNALLING = NAMES.filter((name) => /kill|sigqueue|pidfd_open/.test(name));

const AF_UNIX = 1, AF_INET = 2, AF_INET6 = 10, AF_NETLINK = 16;
const SOCK_STREAM = 1, SOCK_DGRAM = 2, SOCK_SEQPACKET = 5, SOCKET_TYPE = 0xf, TCP = 6, UDP = 17;
const MSG_FASTOPEN = 0x20000000, TIOCSTI = 0x5412, TIOCLINUX = 0x541c;

/** The low half of an argument, masked, has this value. */
type Test = readonly [argument: number, value: number, mask?: number];
/** The first rule whose tests all hold decides, with an error number or 0 to allow. Without one, a call is allowed. */
type Rule = readonly [call: CallName, error: number, ...tests: Test[]];

export interface FilterNeeds {
  readonly network: "none" | "ports" | "all";
  readonly mayWrite: boolean;
  readonly landlockLimitsTruncation: boolean;
  /** The shell's process, and its confined thread, which Landlock counts as one of the programs. */
  readonly protectedIds: readonly number[];
}

function socketRules(network: FilterNeeds["network"]): Rule[] {
  const rules: Rule[] = [];
  for (const family of network === "none" ? [] : [AF_INET, AF_INET6]) {
    if (network === "all") rules.push(["socket", 0, [0, family]]);
    // Landlock judges plain TCP alone. Name look-up needs UDP.
    for (const [type, protocol] of [[SOCK_STREAM, 0], [SOCK_STREAM, TCP], [SOCK_DGRAM, 0], [SOCK_DGRAM, UDP]]) {
      rules.push(["socket", 0, [0, family], [1, type, SOCKET_TYPE], [2, protocol]]);
    }
  }
  // The routing table tells a resolver which kinds of address are usable.
  if (network !== "none") rules.push(["socket", 0, [0, AF_NETLINK], [2, 0]]);
  rules.push(["socket", EACCES]);
  // Half of a datagram pair could still send to any named socket.
  for (const type of [SOCK_STREAM, SOCK_SEQPACKET]) rules.push(["socketpair", 0, [0, AF_UNIX], [1, type, SOCKET_TYPE]]);
  rules.push(["socketpair", EACCES]);
  if (network === "ports") {
    // TCP Fast Open connects without Landlock being asked.
    for (const [call, flags] of [["sendto", 3], ["sendmsg", 2], ["sendmmsg", 3]] as const) {
      rules.push([call, EACCES, [flags, MSG_FASTOPEN, MSG_FASTOPEN]]);
    }
  }
  return rules;
}

function rulesFor(needs: FilterNeeds): Rule[] {
  const truncatingRead = (flags: number): Test => [flags, O_TRUNC, O_TRUNC | 1];
  const truncation: Rule[] = [
    ["truncate", EACCES],
    ["openat2", ENOSYS],
    ["open", 0, [1, 2, 3]],
    ["open", EACCES, truncatingRead(1)],
    ["open", EACCES, [1, 3, 3]],
    ["openat", 0, [2, 2, 3]],
    ["openat", EACCES, truncatingRead(2)],
    ["openat", EACCES, [2, 3, 3]],
  ];
  return [
    ...socketRules(needs.network),
    // Work that is queued there passes by seccomp.
    ["io_uring_setup", ENOSYS],
    // These type into the terminal, for an unconfined shell to read.
    ["ioctl", EPERM, [1, TIOCSTI]],
    ["ioctl", EPERM, [1, TIOCLINUX]],
    ["prlimit", 0, [0, 0]],
    ["prlimit", EPERM],
    ...REACHING_INTO_OTHERS.map((call): Rule => [call, EPERM]),
    ...SIGNALLING.flatMap((call) => needs.protectedIds.map((id): Rule => [call, EPERM, [0, id]])),
    ...needs.mayWrite ? [] : CHANGING_METADATA.map((call): Rule => [call, EPERM]),
    ...needs.landlockLimitsTruncation ? [] : truncation,
  ];
}

const LOAD = 0x20, AND = 0x54, IF_EQUAL = 0x15, IF_AT_LEAST = 0x35, RETURN = 0x06;
const NUMBER_OFFSET = 0, ARCHITECTURE_OFFSET = 4, ARGUMENTS_OFFSET = 16;
const ALLOW = 0x7fff0000, FAIL_WITH = 0x50000, FIRST_X32_CALL = 0x40000000;

/** Jumps count the instructions to skip. */
type Instruction = readonly [code: number, value: number, ifTrue?: number, ifFalse?: number];

function compile([call, error, ...tests]: Rule): Instruction[] {
  const number = (CALLS[call] as readonly number[])[IS_ARM ? 1 : 0];
  if (number === undefined) return [];
  let body: Instruction[] = [[RETURN, error ? FAIL_WITH | error : ALLOW]];
  for (const [argument, value, mask = -1] of tests) {
    body = [[LOAD, ARGUMENTS_OFFSET + argument * 8], [AND, mask], [IF_EQUAL, value, 0, body.length], ...body];
  }
  return [[LOAD, NUMBER_OFFSET], [IF_EQUAL, number, 0, body.length], ...body];
}

/** The filter as an array of sock_filter. */
export function makeFilter(needs: FilterNeeds): Uint32Array {
  const program: Instruction[] = [
    // 32-bit programs number their calls differently, so they get none.
    [LOAD, ARCHITECTURE_OFFSET],
    [IF_EQUAL, IS_ARM ? 0xc00000b7 : 0xc000003e, 0, 2],
    [LOAD, NUMBER_OFFSET],
    [IF_AT_LEAST, FIRST_X32_CALL, 0, 1],
    [RETURN, FAIL_WITH | ENOSYS],
    ...rulesFor(needs).flatMap(compile),
    [RETURN, ALLOW],
  ];
  return new Uint32Array(
    program.flatMap(([code, value, ifTrue = 0, ifFalse = 0]) => [code | ifTrue << 16 | ifFalse << 24, value]),
  );
}
