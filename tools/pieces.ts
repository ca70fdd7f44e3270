// How the split bundle is cut. Each piece takes time to load, so what is nearly always wanted together stays together.
import type { CodeSplittingGroup, OutputChunk } from "npm:rolldown@1.5.1";
import type { KITS } from "../src/boot/script-format.ts";

/** A piece has the modules that these patterns name of src/, and all that they import unless an earlier piece has it. The rest split by use. */
const PIECES: Readonly<Record<string, readonly string[]>> = {
  main: [
    "boot/launch",
    "host/(shebang|loopback|file-kind|write-queue)",
    "text/memoize",
    "builtins/(color-option|eval|emit|translate|pwd)",
  ],
  posix: ["host/posix/host"],
  // What builtins share with the editor, which a script must not have to load.
  filter: ["builtins/filter", "terminal/width"],
  regex: ["regex/regex", "builtins/string/escape"],
  style: ["terminal/style"],
  bindings: ["editor/bindings/(bindings|presets|function-names)"],
  abbreviations: ["builtins/abbreviations"],
  outline: ["syntax/indentation", "syntax/outline"],
  line: ["complete/temporary-line"],
  files: ["store/safe-file"],
  functions: ["builtins/functions"],
  editor: ["editor/index"],
  "input-functions": ["editor/commands/index"],
  theme: ["config/follow-theme"],
};

export const GROUPS: CodeSplittingGroup[] = Object.entries(PIECES).map(([name, modules], index) => ({
  name,
  test: new RegExp(`/src/(${modules.join("|")})\\.ts$`),
  priority: 100 - index,
}));

const SHELL_KIT = ["boot/launch", "host/posix/host"];
const KIT_MODULES: Readonly<Record<keyof typeof KITS, readonly string[]>> = {
  shell: SHELL_KIT,
  prompt: [
    ...SHELL_KIT,
    ...[
      "startup/fish-names",
      "config/follow-theme",
      "editor/index",
      "embedded/generated/themes",
      "embedded/generated/functions",
    ],
    ...["functions", "printf/index", "prompt-helpers", "set_color", "string/index", "test/index"]
      .map((name) => `builtins/${name}`),
  ],
};

/** The pieces with a kit's modules, and those that they import. */
export function piecesInKit(kit: keyof typeof KITS, chunks: readonly OutputChunk[]): Set<string> {
  const names = new Set(KIT_MODULES[kit].map((module) => {
    const chunk = chunks.find(({ moduleIds }) => moduleIds.some((id) => id.endsWith(`/src/${module}.ts`)));
    if (!chunk) throw new Error(`the bundle has no ${module}`);
    return chunk.fileName;
  }));
  for (const name of names) {
    for (const next of chunks.find(({ fileName }) => fileName === name)!.imports) names.add(next);
  }
  return names;
}
