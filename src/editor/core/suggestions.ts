// Autosuggestions: from the history first, then from completions, which may take their time.
import { ShellLookups } from "../../highlight/lookups.ts";
import type { Range } from "../line/buffer.ts";
import { LONGEST_ANALYSED } from "../display/coloring.ts";
import type { Editor } from "./editor.ts";
import { isCaseSensitive } from "../history/search.ts";
import { suggestFromHistory } from "../history/suggestion.ts";
import { lineEnd, lineStart, type Motion, nextCharacter } from "../line/motions.ts";
import { advance, type Steps } from "../timing.ts";

interface Suggestion {
  /** Where the text that it continues begins: at the start of the buffer, or of one line. */
  readonly start: number;
  /** From `start` on, with what was typed. */
  readonly text: string;
  /** The history entry that it comes from. */
  readonly command?: string;
}

/** The command line with the suggested part, which the range marks, put in. */
export interface Suggested extends Range {
  readonly text: string;
}

export class Suggestions {
  #current: Suggestion | undefined;
  /** The text that was last suggested for. */
  #basis: string | undefined;
  /** The suggestion that the last key contradicted. It returns if that key is erased. */
  #lost: { readonly basis: string | undefined; readonly suggestion: Suggestion } | undefined;
  /** The search that is under way. */
  #looking: Steps | undefined;
  /** No history entry starts with this, so none starts with anything longer. */
  #unknownPrefix: string | undefined;
  #successes: { readonly folder: string; readonly commands: readonly string[] } | undefined;
  #completing: AbortController | undefined;

  constructor(private readonly editor: Editor) {}

