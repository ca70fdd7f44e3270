// The ctrl-r pager: pages of history entries that match what is typed in its search field.
import { highlight } from "../../highlight/highlight.ts";
import { msg } from "../../i18n/message.ts";
import type { HistoryEntry } from "../../store/history.ts";
import type { Range } from "../line/buffer.ts";
import { runAt } from "../display/coloring.ts";
import type { Editor, Menu } from "../core/editor.ts";
import { isCaseSensitive } from "../history/search.ts";
import { lineEnd, lineStart } from "../line/motions.ts";
import { type Entry, Pager } from "../display/pager.ts";
import { advance, type Steps } from "../timing.ts";

const LEAST_PAGE_SIZE = 12;
/** Most searches end within this, and so never show a page that is out of date. */
const FIRST_SLICE_MS = 4;
/** No screen is wide enough to show more of an entry. */
const LONGEST_LABEL = 1000;

interface Item extends Entry {
  readonly command: string;
}

export class HistoryMenu implements Menu {
  readonly pager = new Pager<Item>();
  readonly #range: Range;
  readonly #pageSize: number;
  #source: Iterator<HistoryEntry | undefined, unknown> = [].values();
  #matches: string[] = [];
  /** The index of the page's first match. */
  #first = 0;
  /** The search for the page, while it is under way. */
  #filling: Steps | undefined;
  /** The whole history, to say where in it the page lies. It is read when there is nothing else to do. */
  readonly #all: string[] = [];
  #counting: Steps | undefined;

  constructor(private readonly editor: Editor) {
    const { text, cursor } = editor.buffer;
    this.#range = { start: lineStart(text, cursor), end: lineEnd(text, cursor) };
    this.#pageSize = Math.max(LEAST_PAGE_SIZE, Math.floor(editor.tty.size.rows / 2) - 2);
    this.#counting = this.#count();
    this.pager.showSearchField(text.slice(this.#range.start, this.#range.end).replaceAll("*", "\\*"));
    this.filter();
  }

  filter(): void {
    this.#filling = this.#search(this.pager.searchField!.text);
    this.work(FIRST_SLICE_MS);
  }

  work(milliseconds: number): boolean {
    if (this.#filling) {
      if (!advance(this.#filling, milliseconds)) this.#filling = undefined;
    } else if (!this.#counting) return false;
    else if (!advance(this.#counting, milliseconds)) {
      this.#counting = undefined;
      this.#describePosition();
    }
    return true;
  }

  /** Waits for the search, so that a key acts on the right page. */
  settle(): void {
    if (this.#filling) this.work(Infinity);
  }

  /** Turns to older entries or newer ones, if there are any. */
  turn(direction: 1 | -1): boolean {
    const first = Math.max(0, this.#first + direction * this.#pageSize);
    if (first === this.#first || first >= this.#matches.length) return false;
    this.#filling = this.#showPage(first, 0);
    return this.work(FIRST_SLICE_MS);
  }

  toggleSearch(): boolean {
    return this.turn(-1);
  }

  deleteSelected(): void {
    const { selected, selectedIndex = 0 } = this.pager;
    if (!selected) return;
    this.editor.options.history().delete([selected.command]);
    this.#matches.splice(this.#first + selectedIndex, 1);
    if (this.#all.includes(selected.command)) this.#all.splice(this.#all.indexOf(selected.command), 1);
    this.#filling = this.#first < this.#matches.length
      ? this.#showPage(this.#first, selectedIndex)
      : this.#showPage(Math.max(0, this.#first - this.#pageSize), Infinity);
    this.settle();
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

  *#search(text: string): Steps {
    for (const query of [{ wildcards: true }, { match: "subsequence" }] as const) {
      this.#source = this.editor.options.history().scan({ text, caseSensitive: isCaseSensitive(text), ...query });
      this.#matches = [];
      yield* this.#findUpTo(0);
      if (this.#matches.length > 0) break;
    }
    yield* this.#showPage(0, 0);
  }

  *#findUpTo(index: number): Steps {
    for (let next; this.#matches.length <= index && !(next = this.#source.next()).done;) {
      if (next.value) this.#matches.push(next.value.command);
      else yield;
    }
  }

  *#showPage(first: number, selected: number): Steps {
    const { pager } = this;
    // One more than fits tells whether there is another page.
    yield* this.#findUpTo(first + this.#pageSize);
    const commands = this.#matches.slice(first, first + this.#pageSize);
    this.#first = first;
    pager.items = commands.map((command) => this.#itemFor(command));
    pager.selectedIndex = commands.length > 0 ? Math.min(selected, commands.length - 1) : undefined;
    this.#describePosition();
    this.showSelection();
  }

  *#count(): Steps {
    for (const entry of this.editor.options.history().scan({})) {
      if (entry) this.#all.push(entry.command);
      else yield;
    }
  }

  #describePosition(): void {
    const all = this.#all;
    const [first, next] = [this.#matches[this.#first], this.#matches.at(this.#first + this.#pageSize)];
    const isWorthSaying = !this.#counting && (this.#first > 0 || next !== undefined);
    this.pager.note = isWorthSaying
      ? msg(
        "Items %d to %d of %d",
        all.indexOf(first) + 1,
        next === undefined ? all.length : all.indexOf(next),
        all.length,
      )
      : undefined;
  }

  #itemFor(command: string): Item {
    const text = command.slice(0, LONGEST_LABEL);
    const { session, shell } = this.editor;
    const runs = highlight(text, { features: shell.features.syntax });
    const colorAt = (at: number) => session.styles.syntax(runAt(runs, at));
    return { command, labels: [{ prefix: "► ", text }], description: "", colorAt };
  }
}
