// Finds out whether the configuration undoes a save in new shells, by starting one.
import { orUndefined } from "../../host/host.ts";
import { type Message, msg } from "../../i18n/message.ts";
import type { Task } from "../../interp/runtime/task.ts";
import { currentColors, frozenThemePath, withoutMark } from "../follow-theme.ts";
import { promptPath } from "../prompts.ts";
import { STANDARD_COLORS } from "../roles.ts";
import { readIfThere } from "../saving.ts";
import { configFolder } from "../themes.ts";
import { askNewShell } from "./new-shell.ts";

const SETS_COLORS = /^[^#]*(fish_config\s+theme\s+choose|\bset\s+(-\S+\s+)*fish_(pager_)?color_)/;
const SETS_PROMPT =
  /^[^#]*(fish_config\s+prompt\s+choose|function\s+fish_(right_)?prompt|\b(starship|oh-my-posh) init)/;

export async function colorsOverride(task: Task): Promise<Message | undefined> {
  const theirs = (await askNewShell(task, "interactive", ["colors"]))?.colors;
  const place = findInConfiguration(task, SETS_COLORS);
  if (!theirs) return place ? msg("%s may override this in new shells.", place) : undefined;
  const [saved, found] = [currentColors(task), new Map(theirs)];
  const changed = STANDARD_COLORS.filter((name) =>
    withoutMark(saved.get(name) ?? []).join("\0") !== withoutMark(found.get(name) ?? []).join("\0")
  );
  if (changed.length === 0) return undefined;
  return overridden(task, place, changed.slice(0, 3).join(", ") + (changed.length > 3 ? ", …" : ""));
}

/** `names` are the prompt functions that were saved or removed. */
export async function promptOverride(task: Task, names: readonly string[]): Promise<Message | undefined> {
  const theirs = (await askNewShell(task, "interactive", ["promptFiles"]))?.promptFiles;
  const place = findInConfiguration(task, SETS_PROMPT);
  if (!theirs) return place ? msg("%s may override this in new shells.", place) : undefined;
  const [name, file] = theirs.find(([name, file]) => names.includes(name) && file !== promptPath(task, name)) ?? [];
  return name === undefined ? undefined : overridden(task, file!.startsWith("/") ? file : place, name);
}

function overridden(task: Task, place: string | undefined, what: string): Message {
  return msg("In new shells, %s overrides it by setting %s.", place ?? `${configFolder(task)}/config.fish`, what);
}

/** The line that is the likeliest cause, as FILE:LINE. */
function findInConfiguration(task: Task, pattern: RegExp): string | undefined {
  const { files } = task, folder = configFolder(task);
  const snippets = (orUndefined(() => files.list(`${folder}/conf.d`)) ?? []).map(({ name }) =>
    `${folder}/conf.d/${name}`
  );
  for (const path of [`${folder}/config.fish`, ...snippets.sort().reverse()]) {
    if (!path.endsWith(".fish") || path === frozenThemePath(task)) continue;
    const index = orUndefined(() => readIfThere(files, path))?.split("\n").findIndex((line) => pattern.test(line)) ??
      -1;
    if (index >= 0) return `${path}:${index + 1}`;
  }
}
