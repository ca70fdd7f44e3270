// The alt-r browser: commands that hold the typed words, with when, where and how they ran.
import { highlight } from "../../highlight/highlight.ts";
import { type Message, msg } from "../../i18n/message.ts";
import type { Task } from "../../interp/runtime/task.ts";
import type { HistoryEntry, HistoryQuery } from "../../store/history.ts";
import { dirname, joinPath, withTilde } from "../../text/paths.ts";
import { bindingsOf, DEFAULT_MODE } from "../bindings/bindings.ts";
import type { InputFunctionName } from "../bindings/function-names.ts";
import type { Editor, Menu } from "../core/editor.ts";
import { runAt } from "../display/coloring.ts";
import { type HistoryRow, HistoryTable, LONGEST_SHOWN } from "../display/history-table.ts";
import { isCaseSensitive } from "../history/search.ts";
import type { Range } from "../line/buffer.ts";
import { lineEnd, lineStart } from "../line/motions.ts";

/** Most searches fill the page within this, so that it is drawn only once. */
const FIRST_SLICE_MS = 3;
const REPOSITORY_MARKS = [".git", ".hg", ".jj"];

interface Scope {
  readonly label: Message;
  readonly query: HistoryQuery;
}

export class HistoryBrowser implements Menu {
  readonly pager: HistoryTable;
  readonly #range: Range;
  /** The first is in force. */
  readonly #scopes: Scope[];
  #onlySuccesses = false;
  #words: string[] = [];
  #found: HistoryEntry[] = [];
  /** Undefined once it has run out. */
  #search: Iterator<HistoryEntry | undefined> | undefined;
  #rows = new WeakMap<HistoryEntry, HistoryRow>();

  constructor(private readonly editor: Editor) {
    const { buffer: { text, cursor }, task, session } = editor;
    this.#range = { start: lineStart(text, cursor), end: lineEnd(text, cursor) };
    const root = repositoryOf(task);
    this.#scopes = [
      { label: msg("all folders"), query: {} },
      { label: msg("this folder"), query: { cwd: task.pwd } },
      ...root ? [{ label: msg("this repository"), query: { within: root } }] : [],
    ];
    const typed = text.slice(this.#range.start, this.#range.end);
    this.pager = new HistoryTable(typed, (entry) => this.#describe(entry), session.styles.named("fish_color_error"));
    this.filter();
  }

  nextScope(): void {
    this.#scopes.push(this.#scopes.shift()!);
    this.filter();
  }

  toggleSearch(): boolean {
    this.#onlySuccesses = !this.#onlySuccesses;
    this.filter();
    return true;
  }

  filter(): void {
    const { pager } = this;
    const { text } = pager.searchField;
    const [scope] = this.#scopes;
    this.#search = this.editor.options.history().scan({
      text,
      match: "words",
      caseSensitive: isCaseSensitive(text),
      status: this.#onlySuccesses ? 0 : undefined,
      withResults: true,
      ...scope.query,
    });
    this.#words = text.match(/\S+/g) ?? [];
    this.#rows = new WeakMap();
    pager.entries = this.#found = [];
    pager.selectedIndex = 0;
    pager.footer = [
      this.#setting("history-browser", scope.label),
      this.#setting("pager-toggle-search", this.#onlySuccesses ? msg("only successes") : msg("any status")),
    ].join("  ");
    this.work(FIRST_SLICE_MS);
  }

  work(milliseconds: number): boolean {
    const wasSearching = this.pager.isSearching;
    return this.#findUpTo(this.pager.wanted, milliseconds) || wasSearching;
  }

  /** A key that acts on the selection needs only that entry and the next. */
  settle(): void {
    this.#findUpTo((this.pager.selectedIndex ?? 0) + 1, Infinity);
  }

  showSelection(): void {
    this.work(FIRST_SLICE_MS);
  }

  /** With nothing found, what was searched for becomes the command. */
  accept(): void {
    const { start, end } = this.#range;
    this.editor.buffer.replace(start, end, this.pager.selected?.command ?? this.pager.searchField.text);
  }

  deleteSelected(): void {
    const { selected } = this.pager;
    if (!selected) return;
    this.editor.options.history().delete([selected.command]);
    this.#found.splice(this.#found.indexOf(selected), 1);
  }

  /** Returns false if there was nothing to do. */
  #findUpTo(count: number, milliseconds: number): boolean {
    const isDue = () => this.#search !== undefined && this.#found.length < count;
    const wasDue = isDue();
    for (const end = performance.now() + milliseconds; isDue() && performance.now() < end;) {
      const { done, value } = this.#search!.next();
      if (done) this.#search = undefined;
      else if (value) this.#found.push(value);
    }
    this.pager.isSearching = isDue();
    return wasDue;
  }

  /** A filter's state, after the key that changes it. */
  #setting(name: InputFunctionName, state: Message): string {
    const { shell, task } = this.editor;
    const key = bindingsOf(shell).keyFor(name, task.text("fish_bind_mode") || DEFAULT_MODE);
    return `${key ? `${key}: ` : ""}${task.translate(state)}`;
  }

  #describe(entry: HistoryEntry): HistoryRow {
    if (!this.#rows.has(entry)) {
      const { session, shell, task } = this.editor;
      const text = entry.command.slice(0, LONGEST_SHOWN);
      const runs = highlight(text, { features: shell.features.syntax });
      const searched = isCaseSensitive(this.#words.join("")) ? text : text.toLowerCase();
      const matches = this.#words.map((word) => [searched.indexOf(word), word.length]).filter(([start]) => start >= 0);
      const isMatch = (at: number) => matches.some(([start, length]) => at >= start && at < start + length);
      this.#rows.set(entry, {
        folder: withTilde(entry.cwd ?? "", task.text("HOME")),
        colorAt: (at) => session.styles.syntax(runAt(runs, at), isMatch(at) ? "match" : undefined),
      });
    }
    return this.#rows.get(entry)!;
  }
}

function repositoryOf({ files, pwd }: Task): string | undefined {
  for (let folder = pwd;; folder = dirname(folder)) {
    if (REPOSITORY_MARKS.some((mark) => files.stat(joinPath(folder, mark)))) return folder;
    if (folder === dirname(folder)) return undefined;
  }
}
