// The bindings that Shoal starts with. They are tables, not scripts, so that the first prompt need not wait for them.
import type { Bindings } from "./bindings.ts";

/** Keys, separated by spaces, and the commands that each runs. */
type Table = readonly (readonly [keys: string, ...commands: string[]])[];

const onMac = (mac: string, other: string) =>
  `if test "$(status terminal-os)" = Darwin; commandline -f ${mac}; else; commandline -f ${other}; end`;

/** For every mode of the Emacs and vi bindings. */
const SHARED: Table = [
  ["tab ctrl-i", "complete"],
  ["shift-tab", "complete-and-search"],
  ["ctrl-s", "pager-toggle-search"],
  ["left", "backward-char"],
  ["right", "forward-char"],
  ["up ctrl-p", "up-or-search"],
  ["down ctrl-n", "down-or-search"],
  ["shift-left", "backward-bigword"],
  ["shift-right", "forward-bigword"],
  ["ctrl-left", "backward-token"],
  ["ctrl-right", "forward-token"],
  ["alt-left alt-b", "prevd-or-backward-word"],
  ["alt-right alt-f", "nextd-or-forward-word"],
  ["alt-up alt-.", "history-token-search-backward"],
  ["alt-down", "history-token-search-forward"],
  ["pageup", "beginning-of-history"],
  ["pagedown", "end-of-history"],
  ["shift-delete", "history-delete", "or", "backward-delete-char"],
  ["ctrl-c", "clear-commandline"],
  ["ctrl-d", "delete-or-exit"],
  ["ctrl-l", "__shoal_clear_screen"],
  ["ctrl-u", "backward-kill-line"],
  ["ctrl-w", "backward-kill-path-component"],
  ["ctrl-y", "yank"],
  ["alt-y", "yank-pop"],
  ["alt-d", "__shoal_kill_word_or_list_folders"],
  ["ctrl-delete", onMac("kill-token", "kill-word")],
  ["alt-delete", onMac("kill-word", "kill-token")],
  ["ctrl-x", "fish_clipboard_copy"],
  ["ctrl-v", "fish_clipboard_paste"],
  ["alt-e alt-v", "edit_command_buffer"],
  ["alt-h f1", "__fish_man_page"],
  ["alt-l", "__fish_list_current_token"],
  ["alt-o", "__fish_preview_current_file"],
  ["alt-p", "__fish_paginate"],
  ["alt-r", "history-browser"],
  ["alt-x", "accept-correction"],
  ["alt-s", "__shoal_toggle_sudo"],
  ["alt-w", "__fish_whatis_current_token"],
  ["alt-#", "__fish_toggle_comment_commandline"],
];

/** For the modes in which keys insert themselves. */
const TYPING: Table = [
  ["", "self-insert"],
  ["space ; | & > < )", "self-insert", "expand-abbr"],
  ["ctrl-space", "commandline | string length -q; and commandline -i ' '"],
  ["shift-space", "commandline -i ' '", "expand-abbr"],
  ["enter ctrl-j ctrl-m ctrl-enter", "execute"],
  ["alt-enter shift-enter", "commandline -i \\n", "expand-abbr"],
];

const EMACS: Table = [
  ["home ctrl-a", "beginning-of-line"],
  ["end ctrl-e", "end-of-line"],
  ["ctrl-b", "backward-char"],
  ["ctrl-f", "forward-char"],
  ["alt-<", "beginning-of-buffer"],
  ["alt->", "end-of-buffer"],
  ["delete", "delete-char"],
  ["backspace shift-backspace ctrl-h", "backward-delete-char"],
  ["alt-backspace ctrl-alt-h", "backward-kill-word"],
  ["ctrl-backspace", "backward-kill-token"],
  ["ctrl-k", "kill-line"],
  ["escape ctrl-[ ctrl-g", "cancel"],
  ["alt-c", "capitalize-word"],
  ["alt-u", "upcase-word"],
  ["ctrl-t", "transpose-chars"],
  ["alt-t", "transpose-words"],
  ["ctrl-z ctrl-_ ctrl-/", "undo"],
  ["alt-/ ctrl-shift-z", "redo"],
  ["ctrl-r", "history-pager"],
];

const SETS = { shared: [SHARED], typing: [TYPING], emacs: [SHARED, TYPING, EMACS] };

export type PresetSet = keyof typeof SETS;

export function installPresets(bindings: Bindings, set: PresetSet, mode: string): void {
  for (const [keys, ...commands] of SETS[set].flat()) {
    for (const key of keys.split(" ")) bindings.addPreset(mode, key, commands);
  }
}
