// The functions that only Linux has. Shoal supports glibc 2.28: a later function must be `optional`, or be given by the
// `number` of its system call.
import { IS_ARM } from "./abi.ts";

const int = "i32", size = "u32", buffer = "buffer", pointer = "pointer";

export const C_LIBRARY = "libc.so.6";
/** Has dlsym before glibc 2.34, and leads to it since. */
export const LOADER_LIBRARY = "libdl.so.2";

export const LINUX_CALLS = {
  __errno_location: { parameters: [], result: pointer },
  syscall: { parameters: ["u64", "u64", "u64", "u64", "u64", "u64", "u64"], result: int },
  prctl: { parameters: [int, size, size, size, size], result: int },
  prlimit: { parameters: [int, int, buffer, buffer], result: int },
  capget: { parameters: [buffer, buffer], result: int },
  pidfd_open: { number: 434, parameters: [int, int], result: int },

  process_vm_readv: { parameters: [int, buffer, size, buffer, size, size], result: int },
  openat2: { number: 437, parameters: [int, buffer, buffer, size], result: int },
  ppoll: { parameters: [buffer, size, buffer, buffer], result: int },

  pipe2: { parameters: [buffer, int], result: int },
  pwritev2: { parameters: [int, buffer, int, "i64", int], result: int },
  tee: { parameters: [int, int, size, int], result: int },
  inotify_init1: { parameters: [int], result: int },
  inotify_add_watch: { parameters: [int, buffer, "u32"], result: int },
  inotify_rm_watch: { parameters: [int, int], result: int },
  memfd_create: { parameters: [buffer, int], result: int },
  eventfd: { parameters: [int, int], result: int },

  statx: { parameters: [int, buffer, int, int, buffer], result: int },
  statxOffThread: { name: "statx", parameters: [int, buffer, int, int, buffer], result: int, nonblocking: true },
  fstatfs: { parameters: [int, buffer], result: int },
  getdents64: { number: IS_ARM ? 61 : 217, parameters: [int, buffer, size], result: int },
  // glibc's function tries faccessat2 first, which older Docker refuses with EPERM.
  faccessat: { number: IS_ARM ? 48 : 269, parameters: [int, buffer, int], result: int },

  mount: { parameters: [buffer, buffer, buffer, "u64", buffer], result: int },
  capset: { parameters: [buffer, buffer], result: int },
  chdir: { parameters: [buffer], result: int },
  mkfifo: { parameters: [buffer, int], result: int },
  utimensat: { parameters: [int, buffer, buffer, int], result: int },
  llistxattr: { parameters: [buffer, buffer, size], result: int },
  lgetxattr: { parameters: [buffer, buffer, buffer, size], result: int },
  lsetxattr: { parameters: [buffer, buffer, buffer, size, int], result: int },

  posix_spawn_file_actions_addfchdir_np: { parameters: [buffer, int], result: int, optional: true },
  posix_spawn_file_actions_addclosefrom_np: { parameters: [buffer, int], result: int, optional: true },
  posix_spawn_file_actions_addtcsetpgrp_np: { parameters: [buffer, int], result: int, optional: true },
} as const;
