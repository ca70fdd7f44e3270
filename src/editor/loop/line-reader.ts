// Reads one line: takes keys while there are any, and draws, colours and suggests in the pauses between them.
import type { Task } from "../../interp/runtime/task.ts";
import type { InputFunctionTable } from "../core/dispatcher.ts";
import type { EditorSession } from "../core/session.ts";
import type { Tty } from "../tty/tty.ts";
import { DiskCheck } from "./disk-check.ts";
import { SIGNALS } from "../../host/signals.ts";
import type { InputEvent } from "../../terminal/key-decoder.ts";
import { CTRL, keyPress } from "../../terminal/keys.ts";
import { commandLineOf } from "../core/command-line.ts";
import { Editor, type EditorOptions } from "../core/editor.ts";
import type { InputFunctionName } from "../bindings/function-names.ts";
import { keyBindingsLoaderOf } from "../bindings/loader.ts";
import { paste } from "../core/paste.ts";
import { STOP_MOUSE_REPORTS } from "../tty/protocols.ts";

/** How often an idle prompt looks for other shells' universal variables, if it cannot watch their file. */
const POLL_MS = 250;
/** Once colouring has taken longer than this, as on a slow disk, it waits for a pause in the typing. */
const QUICK_COLORING_MS = 8;
const TYPING_PAUSE_MS = 250;
/** If the disk has not answered so long after a key, the line is coloured without it. */
const DISK_PATIENCE_MS = 50;
/** The line is drawn at least this often while keys pour in. */
const BUSY_DRAWING_MS = 100;
/** How long a search of the history goes on before it looks for a key. */
const SLICE_MS = 0.5;
const FRAME_MS = 16;
const MOST_FAULTS_IN_A_ROW = 3;

let inputFunctions: Promise<InputFunctionTable> | undefined;
const loadInputFunctions = () => inputFunctions ??= import("../commands/index.ts");

export class LineReader {
  readonly editor: Editor;
  #lastEventTime = 0;
  #lastDrawingTime = performance.now();
  #coloringIsSlow = false;

  readonly #disk = new DiskCheck(() => this.editor.wake());

  constructor(session: EditorSession, tty: Tty, task: Task, options: Omit<EditorOptions, "inputFunctions">) {
    this.editor = new Editor(session, tty, task, { ...options, inputFunctions: loadInputFunctions });
  }

  /** Edits until the line is accepted or given up, and leaves the cursor on a new line. */
  async run(queued: readonly InputFunctionName[] = []): Promise<Editor["outcome"]> {
    const { editor } = this;
    const { shell, tty } = editor;
    const { editors } = commandLineOf(shell);
    const { onCursorReport } = tty;
    const releaseInterrupts = commandLineOf(shell).takeInterrupts(() => this.#interrupted());
    tty.onCursorReport = (position) => editor.view.cursorReported(position);
    editors.push(editor);
    try {
      await editor.prompts.refresh();
      await editor.dispatcher.loadFunctions();
      await editor.dispatcher.runCommands(queued.filter((name) => !/leave-line|-jump(-till)?$/.test(name)));
      await this.#takeSteps();
      await this.#finish();
      return editor.outcome;
    } finally {
      editor.prompts.abandon();
      editor.suggestions.hold();
      editor.dispatcher.release();
      editors.splice(editors.indexOf(editor), 1);
      releaseInterrupts();
      tty.onCursorReport = onCursorReport;
    }
  }

  async #takeSteps(): Promise<void> {
    const { editor } = this;
    for (let faults = 0; !editor.outcome;) {
      try {
        await this.#step();
        this.#applyLimit();
        faults = 0;
      } catch (error) {
        if (++faults > MOST_FAULTS_IN_A_ROW) throw error;
        editor.reportFault(error);
      }
    }
  }

  async #step(): Promise<void> {
    const { editor } = this;
    const { shell, prompts, dispatcher, tty: { keyboard } } = editor;
    if (shell.scheduler.needsAttention) return editor.runUserCode((task) => shell.scheduler.attend(task));
    const loader = keyBindingsLoaderOf(shell);
    if (loader.isDue(editor.task)) return editor.runUserCode((task) => loader.load(task));
    editor.keepCursorOnText();
    if (prompts.isDue) return prompts.refresh();
    if (await dispatcher.dispatch()) return;
    const event = keyboard.next();
    if (event) {
      this.#lastEventTime = performance.now();
      if (this.#lastEventTime - this.#lastDrawingTime > BUSY_DRAWING_MS) this.#draw();
      return this.#handle(event);
    }
    if (keyboard.isClosed) editor.outcome = "exit";
    else if (editor.task.interrupt.signal && editor.options.isQuestion) editor.outcome = "cancelled";
    else await this.#idle();
  }

