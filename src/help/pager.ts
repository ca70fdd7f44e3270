// Shows text that may be longer than the screen.
import { type Descriptor, HostError, type Terminal } from "../host/host.ts";
import { msg } from "../i18n/message.ts";
import type { Call } from "../interp/builtin/call.ts";
import { KeyDecoder } from "../terminal/key-decoder.ts";
import { stripEscapes, visibleWidth } from "../terminal/width.ts";

export interface Screen {
  readonly columns: number;
  readonly rows: number;
}

/** Other pagers may show escape sequences as text. */
const COLOR_PAGERS = ["less", "more", "most", "bat", "batcat", "moor", "ov"];
const STOP_KEYS = ["q", "Q", "ctrl-c", "ctrl-d"];
const LINE_KEYS = ["enter", "ctrl-j", "down", "j"];

const textOf = (lines: readonly string[]) => lines.map((line) => line + "\n").join("");
const rowsOf = (line: string, { columns }: Screen) => Math.ceil(visibleWidth(line) / columns) || 1;

/** Uses the user's pager, or the system's, or failing those a plain one of our own. */
export async function showPaged(call: Call, lines: readonly string[], screen: Screen | undefined): Promise<void> {
  const fits = !screen || lines.reduce((rows, line) => rows + rowsOf(line, screen), 0) < screen.rows;
  if (fits) return call.out.write(textOf(lines));
  const { items: pager } = await call.task.capture("__fish_anypager --with-manpager");
  if (pager.length > 0) {
    const name = pager[0].split("/").at(-1)!;
    const text = COLOR_PAGERS.includes(name) ? textOf(lines) : stripEscapes(textOf(lines));
    await call.task.call("__shoal_page", [text, ...pager, ...name === "less" ? ["-R"] : []]);
    return;
  }
  const keyboard = call.input.descriptor;
  const terminal = keyboard?.terminal();
  if (keyboard && terminal) await pageByKeys(call, lines, screen, keyboard, terminal);
  else call.out.write(textOf(lines));
}

/** Goes forward only: what has passed stays in the terminal's scrollback. */
async function pageByKeys(
  call: Call,
  lines: readonly string[],
  screen: Screen,
  keyboard: Descriptor,
  terminal: Terminal,
): Promise<void> {
  call.shell.frontend.releaseTerminal();
  const modes = terminal.getModes();
  terminal.setModes(terminal.modesFor("editor", modes));
  try {
    for (let shown = 0, room = screen.rows - 1;;) {
      do {
        room -= rowsOf(lines[shown], screen);
        call.print(lines[shown++]);
      } while (shown < lines.length && room >= rowsOf(lines[shown], screen));
      if (shown === lines.length) return;
      const hint = call.translate(msg("space: next page, enter: next line, q: quit"));
      call.out.write(`\x1b[?7l\x1b[7m${hint}\x1b[m\x1b[?7h`);
      call.shell.buffers.flush();
      const key = await nextKey(keyboard, call.task.interrupt.abortSignal);
      call.out.write("\r\x1b[K");
      if (key === undefined || STOP_KEYS.includes(key)) return;
      room = LINE_KEYS.includes(key) ? 1 : screen.rows - 1;
    }
  } finally {
    call.shell.buffers.flush();
    terminal.setModes(modes);
  }
}

/** Undefined once the terminal has gone or the wait is interrupted. Later keys are left unread. */
async function nextKey(keyboard: Descriptor, signal: AbortSignal): Promise<string | undefined> {
  const decoder = new KeyDecoder();
  try {
    for (let bytes; (bytes = await keyboard.peek(signal)).length > 0;) {
      const { event, used } = decoder.take(bytes);
      keyboard.consume(used);
      if (event?.kind === "key") return event.key.name;
    }
  } catch (error) {
    if (!(error instanceof HostError)) throw error;
  }
}
