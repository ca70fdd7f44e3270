// The C library. Each function is bound when it is first used.
import { decode, encode } from "../../text/bytes.ts";
import { HostError } from "../host.ts";
import { errorName, F_DUPFD_CLOEXEC, O_CLOEXEC } from "./linux/abi.ts";
import { C_LIBRARY, LINUX_CALLS, LOADER_LIBRARY } from "./linux/calls.ts";

export * from "./linux/abi.ts";

const int = "i32", size = "u32", buffer = "buffer", pointer = "pointer";

/** Sizes go both ways as 32 bits, which Linux never exceeds in one call, so that they are plain numbers. */
export const SIGNATURES = {
  ...LINUX_CALLS,
  strerror: { parameters: [int], result: pointer },
  strlen: { parameters: [pointer], result: int },

  openat: { parameters: [int, buffer, int, int], result: int },
  close: { parameters: [int], result: int },
  read: { parameters: [int, buffer, size], result: int },
  write: { parameters: [int, buffer, size], result: int },
  pread: { parameters: [int, buffer, size, "i64"], result: int },
  lseek: { parameters: [int, "i64", int], result: "i64" },
  recv: { parameters: [int, buffer, size, int], result: int },
  fcntl: { parameters: [int, int, int], result: int },
  dup2: { parameters: [int, int], result: int },
  ioctl: { parameters: [int, size, buffer], result: int },
  fsync: { parameters: [int], result: int },
  flock: { parameters: [int, int], result: int },
  poll: { parameters: [buffer, size, int], result: int },
  pollOffThread: { name: "poll", parameters: [buffer, size, int], result: int, nonblocking: true },
  nothingOffThread: { name: "getpid", parameters: [], result: int, nonblocking: true },

  readlinkat: { parameters: [int, buffer, buffer, size], result: int },
  realpath: { parameters: [buffer, buffer], result: pointer },
  mkdirat: { parameters: [int, buffer, int], result: int },
  unlinkat: { parameters: [int, buffer, int], result: int },
  renameat: { parameters: [int, buffer, int, buffer], result: int },
  linkat: { parameters: [int, buffer, int, buffer, int], result: int },
  symlinkat: { parameters: [buffer, int, buffer], result: int },
  fchmodat: { parameters: [int, buffer, int, int], result: int },
  fchownat: { parameters: [int, buffer, "u32", "u32", int], result: int },
  fchdir: { parameters: [int], result: int },
  umask: { parameters: [int], result: int },

  posix_spawn: { parameters: [buffer, buffer, buffer, buffer, buffer, buffer], result: int },
  posix_spawn_file_actions_destroy: { parameters: [buffer], result: int },
  posix_spawn_file_actions_adddup2: { parameters: [buffer, int, int], result: int },
  posix_spawn_file_actions_addclose: { parameters: [buffer, int], result: int },
  execve: { parameters: [buffer, buffer, buffer], result: int },
  waitid: { parameters: [int, int, buffer, int], result: int },
  kill: { parameters: [int, int], result: int },
  _exit: { parameters: [int], result: "void" },
  raise: { parameters: [int], result: int },
  sigaction: { parameters: [int, buffer, buffer], result: int },
  sigprocmask: { parameters: [int, buffer, buffer], result: int },
  mmap: { parameters: [pointer, size, int, int, int, "i64"], result: pointer },
  mprotect: { parameters: [pointer, size, int], result: int },
  getpgrp: { parameters: [], result: int },
  setpgid: { parameters: [int, int], result: int },
  tcgetpgrp: { parameters: [int], result: int },
  tcsetpgrp: { parameters: [int, int], result: int },
  getrusage: { parameters: [int, buffer], result: int },
  gethostname: { parameters: [buffer, size], result: int },
  getaddrinfoOffThread: {
    name: "getaddrinfo",
    parameters: [buffer, buffer, buffer, buffer],
    result: int,
    nonblocking: true,
  },
  freeaddrinfo: { parameters: [pointer], result: "void" },
  geteuid: { parameters: [], result: "u32" },
  getegid: { parameters: [], result: "u32" },
  getpwnam_r: { parameters: [buffer, buffer, buffer, size, buffer], result: int },
  getpwuid_r: { parameters: ["u32", buffer, buffer, size, buffer], result: int },
  setpwent: { parameters: [], result: "void" },
  getpwent: { parameters: [], result: pointer },
  endpwent: { parameters: [], result: "void" },
} as const;

