// What the page shows of its shell. Started by a script, the shell has skipped the interactive part of the
// configuration, so the page adds what that part would have given it.
import type { Task } from "../../interp/runtime/task.ts";
import { activeThemeOf, currentColors, loadFrozenTheme } from "../follow-theme.ts";
import { isColorVariable } from "../theme-file.ts";
import { findTheme } from "../themes.ts";
import { type Entries, type Inventory, type Kind, take } from "./inventory.ts";
import { askNewShell } from "./new-shell.ts";

const KINDS: readonly Kind[] = ["colors", "variables", "bindings", "abbreviations", "functions", "promptFiles"];

export class Session {
  #additions: Inventory = {};

  static async open(task: Task): Promise<Session> {
    const { options: { isInteractive }, frontend, variables } = task.shell;
    const session = new Session();
    await frontend.loadBindings(task);
    // An interactive shell has its theme already, unless it was started with --no-config.
    const hasTheme = isInteractive ? Boolean(variables.universal) : await session.#addInteractivePart(task);
    if (!hasTheme) {
      if (currentColors(task).size === 0) loadFrozenTheme(task);
      activeThemeOf(task.shell).offer(task, (await findTheme(task, "default"))!);
    }
    return session;
  }

  async entries<K extends Kind>(task: Task, kind: K): Promise<Entries<K>> {
    const added = this.added(kind), keys = new Set(added.map(([key]) => key));
    return [...added, ...(await take(task, kind)).filter(([key]) => !keys.has(key))];
  }

  added<K extends Kind>(kind: K): Entries<K> {
    return this.#additions[kind] ?? [];
  }

  /** These functions are now this shell's own. */
  promptWasSaved(names: readonly string[]): void {
    const additions = this.#additions, isLeft = ([name]: [string, string]) => !names.includes(name);
    additions.functions = additions.functions?.filter(isLeft);
    additions.promptFiles = additions.promptFiles?.filter(isLeft);
    additions.prompts = additions.prompts?.filter(isLeft);
  }

  /**
   * Compares two new shells. What differs between them is the interactive part, and what differs between this shell
   * and the one that is not interactive is the script's doing, and stays. False if they gave no answer.
   */
  async #addInteractivePart(task: Task): Promise<boolean> {
    const [plain, interactive] = await Promise.all([
      askNewShell(task, "script", KINDS),
      askNewShell(task, "interactive", [...KINDS, "prompts"]),
    ]);
    if (!plain || !interactive) return false;
    const texts = (entries: Entries<Kind> = []) => new Map(entries.map(([key, value]) => [key, JSON.stringify(value)]));
    for (const kind of KINDS) {
      const [own, before, after] = [await take(task, kind), plain[kind], interactive[kind]].map(texts);
      const isAddition = (key: string) => own.get(key) === before.get(key) && own.get(key) !== after.get(key);
      Object.assign(this.#additions, { [kind]: interactive[kind]!.filter(([key]) => isAddition(key)) });
      if (kind !== "colors") continue;
      // Previews run in this shell, so it takes the colours over.
      for (const name of [...own.keys()].filter(isAddition)) task.erase(name, { scope: "global" });
      for (const [name, words] of this.added("colors")) task.set(name, [...words], { scope: "global" });
    }
    const redefined = [...this.added("functions"), ...this.added("promptFiles")].map(([name]) => name);
    this.#additions.prompts = interactive.prompts!.filter(([name]) => redefined.includes(name));
    this.#additions.variables = this.added("variables").filter(([name]) => !isColorVariable(name));
    return true;
  }
}
