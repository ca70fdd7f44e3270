// The built shell on a pseudo-terminal, with an emulator for its screen.
import assert from "node:assert/strict";
import { decode } from "../../src/text/bytes.ts";
import { Scratch, SHOAL } from "../support/shell.ts";
import { Emulator, UNSANITIZED } from "./emulator.ts";
import { HAS_PTY, Pty } from "./pty.ts";

/** Only a failing test waits this long. */
const TIME_LIMIT_MS = Number(Deno.env.get("SHOAL_TEST_PATIENCE_MS") ?? 60_000);
const PLAIN_PROMPT = "set -g fish_greeting; function fish_prompt; echo -n '> '; end";

// deno-fmt-ignore
const NAMED: Record<string, string> = {
  enter: "\r", tab: "\t", "shift-tab": "\x1b[Z", backspace: "\x7f", escape: "\x1b[27u", up: "\x1b[A", down: "\x1b[B",
  right: "\x1b[C", left: "\x1b[D", "shift-delete": "\x1b[3;2~", "ctrl-space": "\0", "alt-up": "\x1b[1;3A",
  // As a key: the byte would also make the terminal discard what was typed before it.
  "ctrl-c": "\x1b[99;5u", interrupt: "\x03",
};

/** Text with keys such as `<enter>`, `<ctrl-a>` and `<alt-f>` in it, as a terminal sends it. */
export function keys(text: string): string {
  return text.replace(/<([a-z-]+|alt-.)>/g, (whole, name: string) => {
    if (name in NAMED) return NAMED[name];
    if (name.startsWith("alt-")) return "\x1b" + (NAMED[name.slice(4)] ?? name.slice(4));
    return name.startsWith("ctrl-") ? String.fromCharCode(name.charCodeAt(5) & 0x1f) : whole;
  });
}

export interface TerminalOptions {
  /** Runs before the first prompt. */
  init?: string;
  /** In place of the usual ones, which set a plain prompt and run `init`. */
  args?: string[];
  files?: Record<string, string>;
  env?: Record<string, string>;
  columns?: number;
  rows?: number;
  /** The terminal answers no queries. */
  silent?: boolean;
}

export class Terminal {
  readonly scratch = new Scratch();
  readonly screen: Emulator;
  readonly pty: Pty;
  /** Everything that the shell has sent. */
  output = "";

  constructor({ init = "", args, files = {}, env, columns = 40, rows = 10, silent }: TerminalOptions) {
    const { scratch } = this;
    for (const [name, content] of Object.entries(files)) scratch.write(name, content);
    this.screen = new Emulator(columns, rows);
    const argv = [SHOAL, ...args ?? ["-C", `${PLAIN_PROMPT}\n${init}`]];
    this.pty = new Pty(argv, {
      env: { ...scratch.env, TERM: "xterm-256color", ...env },
      cwd: scratch.cwd,
      columns,
      rows,
    });
    if (!silent) this.screen.xterm.onData((answer) => this.pty.write(answer));
  }

  type(text: string): void {
    this.pty.write(keys(text));
  }

  paste(text: string): void {
    this.pty.write(`\x1b[200~${text}\x1b[201~`);
  }

  resize(columns: number, rows: number): void {
    this.screen.xterm.resize(columns, rows);
    this.pty.resize(columns, rows);
  }

  async until(condition: () => unknown, explain: () => void = () => {}): Promise<void> {
    for (const start = Date.now(); !condition();) {
      if (Date.now() - start > TIME_LIMIT_MS) {
        explain();
        assert.fail(`gave up waiting for ${condition}, with this on the screen:\n${this.screen.text(true)}`);
      }
      const bytes = this.pty.read(5);
      this.output += decode(bytes);
      await this.screen.write(bytes);
    }
  }

  /** Waits until the screen is exactly this, or matches. A `‸` stands for the cursor. */
  shows(wanted: string | RegExp): Promise<void> {
    const text = () => this.screen.text(String(wanted).includes("‸"));
    if (typeof wanted !== "string") return this.until(() => wanted.test(text()), () => assert.match(text(), wanted));
    return this.until(() => text() === wanted, () => assert.equal(text(), wanted));
  }

  /** Types, then waits for the screen. */
  gives(typed: string, wanted: string | RegExp): Promise<void> {
    this.type(typed);
    return this.shows(wanted);
  }

  [Symbol.dispose](): void {
    this.pty[Symbol.dispose]();
    this.screen.xterm.dispose();
    this.scratch[Symbol.dispose]();
  }
}

/** A test that begins once the shell has shown something. */
export function terminalTest(
  name: string,
  options: TerminalOptions,
  body: (terminal: Terminal) => Promise<void>,
): void {
  Deno.test({ name, ignore: !HAS_PTY, ...UNSANITIZED }, async () => {
    using terminal = new Terminal(options);
    await terminal.shows(/\S/);
    await body(terminal);
  });
}
