// A program on a pseudo-terminal of its own, by way of the C library, so that there is nothing to install.
import { encode } from "../../src/text/bytes.ts";

export const HAS_PTY = Deno.build.os === "linux";

const SYMBOLS = {
  posix_openpt: { parameters: ["i32"], result: "i32" },
  unlockpt: { parameters: ["i32"], result: "i32" },
  ptsname: { parameters: ["i32"], result: "pointer" },
  ioctl: { parameters: ["i32", "u64", "buffer"], result: "i32" },
  poll: { parameters: ["buffer", "u64", "i32"], result: "i32" },
  read: { parameters: ["i32", "buffer", "usize"], result: "i32" },
  write: { parameters: ["i32", "buffer", "usize"], result: "i32" },
  close: { parameters: ["i32"], result: "i32" },
  kill: { parameters: ["i32", "i32"], result: "i32" },
  waitpid: { parameters: ["i32", "buffer", "i32"], result: "i32" },
  sigfillset: { parameters: ["buffer"], result: "i32" },
  posix_spawnattr_init: { parameters: ["buffer"], result: "i32" },
  posix_spawnattr_setflags: { parameters: ["buffer", "i16"], result: "i32" },
  posix_spawnattr_setsigdefault: { parameters: ["buffer", "buffer"], result: "i32" },
  posix_spawn_file_actions_init: { parameters: ["buffer"], result: "i32" },
  posix_spawn_file_actions_addopen: { parameters: ["buffer", "i32", "pointer", "i32", "u32"], result: "i32" },
  posix_spawn_file_actions_adddup2: { parameters: ["buffer", "i32", "i32"], result: "i32" },
  posix_spawn_file_actions_addchdir_np: { parameters: ["buffer", "buffer"], result: "i32" },
  posix_spawn: { parameters: ["buffer", "buffer", "buffer", "buffer", "buffer", "buffer"], result: "i32" },
} as const;
const libc = (HAS_PTY ? Deno.dlopen("libc.so.6", SYMBOLS).symbols : undefined)!;

const O_RDWR = 2, O_NOCTTY = 0o400, O_NONBLOCK = 0o4000, O_CLOEXEC = 0o2000000;
const TCGETS = 0x5401n, TIOCSWINSZ = 0x5414n, POLLIN = 1, WNOHANG = 1, SIGKILL = 9;
const SPAWN_SETSIGDEF = 4, SPAWN_SETSID = 0x80;

const cString = (text: string) => encode(text + "\0");

export interface PtyOptions {
  env: Record<string, string>;
  cwd: string;
  columns: number;
  rows: number;
}

export class Pty {
  readonly pid: number;
  /** The terminal's settings before the program ran. */
  readonly firstModes: string;
  readonly #master = libc.posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC);
  readonly #chunk = new Uint8Array(65536);
  #unsent: Uint8Array<ArrayBuffer> = new Uint8Array();
  #waitStatus: number | undefined;

  constructor(argv: string[], { env, cwd, columns, rows }: PtyOptions) {
    libc.unlockpt(this.#master);
    this.resize(columns, rows);
    this.firstModes = this.modes;
    const [attributes, actions, signals] = [512, 128, 128].map((size) => new Uint8Array(size));
    libc.posix_spawnattr_init(attributes);
    libc.posix_spawnattr_setflags(attributes, SPAWN_SETSID | SPAWN_SETSIGDEF);
    libc.sigfillset(signals);
    libc.posix_spawnattr_setsigdefault(attributes, signals);
    libc.posix_spawn_file_actions_init(actions);
    // A session's leader gains the first terminal that it opens.
    libc.posix_spawn_file_actions_addopen(actions, 0, libc.ptsname(this.#master), O_RDWR, 0);
    for (const descriptor of [1, 2]) libc.posix_spawn_file_actions_adddup2(actions, 0, descriptor);
    libc.posix_spawn_file_actions_addchdir_np(actions, cString(cwd));
    const lists = [argv, Object.entries(env).map((entry) => entry.join("="))].map((list) => list.map(cString));
    const [args, environment] = lists.map((list) =>
      new BigUint64Array([...list.map((item) => Deno.UnsafePointer.value(Deno.UnsafePointer.of(item))), 0n])
    );
    const pid = new Int32Array(1);
    const error = libc.posix_spawn(pid, lists[0][0], actions, attributes, args, environment);
    if (error !== 0) throw new Error(`could not start ${argv[0]}: error ${error}`);
    this.pid = pid[0];
  }

  get modes(): string {
    const termios = new Uint8Array(36);
    libc.ioctl(this.#master, TCGETS, termios);
    return termios.join();
  }

  /** Undefined while the program runs. */
  get ending(): { status: number; signal: number } | undefined {
    const status = new Int32Array(1);
    if (this.#waitStatus === undefined && libc.waitpid(this.pid, status, WNOHANG) > 0) this.#waitStatus = status[0];
    return this.#waitStatus === undefined
      ? undefined
      : { status: this.#waitStatus >> 8, signal: this.#waitStatus & 0x7f };
  }

  resize(columns: number, rows: number): void {
    libc.ioctl(this.#master, TIOCSWINSZ, new Uint16Array([rows, columns, 0, 0]));
  }

  /** What the terminal has no room for goes out during later reads. */
  write(text: string): void {
    const bytes = encode(text);
    const all = new Uint8Array(this.#unsent.length + bytes.length);
    all.set(this.#unsent);
    all.set(bytes, this.#unsent.length);
    this.#unsent = all;
    this.#send();
  }

  /** Output, blocking for at most `milliseconds`. */
  read(milliseconds = 0): Uint8Array {
    const POLLOUT = this.#unsent.length > 0 ? 4 : 0;
    libc.poll(new Int32Array([this.#master, POLLIN | POLLOUT]), 1n, milliseconds);
    this.#send();
    return this.#chunk.slice(0, Math.max(0, libc.read(this.#master, this.#chunk, BigInt(this.#chunk.length))));
  }

  signal(number: number): void {
    libc.kill(this.pid, number);
  }

  [Symbol.dispose](): void {
    libc.close(this.#master);
    if (this.ending) return;
    this.signal(SIGKILL);
    libc.waitpid(this.pid, new Int32Array(1), 0);
  }

  #send(): void {
    for (
      let count = 1;
      count > 0 && this.#unsent.length > 0;
      this.#unsent = this.#unsent.subarray(Math.max(0, count))
    ) {
      count = libc.write(this.#master, this.#unsent, BigInt(this.#unsent.length));
    }
  }
}
