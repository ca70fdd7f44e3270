// Keeps the colour variables in step with the chosen theme and the terminal's background.
// A variable that a theme set ends in `--theme=NAME`; one without that mark is the user's, and stays.
import type { Shell } from "../interp/runtime/shell.ts";
import type { Task } from "../interp/runtime/task.ts";
import { STANDARD_COLORS } from "./roles.ts";
import { type Colors, isColorVariable, type ThemeFile, type Variant, variantFor } from "./theme-file.ts";
import { configFolder, findTheme, readThemeFile, type Theme } from "./themes.ts";

const BACKGROUND = "fish_terminal_color_theme";
const GLOBAL = { scope: "global" } as const;
const MARK = "--theme=";
/** A universal variable that changes whenever the web page saves colours. */
export const SAVED_THEME_STAMP = "__shoal_saved_theme_stamp";

export function frozenThemePath(task: Task): string {
  return `${configFolder(task)}/conf.d/fish_frozen_theme.fish`;
}

/** For an interactive shell, before its configuration runs: the default theme, under any colours already set. */
export async function startTheme(shell: Shell): Promise<void> {
  activeThemeOf(shell).offer(shell.main, (await findTheme(shell.main, "default"))!);
  let stamp = shell.main.text(SAVED_THEME_STAMP);
  shell.variables.watch(SAVED_THEME_STAMP, (task) => {
    if (stamp !== (stamp = task.text(SAVED_THEME_STAMP))) loadFrozenTheme(task);
  });
}

/** Reads the `set --global` lines as a theme. Running the file is asynchronous, and a variable's watcher cannot wait. */
export function readFrozenTheme(task: Task): ThemeFile | undefined {
  return readThemeFile(task, frozenThemePath(task), (text) => text.replace(/^set --global /gm, ""));
}

export function loadFrozenTheme(task: Task): void {
  const theme = readFrozenTheme(task);
  if (!theme) return;
  activeThemeOf(task.shell).clear(task);
  for (const [name, words] of theme.variants[0].colors) task.set(name, [...words], GLOBAL);
}

export function withoutMark(words: readonly string[]): string[] {
  return words.filter((word) => !word.startsWith(MARK));
}

/** Every colour variable that is set, as the task sees it. */
export function currentColors(task: Task): Colors {
  const names = task.shell.variables.names(task).filter(isColorVariable).sort();
  return new Map(names.map((name) => [name, [...task.values(name)!]]));
}

export class ActiveTheme {
  #theme: Theme | undefined;
  #variant: Variant | undefined;
  #watchesBackground = false;

  constructor(private readonly shell: Shell) {}

  #track(theme: Theme | undefined): void {
    this.#theme = theme;
    if (!this.#watchesBackground) this.shell.variables.watch(BACKGROUND, (task) => this.#follow(task));
    this.#watchesBackground = true;
  }

  /** Sets the colours that the user has not. */
  offer(task: Task, theme: Theme): void {
    this.#track(theme);
    this.#variant = undefined;
    this.#follow(task);
  }

  /** Resets every colour. With a `fixed` variant, the terminal's background no longer matters. */
  choose(task: Task, theme: Theme, fixed?: Variant): void {
    const variant = fixed ?? variantFor(theme, task.text(BACKGROUND));
    this.#track(fixed ? undefined : theme);
    this.#variant = variant;
    for (const name of new Set([...this.#resettable(), ...variant.colors.keys()])) {
      this.#apply(task, name, theme, variant);
    }
  }

  /** Erases the global colours, and follows no theme. */
  clear(task: Task): void {
    this.#theme = this.#variant = undefined;
    for (const name of this.#resettable()) task.erase(name, GLOBAL);
  }

  /** Plugins keep colours of their own under such names too, which are not a theme's to reset. */
  #resettable(): string[] {
    const marked = [...this.shell.variables.globals].filter(([name, { values }]) => {
      return isColorVariable(name) && isMarked(values);
    });
    return [...STANDARD_COLORS, ...marked.map(([name]) => name)];
  }

  #follow(task: Task): void {
    const theme = this.#theme;
    const before = this.#variant;
    const variant = theme && variantFor(theme, task.text(BACKGROUND));
    if (!theme || !variant || variant === before) return;
    this.#variant = variant;
    const { globals, universal } = this.shell.variables;
    for (const name of new Set([...before?.colors.keys() ?? [], ...variant.colors.keys()])) {
      const values = (globals.get(name) ?? universal?.variables.get(name))?.values;
      const wasErased = !values && before?.colors.has(name);
      if (values ? isMarked(values) : !wasErased) this.#apply(task, name, theme, variant);
    }
  }

  #apply(task: Task, name: string, theme: Theme, variant: Variant): void {
    // The mark alone hides a universal colour, and reads as unset.
    const words = variant.colors.get(name) ?? (this.shell.variables.universal?.variables.has(name) ? [] : undefined);
    if (words) task.set(name, [...withoutMark(words), MARK + theme.name], GLOBAL);
    else task.erase(name, GLOBAL);
  }
}

function isMarked(words: readonly string[]): boolean {
  return words.some((word) => word.startsWith(MARK));
}

export function activeThemeOf(shell: Shell): ActiveTheme {
  return shell.parts.theme ??= new ActiveTheme(shell);
}
