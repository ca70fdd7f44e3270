// What some terminals must not be sent. The feature flag `omit-term-workarounds` turns all of this off.
import type { Shell } from "../../interp/runtime/shell.ts";
import type { Protocols } from "./protocols.ts";

export interface Quirks {
  /** Midnight Commander reads the shell's output itself at first, and passes no answers on. */
  readonly ignoresQueries?: boolean;
  /** It also takes the last thing that the shell wrote for the prompt, so no title or stand-in may come with it. */
  readonly copiesPrompt?: boolean;
  /** GNU screen prints the body of a DCS query. */
  readonly printsCapabilityQueries?: boolean;
  readonly breaksKittyKeyboard?: boolean;
  /** WezTerm reports shifted keys wrongly in some layouts. */
  readonly breaksModifyOtherKeys?: boolean;
  /** Konsole's default settings draw lines and shading at OSC 133 marks. */
  readonly breaksPromptMarks?: boolean;
}

export function quirksOf(shell: Shell): Quirks {
  if (shell.features.has("omit-term-workarounds")) return {};
  const variable = (name: string) => shell.main.text(name) ?? "";
  // Variables are inherited by terminals that run inside others, so the terminal's own answer comes first.
  const name = shell.parts.terminal?.name ?? nameFromVariables(variable);
  const isInCommander = Boolean(variable("MC_SID") || variable("MC_TMPDIR"));
  const isKonsole = name.startsWith("Konsole");
  return {
    ignoresQueries: isInCommander,
    copiesPrompt: isInCommander,
    printsCapabilityQueries: !name.startsWith("tmux") &&
      (variable("STY") !== "" || variable("TERM").startsWith("screen")),
    breaksKittyKeyboard: isInCommander || isKonsole || isOldITerm(name),
    breaksModifyOtherKeys: isInCommander || name.startsWith("WezTerm"),
    breaksPromptMarks: isKonsole,
  };
}

/** The best way for the terminal to report keys with modifiers. */
export function keyboardProtocol(shell: Shell, offersKitty: boolean): Protocols["keyboard"] {
  const { breaksKittyKeyboard, breaksModifyOtherKeys } = quirksOf(shell);
  return offersKitty && !breaksKittyKeyboard ? "kitty" : breaksModifyOtherKeys ? "plain" : "modifyOtherKeys";
}

function nameFromVariables(variable: (name: string) => string): string {
  if (variable("TERM_PROGRAM") === "WezTerm") return "WezTerm";
  if (variable("TERM_PROGRAM") === "iTerm.app") return `iTerm2 ${variable("TERM_PROGRAM_VERSION")}`;
  if (variable("LC_TERMINAL") === "iTerm2") return `iTerm2 ${variable("LC_TERMINAL_VERSION")}`;
  return variable("KONSOLE_VERSION") && "Konsole";
}

/** Before 3.5.12, the option key does not work with the kitty protocol. */
function isOldITerm(name: string): boolean {
  if (!name.startsWith("iTerm2")) return false;
  const [major = 0, minor = 0, patch = 0] = name.slice("iTerm2".length).match(/\d+/g)?.map(Number) ?? [];
  return (major - 3 || minor - 5 || patch - 12) < 0;
}
