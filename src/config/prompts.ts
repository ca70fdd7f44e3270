// The sample prompts: previewing, choosing and saving them.
import { embeddedNames, embeddedText } from "../embedded/index.ts";
import type { Task } from "../interp/runtime/task.ts";
import { backUp, readIfThere, saveFile } from "./saving.ts";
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

export async function choosePrompt(task: Task, sample: Sample): Promise<void> {
  await task.call("functions", ["--erase", "fish_right_prompt"]);
  await task.run(sample.source);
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

/** Saves the current prompt functions for autoloading, and gives the backups made of files that were replaced. */
export async function savePrompt(task: Task): Promise<string[]> {
  const { files, shell: { functions } } = task;
  const backups: string[] = [];
  for (const name of ["fish_prompt", "fish_right_prompt", "fish_mode_prompt"]) {
    const path = `${configFolder(task)}/functions/${name}.fish`;
    const defined = await functions.find(task, name);
    const origin = defined?.site.source.file;
    // An empty file is how people turn the mode indicator off.
    if (origin === path || name === "fish_mode_prompt" && (!defined || origin?.startsWith("embedded:"))) continue;
    const text = defined && (await task.capture(`functions --no-details ${name}`)).items.join("\n") + "\n";
    const old = readIfThere(files, path);
    if (old === text) continue;
    if (old !== undefined) backups.push(backUp(files, path, old));
    if (text === undefined) files.remove(path);
    else saveFile(files, path, text);
  }
  return backups;
}
