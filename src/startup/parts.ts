// What the layers above the interpreter keep for one shell. A part's code loads only when it is needed, so each is
// undefined until the module that owns it first asks for it, as `abbreviationsOf(shell)` does. Making a part changes
// nothing else.
import type { Abbreviations } from "../builtins/abbreviations.ts";
import type { HistorySessions } from "../builtins/history/sessions.ts";
import type { KnownStyle } from "../builtins/printf/locale.ts";
import type { Generator } from "../builtins/random.ts";
import type { DiscoveryCache } from "../complete/discover/cache.ts";
import type { GeneratedCompletions } from "../complete/discover/generators.ts";
import type { CompletionFiles } from "../complete/loader.ts";
import type { Rules } from "../complete/rules.ts";
import type { TemporaryLine } from "../complete/temporary-line.ts";
import type { ActiveTheme } from "../config/follow-theme.ts";
import type { Bindings } from "../editor/bindings/bindings.ts";
import type { KeyBindingsLoader } from "../editor/bindings/loader.ts";
import type { CommandLine } from "../editor/core/command-line.ts";
import type { EditorSession } from "../editor/core/session.ts";
import type { Vi } from "../editor/vi/state.ts";
import type { RecentCode } from "../interp/compile/recent-code.ts";
import type { FishNames } from "./fish-names.ts";
import type { Shell } from "../interp/runtime/shell.ts";

export interface Parts {
  /** Only an interactive shell has this. */
  fishNames?: FishNames;
  recentCode?: RecentCode;
  abbreviations?: Abbreviations;
  histories?: HistorySessions;
  numericStyle?: KnownStyle;
  random?: Generator;
  rules?: Rules;
  completionFiles?: CompletionFiles;
  discoveryCache?: DiscoveryCache;
  generatedCompletions?: GeneratedCompletions;
  /** The conditions of `complete` that are known to have no syntax error. */
  checkedConditions?: Set<string>;
  temporaryLine?: TemporaryLine;
  theme?: ActiveTheme;
  bindings?: Bindings;
  keyBindingsLoader?: KeyBindingsLoader;
  commandLine?: CommandLine;
  editorSession?: EditorSession;
  vi?: Vi;
  /** What the line editor has learned about the terminal, for `status`. */
  terminal?: { name?: string; os?: string; canScrollContentUp?: boolean };
}

/** A subshell's parts: its own copy of those that a script can change, and the rest as they are. */
export function copyParts(parts: Parts, subshell: Shell): Parts {
  return {
    ...parts,
    abbreviations: parts.abbreviations?.copy(subshell),
    bindings: parts.bindings?.copy(),
    rules: parts.rules?.copy(subshell),
    completionFiles: parts.completionFiles?.copy(),
    generatedCompletions: undefined,
    theme: undefined,
  };
}
