// Puts a question to the user on the terminal, in such a way that the sandbox can neither answer nor alter it.
import { decode, encode } from "../../../text/bytes.ts";
import { SIGNALS } from "../../signals.ts";
import type { Console } from "../../supervision.ts";
import { AT_FDCWD, cString, keepPrivate, libc, O_CLOEXEC, O_NOCTTY, O_NONBLOCK, O_RDWR } from "../libc.ts";
import { hasSignalArrived, withBlocked } from "../linux/signal-handlers.ts";
import { PosixTerminal } from "../linux/terminal.ts";
import { READABLE, WRITABLE } from "../reactor.ts";
import { Freeze } from "./freeze.ts";
import { tryCall } from "./kernel.ts";

/** Input counts only after this much silence: what came before was typed ahead, or is the terminal's reply to the script. */
const SILENCE_MS = 60;
const MOST_TRIES = 3,
  TCSETS = 0x5402,
  TCXONC = 0x540a,
  RESUME_OUTPUT = 1,
  LOCAL_FLAGS = 3,
  ISIG = 1,
  CTRL_C = "\x03",
  CTRL_D = "\x04";
/**
 * Ends any sequence that the script left unfinished, then undoes its colours, character set, held drawing and lack of
 * wrapping, and has keys reported plainly.
 */
const PREPARE = "\x18\x1b\\\x1b[0m\x1b(B\x0f\x1b[?2026l\x1b[?7h\x1b[>0u", RESTORE = "\x1b[<u";
const ERASE_BELOW = "\x1b[J";

export class TerminalConsole implements Console {
  private constructor(private readonly fd: number, private readonly holds: (pid: number) => boolean) {}

  /** Undefined if the process has no terminal. */
  static open(holds: (pid: number) => boolean): TerminalConsole | undefined {
    const fd = libc.openat(AT_FDCWD, cString("/dev/tty"), O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC, 0);
    return fd < 0 ? undefined : new TerminalConsole(keepPrivate(fd), holds);
  }

  #waitFor(events: number, milliseconds: number): boolean {
    return libc.poll(new Int32Array([this.fd, events]), 1, milliseconds) > 0;
  }

  write(text: string): void {
    for (let bytes = encode(text); bytes.length > 0 && this.#waitFor(WRITABLE, 1000);) {
      const count = libc.write(this.fd, bytes, bytes.length);
      if (count < 0) return;
      bytes = bytes.slice(count);
    }
  }

  /** Empty if nothing comes for a moment, and ctrl-d if the terminal has gone. */
  #read(): string {
    const bytes = new Uint8Array(4096);
    if (!this.#waitFor(READABLE, SILENCE_MS)) return "";
    const count = libc.read(this.fd, bytes, bytes.length);
    return count > 0 ? decode(bytes.subarray(0, count)) : CTRL_D;
  }

  /** Gives the key, or a control character that ends the question. */
  #converse(question: string, keys: string, isOver: () => boolean): string {
    this.write(PREPARE);
    for (let input; (input = this.#read()) !== "";) {
      if (input.includes(CTRL_C)) return CTRL_C;
      if (input === CTRL_D || isOver()) return CTRL_D;
    }
    this.write(`\r\n${ERASE_BELOW}${question.replaceAll("\n", "\r\n")} `);
    for (let isSilent = true; !isOver();) {
      const input = this.#read(), key = input.replace(/[\r\n]+$/, "").toLowerCase();
      if (input.includes(CTRL_C)) return CTRL_C;
      if (input === CTRL_D || isSilent && key.length === 1 && keys.includes(key)) return key;
      isSilent = input === "";
    }
    return CTRL_D;
  }

  /** Runs `work` in the foreground, with keys coming one by one and none of them a signal. */
  #withTerminal(foreground: number, work: () => string): string {
    const terminal = new PosixTerminal(this.fd), modes = terminal.getModes(), own = terminal.modesFor("editor", modes);
    new Uint32Array((own.opaque as Uint8Array).buffer, 0, 4)[LOCAL_FLAGS] &= ~ISIG;
    const setModes = ({ opaque }: typeof modes) => tryCall("ioctl", this.fd, TCSETS, opaque as Uint8Array);
    return withBlocked(SIGNALS.TTOU, () => {
      libc.tcsetpgrp(this.fd, libc.getpgrp());
      setModes(own);
      tryCall("ioctl", this.fd, TCXONC, RESUME_OUTPUT);
      try {
        return work();
      } finally {
        setModes(modes);
        libc.tcsetpgrp(this.fd, foreground);
      }
    });
  }

  ask(question: string, keys: string, deadline = Infinity): string | undefined {
    const freeze = new Freeze(this.holds);
    const isOver = () => performance.now() > deadline || hasSignalArrived([SIGNALS.HUP, SIGNALS.INT, SIGNALS.TERM]);
    try {
      for (let tries = 0; tries < MOST_TRIES && !isOver() && freeze.begin(); tries++) {
        const foreground = libc.tcgetpgrp(this.fd);
        // In the background, the terminal is someone else's.
        if (foreground !== libc.getpgrp() && !freeze.hasGroup(foreground)) return undefined;
        const key = this.#withTerminal(foreground, () => {
          const key = this.#converse(question, keys, isOver);
          this.write(`${keys.includes(key) ? key : ""}\r\n${RESTORE}`);
          // The Enter that many type after the key is not for the script.
          if (keys.includes(key)) this.#read();
          return key;
        });
        if (key === CTRL_C) libc.kill(-foreground, SIGNALS.INT);
        if (!keys.includes(key)) return undefined;
        if (freeze.hasHeld) return key;
      }
    } finally {
      freeze.end();
    }
  }
}
