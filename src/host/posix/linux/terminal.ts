// Terminal modes and the foreground process group.
import type { Terminal, TerminalModes } from "../../host.ts";
import { SIGNALS } from "../../signals.ts";
import { checked, F_GETFL, F_SETFL, libc, O_NONBLOCK } from "../libc.ts";
import { isCaught, withBlocked } from "./signal-handlers.ts";

const TCGETS = 0x5401, TCSETS = 0x5402, TIOCGWINSZ = 0x5413;
/** The kernel's termios: four words of flags, the line discipline, then the control characters. */
const TERMIOS_LENGTH = 36, INPUT = 0, OUTPUT = 1, LOCAL = 3, CHARACTERS = 17;
const INLCR = 0o100, IGNCR = 0o200, ICRNL = 0o400, IXON = 0o2000, IXOFF = 0o10000;
const OPOST = 1, ONLCR = 4;
const ISIG = 1, ICANON = 2, ECHO = 0o10, IEXTEN = 0o100000;
const VQUIT = 1, VTIME = 5, VMIN = 6, VSUSP = 10;

export function isTerminal(fd: number): boolean {
  return libc.ioctl(fd, TCGETS, new Uint8Array(TERMIOS_LENGTH)) === 0;
}

/** A program may have left the terminal non-blocking, which the next one would not expect. */
function makeBlocking(fd: number): void {
  const flags = libc.fcntl(fd, F_GETFL, 0);
  if (flags > 0 && flags & O_NONBLOCK) libc.fcntl(fd, F_SETFL, flags & ~O_NONBLOCK);
}

export function setForegroundGroup(fd: number, group: number): void {
  withBlocked(SIGNALS.TTOU, () => checked(libc.tcsetpgrp(fd, group)));
  makeBlocking(fd);
}

export class PosixTerminal implements Terminal {
  constructor(private readonly fd: number) {}

  size(): { columns: number; rows: number } | undefined {
    const size = new Uint16Array(4);
    if (libc.ioctl(this.fd, TIOCGWINSZ, size) < 0 || size[0] === 0 || size[1] === 0) return undefined;
    return { columns: size[1], rows: size[0] };
  }

  getModes(): TerminalModes {
    const opaque = new Uint8Array(TERMIOS_LENGTH);
    checked(libc.ioctl(this.fd, TCGETS, opaque));
    return { opaque };
  }

  setModes(modes: TerminalModes): void {
    const set = (): number => checked(libc.ioctl(this.fd, TCSETS, modes.opaque as Uint8Array<ArrayBuffer>));
    // A shell that does not catch SIGTTOU is stopped in the background like any program.
    if (isCaught(SIGNALS.TTOU)) withBlocked(SIGNALS.TTOU, set);
    else set();
    makeBlocking(this.fd);
  }

  modesFor(purpose: "editor" | "program" | "first-program", base: TerminalModes): TerminalModes {
    const opaque = (base.opaque as Uint8Array).slice();
    const flags = new Uint32Array(opaque.buffer, 0, 4);
    flags[OUTPUT] |= OPOST | ONLCR;
    if (purpose !== "program") flags[INPUT] &= ~(IXON | IXOFF);
    if (purpose !== "editor") {
      flags[INPUT] = flags[INPUT] & ~(INLCR | IGNCR) | ICRNL;
      flags[LOCAL] |= ISIG | ICANON | ECHO | IEXTEN;
    } else {
      flags[INPUT] &= ~(ICRNL | INLCR | IGNCR);
      flags[LOCAL] = flags[LOCAL] & ~(ICANON | ECHO | IEXTEN) | ISIG;
      opaque[CHARACTERS + VMIN] = 1;
      for (const character of [VTIME, VQUIT, VSUSP]) opaque[CHARACTERS + character] = 0;
    }
    return { opaque };
  }
}
