// The keys of vi mode.
import { type Bindings, DEFAULT_MODE } from "./bindings.ts";
import { installPresets } from "./presets.ts";
import type { ViCommand } from "./vi-names.ts";

/** By keys, separated by spaces: one of vi's commands, or other commands and the mode to enter after them. */
type Table = Readonly<Record<string, ViCommand | { readonly run: readonly string[]; readonly into?: string }>>;

const run = (...commands: string[]) => ({ run: commands });
const runInto = (mode: string, ...commands: string[]) => ({ run: [...commands, "repaint-mode"], into: mode });
const leaveSelection = (...commands: string[]) => runInto(DEFAULT_MODE, ...commands, "end-selection");

const ESCAPE = "escape ctrl-[";
const ENTER = "enter ctrl-j ctrl-m ctrl-enter";
const BACKSPACE = "backspace shift-backspace ctrl-h";
const EXECUTE = { run: ["end-selection", "execute"], into: "insert" };

const MOTIONS: Table = {
  [`h ${BACKSPACE}`]: "left",
  "l space": "right",
  k: "up",
  j: "down",
  w: "word",
  W: "bigword",
  e: "word-end",
  E: "bigword-end",
  b: "back-word",
  B: "back-bigword",
  "g,e": "back-word-end",
  "g,E": "back-bigword-end",
  "home g,0": "line-start",
  "^ g,^ _": "first-word",
  "$ g,$ end": "line-end",
  "|": "column",
  "g,g": "first-line",
  G: "last-line",
  "%": "bracket",
  f: "find",
  F: "find-back",
  t: "till",
  T: "till-back",
  ";": "find-again",
  comma: "find-reversed",
  "0 1 2 3 4 5 6 7 8 9": "digit",
  d: "delete",
  c: "change",
  y: "yank",
  [ESCAPE]: "escape",
};

const NORMAL: Table = {
  k: "previous",
  j: "next",
  i: "insert",
  a: "append",
  I: "insert-at-start",
  A: "append-at-end",
  o: "open-below",
  O: "open-above",
  v: "select",
  V: "select-lines",
  r: "replace-one",
  R: "replace",
  "x delete": "delete-char",
  X: "delete-char-back",
  D: "delete-to-end",
  s: "change-char",
  C: "change-to-end",
  S: "change-line",
  Y: "yank-line",
  p: "put-after",
  P: "put-before",
  "~": "toggle-case",
  J: "join",
  ".": "repeat",
  u: "undo",
  "ctrl-r": "redo",
  "g,u": run("downcase-word"),
  "g,U": run("upcase-word"),
  "g,p": run("yank-pop"),
  "+": run("fish_vi_inc"),
  minus: run("fish_vi_dec"),
  "[": run("history-token-search-backward"),
  "]": run("history-token-search-forward"),
  "/": runInto("insert", "history-pager"),
  "alt-r": runInto("insert", "history-browser"),
  K: run("__fish_man_page"),
  ":,q": run("exit"),
  '",*,p ",+,p': run("forward-char-passive", "fish_clipboard_paste", "backward-char-passive"),
  '",*,P ",+,P': run("fish_clipboard_paste"),
  '",*,y,y ",+,y,y ",*,Y ",+,Y': run("fish_clipboard_copy"),
  [ENTER]: EXECUTE,
  "ctrl-c": runInto("insert", "clear-commandline"),
};

const OBJECTS: Table = { i: "inner", a: "around" };

const VISUAL: Table = {
  "x delete": "delete",
  s: "change",
  "X D": "delete-line",
  "S C R": "change-line",
  Y: "yank-line",
  "p P": "put-before",
  V: "select-lines",
  "v ctrl-c": "escape",
  "o O": run("swap-selection-start-stop"),
  "~": leaveSelection("togglecase-selection"),
  "u g,u": leaveSelection("downcase-selection"),
  "U g,U": leaveSelection("upcase-selection"),
  '",*,y ",+,y': leaveSelection("fish_clipboard_copy"),
  [ENTER]: EXECUTE,
};

const INSERT: Table = {
  [ESCAPE]: "escape",
  [BACKSPACE]: run("backward-delete-char"),
  delete: run("delete-char"),
  home: run("beginning-of-line"),
  end: run("end-of-line"),
  "ctrl-n": run("accept-autosuggestion", "or", "down-or-search"),
  "ctrl-r": run("history-pager"),
  "alt-backspace ctrl-alt-h": run("backward-kill-word"),
  "ctrl-backspace": run("backward-kill-token"),
};

const REPLACE: Table = { "": "overwrite", [BACKSPACE]: "uncover", [ESCAPE]: "escape", [ENTER]: EXECUTE };
const JUMP: Table = { "": "jump-target" };

const MODES: Readonly<Record<string, readonly Table[]>> = {
  insert: [INSERT],
  [DEFAULT_MODE]: [MOTIONS, NORMAL],
  visual: [MOTIONS, OBJECTS, VISUAL],
  operator: [MOTIONS, OBJECTS, { "": "escape", left: "left", right: "right", _: "whole-line" }],
  replace: [REPLACE, { "ctrl-c": NORMAL["ctrl-c"] }],
  replace_one: [{ "": "replacement" }],
  f: [JUMP],
  F: [JUMP],
  t: [JUMP],
  T: [JUMP],
};

export function installViPresets(bindings: Bindings): void {
  for (const mode of ["insert", DEFAULT_MODE, "visual", "replace"]) installPresets(bindings, "shared", mode);
  installPresets(bindings, "typing", "insert");
  // Emacs bindings that were kept must not type in the modes where keys are commands.
  for (const { mode, keys, commands } of bindings.list("preset")) {
    const takesCommands = mode === DEFAULT_MODE || mode === "visual";
    if (takesCommands && commands.includes("self-insert")) bindings.erase("preset", mode, keys);
  }
  for (const [mode, tables] of Object.entries(MODES)) {
    for (const [keys, action] of tables.flatMap((table) => Object.entries(table))) {
      const { run, into } = typeof action === "string" ? { run: [`__shoal-vi-${action}`], into: undefined } : action;
      for (const key of keys.split(" ")) bindings.addPreset(mode, key, run, into);
    }
  }
}
