// What the page may change. Each takes the request's JSON and says what it did.
import { historiesOf } from "../../builtins/history/sessions.ts";
import { type Message, msg } from "../../i18n/message.ts";
import type { Task } from "../../interp/runtime/task.ts";
import { Refusal } from "../actions.ts";
import { frozenThemePath, loadFrozenTheme, SAVED_THEME_STAMP, withoutMark } from "../follow-theme.ts";
import { choosePrompt, findPrompt, savePrompt } from "../prompts.ts";
import { STANDARD_COLORS } from "../roles.ts";
import { backUp, readIfThere, saveFile } from "../saving.ts";
import { formatColor, isColorVariable } from "../theme-file.ts";

type Body = Readonly<Record<string, unknown>>;
type Change = (task: Task, body: Body) => Message | Promise<Message>;

const FROZEN_HEADER = "# Written by fish_config, which replaces this file whenever you save colors.\n" +
  "# Delete it to return to the default theme.\n";

export const CHANGES: ReadonlyMap<string, Change> = new Map<string, Change>([
  ["colors", saveColors],
  ["prompt", usePrompt],
  ["forget", forgetCommand],
]);

function malformed(): Refusal {
  return new Refusal(msg("Invalid arguments"));
}

function saveColors(task: Task, { colors }: Body): Message {
  if (typeof colors !== "object" || colors === null) throw malformed();
  // Every standard colour is named, so that nothing of another theme shows through.
  const all = new Map<string, unknown>([
    ...STANDARD_COLORS.map((name) => [name, []] as const),
    ...Object.entries(colors),
  ]);
  let text = FROZEN_HEADER;
  for (const [name, words] of all) {
    if (!isColorVariable(name) || !Array.isArray(words) || words.some((w) => typeof w !== "string")) throw malformed();
    text += `set --global ${formatColor(name, withoutMark(words))}\n`;
  }
  const { files } = task;
  const path = frozenThemePath(task);
  const old = readIfThere(files, path);
  if (old !== undefined && !old.startsWith(FROZEN_HEADER)) backUp(files, path, old);
  saveFile(files, path, text);
  loadFrozenTheme(task);
  task.set(SAVED_THEME_STAMP, [crypto.randomUUID()], { scope: "universal" });
  return msg("Saved in %s", path);
}

async function usePrompt(task: Task, { name }: Body): Promise<Message> {
  const sample = typeof name === "string" ? await findPrompt(name) : undefined;
  if (!sample) throw malformed();
  await choosePrompt(task, sample);
  const backups = await savePrompt(task);
  return backups.length > 0 ? msg("The old file is at %s", backups.join(", ")) : msg("The prompt is saved");
}

function forgetCommand(task: Task, { command }: Body): Message {
  if (typeof command !== "string") throw malformed();
  if (historiesOf(task.shell).current(task).delete([command])) return msg("Deleted from the history");
  throw new Refusal(msg("The history file could not be changed"));
}
