// Every builtin. Those that nearly every script needs are loaded with the shell, the rest on first use.
import { builtin as cd } from "../builtins/cd.ts";
import { builtin as contains } from "../builtins/contains.ts";
import { builtin as count } from "../builtins/count.ts";
import { builtin as echo } from "../builtins/echo.ts";
import { breakBuiltin, continueBuiltin, exitBuiltin, returnBuiltin } from "../builtins/flow.ts";
import { KEYWORD_BUILTINS } from "../builtins/keywords.ts";
import { builtin as set } from "../builtins/set/index.ts";
import { builtin as source } from "../builtins/source.ts";
import { falseBuiltin, trueBuiltin } from "../builtins/truth.ts";
import type { BuiltinEntry } from "../interp/builtin/call.ts";

function promptHelper(name: "printable" | "findUpwards" | "shortenPaths"): BuiltinEntry {
  return async () => ({ builtin: (await import("../builtins/prompt-helpers.ts"))[name] });
}

export const BUILTINS: ReadonlyMap<string, BuiltinEntry> = new Map<string, BuiltinEntry>([
  ...KEYWORD_BUILTINS,
  [".", source],
  [":", trueBuiltin],
  ["[", () => import("../builtins/test/index.ts")],
  ["_", () => import("../builtins/translate.ts")],
  ["__shoal_complete", () => import("../complete/table-builtin.ts")],
  ["__shoal_declare_sandbox_flags", () => import("../complete/sandbox-flags-builtin.ts")],
  ["__shoal_find_upwards", promptHelper("findUpwards")],
  ["__shoal_inventory", () => import("../config/web/inventory.ts")],
  ["__shoal_manual_terms", () => import("../complete/discover/terms-builtin.ts")],
  ["__shoal_takes_value", () => import("../complete/takes-value-builtin.ts")],
  ["__shoal_printable", promptHelper("printable")],
  ["__shoal_shorten_paths", promptHelper("shortenPaths")],
  ["abbr", () => import("../builtins/abbr.ts")],
  ["argparse", () => import("../builtins/argparse/index.ts")],
  ["bg", () => import("../builtins/bg.ts")],
  ["bind", () => import("../editor/builtins/bind.ts")],
  ["block", () => import("../builtins/block.ts")],
  ["break", breakBuiltin],
  ["breakpoint", () => import("../builtins/breakpoint.ts")],
  ["builtin", () => import("../builtins/builtin.ts")],
  ["cd", cd],
  ["command", () => import("../builtins/command.ts")],
  ["commandline", () => import("../editor/builtins/commandline.ts")],
  ["complete", () => import("../complete/builtin.ts")],
  ["confine", () => import("../builtins/confine.ts")],
  ["contains", contains],
  ["continue", continueBuiltin],
  ["count", count],
  ["disown", () => import("../builtins/disown.ts")],
  ["echo", echo],
  ["emit", () => import("../builtins/emit.ts")],
  ["eval", () => import("../builtins/eval.ts")],
  ["exit", exitBuiltin],
  ["false", falseBuiltin],
  ["fg", () => import("../builtins/fg.ts")],
  ["fish_config", () => import("../config/builtin.ts")],
  ["fish_indent", () => import("../builtins/fish_indent.ts")],
  ["fish_key_reader", () => import("../editor/builtins/key-reader.ts")],
  ["fish_update_completions", () => import("../complete/update-builtin.ts")],
  ["functions", () => import("../builtins/functions.ts")],
  ["help", () => import("../help/builtin.ts")],
  ["history", () => import("../builtins/history.ts")],
  ["jobs", () => import("../builtins/jobs.ts")],
  ["math", () => import("../builtins/math/index.ts")],
  ["path", () => import("../builtins/path/index.ts")],
  ["printf", () => import("../builtins/printf/index.ts")],
  ["pwd", () => import("../builtins/pwd.ts")],
  ["random", () => import("../builtins/random.ts")],
  ["read", () => import("../builtins/read/index.ts")],
  ["realpath", () => import("../builtins/realpath.ts")],
  ["return", returnBuiltin],
  ["set", set],
  ["set_color", () => import("../builtins/set_color.ts")],
  ["source", source],
  ["status", () => import("../builtins/status/index.ts")],
  ["string", () => import("../builtins/string/index.ts")],
  ["test", () => import("../builtins/test/index.ts")],
  ["true", trueBuiltin],
  ["type", () => import("../builtins/type.ts")],
  ["ulimit", () => import("../builtins/ulimit.ts")],
  ["wait", () => import("../builtins/wait.ts")],
]);
