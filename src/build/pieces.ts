// How the split bundle is cut. Each piece takes time to load, so what is nearly always wanted together stays together.
import type { CodeSplittingGroup } from "npm:rolldown@1.5.1";

/** A piece has the modules that these patterns name of src/, and all that they import unless an earlier piece has it. The rest split by use. */
const PIECES: Readonly<Record<string, readonly string[]>> = {
  main: [
    "build/launch",
    "host/(shebang|loopback|file-kind|write-queue)",
    "text/memoize",
    "builtins/(color-option|eval|emit|translate|pwd)",
  ],
  posix: ["host/posix/host"],
  // What builtins share with the editor, which a script must not have to load.
  filter: ["builtins/filter", "builtins/text-limit", "terminal/width"],
  regex: ["regex/regex", "builtins/string/escape"],
  style: ["terminal/style"],
  bindings: ["editor/bindings", "editor/presets", "editor/function-names"],
  abbreviations: ["builtins/abbreviations"],
  outline: ["syntax/indentation", "syntax/outline"],
  line: ["complete/temporary-line"],
  files: ["store/safe-file"],
  functions: ["builtins/functions"],
  editor: ["editor/index"],
  "input-functions": ["editor/input-functions"],
  theme: ["config/follow-theme"],
};

export const GROUPS: CodeSplittingGroup[] = Object.entries(PIECES).map(([name, modules], index) => ({
  name,
  test: new RegExp(`/src/(${modules.join("|")})\\.ts$`),
  priority: 100 - index,
}));
