// Rules that nobody wrote: those from a builtin's declaration and from a program's manual page.
import type { Builtin } from "../interp/builtin/call.ts";
import { namesOf, type Options } from "../interp/builtin/options.ts";
import type { Task } from "../interp/runtime/task.ts";
import { escape } from "../syntax/escape.ts";
import type { Rule } from "./rules.ts";

const DEEPEST_SUBCOMMAND = 3;

/** `firstArgument` chooses among subcommands. */
export function builtinRules(builtin: Builtin, firstArgument: string | undefined): Rule[] {
  const subcommands = Object.entries(builtin.subcommands ?? {});
  const chosen = subcommands.find(([name]) => name === firstArgument)?.[1];
  const rules = optionRules(chosen?.options ?? builtin.options);
  if (firstArgument !== undefined) return rules;
  return rules.concat(
    subcommands.map(([name, { summary }]) => ({
      candidates: name,
      description: summary,
      conditions: [],
      noFiles: true,
    })),
  );
}

function optionRules(options: Options | undefined): Rule[] {
  if (!options) return [];
  const names = [
    ...[...namesOf(options).byShort].map(([name, key]) => ({ key, option: { style: "short", name } as const })),
    ...[...namesOf(options).byLong].map(([name, key]) => ({ key, option: { style: "long", name } as const })),
  ];
  return names.flatMap(({ key, option }) => {
    // Only the help option is not in the table.
    const { help, takes, choices = [] } = options.table[key] ?? { help: "Show help" };
    if (help === undefined) return [];
    const candidates = choices.map((choice) => escape(choice)).join(" ");
    return {
      option,
      candidates,
      description: help,
      conditions: [],
      requiresParameter: takes === "value",
      noFiles: !!takes,
    };
  });
}

/** The options in the manual pages that have been read. */
export class ManualRules {
  private readonly byPage = new Map<string, readonly Rule[]>();

  /** Prefers the page of a subcommand, such as docker-image-ls for `docker image ls`. */
  async of(task: Task, command: string, args: readonly string[]): Promise<readonly Rule[]> {
    const { findPage, manualRoots, readPage } = await import("./man/pages.ts");
    const { files } = task;
    const words = [command, ...args.filter((word) => /^\w[\w-]*$/.test(word)).slice(0, DEEPEST_SUBCOMMAND)];
    const names = words.map((_, at) => words.slice(0, words.length - at)).flatMap((
      run,
    ) => [run.join("-"), run.join("_")]);
    const path = findPage(files, manualRoots(task), [...new Set(names)]);
    if (path === undefined) return [];
    if (!this.byPage.has(path)) {
      const { readRules } = await import("./man/options.ts");
      this.byPage.set(path, readRules(await readPage(files, path) ?? "", command));
    }
    return this.byPage.get(path)!;
  }
}
