// The sample prompts: previewing, choosing and saving them.
import { embeddedNames, embeddedText } from "../embedded/index.ts";
import { type Message, msg } from "../i18n/message.ts";
import { runInSubshell } from "../interp/runtime/subshell.ts";
import type { Task } from "../interp/runtime/task.ts";
import { type FileChange, saveFiles } from "./saving.ts";
import { configFolder } from "./themes.ts";

export interface Sample {
  readonly name: string;
  /** The script's opening comment. */
  readonly summary: string;
  readonly source: string;
}

export interface Preview {
  readonly left: string;
  readonly right: string;
}

const LEFT = "fish_prompt", RIGHT = "fish_right_prompt", MODE = "fish_mode_prompt";
export const PROMPT_FUNCTIONS: readonly string[] = [LEFT, RIGHT];
const PREVIEW_PREFIX = "__shoal_preview_";

export async function promptNames(): Promise<string[]> {
  return ["default", ...await embeddedNames("prompts")].sort();
}

export async function findPrompt(name: string): Promise<Sample | undefined> {
  const source = await (name === "default" ? embeddedText("functions", "fish_prompt") : embeddedText("prompts", name));
  const summary = name === "default"
    ? "Login, folder, branch and a failed command's status."
    : source?.match(/[^# ].*/);
  return source === undefined ? undefined : { name, summary: String(summary), source };
}

export async function allSamples(): Promise<Sample[]> {
  return await Promise.all((await promptNames()).map(async (name) => (await findPrompt(name))!));
}

export function promptPath(task: Task, name: string): string {
  return `${configFolder(task)}/functions/${name}.fish`;
}

export async function choosePrompt(task: Task, sample: Sample, keepsRight = false): Promise<void> {
  const { functions } = task.shell;
  const kept = keepsRight && await functions.find(task, RIGHT);
  if (!kept) await task.call("functions", ["--erase", RIGHT]);
  await task.run(sample.source);
  if (kept) functions.define(kept);
  else if (keepsRight) await task.call("functions", ["--erase", RIGHT]);
}

/** What a sample would print, or without one the current prompt. A sample leaves nothing behind. */
export async function previewPrompt(from: Task, sample?: Sample): Promise<Preview> {
  const task = from.shell.internalTask(from);
  const prefix = sample ? PREVIEW_PREFIX : "";
  const { globals } = task.shell.variables;
  const known = new Set(globals.keys());
  if (sample) await task.run(sample.source.replace(/^function (?=fish_(right_)?prompt\b)/gm, `$&${prefix}`));
  const output = async (name: string) => (await task.capture(`functions --query ${name}; and ${name}`)).items;
  const left = (await output(`${prefix}fish_prompt`)).join("\n");
  const right = (await output(`${prefix}fish_right_prompt`)).join("");
  if (sample) {
    await task.call("functions", ["--erase", `${prefix}fish_prompt`, `${prefix}fish_right_prompt`]);
    for (const name of [...globals.keys()]) {
      if (!known.has(name) && sample.source.includes(name)) task.erase(name, { scope: "global" });
    }
  }
  return { left, right };
}

/** A function as it is saved, or undefined if there is none. */
async function definitionOf(task: Task, name: string): Promise<string | undefined> {
  const { items, status } = await task.capture(`builtin functions --no-details ${name}`);
  return status === 0 ? items.join("\n") + "\n" : undefined;
}

/** By sample, what saving it writes for each prompt function. */
type Definitions = Map<string, Map<string, string | undefined>>;

async function sampleDefinitions(from: Task): Promise<Definitions> {
  const definitions: Definitions = new Map();
  await runInSubshell(from.shell.internalTask(from), async (task) => {
    for (const sample of await allSamples()) {
      await choosePrompt(task, sample);
      const texts = [[LEFT, await definitionOf(task, LEFT)], [RIGHT, await definitionOf(task, RIGHT)]] as const;
      definitions.set(sample.name, new Map(texts));
    }
  });
  return definitions;
}

/** Whether there is a right prompt that is not a sample's. */
export async function hasOwnRightPrompt(task: Task, samples?: Definitions): Promise<boolean> {
  const text = await definitionOf(task, RIGHT);
  return text !== undefined &&
    ![...(samples ?? await sampleDefinitions(task)).values()].some((texts) => texts.get(RIGHT) === text);
}

/**
 * Saves a sample, or else the current prompt, for autoloading, and says what became of the user's own. The shell takes
 * the sample only once it is saved.
 */
export async function savePrompt(task: Task, sample?: Sample, keepsRight = false): Promise<Message[]> {
  const samples = await sampleDefinitions(task), changes: FileChange[] = [];
  const wanted = sample && samples.get(sample.name);
  for (const name of keepsRight ? [LEFT, MODE] : [LEFT, RIGHT, MODE]) {
    const path = promptPath(task, name);
    const isOurs = (old: string) => [...samples.values()].some((texts) => texts.get(name) === old);
    if (wanted?.has(name)) {
      changes.push({ path, text: wanted.get(name), isOurs });
      continue;
    }
    const defined = await task.shell.functions.find(task, name), origin = defined?.site.source.file;
    // An empty file is how people turn the mode indicator off.
    if (origin === path || name === MODE && (!defined || origin?.startsWith("embedded:"))) continue;
    changes.push({ path, text: await definitionOf(task, name), isOurs });
  }
  const losesRight = sample && !keepsRight && await hasOwnRightPrompt(task, samples);
  const notes = [...saveFiles(task.files, changes).values()].map((copy) => msg("The old file is at %s", copy));
  if (sample) await choosePrompt(task, sample, keepsRight);
  return losesRight ? [msg("Your own right prompt was removed."), ...notes] : notes;
}
