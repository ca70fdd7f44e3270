import { VI_FUNCTION_NAMES } from "./vi-names.ts";

/** Every input function, kept apart from their code so that `bind` and `commandline` need not load the editor. */
// deno-fmt-ignore
export const INPUT_FUNCTION_NAMES = [
  "accept-autosuggestion", "accept-correction", "and", "backward-bigword", "backward-bigword-end", "backward-char",
  "backward-char-passive", "backward-delete-char", "backward-jump", "backward-jump-till", "backward-kill-bigword",
  "backward-kill-line", "backward-kill-path-component", "backward-kill-token", "backward-kill-word",
  "backward-path-component", "backward-token", "backward-word", "backward-word-end", "begin-selection",
  "begin-undo-group", "beginning-of-buffer", "beginning-of-history", "beginning-of-line", "cancel",
  "cancel-commandline", "capitalize-word", "clear-commandline", "clear-screen", "complete", "complete-and-search",
  "delete-char", "delete-or-exit", "down-line", "downcase-selection", "downcase-word", "end-of-buffer",
  "end-of-history", "end-of-line", "end-selection", "end-undo-group", "execute", "exit", "expand-abbr",
  "force-repaint", "forward-bigword", "forward-bigword-end", "forward-bigword-vi", "forward-char",
  "forward-char-passive", "forward-jump", "forward-jump-till", "forward-path-component", "forward-single-char",
  "forward-token", "forward-word", "forward-word-end", "forward-word-vi", "get-key", "history-browser",
  "history-delete", "history-last-token-search-backward", "history-last-token-search-forward", "history-pager",
  "history-pager-delete", "history-prefix-search-backward", "history-prefix-search-forward", "history-search-backward",
  "history-search-forward", "history-token-search-backward", "history-token-search-forward", "insert-line-over",
  "insert-line-under", "jump-till-matching-bracket", "jump-to-matching-bracket", "kill-a-bigword", "kill-a-word",
  "kill-bigword", "kill-bigword-vi", "kill-inner-bigword", "kill-inner-line", "kill-inner-word", "kill-line",
  "kill-path-component", "kill-selection", "kill-token", "kill-whole-line", "kill-word", "kill-word-vi",
  "nextd-or-forward-word", "or", "pager-toggle-search", "prevd-or-backward-word", "redo", "repaint", "repaint-mode",
  "repeat-jump", "repeat-jump-reverse", "scrollback-push", "self-insert", "self-insert-notfirst",
  "suppress-autosuggestion", "swap-selection-start-stop", "togglecase-char", "togglecase-selection",
  "transpose-chars", "transpose-words", "undo", "up-line", "upcase-selection", "upcase-word", "yank", "yank-pop",
] as const;

/** Shoal's own, for the functions that it ships. */
const PRIVATE_NAMES = ["__shoal-leave-line", "__shoal-paste", ...VI_FUNCTION_NAMES] as const;

export type InputFunctionName = typeof INPUT_FUNCTION_NAMES[number] | typeof PRIVATE_NAMES[number];

const NAMES: ReadonlySet<string> = new Set([...INPUT_FUNCTION_NAMES, ...PRIVATE_NAMES]);

export function isInputFunction(name: string): name is InputFunctionName {
  return NAMES.has(name);
}