type Libc = Deno.DynamicLibrary<typeof SIGNATURES>["symbols"];

/** A call through a pointer costs a microsecond more. Compiling a stub for a function costs 200, and the first 4,000. */
const CALLS_BEFORE_STUB = 100, CALLS_BEFORE_FIRST_STUB = 5000;
let slowCalls = 0;
const DLSYM = { parameters: [pointer, buffer], result: pointer } as const;

const dlsym = new Deno.UnsafeFnPointer(
  Deno.dlopen(LOADER_LIBRARY, { dlsym: { type: pointer } }).symbols.dlsym as Deno.PointerObject<typeof DLSYM>,
  DLSYM,
);

const symbolBuffer = new Uint8Array(new ArrayBuffer(64));

export function findSymbol(name: string): Deno.PointerValue {
  return dlsym.call(null, briefCString(name, symbolBuffer));
}

type Call = (...values: unknown[]) => unknown;

/** C's errno, once its address is known, and its value just after the last call that failed. */
let errnoCell = new Int32Array(1), lastError = 0;

/** V8 may collect or compile at the start of any function, and that changes errno. So it is read with no call between. */
function keepingErrno(target: { call: Call }, first: readonly unknown[]): Call {
  return (...values) => {
    const result = target.call(...first, ...values), code = errnoCell[0];
    if (typeof result !== "number" || result < 0) lastError = code;
    return result;
  };
}

function bind(key: keyof Libc): Call | null {
  const { number, ...declared }: Deno.ForeignFunction & { number?: number } = SIGNATURES[key];
  const signature: Deno.ForeignFunction & { name: string } = number === undefined
    ? { name: key, ...declared }
    : { ...declared, name: "syscall", parameters: [size, ...declared.parameters] };
  const address = findSymbol(signature.name), first = number === undefined ? [] : [number];
  if (!address) return null;
  const byPointer = new Deno.UnsafeFnPointer(address as Deno.PointerObject<typeof signature>, signature);
  const slow = keepingErrno(byPointer as { call: Call }, first);
  let calls = 0;
  return (...values) => {
    if (++slowCalls >= CALLS_BEFORE_FIRST_STUB && calls >= CALLS_BEFORE_STUB) {
      calls = -Infinity;
      // An older glibc keeps some functions in other libraries. Those stay slow.
      const { stub } = Deno.dlopen(C_LIBRARY, { stub: { ...signature, optional: true } }).symbols;
      if (stub) Object.defineProperty(libc, key, { value: keepingErrno({ call: stub as Call }, first) });
    }
    calls++;
    return slow(...values);
  };
}

export const libc: Libc = Object.create(
  new Proxy({}, {
    get: (_, key: keyof Libc) => Object.defineProperty(libc, key, { value: bind(key), configurable: true })[key],
  }),
);

/** The calls that the kernel's confinement judges. A confined folder makes them on another thread. */
export type GuardedCalls = Pick<
  Libc,
  "openat" | "mkdirat" | "unlinkat" | "renameat" | "linkat" | "symlinkat" | "posix_spawn"
>;

export type Word = number | bigint | ArrayBufferView | null;

/** An argument as a register holds it. */
export function toRegister(word: Word): bigint {
  return ArrayBuffer.isView(word) ? addressOf(word) : BigInt.asUintN(64, BigInt(word ?? 0));
}

/** A system call that glibc has no function for. */
export function systemCall(number: number, ...words: Word[]): number {
  const [a, b, c, d] = [0, 1, 2, 3].map((index) => toRegister(words[index] ?? 0));
  return libc.syscall(BigInt(number), a, b, c, d, 0n, 0n);
}

