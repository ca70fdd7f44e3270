// Keeps the preset bindings in step with `$fish_key_bindings`.
import { msg } from "../../i18n/message.ts";
import type { Shell } from "../../interp/runtime/shell.ts";
import type { Task } from "../../interp/runtime/task.ts";
import { bindingsOf, DEFAULT_MODE } from "./bindings.ts";
import { installPresets } from "./presets.ts";

const WANTED = "fish_key_bindings";
/** A function that installs a set puts its name here too, so that it is not run a second time. */
const ACTIVE = "__fish_active_key_bindings";
const DEFAULT_SET = "fish_default_key_bindings";
const USER_FUNCTION = "fish_user_key_bindings";

export class KeyBindingsLoader {
  #loaded: string | undefined;

  constructor(private readonly shell: Shell) {}

  isDue(task: Task): boolean {
    return this.#loaded !== (task.text(WANTED) || DEFAULT_SET);
  }

  /** Runs the function that the variable names and then the user's own, if the variable has changed. */
  async load(task: Task): Promise<void> {
    if (!this.isDue(task)) return;
    const name = this.#loaded = task.text(WANTED) || DEFAULT_SET;
    if (task.text(ACTIVE) !== name) await this.#install(task, name);
    if (await this.shell.functions.find(task, USER_FUNCTION)) await task.call(USER_FUNCTION, []);
    this.#loaded = task.text(WANTED) || DEFAULT_SET;
  }

  async #install(task: Task, name: string): Promise<void> {
    const { shell } = this;
    const set = (variable: string, value: string) => {
      if (task.text(variable) !== value) task.set(variable, [value], { scope: "global" });
    };
    set("fish_bind_mode", DEFAULT_MODE);
    const isFirstDefault = name === DEFAULT_SET && !task.variable(ACTIVE) && !shell.functions.get(name);
    const exists = shell.functions.exists(task, name) || shell.builtins.has(name);
    if (!exists) shell.warn(msg("There is no function called '%s'; using the default key bindings", name));
    if (exists && !isFirstDefault) await task.call(name, []);
    else {
      const bindings = bindingsOf(shell);
      bindings.replacePresets(() => installPresets(bindings, "emacs", DEFAULT_MODE));
    }
    // A set that is made of others has had their names put in the variables.
    set(ACTIVE, name);
    set(WANTED, name);
  }
}

export function keyBindingsLoaderOf(shell: Shell): KeyBindingsLoader {
  return shell.parts.keyBindingsLoader ??= new KeyBindingsLoader(shell);
}
