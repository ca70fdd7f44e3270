// The editor's state that outlives one line, and the sharing of the terminal with the user's code.
import type { Descriptor } from "../../host/host.ts";
import { SIGNALS } from "../../host/signals.ts";
import { after } from "../../host/timer.ts";
import type { Shell } from "../../interp/runtime/shell.ts";
import type { Task } from "../../interp/runtime/task.ts";
import { FileWatch } from "../../store/file-watch.ts";
import { History } from "../../store/history.ts";
import { UniversalVariables } from "../../store/universal.ts";
import type { MaybePromise } from "../../text/maybe-promise.ts";
import { commandLineOf } from "./command-line.ts";
import { KillRing } from "../line/kill-ring.ts";
import type { Jump } from "../line/motions.ts";
import { harmless } from "../../terminal/screen-cells.ts";
import type { Hint } from "../hints/index.ts";
import { Styles } from "../display/styles.ts";
import { Tty } from "../tty/tty.ts";

const COLOR_VARIABLE = /^fish_(pager_)?color_/;
const TERMINAL_VARIABLE = /^(TERM|COLORTERM|fish_term(256|24bit)|fish_(emoji|ambiguous)_width)$/;
const QUICK_COMMAND_MS = 150;

export class EditorSession {
  readonly killRing = new KillRing();
  /** What was typed for `read`, which stays out of the history of commands. */
  readonly answers = new History();
  lastJump: Jump | undefined;
  hasPrompted = false;
  /** The command line that the last hint proposed, until another command runs. */
  correction: string | undefined;
  /** Lets a prompt or completion tell whether it is waiting for a program, and not just for the processor. */
  programsStarted = 0;
  /** Wakes the editor when another shell saves universal variables. Undefined if this one has none. */
  variablesWatch: FileWatch | undefined;
  #styles: Styles | undefined;
  #engine: Promise<unknown> | undefined;
  #tty: Tty | undefined;
  #lending: Tty | undefined;
  readonly #sharedColors = new Map<string, string | undefined>();

  constructor(readonly shell: Shell) {}

  /** Lets go of the terminal, because a program is about to get it. */
  releaseTerminal(): void {
    this.programsStarted++;
    this.#lending?.handOver();
  }

  #followShell(): void {
    const { shell } = this, line = commandLineOf(shell);
    shell.scheduler.atExit(() => this.#tty?.restore());
    const { universal } = shell.variables;
    if (universal instanceof UniversalVariables) {
      this.variablesWatch = new FileWatch(shell.host, universal.path, () => line.editor?.wake());
    }
    shell.scheduler.atExit(() => this.variablesWatch?.close());
    for (const name of shell.variables.names(shell.main)) if (COLOR_VARIABLE.test(name)) this.#colorChanged(name);
    shell.variables.watchAll((name) => {
      const isColor = COLOR_VARIABLE.test(name);
      if (isColor || TERMINAL_VARIABLE.test(name)) this.#styles = undefined;
      if (isColor && this.#colorChanged(name)) line.editor?.prompts.colorsChanged();
    });
  }

  get styles(): Styles {
    return this.#styles ??= new Styles((name) => this.shell.main.values(name));
  }

  /** The terminal that the shell reads commands from, if it has begun to. */
  get tty(): Tty | undefined {
    return this.#tty?.isShellsOwn ? this.#tty : undefined;
  }

  /** Makes a terminal ready for editing. A `lasting` one is the shell's own from now on. */
  async open(input: Descriptor, lasting: boolean): Promise<{ readonly tty: Tty; close(): void }> {
    const { shell } = this;
    if (!this.#tty) this.#followShell();
    const [, out, err] = shell.streams;
    // A script whose output is redirected still shows its question.
    const output = lasting || out!.isTerminal || !err!.isTerminal ? out! : err!;
    // Reuse the previous Tty, which may hold keys that were typed ahead.
    const tty = this.#tty = this.#tty?.input === input && this.#tty.output === output
      ? this.#tty
      : new Tty(shell, input, output);
    tty.isShellsOwn = lasting;
    if (lasting) tty.keyboard.takeEarlyLines();
    const stopListening = shell.host.onSignal(SIGNALS.WINCH, () => {
      tty.measure();
      tty.keyboard.wake();
    });
    tty.measure(true);
    if (!shell.main.text("fish_terminal_color_theme") || lasting) await tty.identify();
    else tty.takeOver();
    return {
      tty,
      close() {
        stopListening();
        tty.restore();
      },
    };
  }

  /**
   * Runs the user's code, which gets the terminal's usual modes once it starts a program or has run for a while. Until
   * then nothing that is typed is echoed. The caller takes the terminal back.
   */
  async lend<T>(tty: Tty, work: () => MaybePromise<T>): Promise<T> {
    await tty.collectAnswers();
    const cancel = after(QUICK_COMMAND_MS, () => this.#lending === tty && tty.handOver());
    try {
      return await this.#lendingTo(tty, work);
    } finally {
      cancel();
    }
  }

  /** As `lend`, then back to the editor's modes if it had them. */
  async lendBriefly<T>(tty: Tty, work: () => MaybePromise<T>): Promise<T> {
    const wasEditing = tty.isEditing;
    try {
      return await this.lend(tty, work);
    } finally {
      if (wasEditing) tty.takeOver(false);
    }
  }

  /** Suspends `lend` while an editor runs inside it, as for `read`, so that its prompt's programs get no terminal. */
  reclaim<T>(work: () => Promise<T>): Promise<T> {
    return this.#lendingTo(undefined, work);
  }

  async #lendingTo<T>(tty: Tty | undefined, work: () => MaybePromise<T>): Promise<T> {
    const outer = this.#lending;
    this.#lending = tty;
    try {
      return await work();
    } finally {
      this.#lending = outer;
    }
  }

  /** Prints on standard error. The text may quote a pasted line, so its control characters are made visible. */
  report(text: string): void {
    this.shell.streams[2]!.write(harmless(text) + "\n");
    this.shell.buffers.flush();
  }

  showHint({ text, correction }: Hint): void {
    this.report(text);
    this.correction = correction;
  }

  /** Loads what the first key will need, once the first prompt is out. */
  warmUp(): void {
    this.#engine ??= import("../../complete/engine.ts");
  }

  /** Calls a function if it exists, and gives the lines that it printed. */
  async outputOf(task: Task, name: string, source = name): Promise<string[] | undefined> {
    return await this.shell.functions.find(task, name) && (await task.capture(source)).items;
  }

  /** Whether the value that all prompts see has changed; a local variable does not count. */
  #colorChanged(name: string): boolean {
    const { globals, universal } = this.shell.variables;
    const value = (globals.get(name) ?? universal?.variables.get(name))?.values.join(" ");
    const changed = this.#sharedColors.get(name) !== value;
    this.#sharedColors.set(name, value);
    return changed;
  }
}

export function sessionOf({ root }: Shell): EditorSession {
  return root.parts.editorSession ??= new EditorSession(root);
}