  get #isWanted(): boolean {
    const { options, task, search, field, buffer } = this.editor;
    return !options.isQuestion && !search && field === buffer && buffer.text.length <= LONGEST_ANALYSED &&
      task.text("fish_autosuggestion_enabled") !== "0";
  }

  get isCompleting(): boolean {
    return this.#completing?.signal.aborted === false;
  }

  /** The history entry that is being suggested. */
  get command(): string | undefined {
    return this.shown() && this.#current?.command;
  }

  shown(): Suggested | undefined {
    const suggestion = this.#current;
    const typed = suggestion && this.#isWanted ? this.#typedPartOf(suggestion) : undefined;
    if (!suggestion || typed === undefined || typed.length >= suggestion.text.length) return undefined;
    const { text } = this.editor.buffer;
    const start = suggestion.start + typed.length;
    const rest = suggestion.text.slice(typed.length);
    if (rest.includes("\n") && start < text.length) return undefined;
    // Capitals that the user chose stay in view; otherwise the suggestion's own are shown.
    const head = isCaseSensitive(typed.slice(typed.lastIndexOf(" ") + 1))
      ? typed
      : suggestion.text.slice(0, typed.length);
    return { text: text.slice(0, suggestion.start) + head + rest + text.slice(start), start, end: start + rest.length };
  }

  /** Whether the cursor is where moving right would move into the suggestion. */
  get isAtCursor(): boolean {
    const { buffer: { text, cursor }, staysOnText } = this.editor;
    const start = this.shown()?.start;
    return cursor === start || (staysOnText && nextCharacter(text, cursor) === start);
  }

  /** Takes the suggestion as far as the motion goes, or all of it. */
  accept(motion?: Motion): boolean {
    const shown = this.shown();
    if (!shown) return false;
    const { start, text } = this.#current!;
    const { buffer } = this.editor;
    const from = shown.start - start;
    const length = motion ? Math.max(motion(text, from), nextCharacter(text, from)) : text.length;
    const accepted = buffer.text.slice(0, start) + text.slice(0, length);
    buffer.become({ text: accepted + buffer.text.slice(shown.start), cursor: accepted.length });
    return true;
  }

  /** Shows nothing for the line as it stands, as after erasing. */
  hold(): void {
    const { text } = this.editor.buffer;
    if (text !== this.#basis) this.#current = this.#lost?.basis === text ? this.#lost.suggestion : undefined;
    this.#basis = text;
    this.#looking = undefined;
    this.#completing?.abort("outdated");
  }

  suppress(): boolean {
    const wasShown = this.shown() !== undefined;
    this.#current = this.#lost = undefined;
    this.hold();
    return wasShown;
  }

  /** Looks again although the line is the same. */
  renew(): void {
    this.suppress();
    this.#looking = this.#look();
  }

  /** Takes note of an edit. */
  follow(): void {
    const { text } = this.editor.buffer;
    if (text === this.#basis) return;
    this.#completing?.abort("outdated");
    if (this.#current && !this.shown()) {
      this.#lost = { basis: this.#basis, suggestion: this.#current };
      this.#current = undefined;
    }
    this.#basis = text;
    this.#looking = this.#look();
  }

  /** Continues the search for up to `milliseconds`. Returns false if none is under way. */
  work(milliseconds: number): boolean {
    if (!this.#looking) return false;
    if (!advance(this.#looking, milliseconds)) this.#looking = undefined;
    return true;
  }

  *#look(): Steps {
    const { text, cursor } = this.editor.buffer;
    if (!this.#isWanted || !text.trim()) return;
    const end = lineEnd(text, cursor);
    const found = (yield* this.#fromHistory(0, text)) ??
      (text.includes("\n") ? yield* this.#fromHistory(lineStart(text, cursor), text.slice(0, end)) : undefined);
    if (found && text.startsWith(found.text.slice(0, end - found.start), found.start)) this.#current = found;
    else this.#complete(text.slice(0, end), cursor === end, found).catch((error) => this.editor.reportFault(error));
  }

  #typedPartOf({ start, text: suggested }: Suggestion): string | undefined {
    const { text, cursor } = this.editor.buffer;
    if (cursor < start || (start > 0 && text[start - 1] !== "\n")) return undefined;
    const typed = text.slice(start, start === 0 && suggested.includes("\n") ? text.length : lineEnd(text, cursor));
    return typed && suggested.toLowerCase().startsWith(typed.toLowerCase()) ? typed : undefined;
  }

  *#fromHistory(start: number, upToEnd: string): Steps<Suggestion | undefined> {
    const { options, task, buffer } = this.editor;
    const typed = upToEnd.slice(start);
    if (!typed.trim() || (this.#unknownPrefix && typed.startsWith(this.#unknownPrefix))) return undefined;
    const oneLine = start > 0 || upToEnd.length < buffer.text.length;
    const successes = this.#successes?.folder === task.pwd ? this.#successes : this.#successes = {
      folder: task.pwd,
      commands: yield* options.history().successesIn(task.pwd),
    };
    const found = yield* suggestFromHistory(
      options.history(),
      typed,
      oneLine,
      new ShellLookups(task),
      successes.commands,
    );
    if (found === "unknown") this.#unknownPrefix = typed;
    return typeof found === "object" ? { start, ...found } : undefined;
  }

  /** A completion in the case that was typed beats `fallback`, a history entry that differs in case. */
  async #complete(typed: string, isAtEnd: boolean, fallback: Suggestion | undefined): Promise<void> {
    const { editor } = this;
    const task = editor.shell.internalTask(editor.task);
    const start = lineStart(typed, typed.length);
    const isPointless = /['"]$/.test(typed) || !typed.slice(start).trim() || (!isAtEnd && /\s$/.test(typed));
    // The task itself runs on, since it may be halfway through loading a file of completions.
    const { signal } = this.#completing = new AbortController();
    this.#current ??= fallback;
    const { suggestCompletion } = await import("../../complete/engine.ts");
    const text = isPointless ? undefined : await suggestCompletion(task, typed, signal);
    if (signal.aborted) return;
    this.#completing = undefined;
    const isBetter = text !== undefined && (!fallback || text.startsWith(typed));
    this.#current = isBetter ? { start, text: text.slice(start) } : fallback;
    editor.wake();
  }
}