errnoCell = new Int32Array(Deno.UnsafePointerView.getArrayBuffer(libc.__errno_location()!, 4));

export function errno(): number {
  return lastError;
}

export function setErrno(code: number): void {
  lastError = code;
}

/** The error for a number, by default that of the call that has just failed. */
export function systemError(code: number = errno()): HostError {
  return new HostError(errorName(code), textAt(libc.strerror(code)));
}

/** Passes on a call's result, or throws its error. */
export function checked(result: number): number {
  if (result < 0) throw systemError();
  return result;
}

export function textAt(address: Deno.PointerValue): string {
  const text = address ? Deno.UnsafePointerView.getCString(address) : "";
  if (!text.includes("\ufffd")) return text;
  return decode(new Uint8Array(Deno.UnsafePointerView.getArrayBuffer(address!, libc.strlen(address))));
}

export function addressOf(bytes: ArrayBufferView): bigint {
  return Deno.UnsafePointer.value(Deno.UnsafePointer.of(bytes as BufferSource));
}

export function cString(text: string): Uint8Array<ArrayBuffer> {
  return encode(text + "\0");
}

const pathBuffer = new Uint8Array(1024);

/** Like `cString`, but without allocating, and good only until the next call. */
export function briefCString(text: string, room: Uint8Array<ArrayBuffer> = pathBuffer): Uint8Array<ArrayBuffer> {
  if (text.length >= room.length) return cString(text);
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code >= 0x80) return cString(text);
    room[at] = code;
  }
  room[text.length] = 0;
  return room;
}

/** A null-ended array of C strings, in one buffer with the strings behind the pointers. */
export function cStringArray(texts: readonly string[]): Uint8Array<ArrayBuffer> {
  const strings = encode(texts.map((text) => text.includes("\0") ? text.split("\0", 1)[0] : text).join("\0") + "\0");
  const tableLength = (texts.length + 1) * 8;
  const block = new Uint8Array(new ArrayBuffer(tableLength + strings.length));
  block.set(strings, tableLength);
  const table = new BigUint64Array(block.buffer, 0, texts.length);
  const base = addressOf(block) + BigInt(tableLength);
  for (let index = 0, at = 0; index < texts.length; index++, at = strings.indexOf(0, at) + 1) {
    table[index] = base + BigInt(at);
  }
  return block;
}

/** Scripts name the descriptors below this, as in /dev/fd/5, and must not find the shell's own there. */
const FIRST_PRIVATE_FD = 10;

/** Moves a new descriptor that is to stay open out of the script's range. A failure's result passes through. */
export function keepPrivate(fd: number): number {
  const moved = fd >= 0 && fd < FIRST_PRIVATE_FD ? libc.fcntl(fd, F_DUPFD_CLOEXEC, FIRST_PRIVATE_FD) : -1;
  if (moved < 0) return fd;
  libc.close(fd);
  return moved;
}

/** Runs `work` with the script's range taken, so that what the runtime opens meanwhile lies above it. */
export function abovePrivateLine(work: () => void): void {
  const fillers: number[] = [];
  for (let fd = 0; fd >= 0 && fd < FIRST_PRIVATE_FD - 1;) fillers.push(fd = libc.fcntl(2, F_DUPFD_CLOEXEC, 0));
  work();
  for (const fd of fillers) libc.close(fd);
}

const pipeEnds = new Int32Array(2);

/** The reading and the writing end of a new pipe, which no child inherits unasked. */
export function makePipe(flags = 0): [number, number] {
  checked(libc.pipe2(pipeEnds, O_CLOEXEC | flags));
  return [keepPrivate(pipeEnds[0]), keepPrivate(pipeEnds[1])];
}

/** Runs `work` under another umask, and then puts the process's own back. */
export function withUmask<T>(mask: number, work: () => T): T {
  const own = libc.umask(mask);
  try {
    return work();
  } finally {
    if (own !== mask) libc.umask(own);
  }
}
