// Pseudo-terminals. Programs may make them, and open those that the sandbox made.
import { AT_FDCWD, keepPrivate, libc, O_CLOEXEC, O_NOCTTY, O_PATH } from "../../libc.ts";
import { call, linkAt, openExactly, pathOfDescriptor, tryCall } from "../kernel.ts";
import type { Context } from "./context.ts";

const TIOCGPTN = 0x80045430, FIRST_MAJOR = 136;

export function isMultiplexer(path: string): boolean {
  return path === "/dev/ptmx" || path === "/dev/pts/ptmx";
}

/** The path of a pseudo-terminal with this device number. */
export function pathOfTerminal(device: number): string {
  const major = device >> 8 & 0xfff, minor = device & 0xff | device >>> 12 & 0xfff00;
  return `/dev/pts/${(major - FIRST_MAJOR) * 256 + minor}`;
}

export class Terminals {
  /** By path, descriptors that pin the nodes. A number is given out again, but then to a new node. */
  readonly #pins = new Map<string, number>();

  constructor(context: Context) {
    context.cleanUps.push(() => this.#release(() => true));
  }

  #release(shouldGo: (path: string) => boolean): void {
    for (const [path, fd] of this.#pins) {
      if (!shouldGo(path)) continue;
      libc.close(fd);
      this.#pins.delete(path);
    }
  }

  /** A path to the node, if the sandbox made the terminal that is now at `path`. */
  find(path: string): string | undefined {
    const fd = this.#pins.get(path);
    if (fd === undefined) return undefined;
    // Once the master is closed, the link reads `… (deleted)`.
    return linkAt(pathOfDescriptor(fd)) === path ? pathOfDescriptor(fd) : undefined;
  }

  /** Makes a terminal, and gives its master. */
  make(multiplexer: string, flags: number): number {
    this.#release((path) => !this.find(path));
    const master = call("openat", AT_FDCWD, multiplexer, flags | O_NOCTTY | O_CLOEXEC), number = new Uint32Array(1);
    const pin = tryCall("ioctl", master, TIOCGPTN, number) < 0 ? -1 : openExactly(`/dev/pts/${number[0]}`, O_PATH);
    if (pin >= 0) this.#pins.set(`/dev/pts/${number[0]}`, keepPrivate(pin));
    return master;
  }
}
