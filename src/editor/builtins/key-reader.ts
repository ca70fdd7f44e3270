// fish_key_reader: tells how to bind the keys that are pressed.
import { commandLineOf } from "../core/command-line.ts";
import type { Descriptor } from "../../host/host.ts";
import { msg } from "../../i18n/message.ts";
import type { Builtin, Call } from "../../interp/builtin/call.ts";
import { declareOptions } from "../../interp/builtin/options.ts";
import { STATUS } from "../../interp/state/status.ts";
import { CTRL, escapeKeyText, type KeyPress, keyPress } from "../../terminal/keys.ts";
import { Keyboard } from "../tty/keyboard.ts";
import { keyboardSwitch, QUERY } from "../tty/protocols.ts";
import { keyboardProtocol } from "../tty/quirks.ts";

const options = declareOptions({
  continuous: { short: "c", help: "Keep reading keys" },
  verbose: { short: "V", help: "Also show what the terminal sent" },
  version: { short: "v", help: "Show the version" },
});

const DEFAULT_ESCAPE_DELAY_MS = 30;
const LONGEST_WAIT_MS = 1000;

export const builtin: Builtin = {
  summary: "Show how to bind the keys that you press",
  options,
  async run(call) {
    const { flags, operands } = call.parse(options);
    const { descriptor } = call.input;
    const terminal = descriptor?.terminal();
    if (flags.version) {
      call.print(call.translate(msg("%s, version %s", call.name, call.task.text("version") ?? "")));
      return STATUS.ok;
    }
    if (operands.length > 0 || !descriptor || !terminal) {
      call.warn(
        operands.length > 0
          ? msg("Expected no arguments, got %d", operands.length)
          : msg("Stdin must be attached to a tty."),
      );
      return STATUS.failure;
    }
    call.shell.frontend.releaseTerminal();
    const modes = terminal.getModes();
    terminal.setModes(terminal.modesFor("editor", modes));
    try {
      if (flags.continuous) call.warn(msg('To stop, type "exit" or "quit", or press ctrl-c or ctrl-d twice.'));
      call.warn(msg("Press a key:"));
      await explainKeys(call, keysFrom(call, descriptor), flags);
    } finally {
      terminal.setModes(modes);
    }
    return STATUS.ok;
  },
};

async function explainKeys(
  call: Call,
  keys: AsyncIterable<KeyPress>,
  { continuous, verbose }: { continuous?: true; verbose?: true },
): Promise<void> {
  const word = (text: string) => escapeKeyText(text, call.shell.features.syntax.questionMarkIsWildcard);
  let typed = "";
  let lastStopKey: string | undefined;
  for await (const key of keys) {
    if (verbose) call.print(`# ${call.translate(msg("decoded from: %s", word(key.raw)))}`);
    // Only a keyboard protocol reports other names that are worth telling.
    for (const name of key.raw.startsWith("\x1b[") ? key.names : [key.name]) {
      call.print(`bind ${word(name)} 'do something'`);
    }
    if (!continuous) return;
    typed = (typed + (key.text || " ")).slice(-4);
    const stopKey = key.names.find((name) => name === "ctrl-c" || name === "ctrl-d");
    if (typed === "exit" || typed === "quit" || stopKey && stopKey === lastStopKey) {
      return call.warn(msg("Exiting at your request."));
    }
    if (stopKey) call.warn(msg("Press %s again to exit", stopKey));
    lastStopKey = stopKey;
  }
}

/** The keys as the line editor would get them, with the same keyboard protocols on. */
async function* keysFrom(call: Call, terminal: Descriptor): AsyncGenerator<KeyPress> {
  const { shell, task } = call;
  const screen = [call.err, call.out].find((stream) => stream.isTerminal && task.text("TERM") !== "dumb");
  const escapeDelay = Number(task.text("fish_escape_delay_ms")) || DEFAULT_ESCAPE_DELAY_MS;
  const keyboard = new Keyboard(terminal, () => escapeDelay, () => false);
  const releaseInterrupts = commandLineOf(shell).takeInterrupts(() =>
    keyboard.add({ kind: "key", key: keyPress({ base: "c", modifiers: CTRL }, "\x03") })
  );
  let protocol = keyboardProtocol(shell, false);
  const mayAsk = shell.features.has("query-term") && keyboardProtocol(shell, true) === "kitty";
  screen?.write(keyboardSwitch(protocol, true) + (mayAsk ? QUERY.kittyKeyboard : ""));
  try {
    while (!keyboard.isClosed && !task.interrupt.signal) {
      shell.buffers.flush();
      const event = keyboard.next();
      if (!event) await keyboard.wait(LONGEST_WAIT_MS);
      else if (event.kind === "key") yield event.key;
      else if (event.kind === "kitty-keyboard") {
        screen?.write(keyboardSwitch(protocol, false) + keyboardSwitch(protocol = "kitty", true));
      }
    }
  } finally {
    screen?.write(keyboardSwitch(protocol, false));
    releaseInterrupts();
  }
}
