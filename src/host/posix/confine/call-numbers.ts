// The system calls that the sandbox refuses, watches or makes.
import { IS_ARM } from "../libc.ts";

/** By name: the number on x86-64, and on arm64 where it has that call. */
const NUMBERS = {
  // Files
  open: [2],
  creat: [85],
  openat: [257, 56],
  openat2: [437, 437],
  truncate: [76, 45],
  mkdir: [83],
  mkdirat: [258, 34],
  mknod: [133],
  mknodat: [259, 33],
  rmdir: [84],
  unlink: [87],
  unlinkat: [263, 35],
  rename: [82],
  renameat: [264, 38],
  renameat2: [316, 276],
  link: [86],
  linkat: [265, 37],
  symlink: [88],
  symlinkat: [266, 36],
  execve: [59, 221],
  execveat: [322, 281],
  ioctl: [16, 29],
  memfd_create: [319, 279],

  // Metadata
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
  getxattr: [191, 8],
  setxattr: [188, 5],
  lsetxattr: [189, 6],
  fsetxattr: [190, 7],
  setxattrat: [463, 463],
  removexattr: [197, 14],
  lremovexattr: [198, 15],
  fremovexattr: [199, 16],
  removexattrat: [466, 466],
  file_setattr: [469, 469],

  // Sockets
  socket: [41, 198],
  socketpair: [53, 199],
  bind: [49, 200],
  listen: [50, 201],
  connect: [42, 203],
  accept4: [288, 242],
  shutdown: [48, 210],
  sendto: [44, 206],
  sendmsg: [46, 211],
  sendmmsg: [307, 269],
  getsockname: [51, 204],
  getsockopt: [55, 209],
  setsockopt: [54, 208],

  // System V
  shmget: [29, 194],
  shmat: [30, 196],
  shmctl: [31, 195],
  semget: [64, 190],
  semop: [65, 193],
  semtimedop: [220, 192],
  semctl: [66, 191],
  msgget: [68, 186],
  msgsnd: [69, 189],
  msgrcv: [70, 188],
  msgctl: [71, 187],

  // Processes
  fork: [57],
  vfork: [58],
  clone: [56, 220],
  clone3: [435, 435],
  gettid: [186, 178],
  kill: [62, 129],
  tkill: [200, 130],
  tgkill: [234, 131],
  rt_sigqueueinfo: [129, 138],
  rt_tgsigqueueinfo: [297, 240],
  pidfd_open: [434, 434],
  pidfd_send_signal: [424, 424],
  pidfd_getfd: [438, 438],
  prlimit: [302, 261],
  ptrace: [101, 117],
  process_vm_readv: [310, 270],
  process_vm_writev: [311, 271],
  get_robust_list: [274, 100],
  capset: [126, 91],
  setfsuid: [122, 151],
  setfsgid: [123, 152],
  setgroups: [116, 159],

  // The machine
  seccomp: [317, 277],
  landlock_create_ruleset: [444, 444],
  landlock_add_rule: [445, 445],
  landlock_restrict_self: [446, 446],
  io_uring_setup: [425, 425],
  open_tree: [428, 428],
  open_tree_attr: [467, 467],
  fsopen: [430, 430],
  perf_event_open: [298, 241],
  bpf: [321, 280],
  add_key: [248, 217],
  request_key: [249, 218],
  keyctl: [250, 219],
} as const satisfies Record<string, readonly number[]>;

export type CallName = keyof typeof NUMBERS;
export const CALL_NAMES = Object.keys(NUMBERS) as CallName[];

/** -1 where the processor has no such call. */
export function numberOf(name: CallName, isArm: boolean = IS_ARM): number {
  return (NUMBERS[name] as readonly number[])[isArm ? 1 : 0] ?? -1;
}