  async #handle(event: InputEvent): Promise<void> {
    const { editor } = this;
    if (event.kind === "key") {
      if (event.key.name === "ctrl-c" && editor.options.isQuestion) editor.outcome = "cancelled";
      else editor.dispatcher.press(event.key);
    } else if (event.kind === "paste") {
      while (await editor.dispatcher.dispatch(false));
      paste(editor, event.text);
    } else if (event.kind === "focus") await editor.emit(event.focused ? "fish_focus_in" : "fish_focus_out");
    else if (event.kind === "mouse") {
      editor.shell.diagnostics.debug("reader", "mouse event");
      // The editor never turns mouse reports on, so a program left them on. Clicks on a marked prompt still arrive.
      editor.tty.send(STOP_MOUSE_REPORTS);
      if (event.pressed && event.button === 0) await this.#click(event);
    }
  }

  async #click(position: { readonly row: number; readonly column: number }): Promise<void> {
    const { editor } = this;
    const place = await editor.view.locate(position);
    if (typeof place === "number") {
      editor.closeChoices();
      editor.buffer.cursor = place;
    } else if (place && editor.menu) {
      const { pager } = editor.menu;
      pager.selectedIndex = pager.indexAt(place) ?? pager.selectedIndex;
      editor.menu.showSelection();
    }
  }

  async #idle(): Promise<void> {
    const { editor } = this;
    const { view, tty: { keyboard } } = editor;
    if (view.flash && view.flash.until <= performance.now()) view.flash = undefined;
    editor.suggestions.follow();
    this.#draw();
    let timeLeft = Math.min(editor.dispatcher.timeLeft, (view.flash?.until ?? Infinity) - performance.now());
    if (keyboard.hasEvent()) return;
    const { coloring, buffer, task, options: { shellSyntax } } = editor;
    const isColorDue = shellSyntax && !(coloring.isCurrent(buffer) && coloring.isComplete);
    const usesDisk = !isColorDue || this.#disk.ask(task, buffer.text);
    if (isColorDue && (usesDisk || !coloring.isCurrent(buffer))) {
      const pause = !usesDisk ? DISK_PATIENCE_MS : this.#coloringIsSlow ? TYPING_PAUSE_MS : 0;
      const pauseLeft = this.#lastEventTime + pause - performance.now();
      if (pauseLeft <= 0) return this.#color(usesDisk);
      timeLeft = Math.min(timeLeft, pauseLeft);
    }
    if (this.#search(usesDisk)) return task.yieldIfDue();
    if (editor.options.shellSyntax) editor.session.warmUp();
    await this.#wait(performance.now() + timeLeft);
    this.#lastDrawingTime = performance.now();
  }

  /** Continues the searches until a key comes or a frame is due. Returns false if none is under way. */
  #search(usesDisk: boolean): boolean {
    const { menu, suggestions, tty: { keyboard } } = this.editor;
    const slice = () => menu?.work?.(SLICE_MS) || usesDisk && suggestions.work(SLICE_MS);
    if (!slice()) return false;
    for (const end = performance.now() + FRAME_MS; performance.now() < end && !keyboard.hasEvent() && slice(););
    return true;
  }

  async #wait(deadline: number): Promise<void> {
    const { shell, task, prompts, suggestions, tty: { keyboard }, session: { variablesWatch: watch } } = this.editor;
    const holdLeft = Math.min(deadline, this.#lastEventTime + TYPING_PAUSE_MS) - performance.now();
    const isBusy = prompts.isRunning || suggestions.isCompleting || this.#disk.isWaiting;
    if (holdLeft > 0 && !isBusy && keyboard.hold(holdLeft)) return;
    while (performance.now() < deadline && !keyboard.isClosed) {
      if (watch?.takeChange(task.files)) await shell.variables.refreshUniversal(task);
      const patience = watch?.isWatching === false ? POLL_MS : Infinity;
      if (await keyboard.wait(Math.min(patience, deadline - performance.now()))) return;
    }
  }

  #draw(): void {
    this.editor.view.draw();
    this.#lastDrawingTime = performance.now();
  }

  #color(usesDisk: boolean): void {
    const start = performance.now();
    this.editor.coloring.update(this.editor.task, this.editor.buffer, usesDisk);
    this.#coloringIsSlow = performance.now() - start > QUICK_COLORING_MS;
  }

  #interrupted(): void {
    const { dispatcher, prompts, tty } = this.editor;
    if (dispatcher.interrupt) return dispatcher.interrupt.raise(SIGNALS.INT);
    prompts.abandon();
    tty.keyboard.add({ kind: "key", key: keyPress({ base: "c", modifiers: CTRL }, "\x03") });
  }

  #applyLimit(): void {
    const { editor } = this;
    const { buffer, options: { maxCharacters } } = editor;
    if (!maxCharacters || buffer.text.length < maxCharacters) return;
    const characters = [...buffer.text];
    if (characters.length < maxCharacters) return;
    buffer.replace(characters.slice(0, maxCharacters).join("").length, buffer.text.length, "");
    editor.outcome ??= "accepted";
  }

  async #finish(): Promise<void> {
    const { editor } = this;
    editor.closeChoices();
    if (editor.tty.keyboard.isClosed) return;
    await editor.prompts.finish();
    const { task, buffer: { text } } = editor;
    if (editor.options.shellSyntax) editor.coloring.update(task, { text, cursor: -1 }, !this.#disk.holdsUp(task, text));
    await editor.tty.collectAnswers();
    if (editor.outcome === "accepted") editor.options.onAccept?.(editor.buffer.text);
    editor.view.leave();
  }
}
