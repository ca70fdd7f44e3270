// From keys to bindings, and from bindings to input functions and scripts.
import type { Interrupt } from "../../interp/streams/interrupt.ts";
import type { KeyPress } from "../../terminal/keys.ts";
import { andThen, type MaybePromise } from "../../text/maybe-promise.ts";
import { type Binding, bindingsOf, DEFAULT_MODE } from "../bindings/bindings.ts";
import type { Editor, InputFunction, Menu } from "./editor.ts";
import { type InputFunctionName, isInputFunction } from "../bindings/function-names.ts";

/** The input functions, and the rules for what each does to an open pager or history search. */
export interface InputFunctionTable {
  readonly INPUT_FUNCTIONS: Readonly<Record<Exclude<InputFunctionName, "and" | "or">, InputFunction>>;
  keepsMenu(name: InputFunctionName, menu: Menu): boolean;
  keepsSearch(name: InputFunctionName): boolean;
  usesSelection(name: InputFunctionName): boolean;
}

export class Dispatcher {
  /** The result of the last input function that gave one, for `and` and `or`. */
  #succeeded = true;
  /** Keys that may be the start of a longer binding. */
  #pending: KeyPress[] = [];
  #lastKeyTime = 0;
  /** What ctrl-c stops while a binding runs. */
  interrupt: Interrupt | undefined;
  #functions: InputFunctionTable | undefined;

  constructor(private readonly editor: Editor) {}

  /** The input functions are a third of the editor's code, so they load after the first prompt is drawn. */
  async loadFunctions(): Promise<void> {
    this.#functions ??= await this.editor.options.inputFunctions();
  }

  press(key: KeyPress): void {
    this.#pending.push(key);
    this.#lastKeyTime = performance.now();
  }

  /** How long the pending keys may still wait for another. */
  get timeLeft(): number {
    if (this.#pending.length === 0) return Infinity;
    const delay = Number(this.editor.task.text("fish_sequence_key_delay_ms")) || Infinity;
    return this.#lastKeyTime + delay - performance.now();
  }

  /** Gives back the keys that were read ahead. */
  release(): void {
    this.editor.tty.keyboard.putBack(this.#pending.splice(0).map((key) => ({ kind: "key", key })));
  }

  /** Runs the binding for the pending keys, and gives false if there is none to run yet. */
  dispatch(mayWait = true): MaybePromise<boolean> {
    if (this.#pending.length === 0) return false;
    const { editor } = this;
    const mode = editor.task.text("fish_bind_mode") || DEFAULT_MODE;
    const match = bindingsOf(editor.shell).match(mode, this.#pending, mayWait && this.timeLeft > 0);
    if (!match) return false;
    editor.keys = this.#pending.splice(0, match.length);
    if (editor.shell.diagnostics.categories.has("reader") && !editor.options.masked) {
      const keys = editor.keys.map(({ name }) => name).join(",");
      editor.shell.diagnostics.debug(
        "reader",
        `${keys} in mode ${mode}: ${match.binding?.commands.join("; ") ?? "unbound"}`,
      );
    }
    return match.binding ? this.#runBinding(match.binding).then(() => true) : true;
  }

  async readKey(): Promise<KeyPress | undefined> {
    const { tty: { keyboard }, view } = this.editor;
    while (this.#pending.length === 0 && !keyboard.isClosed) {
      const event = keyboard.next();
      if (event?.kind === "key") return event.key;
      if (event) continue;
      view.draw();
      await keyboard.wait(1000);
    }
    return this.#pending.shift();
  }

  /** Runs input functions and scripts in order, as far as `and` and `or` allow. */
  async runCommands(commands: readonly string[]): Promise<void> {
    for (const command of commands) {
      if (command === (this.#succeeded ? "or" : "and")) return;
      const running = isInputFunction(command) ? this.runFunction(command) : this.#runScript(command);
      if (running instanceof Promise) await running;
    }
  }

  runFunction(name: InputFunctionName): MaybePromise<boolean | void> {
    const { editor } = this;
    if (name === "and" || name === "or") return;
    if (!this.#functions) return this.loadFunctions().then(() => this.runFunction(name));
    const { INPUT_FUNCTIONS, keepsMenu, keepsSearch, usesSelection } = this.#functions;
    if (editor.menu ? !keepsMenu(name, editor.menu) : editor.search && !keepsSearch(name)) editor.closeChoices();
    const { menu } = editor;
    if (usesSelection(name)) menu?.settle?.();
    const searched = menu?.pager.searchField?.text;
    if (!name.includes("repaint")) [editor.previousAction, editor.action] = [editor.action, undefined];
    return andThen(INPUT_FUNCTIONS[name](editor), (succeeded) => {
      if (menu && menu === editor.menu && (menu.pager.searchField?.text ?? "") !== (searched ?? "")) menu.filter();
      if (typeof succeeded === "boolean") this.#succeeded = succeeded;
      return succeeded;
    });
  }

  async #runBinding({ commands, setsMode }: Binding): Promise<void> {
    const { editor } = this;
    await this.runCommands(commands);
    if (setsMode !== undefined && setsMode !== editor.task.text("fish_bind_mode")) {
      editor.task.set("fish_bind_mode", [setsMode], { scope: "global" });
    }
    editor.keys = [];
  }

  #runScript(source: string): Promise<void> {
    return this.editor.runUserCode((task) => {
      // As in fish, a binding is top-level code: what it sets locally stays set.
      task.scope = this.editor.task.scope;
      return task.run(source);
    });
  }
}
