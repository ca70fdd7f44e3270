// fish_key_reader: tells how to bind the keys that are pressed.
import { type Descriptor, HostError } from "../host/host.ts";
import { msg } from "../i18n/message.ts";
import type { Builtin, Call } from "../interp/builtin.ts";
import { declareOptions } from "../interp/options.ts";
import { STATUS } from "../interp/status.ts";
import { type InputEvent, KeyDecoder } from "../terminal/key-decoder.ts";
import { escapeKeyText, type KeyPress } from "../terminal/keys.ts";
import { encode } from "../text/bytes.ts";

const options = declareOptions({
  continuous: { short: "c", help: "Keep reading keys" },
  verbose: { short: "V", help: "Also show what the terminal sent" },
  version: { short: "v", help: "Show the version" },
});

const DEFAULT_ESCAPE_DELAY_MS = 30;
const TORN_SEQUENCE_DELAY_MS = 500;
const MODIFY_OTHER_KEYS = { on: "\x1b[>4;1m", off: "\x1b[>4;0m" };
const KITTY_KEYS = { ask: "\x1b[?u", on: "\x1b[=5u", off: "\x1b[=0u" };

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
  const screen = [call.err, call.out].find((stream) => stream.isTerminal && call.task.text("TERM") !== "dumb");
  const send = (sequence: string) => {
    call.shell.buffers.flush();
    screen?.descriptor?.write(encode(sequence));
  };
  const decoder = new KeyDecoder();
  let restore = MODIFY_OTHER_KEYS.off;
  send(MODIFY_OTHER_KEYS.on + (call.shell.features.has("query-term") ? KITTY_KEYS.ask : ""));
  try {
    for (let events; (events = await nextEvents(call, terminal, decoder));) {
      for (const event of events) {
        if (event.kind === "key") yield event.key;
        if (event.kind !== "kitty-keyboard") continue;
        restore = MODIFY_OTHER_KEYS.off + KITTY_KEYS.off;
        send(KITTY_KEYS.on);
      }
    }
  } finally {
    send(restore);
  }
}

/** Undefined at the end of input, or on an interrupt. */
async function nextEvents(call: Call, terminal: Descriptor, decoder: KeyDecoder): Promise<InputEvent[] | undefined> {
  call.shell.buffers.flush();
  const { interrupt } = call.task;
  const escapeDelay = Number(call.task.text("fish_escape_delay_ms")) || DEFAULT_ESCAPE_DELAY_MS;
  const delay = Math.min(Math.max(decoder.waiting === "escape" ? escapeDelay : TORN_SEQUENCE_DELAY_MS, 1), 5000) | 0;
  const signals = decoder.waiting ? [interrupt.abortSignal, AbortSignal.timeout(delay)] : [interrupt.abortSignal];
  try {
    const bytes = await terminal.peek(AbortSignal.any(signals));
    if (bytes.length === 0) return undefined;
    const { event, used } = decoder.take(bytes);
    terminal.consume(used);
    return event ? [event] : [];
  } catch (error) {
    if (!(error instanceof HostError) || error.code !== "EINTR") throw error;
    return interrupt.signal ? undefined : decoder.flush();
  }
}
