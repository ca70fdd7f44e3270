// Puts an editor's state on the screen.
import { msg } from "../../i18n/message.ts";
import { lineIndents } from "../../syntax/indentation.ts";
import { cellsOf, type Position, type PromptLine, truncated } from "../../terminal/screen-cells.ts";
import { DumbScreen } from "../../terminal/screen-dumb.ts";
import { type Layout, layOut, type Panel, type Scene } from "../../terminal/screen-layout.ts";
import { promptLines } from "../../terminal/screen-prompt.ts";
import { Screen } from "../../terminal/screen.ts";
import type { Range } from "../line/buffer.ts";
import { LONGEST_ANALYSED } from "../display/coloring.ts";
import type { Editor } from "./editor.ts";
import type { Chooser } from "../display/pager.ts";
import { CLEAR_SCREEN, freshLine, PROMPT_END, PROMPT_START, QUERY, scrollUp } from "../tty/protocols.ts";
import type { Overlay } from "../display/styles.ts";
import type { Suggested } from "./suggestions.ts";

const MASK = "●";

export class View {
  /** Text that is highlighted briefly, as a visual bell. */
  flash: (Range & { readonly until: number }) | undefined;
  /** While Tab is at work: the text that was typed meanwhile, and whether to say that it is working. */
  waiting: { readonly typed: string; readonly isNoticeShown: boolean } | undefined;
  readonly #screen = new Screen();
  readonly #dumbScreen = new DumbScreen();
  #size;
  #layout: Layout | undefined;
  #prompt: { readonly lines: PromptLine[]; readonly right: PromptLine } | undefined;
  /** The screen row of the prompt's first line. The terminal is asked only when it matters. */
  #origin: number | undefined;
  #rowWhenAsked: number | undefined;
  #reportedColumn: number | undefined;

  constructor(private readonly editor: Editor) {
    this.#size = editor.tty.size;
  }

  /** The prompt has new text, or something else may have written over the line. */
  invalidate(isOverwritten = false): void {
    this.#prompt = undefined;
    if (!isOverwritten) return;
    this.#screen.forget();
    this.#dumbScreen.forget();
    this.#origin = undefined;
  }

