// The rules that follow from a builtin's declaration.
import type { Builtin } from "../interp/builtin/call.ts";
import { namesOf, type Options } from "../interp/builtin/options.ts";
import { escape } from "../syntax/escape.ts";
import type { Rule } from "./rules.ts";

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

export function optionRules(options: Options | undefined): Rule[] {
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
