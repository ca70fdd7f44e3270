// What the page may change. Each takes the request's JSON and says what it did. One that fails changes nothing.
import { historiesOf } from "../../builtins/history/sessions.ts";
import { type Message, msg } from "../../i18n/message.ts";
import type { Task } from "../../interp/runtime/task.ts";
import { parseColor } from "../../terminal/color.ts";
import { styleOptions } from "../../terminal/style.ts";
import { Refusal } from "../actions.ts";
import { frozenThemePath, loadFrozenTheme, SAVED_THEME_STAMP, withoutMark } from "../follow-theme.ts";
import { findPrompt, promptPath, savePrompt } from "../prompts.ts";
import { STANDARD_COLORS } from "../roles.ts";
import { saveFiles } from "../saving.ts";
import { formatColor, isColorVariable } from "../theme-file.ts";
import { colorsOverride, promptOverride } from "./overrides.ts";
import type { Session } from "./session.ts";

interface Outcome {
  readonly done: readonly Message[];
  /** Why it may not have the effect that the user expects. */
  readonly warning?: Message;
}

type Body = Readonly<Record<string, unknown>>;
type Change = (task: Task, body: Body, session: Session) => Outcome | Promise<Outcome>;

const FROZEN_HEADER = "# Written by fish_config, which replaces this file whenever you save colors.\n" +
  "# Delete it to return to the default theme.\n";

export const CHANGES: ReadonlyMap<string, Change> = new Map<string, Change>([
  ["colors", saveColors],
  ["prompt", usePrompt],
  ["forget", forgetCommand],
  ["restore", restoreCommand],
]);

function malformed(): Refusal {
  return new Refusal(msg("Invalid arguments"));
}

async function saveColors(task: Task, { colors, background }: Body): Promise<Outcome> {
  if (typeof colors !== "object" || colors === null) throw malformed();
  // Every standard colour is named, so that nothing of another theme shows through.
  const all = new Map<string, unknown>([
    ...STANDARD_COLORS.map((name) => [name, []] as const),
    ...Object.entries(colors),
  ]);
  let text = FROZEN_HEADER;
  if (typeof background === "string" && parseColor(background) !== undefined) {
    text += `# preferred_background: ${background}\n`;
  }
  for (const [name, words] of all) {
    if (!isColorVariable(name) || !Array.isArray(words) || words.some((w) => typeof w !== "string")) throw malformed();
    refuseMistypedColor(task, name, words);
    text += `set --global ${formatColor(name, withoutMark(words))}\n`;
  }
  const path = frozenThemePath(task);
  const backups = saveFiles(task.files, [{ path, text, isOurs: (old) => old.startsWith(FROZEN_HEADER) }]);
  loadFrozenTheme(task);
  task.set(SAVED_THEME_STAMP, [crypto.randomUUID()], { scope: "universal" });
  await task.shell.scheduler.attend(task);
  const done = [msg("Saved in %s", path), ...[...backups.values()].map((copy) => msg("The old file is at %s", copy))];
  return { done, warning: await colorsOverride(task) };
}

/** Any text can be stored, but a plain word in a colour's place is a slip, unless the variable holds it already. */
function refuseMistypedColor(task: Task, name: string, words: readonly string[]): void {
  const colorsIn = (words: readonly string[]) =>
    [...styleOptions(words)].flatMap(([letter, value = ""]) => "fbU".includes(letter) ? [value] : []);
  const known = colorsIn(task.values(name) ?? []);
  const slip = colorsIn(words).find((word) =>
    /^#?\w+$/.test(word) && parseColor(word) === undefined && !known.includes(word)
  );
  if (slip) throw new Refusal(msg("%s: '%s' is not a color. Nothing was saved.", name, slip));
}

async function usePrompt(task: Task, { name, keepRight }: Body, session: Session): Promise<Outcome> {
  const sample = typeof name === "string" ? await findPrompt(name) : undefined;
  if (!sample) throw malformed();
  const keepsRight = keepRight === true, names = keepsRight ? ["fish_prompt"] : ["fish_prompt", "fish_right_prompt"];
  const notes = await savePrompt(task, sample, keepsRight);
  session.promptWasSaved(names);
  const done = [msg("Saved in %s", promptPath(task, "fish_prompt")), ...notes];
  return { done, warning: await promptOverride(task, names) };
}

function forgetCommand(task: Task, { command }: Body): Outcome {
  if (typeof command !== "string") throw malformed();
  const failure = historiesOf(task.shell).current(task).discard(command);
  if (failure) throw new Refusal(failure);
  return { done: [msg("Deleted from the history: %s", command)] };
}

function restoreCommand(task: Task, { command }: Body): Outcome {
  const history = historiesOf(task.shell).current(task);
  if (typeof command !== "string" || !history.canRestore(command)) throw malformed();
  const failure = history.restore(command);
  if (failure) throw new Refusal(failure);
  return { done: [msg("Back in the history: %s", command)] };
}
