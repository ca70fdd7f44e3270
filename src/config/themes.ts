// Where themes come from: the user's own folder first, then those that ship.
import { embeddedNames, embeddedText } from "../embedded/index.ts";
import { msg } from "../i18n/message.ts";
import type { Task } from "../interp/runtime/task.ts";
import { decodeSavedText } from "../text/bytes.ts";
import { parseTheme, type ThemeFile } from "./theme-file.ts";

export interface Theme extends ThemeFile {
  readonly name: string;
}

const EXTENSION = ".theme";
const LARGEST_FILE = 1 << 20;
const MOST_FAULTS_SHOWN = 10;

export function configFolder(task: Task): string {
  return task.text("__fish_config_dir") ?? `${task.text("HOME")}/.config/fish`;
}

export function themesFolder(task: Task): string {
  return `${configFolder(task)}/themes`;
}

export async function themeNames(task: Task): Promise<string[]> {
  const { files } = task;
  const folder = themesFolder(task);
  const isListable = files.stat(folder)?.kind === "folder" && files.canAccess(folder, "read");
  const own = (isListable ? files.list(folder) : []).map(({ name }) => name)
    .filter((name) => name.endsWith(EXTENSION) && !name.startsWith("."))
    .map((name) => name.slice(0, -EXTENSION.length));
  return [...new Set([...own, ...await embeddedNames("themes")])].sort();
}

/** Reports a file's faults on the task's standard error. */
export async function findTheme(task: Task, name: string): Promise<Theme | undefined> {
  const own = name.includes("/") ? undefined : readThemeFile(task, `${themesFolder(task)}/${name}${EXTENSION}`);
  if (own) return { ...own, name };
  // Older versions of fish had names such as "Base16 Default Dark" and "fish default".
  const current = name.toLowerCase().replace(/^fish /, "").replaceAll(" ", "-");
  const [, stem, shade] = /^(.*?)(?:-(dark|light|night))?$/s.exec(current)!;
  const exact = await embeddedText("themes", current);
  const text = exact ?? await embeddedText("themes", stem);
  if (text === undefined) return undefined;
  const theme = parseTheme(text);
  if (exact) return { ...theme, name: current };
  const variants = theme.variants.filter(({ name }) => name === (shade === "light" ? "light" : "dark"));
  return variants.length > 0 ? { ...theme, variants, name: stem } : undefined;
}

export function readThemeFile(task: Task, path: string, prepare = (text: string) => text): ThemeFile | undefined {
  const { files } = task;
  const info = files.stat(path);
  if (!info) return undefined;
  const warn = (text: string) => task.streams[2]!.write(text + "\n");
  if (info.kind !== "file" || info.size > LARGEST_FILE || !files.canAccess(path, "read")) {
    warn(task.translate(msg("%s: a theme must be a readable file of at most 1 MiB", path)));
    return undefined;
  }
  const theme = parseTheme(prepare(decodeSavedText(files.readFile(path))));
  for (const { line, message } of theme.faults.slice(0, MOST_FAULTS_SHOWN)) {
    warn(task.translate(msg("%s (line %d): %s", path, line, message)));
  }
  return theme;
}
