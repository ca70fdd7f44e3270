// The ctrl-r pager: pages of history entries that match what is typed in its search field.
import { highlight } from "../highlight/highlight.ts";
import { msg } from "../i18n/message.ts";
import type { HistoryEntry, HistoryQuery } from "../store/history.ts";
import type { Range } from "./buffer.ts";
import { runAt } from "./coloring.ts";
import type { Editor, Menu } from "./editor.ts";
import { isCaseSensitive } from "./history-search.ts";
import { lineEnd, lineStart } from "./motions.ts";
import { type Entry, Pager } from "./pager.ts";

const LEAST_PAGE_SIZE = 12;
/** No screen is wide enough to show more of an entry. */
const LONGEST_LABEL = 1000;

interface Item extends Entry {
  readonly command: string;
}

export class HistoryMenu implements Menu {
  readonly pager = new Pager<Item>();
  readonly #range: Range;
  readonly #pageSize: number;
  #source: Iterator<HistoryEntry, unknown> = [].values();
  #matches: string[] = [];
  /** The index of the page's first match. */
  #first = 0;

  constructor(private readonly editor: Editor) {
    const { text, cursor } = editor.buffer;
    this.#range = { start: lineStart(text, cursor), end: lineEnd(text, cursor) };
    this.#pageSize = Math.max(LEAST_PAGE_SIZE, Math.floor(editor.tty.size.rows / 2) - 2);
    const typed = text.slice(this.#range.start, this.#range.end);
    this.pager.showSearchField(typed.replaceAll("*", "\\*"));
    this.filter();
  }

  filter(): void {
    const { text } = this.pager.searchField!;
    const search = (query: HistoryQuery) => {
      this.#source = this.editor.options.history().search({ text, caseSensitive: isCaseSensitive(text), ...query });
      this.#matches = [];
      return this.#has(0);
    };
    if (!search({ wildcards: true })) search({ match: "subsequence" });
    this.#showPage(0, 0);
  }

  /** Turns to older entries or newer ones, if there are any. */
  turn(direction: 1 | -1): boolean {
    const first = Math.max(0, this.#first + direction * this.#pageSize);
    if (first === this.#first || !this.#has(first)) return false;
    this.#showPage(first, 0);
    return true;
  }

  deleteSelected(): boolean {
    const { selected, selectedIndex = 0 } = this.pager;
    if (!selected) return false;
    this.editor.options.history().delete([selected.command]);
    this.#matches.splice(this.#first + selectedIndex, 1);
    if (this.#has(this.#first)) this.#showPage(this.#first, selectedIndex);
    else this.#showPage(Math.max(0, this.#first - this.#pageSize), Infinity);
    return true;
  }

  showSelection(): void {
    this.#propose(this.pager.selected?.command);
  }

  /** With nothing found, what was searched for becomes the command. */
  accept(): void {
    if (!this.pager.selected) this.#propose(this.pager.searchField!.text);
  }

  #propose(command: string | undefined): void {
    const { start, end } = this.#range;
    const { buffer } = this.editor;
    if (command === undefined) return buffer.withdraw();
    buffer.propose(({ text }) => ({
      text: text.slice(0, start) + command + text.slice(end),
      cursor: start + command.length,
    }));
  }

  #has(index: number): boolean {
    for (let next; this.#matches.length <= index && !(next = this.#source.next()).done;) {
      this.#matches.push(next.value.command);
    }
    return index < this.#matches.length;
  }

  #showPage(first: number, selected: number): void {
    const { pager } = this;
    const hasOlder = this.#has(first + this.#pageSize);
    const commands = this.#matches.slice(first, first + this.#pageSize);
    this.#first = first;
    pager.items = commands.map((command) => this.#itemFor(command));
    pager.selectedIndex = commands.length > 0 ? Math.min(selected, commands.length - 1) : undefined;
    pager.note = first > 0 || hasOlder ? this.#position(commands[0], this.#matches[first + this.#pageSize]) : undefined;
    this.showSelection();
  }

  /** Which stretch of the whole history the page covers. */
  #position(first: string, next: string | undefined): ReturnType<typeof msg> {
    const all = this.editor.options.history().commands();
    const end = next === undefined ? all.length : all.indexOf(next);
    return msg("Items %d to %d of %d", all.indexOf(first) + 1, end, all.length);
  }

  #itemFor(command: string): Item {
    const text = command.slice(0, LONGEST_LABEL);
    const { session, shell } = this.editor;
    const runs = highlight(text, { features: shell.features.syntax });
    const colorAt = (at: number) => session.styles.syntax(runAt(runs, at));
    return { command, labels: [{ prefix: "► ", text }], description: "", colorAt };
  }
}
