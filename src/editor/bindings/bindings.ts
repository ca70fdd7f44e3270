// One shell's key bindings.
import type { Shell } from "../../interp/runtime/shell.ts";
import { formatKeys, type KeyPress, type KeySequence, parseKeys } from "../../terminal/keys.ts";

export const DEFAULT_MODE = "default";

/** A user's bindings win over the presets, which belong to a whole set such as the vi bindings. */
export type Level = "user" | "preset";

export interface Binding {
  readonly keys: KeySequence;
  /** Names of input functions, or scripts. */
  readonly commands: readonly string[];
  readonly mode: string;
  /** The mode to enter once the commands have run. */
  readonly setsMode?: string;
  /** The script that made the binding. */
  readonly file?: string;
}

export interface Match {
  /** Undefined if nothing is bound, not even the generic binding. */
  readonly binding: Binding | undefined;
  /** How many presses it uses up; at least one. */
  readonly length: number;
}

/** What works before any set of bindings is loaded, and with `--no-config`. */
const STARTING_PRESETS = ":self-insert enter:execute tab:complete ctrl-c:cancel-commandline ctrl-d:exit ctrl-e:bind " +
  "ctrl-s:pager-toggle-search ctrl-u:backward-kill-line backspace:backward-delete-char up:up-line down:down-line " +
  "right:forward-char left:backward-char ctrl-p:up-line ctrl-n:down-line ctrl-b:backward-char ctrl-f:forward-char";

export class Bindings {
  readonly #made: Record<Level, Map<string, Binding>> = { user: new Map(), preset: new Map() };
  /** Adds the presets on first use, so that the first prompt need not wait for them. */
  #fillPresets: (() => void) | undefined = () => {
    for (const [keys, command] of STARTING_PRESETS.split(" ").map((entry) => entry.split(":"))) {
      this.addPreset(DEFAULT_MODE, keys, [command]);
    }
  };

  /** In the order in which they were first made. */
  get #levels(): Record<Level, Map<string, Binding>> {
    const fill = this.#fillPresets;
    this.#fillPresets = undefined;
    fill?.();
    return this.#made;
  }

  copy(): Bindings {
    const copy = new Bindings();
    copy.replacePresets(() => {});
    for (const level of ["user", "preset"] as const) copy.#made[level] = new Map(this.#levels[level]);
    return copy;
  }

  /** Erases the presets, and has `fill` add others when a binding is next needed. */
  replacePresets(fill: () => void): void {
    this.#made.preset.clear();
    this.#fillPresets = fill;
  }

  add(level: Level, binding: Binding): void {
    this.#levels[level].set(identity(binding.mode, binding.keys), binding);
  }

  /** For the sets that Shoal ships, whose `keys` are known to be well written. */
  addPreset(mode: string, keys: string, commands: readonly string[], setsMode?: string): void {
    const sequence = parseKeys(keys);
    if ("error" in sequence) throw new Error(`bad preset key ${keys}`);
    this.add("preset", { keys: sequence, commands, mode, setsMode });
  }

  get(level: Level, mode: string, keys: KeySequence): Binding | undefined {
    return this.#levels[level].get(identity(mode, keys));
  }

  erase(level: Level, mode: string, keys: KeySequence): void {
    this.#levels[level].delete(identity(mode, keys));
  }

  /** Erases one mode's bindings, or those of every mode. */
  clear(level: Level, mode?: string): void {
    for (const binding of this.list(level, mode)) this.erase(level, binding.mode, binding.keys);
  }

  list(level: Level, mode?: string): Binding[] {
    return [...this.#levels[level].values()].filter((binding) => mode === undefined || binding.mode === mode);
  }

  /** Keys that run nothing but this command, as `bind` writes them. */
  keyFor(command: string, mode: string): string | undefined {
    const presets = this.list("preset", mode).filter(({ keys }) => !this.get("user", mode, keys));
    const found = [...this.list("user", mode), ...presets].find(({ commands }) => commands.join(" ") === command);
    return found && formatKeys(found.keys);
  }

  modes(): string[] {
    return [...new Set([...this.list("preset"), ...this.list("user")].map((binding) => binding.mode))].sort();
  }

  /**
   * The binding for the first of the presses: the longest of the user's, else of the presets, else the generic one.
   * Undefined if a longer one may yet be completed; when no key follows in time, ask again with `mayGrow` false.
   */
  match(mode: string, presses: readonly KeyPress[], mayGrow: boolean): Match | undefined {
    for (const level of [this.#levels.user, this.#levels.preset]) {
      let best: Match | undefined;
      let bestRank = 0;
      for (const binding of level.values()) {
        if (binding.mode !== mode) continue;
        const fit = binding.keys.raw ? fitRaw(binding.keys.raw, presses) : fitNames(binding.keys.names, presses);
        if (fit === "partly") {
          if (mayGrow) return undefined;
        } else if (fit && fit.length + fit.exactness > bestRank) {
          best = { binding, length: fit.length };
          bestRank = fit.length + fit.exactness;
        }
      }
      if (best) return best;
    }
    const generic = { names: [] };
    return { binding: this.get("user", mode, generic) ?? this.get("preset", mode, generic), length: 1 };
  }
}

function identity(mode: string, keys: KeySequence): string {
  return `${mode} ${formatKeys(keys)}`;
}

/** `exactness`, below 1, decides between bindings of one length. */
type Fit = { readonly length: number; readonly exactness: number } | "partly" | undefined;

function fitNames(names: readonly string[], presses: readonly KeyPress[]): Fit {
  let detours = 0;
  for (let at = 0; at < names.length; at++) {
    if (at === presses.length) return "partly";
    const rank = presses[at].names.indexOf(names[at]);
    if (rank < 0) return undefined;
    detours += rank;
  }
  return names.length > 0 ? { length: names.length, exactness: 1 / (3 + detours) } : undefined;
}

function fitRaw(raw: string, presses: readonly KeyPress[]): Fit {
  let sent = "";
  for (let at = 0; at < presses.length; at++) {
    sent += presses[at].raw;
    if (sent === raw) return { length: at + 1, exactness: 1 / 2 };
    // The decoder has already waited for whatever might follow a lone escape.
    if (sent === "\x1b" || !raw.startsWith(sent)) return undefined;
  }
  return "partly";
}

export function bindingsOf(shell: Shell): Bindings {
  return shell.parts.bindings ??= new Bindings();
}
