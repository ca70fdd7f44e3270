// What a shell has, as plain data, so that another Shoal can report its own.
import { definitionParts } from "../../builtins/abbr.ts";
import type { Builtin } from "../../interp/builtin/call.ts";
import type { Task } from "../../interp/runtime/task.ts";
import { STATUS } from "../../interp/state/status.ts";
import { escape } from "../../syntax/escape.ts";
import { formatKeys } from "../../terminal/keys.ts";
import { currentColors } from "../follow-theme.ts";
import { previewPrompt, PROMPT_FUNCTIONS } from "../prompts.ts";

export interface Row {
  readonly cells: readonly string[];
  /** For searching: what the cells show in quotes or with backslashes. */
  readonly plain?: string;
}

interface Values {
  colors: readonly string[];
  variables: Row;
  bindings: Row;
  abbreviations: Row;
  /** The source of those that are not autoloaded. */
  functions: string;
  /** The file that defines each prompt function, or "" if it has none. */
  promptFiles: string;
  /** What each prompt function prints. */
  prompts: string;
}

export type Kind = keyof Values;
export type Entries<K extends Kind> = [key: string, value: Values[K]][];
export type Inventory = { [K in Kind]?: Entries<K> };

const READERS: { [K in Kind]: (task: Task) => Entries<K> | Promise<Entries<K>> } = {
  colors: (task) => [...currentColors(task)],
  variables,
  bindings,
  abbreviations,
  functions,
  promptFiles,
  async prompts(task) {
    const { left, right } = await previewPrompt(withPreviewWidth(task));
    return [["fish_prompt", left], ["fish_right_prompt", right]];
  },
};

export async function take<K extends Kind>(task: Task, kind: K): Promise<Entries<K>> {
  return await READERS[kind](task);
}

/** Starts the line of JSON, among whatever the configuration prints. */
export const REPORT_MARK = "shoal inventory: ";

export const builtin: Builtin = {
  summary: "Report this shell's settings to fish_config",
  async run(call) {
    const task = call.shell.internalTask(call.task), entries = [];
    await call.shell.frontend.loadBindings(task);
    for (const kind of Object.keys(READERS) as Kind[]) {
      if (call.args.includes(kind)) entries.push([kind, await take(task, kind)]);
    }
    call.print(`\n${REPORT_MARK}${JSON.stringify(Object.fromEntries(entries))}`);
    return STATUS.ok;
  },
};

export function withPreviewWidth(from: Task): Task {
  const task = from.shell.internalTask(from);
  task.set("COLUMNS", ["72"], { scope: "local", exported: true, silent: true });
  return task;
}

export async function sourceOf(task: Task, name: string): Promise<string> {
  return (await task.capture(`builtin functions -- ${escape(name)}`)).items.join("\n");
}

async function functions(task: Task): Promise<Entries<"functions">> {
  const entries: Entries<"functions"> = [];
  for (const { name, isAutoloaded } of [...task.shell.functions.defined.values()]) {
    if (!isAutoloaded) entries.push([name, await sourceOf(task, name)]);
  }
  return entries;
}

async function promptFiles(task: Task): Promise<Entries<"promptFiles">> {
  const entries: Entries<"promptFiles"> = [];
  for (const name of PROMPT_FUNCTIONS) {
    const defined = await task.shell.functions.find(task, name);
    if (defined) entries.push([name, defined.site.source.file ?? ""]);
  }
  return entries;
}

function variables(task: Task): Entries<"variables"> {
  const { variables } = task.shell;
  return variables.names(task).filter((name) => name !== "history").flatMap((name): Entries<"variables"> => {
    const variable = task.variable(name);
    if (!variable) return [];
    const { map, values, exported } = variable;
    const scope = (["local", "global", "universal"] as const).find((scope) => variables.findIn(task, name, scope));
    const write = (word: (text: string) => string) =>
      map ? [...map].map((pair) => pair.map(word).join(" → ")).join("\n") : values.map(word).join(" ");
    const notes = [scope, map && "map", exported && "exported"].filter(Boolean).join(", ");
    return [[name, { cells: [name, write((text) => escape(text)), notes], plain: write(String) }]];
  });
}

function bindings({ shell }: Task): Entries<"bindings"> {
  return (["user", "preset"] as const).flatMap((level) =>
    (shell.parts.bindings?.list(level) ?? []).map(({ keys, commands, mode, setsMode = mode }): [string, Row] => {
      const written = formatKeys(keys, shell.features.syntax.questionMarkIsWildcard);
      const modes = setsMode === mode ? mode : `${mode} → ${setsMode}`;
      const cells = [written, commands.map((command) => escape(command)).join(" "), modes, level];
      return [`${level} ${mode} ${written}`, { cells, plain: [keys.names.join(","), ...commands].join(" ") }];
    })
  );
}

function abbreviations({ shell }: Task): Entries<"abbreviations"> {
  return (shell.parts.abbreviations?.all ?? []).map(({ description = "", ...abbreviation }) => {
    const { name, replacement, regex, commands } = abbreviation;
    const { options, expansion } = definitionParts(abbreviation);
    const cells = [escape(name), expansion.join(" "), options.join(" "), description];
    return [JSON.stringify([name, ...commands]), { cells, plain: [name, replacement, regex].join(" ") }];
  });
}
