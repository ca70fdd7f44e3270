// Input functions that bring back the history.
import type { Editor, InputFunction } from "../core/editor.ts";
import { HistoryMenu } from "../menus/history-menu.ts";
import { HistorySearch, type SearchMode } from "../history/search.ts";
import { moveInPager } from "./moving.ts";

function step(editor: Editor, mode: SearchMode, steps: number): boolean {
  if (editor.options.masked) return false;
  if (editor.search?.mode !== mode) {
    if (steps < 0) return false;
    const suggested = editor.suggestions.command;
    editor.closeChoices();
    editor.search = new HistorySearch(mode, editor.buffer, editor.options.history(), suggested);
  }
  const { search } = editor;
  const moved = search.step(steps);
  if (!moved) editor.flash(search.found);
  editor.suggestions.suppress();
  if (search.isAtPresent) {
    editor.closeChoices();
    editor.suggestions.renew();
  }
  return moved;
}

const searching = (mode: SearchMode, steps: number): InputFunction => (editor) => step(editor, mode, steps);

const toEnd = (direction: "page-up" | "page-down", steps: number): InputFunction => (editor) =>
  moveInPager(editor, direction) || step(editor, editor.search?.mode ?? "line", steps);

function deleteEntry(editor: Editor): boolean {
  const { menu, search, suggestions } = editor;
  if (menu?.deleteSelected) {
    menu.deleteSelected();
    return true;
  }
  const command = search?.command ?? suggestions.command;
  if (command === undefined) return false;
  editor.options.history().delete([command]);
  if (search) search.dropCurrent();
  else suggestions.renew();
  return true;
}

export const RECALLING = {
  "history-search-backward": searching("line", 1),
  "history-search-forward": searching("line", -1),
  "history-prefix-search-backward": searching("prefix", 1),
  "history-prefix-search-forward": searching("prefix", -1),
  "history-token-search-backward": searching("token", 1),
  "history-token-search-forward": searching("token", -1),
  "history-last-token-search-backward": searching("last-token", 1),
  "history-last-token-search-forward": searching("last-token", -1),
  "beginning-of-history": toEnd("page-up", Infinity),
  "end-of-history": toEnd("page-down", -Infinity),
  "history-pager"(editor) {
    if (editor.menu instanceof HistoryMenu) return editor.menu.turn(1);
    if (editor.options.masked) return false;
    editor.closeChoices(editor.search !== undefined);
    editor.menu = new HistoryMenu(editor);
  },
  async "history-browser"(editor) {
    if (editor.options.masked) return false;
    const { HistoryBrowser } = await import("../menus/history-browser.ts");
    if (editor.menu instanceof HistoryBrowser) return editor.menu.nextScope();
    editor.closeChoices(true);
    editor.menu = new HistoryBrowser(editor);
  },
  "history-delete": deleteEntry,
  "history-pager-delete": deleteEntry,
} satisfies Record<string, InputFunction>;