  draw(): void {
    this.editor.tty.write(this.#render());
  }

  /** Draws the line as it should stay, with `mark` after it, and goes on to a new line. */
  leave(mark = ""): void {
    const { tty } = this.editor;
    this.#dumbScreen.forget();
    tty.write(this.#render({ mark }) + (tty.isDumb ? this.#dumbScreen : this.#screen).leave());
    this.#origin = undefined;
  }

  /** Makes sure that the next prompt starts a line of its own. */
  startLine(): void {
    const { tty } = this.editor;
    tty.write(freshLine(tty.size.columns, tty.isDumb));
    this.#screen.restart();
    this.#dumbScreen.restart();
    this.#origin = undefined;
  }

  clear(): void {
    this.editor.tty.send(CLEAR_SCREEN);
    this.#screen.restart();
    this.#dumbScreen.forget();
    this.#origin = 0;
  }

  async pushToScrollback(): Promise<void> {
    const origin = await this.#findOrigin();
    if (!origin) return;
    this.editor.tty.send(scrollUp(origin));
    this.#origin = 0;
  }

  /** The offset in the line, or the place in the pager, that is shown at a position on the screen. */
  async locate({ row, column }: Position): Promise<number | Position | undefined> {
    const origin = await this.#findOrigin();
    return origin === undefined ? undefined : this.#layout?.locate({ row: row - origin, column });
  }

  /** Starts again on a new line if something has printed over the line, which shows in where the cursor is. */
  async stepAsideForOutput(): Promise<void> {
    const { tty } = this.editor;
    if (!this.#layout || !tty.isEditing || !tty.answersQuestions || this.#rowWhenAsked !== undefined) return;
    const { column } = this.#layout.cursor;
    this.#origin = this.#reportedColumn = undefined;
    this.#knownOrigin();
    await tty.collectAnswers();
    if ((this.#reportedColumn ?? column) !== column && !this.editor.outcome) this.startLine();
    this.editor.wake();
  }

  cursorReported({ row, column }: Position): void {
    this.#reportedColumn = column;
    this.#origin = Math.max(0, row - (this.#rowWhenAsked ?? this.#screen.cursorRow));
    this.#rowWhenAsked = undefined;
    this.editor.wake();
  }

  async #findOrigin(): Promise<number | undefined> {
    this.draw();
    if (this.#knownOrigin() === undefined) await this.editor.tty.collectAnswers();
    return this.#origin === undefined ? undefined : this.#knownOrigin();
  }

  /** The origin if it is known. Otherwise asks the terminal, without waiting for the answer. */
  #knownOrigin(): number | undefined {
    const { tty } = this.editor;
    if (this.#origin !== undefined) return Math.max(0, Math.min(this.#origin, this.#size.rows - this.#screen.reach));
    if (this.#rowWhenAsked !== undefined || !tty.answersQuestions) return;
    this.#rowWhenAsked = this.#screen.cursorRow;
    tty.ask(QUERY.cursor);
  }

  #render(final?: { readonly mark: string }): string {
    const { tty, prompts, buffer, options } = this.editor;
    const mask = (text: string) => options.masked ? MASK.repeat([...text].length) : text;
    if (tty.isDumb) {
      return this.#dumbScreen.draw(prompts.texts.mode + prompts.texts.left, mask(buffer.text) + (final?.mark ?? ""));
    }
    if (tty.size !== this.#size) this.#resize();
    const scene = this.#scene(final);
    const masked = options.masked &&
      { text: mask(buffer.text), cursor: mask(buffer.text.slice(0, buffer.cursor)).length };
    this.#layout = layOut({ ...scene, ...masked });
    return this.#screen.draw(this.#layout, this.#size.columns);
  }

  #resize(): void {
    const { tty, task } = this.editor;
    const setting = task.text("fish_handle_reflow");
    const reflows = setting === undefined
      ? !task.variable("XTERM_VERSION") && task.text("TERM") !== "linux"
      : setting !== "1";
    this.#screen.resized(tty.size.columns, this.#size.columns, reflows);
    if (tty.size.columns !== this.#size.columns) this.editor.prompts.invalidate();
    this.#size = tty.size;
    this.#prompt = this.#origin = undefined;
  }

  #scene(final?: { readonly mark: string }): Scene {
    const { editor } = this;
    const { buffer, session: { styles }, tty } = editor;
    const typedAhead = final ? undefined : this.#typedAhead();
    const suggested = final ? undefined : typedAhead ?? editor.suggestions.shown();
    const text = (suggested?.text ?? buffer.text) + (final?.mark ?? "");
    const ghost = suggested ?? { start: buffer.text.length, end: text.length };
    const ghostStyle = styles.named(
      final ? "fish_color_cancel" : typedAhead ? "fish_color_normal" : "fish_color_autosuggestion",
    );
    const runAt = editor.coloring.runsFor(buffer.text);
    const overlayAt = final ? undefined : this.#overlays();
    const pager = final ? undefined : editor.menu?.pager;
    const { lines, right } = this.#prompt ??= this.#measurePrompts();
    return {
      size: this.#size,
      widths: styles.widths,
      prompt: lines,
      rightPrompt: right,
      text,
      cursor: typedAhead?.end ?? buffer.cursor,
      suggestionStart: !typedAhead && suggested?.end === text.length ? suggested.start : undefined,
      room: () => tty.answersQuestions ? this.#size.rows - (this.#knownOrigin() ?? this.#size.rows) : this.#size.rows,
      styleAt(at) {
        if (at >= ghost.end) at -= ghost.end - ghost.start;
        else if (at >= ghost.start) return ghostStyle;
        return styles.syntax(runAt(at), overlayAt?.(at));
      },
      indentAt: this.#indents(text),
      panel: pager ? (mostRows) => this.#renderPager(pager, mostRows) : final ? undefined : this.#notice(),
      isFinal: final !== undefined,
    };
  }

  #typedAhead(): Suggested | undefined {
    const { text, cursor } = this.editor.buffer;
    const typed = this.waiting?.typed;
    if (!typed) return undefined;
    return { text: text.slice(0, cursor) + typed + text.slice(cursor), start: cursor, end: cursor + typed.length };
  }

  #notice(): Scene["panel"] {
    if (!this.waiting?.isNoticeShown) return undefined;
    const { session: { styles }, task } = this.editor;
    const cells = cellsOf(task.translate(msg("completing…")), styles.named("fish_pager_color_progress"), styles.widths);
    return () => ({ rows: [truncated(cells, this.#size.columns)] });
  }

  #overlays(): (offset: number) => Overlay | undefined {
    const { selection, search, coloring, buffer } = this.editor;
    const found = this.flash ?? search?.found;
    const covers = (range: Range | undefined, at: number) => range && at >= range.start && at < range.end;
    return (at) => {
      if (covers(selection, at)) return "selection";
      return covers(found, at) ? "search_match" : coloring.isPaired(buffer, at) ? "match" : undefined;
    };
  }

  #indents(text: string): (lineStart: number) => number {
    const { options, shell } = this.editor;
    if (!options.shellSyntax || text.length > LONGEST_ANALYSED || !text.includes("\n")) return () => 0;
    const byStart = new Map<number, number>();
    let start = 0;
    for (const level of lineIndents(text, shell.features.syntax)) {
      byStart.set(start, level);
      start = text.indexOf("\n", start) + 1;
    }
    return (lineStart) => byStart.get(lineStart) ?? 0;
  }

  #measurePrompts(): { lines: PromptLine[]; right: PromptLine } {
    const { prompts: { texts }, session: { styles }, tty } = this.editor;
    const [start, end] = tty.marksPrompts ? [PROMPT_START, PROMPT_END] : ["", ""];
    return {
      lines: promptLines(start + texts.mode + texts.left + end, this.#size.columns, styles.widths),
      right: promptLines(texts.right, Infinity, styles.widths)[0],
    };
  }

  #renderPager(pager: Chooser, mostRows: number): Panel {
    const { session: { styles }, task } = this.editor;
    return pager.render({
      columns: this.#size.columns,
      screenRows: this.#size.rows,
      widths: styles.widths,
      progressStyle: styles.named("fish_pager_color_progress"),
      fieldStyle: "\x1b[;4m",
      styleOf: (part, kind) => styles.pager(part, kind),
      translate: (message) => task.translate(message),
    }, mostRows);
  }
}
