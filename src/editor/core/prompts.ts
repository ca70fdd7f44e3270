// Runs the prompt functions. One that waits long for a program goes on in the background while the user types.
import { Interrupt } from "../../interp/streams/interrupt.ts";
import type { Task } from "../../interp/runtime/task.ts";
import { ELLIPSIS, harmless } from "../../terminal/screen-cells.ts";
import { RESET } from "../../terminal/style.ts";
import { basename, withTilde } from "../../text/paths.ts";
import { quirksOf } from "../tty/quirks.ts";
import type { Editor } from "./editor.ts";
import { settlesWithin } from "../timing.ts";
import { showTitle } from "./title.ts";

/** How long a prompt's programs may hold up a key, and how long the line may stay blank while no key waits. */
const PATIENCE_MS = 50;
const BLANK_MS = 400;
const FALLBACK = "> ";
const DIM = "\x1b[;2m";

export interface PromptTexts {
  readonly mode: string;
  readonly left: string;
  readonly right: string;
}

/** A function to call, or for `read` the code that prints each prompt. */
export type PromptSource = { readonly function: string } | { readonly left: string; readonly right: string };

export class Prompts {
  texts: PromptTexts = { mode: "", left: FALLBACK, right: "" };
  /** The folder in which `texts` were made. */
  #folder: string | undefined;
  #stale: "all" | "mode" | undefined = "all";
  /** Cancels the prompt functions that are running. */
  #run: Interrupt | undefined;
  /** The run that was too slow, and continues in the background. */
  #overtaken: Interrupt | undefined;
  /** A prompt that changes a colour each time it runs must not run for ever. */
  #mayFollowColors = true;

  constructor(private readonly editor: Editor, private readonly source: PromptSource) {
    this.#standInIfMoved();
  }

  get isRunning(): boolean {
    return this.#run !== undefined;
  }

  get isDue(): boolean {
    return this.#stale !== undefined && !this.#run;
  }

  /** Whether the running input function was called by a prompt function. */
  get areCalling(): boolean {
    return this.#run !== undefined && this.editor.caller?.interrupt === this.#run;
  }

  /** Has the prompts run again before the next key, unless they themselves are asking. */
  invalidate(what: "all" | "mode" = "all"): void {
    if (this.areCalling) return;
    if (this.#stale !== "all") this.#stale = what;
    this.editor.wake();
  }

  colorsChanged(): void {
    if (this.#run && !this.#mayFollowColors) return;
    this.#mayFollowColors &&= !this.#run;
    this.#stale = "all";
    this.editor.wake();
  }

  async refresh(): Promise<void> {
    const { session, task, tty } = this.editor;
    const programsBefore = session.programsStarted;
    const shown = Promise.withResolvers<void>();
    const running = this.#start([], shown.resolve);
    const mayGoOn = "function" in this.source && task.text("shoal_async_prompt") !== "0" &&
      !quirksOf(task.shell).copiesPrompt;
    // Keys do not wait for the title, which comes last.
    const awaited = mayGoOn ? Promise.race([running, shown.promise]) : running;
    const blankUntil = performance.now() + BLANK_MS;
    while (!await settlesWithin(awaited, PATIENCE_MS)) {
      const isAwaited = () => performance.now() > blankUntil || session.hasPrompted && tty.keyboard.hasEvent();
      if (mayGoOn && session.programsStarted > programsBefore && isAwaited()) {
        this.#overtaken = this.#run;
        break;
      }
      tty.allowInterrupt();
    }
    if (tty.isEditing) tty.takeOver();
  }

  /** Settles the prompt that stays on the screen once the line is done. */
  async finish(): Promise<void> {
    const isTransient = "function" in this.source &&
      !["", "0"].includes(this.editor.task.text("fish_transient_prompt") ?? "");
    this.abandon();
    if (isTransient) this.#stale = "all";
    if (this.#stale) await this.#start(isTransient ? ["--final-rendering"] : []);
  }

  /** Runs the prompts if a repaint is due, before the line is left on the screen. */
  async catchUp(): Promise<void> {
    if (!this.#stale || this.areCalling) return;
    this.abandon();
    await this.#start([]);
  }

  abandon(): void {
    if (this.#run) this.editor.shell.jobs.cancel(this.#run);
    this.#run = undefined;
  }

  /** An old prompt may name a folder or branch that the shell has left, so a new line or folder starts with a stand-in. */
  #standInIfMoved(): void {
    const { task } = this.editor;
    if (!("function" in this.source) || this.#folder === task.pwd) return;
    this.#folder = task.pwd;
    const folder = withTilde(task.pwd, task.text("HOME"));
    const short = folder.length > this.editor.tty.size.columns / 2 ? `${ELLIPSIS}/${basename(folder)}` : folder;
    const text = `${harmless(short).replace(/[\n\t]/g, " ")} ${ELLIPSIS}> `;
    this.texts = { mode: "", left: this.editor.tty.isDumb ? text : DIM + text + RESET, right: "" };
  }

  async #start(args: readonly string[], onShown?: () => void): Promise<void> {
    const run = this.#run = new Interrupt();
    const onlyMode = this.#stale === "mode" && this.#folder === this.editor.task.pwd;
    this.#stale = undefined;
    this.#standInIfMoved();
    this.editor.view.invalidate();
    try {
      const { editor } = this;
      // Each part gets a task of its own, so that each sees the last command's status.
      const newTask = (): Task => Object.assign(editor.shell.internalTask(editor.task), { interrupt: run });
      await this.#compute(newTask, run, onlyMode, args);
      if (onShown && "function" in this.source && !onlyMode && !run.signal) {
        editor.view.draw();
        editor.session.hasPrompted = true;
        onShown();
        if (!quirksOf(editor.shell).copiesPrompt) await showTitle(editor.session, editor.tty, newTask);
      }
    } catch (error) {
      this.editor.reportFault(error);
    }
    if (this.#run === run) this.#run = undefined;
    this.editor.wake();
  }

  async #compute(newTask: () => Task, interrupt: Interrupt, onlyMode: boolean, args: readonly string[]): Promise<void> {
    const { editor, source } = this;
    const { session } = editor;
    const call = (name: string) => session.outputOf(newTask(), name, [name, ...args].join(" "));
    const run = async (code: string) => code ? (await newTask().capture(code)).items : [];
    const show = async (part: Partial<PromptTexts>) => {
      // The prompt's programs may have complained meanwhile.
      if (this.#overtaken === interrupt && !interrupt.signal) await editor.view.stepAsideForOutput();
      if (interrupt.signal) return;
      this.texts = { ...this.texts, ...part };
      editor.view.invalidate();
    };
    const mode = "function" in source ? (await call("fish_mode_prompt"))?.join("") ?? "" : "";
    await show({ mode });
    if (onlyMode && mode) return;
    const left = "function" in source ? await call(source.function) ?? [FALLBACK] : await run(source.left);
    await show({ left: left.join("\n") });
    const right = "function" in source ? await call("fish_right_prompt") : await run(source.right);
    await show({ right: right?.join("") ?? "" });
  }
}
