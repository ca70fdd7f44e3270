// The thread that made a watched call: its memory, its descriptors, and what /proc says about it.
import { basename } from "../../../../text/paths.ts";
import type { Caller } from "../../../supervision.ts";
import { addressOf, keepPrivate, libc, textAt } from "../../libc.ts";
import { statFields } from "../census.ts";
import { call, closing, EFAULT, ENAMETOOLONG, ESRCH, Failure, fieldOf, linkAt, must } from "../kernel.ts";
import { PATH_MAX, textOf } from "../kernel.ts";

/** Most paths fit, and copying less is quicker. */
const SHORT_TEXT = 256;
const textRoom = new Uint8Array(PATH_MAX), TEXT = Deno.UnsafePointer.of(textRoom), TEXT_ADDRESS = addressOf(textRoom);
/** Two of struct iovec. */
const local = new BigUint64Array(new ArrayBuffer(16)), remote = new BigUint64Array(new ArrayBuffer(16));

/** What tells the sandbox's own callers from the others. */
export interface Roster {
  /** The shell's confined thread. */
  readonly threadId: number;
  /** How many seccomp filters that thread has; undefined until a program makes a sandbox of its own. */
  ownFilters: string | undefined;
}

export class CallingThread implements Caller {
  #status: string | undefined;
  #program: string | undefined;

  constructor(readonly id: number, private readonly roster: Roster) {}

  get status(): string {
    this.#status ??= textOf(`/proc/${this.id}/status`);
    if (this.#status === "") throw new Failure(ESRCH);
    return this.#status;
  }

  get pid(): number {
    return Number(fieldOf(this.status, "Tgid"));
  }

  get umask(): number {
    return parseInt(fieldOf(this.status, "Umask"), 8);
  }

  get isShell(): boolean {
    return this.id === this.roster.threadId;
  }

  /** A Shoal adds a filter with every Landlock domain, and both are inherited. Nothing shows the domain itself. */
  get isNested(): boolean {
    const { ownFilters } = this.roster;
    return ownFilters !== undefined && fieldOf(this.status, "Seccomp_filters") !== ownFilters;
  }

  get program(): string {
    // A process may put a title there, such as `npm install`.
    const first = () => textOf(`/proc/${this.id}/cmdline`, () => true).split("\0", 1)[0];
    return this.#program ??= basename(first().replace(/^([^/ ]+) .*/s, "$1") || (this.executable ?? "?"));
  }

  get executable(): string | undefined {
    return linkAt(`/proc/${this.id}/exe`);
  }

  get job(): number | undefined {
    for (let pid = this.pid, parent; pid > 1; pid = parent) {
      parent = Number(statFields(pid)[1]);
      if (parent === Deno.pid) return pid;
    }
    return undefined;
  }

  /** The device number of its controlling terminal, or 0. */
  get terminal(): number {
    return Number(statFields(this.id)[4]);
  }

  /** Gives how many bytes could be read, which is fewer where the memory ends. */
  #copy(from: bigint, to: bigint, length: number): number {
    local[0] = to;
    remote[0] = from;
    local[1] = remote[1] = BigInt(length);
    return must(libc.process_vm_readv(this.id, local, 1, remote, 1, 0));
  }

  bytes(address: bigint, length: number): Uint8Array<ArrayBuffer> {
    const bytes = new Uint8Array(new ArrayBuffer(length));
    if (length > 0 && this.#copy(address, addressOf(bytes), length) < length) throw new Failure(EFAULT);
    return bytes;
  }

  text(address: bigint): string {
    for (let length = SHORT_TEXT;; length = PATH_MAX) {
      const count = this.#copy(address, TEXT_ADDRESS, length), end = textRoom.indexOf(0);
      if (end >= 0 && end < count) return textAt(TEXT);
      if (count < length || length === PATH_MAX) throw new Failure(count < length ? EFAULT : ENAMETOOLONG);
    }
  }

  write(address: bigint, bytes: Uint8Array): void {
    const length = BigInt(bytes.length);
    const from = new BigUint64Array([addressOf(bytes), length]), to = new BigUint64Array([address, length]);
    if (call("process_vm_writev", this.id, from, 1, to, 1, 0) < bytes.length) throw new Failure(EFAULT);
  }

  /** A descriptor of ours for the same open file, to be closed. */
  share(fd: number): number {
    return closing(must(libc.pidfd_open(this.pid, 0)), (process) => keepPrivate(call("pidfd_getfd", process, fd, 0)));
  }
}
