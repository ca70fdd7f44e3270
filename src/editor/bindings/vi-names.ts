/** The input functions behind `fish_vi_key_bindings`, apart from their code so that `bind` need not load it. */
// deno-fmt-ignore
export const VI_COMMANDS = [
  "left", "right", "up", "down", "word", "bigword", "word-end", "bigword-end", "back-word", "back-bigword",
  "back-word-end", "back-bigword-end", "line-start", "first-word", "line-end", "whole-line", "column", "first-line",
  "last-line", "bracket", "find", "find-back", "till", "till-back", "jump-target", "find-again", "find-reversed",
  "previous", "next", "digit", "delete", "change", "yank", "inner", "around", "delete-char", "delete-char-back",
  "delete-to-end", "change-char", "change-to-end", "change-line", "delete-line", "yank-line", "put-after",
  "put-before", "toggle-case", "join", "repeat", "undo", "redo", "insert", "append", "insert-at-start",
  "append-at-end", "open-below", "open-above", "replace", "overwrite", "uncover", "replace-one", "replacement",
  "select", "select-lines", "escape",
] as const;

export type ViCommand = typeof VI_COMMANDS[number];
export type ViFunctionName = `__shoal-vi-${ViCommand}`;

export const VI_FUNCTION_NAMES: readonly ViFunctionName[] = VI_COMMANDS.map((name) => `__shoal-vi-${name}` as const);
