// Deno knows two modes of a terminal: as it found it, and raw.
import type { Terminal } from "../host.ts";
import { SIGNALS } from "../signals.ts";
import { attempt } from "./errors.ts";
import type { Reader } from "./reader.ts";
import { onSignal } from "./signal-listeners.ts";

/** ctrl-z and ctrl-\. Deno cannot keep ctrl-c as a signal without keeping these, so they are turned back into keys. */
const SIGNAL_KEYS = [[SIGNALS.TSTP, 0x1a], [SIGNALS.QUIT, 0x1c]];

/** For each terminal in raw mode, how to stop listening for those signals. */
const rawTerminals = new WeakMap<object, (() => void)[]>();

export function terminalOf(input: Pick<Deno.FsFile, "setRaw"> & object, keys: Reader): Terminal {
  return {
    size() {
      try {
        const size = Deno.consoleSize();
        return size.columns > 0 && size.rows > 0 ? size : undefined;
      } catch {
        return undefined;
      }
    },
    getModes: () => ({ opaque: rawTerminals.has(input) }),
    setModes({ opaque: isRaw }) {
      attempt(() => input.setRaw(isRaw === true, { cbreak: true }));
      if (!isRaw) {
        rawTerminals.get(input)?.forEach((stop) => stop());
        rawTerminals.delete(input);
      } else if (!rawTerminals.has(input)) {
        rawTerminals.set(
          input,
          SIGNAL_KEYS.map(([signal, key]) => onSignal(signal, () => keys.append(Uint8Array.of(key)))),
        );
      }
    },
    modesFor: (purpose) => ({ opaque: purpose === "editor" }),
  };
}
