// The options of `set`, and what they ask for.
import { msg } from "../../i18n/message.ts";
import { declareOptions, type Parsed } from "../../interp/builtin/options.ts";
import type { ScopeName, SetOptions, Variable } from "../../interp/state/variables.ts";
import { exportedBy, misuse, onlyScope, SCOPE_OPTIONS, scopesOf } from "../scope-options.ts";

export const options = declareOptions({
  ...SCOPE_OPTIONS,
  "path": { help: "Split and join on colons" },
  "unpath": { help: "Do not split and join on colons" },
  "map": { help: "Take keys and values in turn" },
  "from-json": { help: "Read a JSON object as a map, or an array as a list" },
  "keys": { help: "Print the keys of a map" },
  "append": { short: "a", help: "Add values at the end" },
  "prepend": { short: "p", help: "Add values at the start" },
  "erase": { short: "e", help: "Erase variables or items" },
  "query": { short: "q", help: "Test whether variables are set" },
  "names": { short: "n", help: "List only the names" },
  "show": { short: "S", help: "Describe variables in every scope" },
  "json": { help: "Print variables as JSON" },
  "long": { short: "L", help: "Do not shorten long values" },
  "no-event": { help: "Run no --on-variable handler" },
}, { stopAtOperand: true });

const ACTIONS = ["erase", "query", "names", "show", "json", "keys", "from-json"] as const;

export interface Request extends SetOptions {
  readonly action: "assign" | typeof ACTIONS[number];
  /** Only erasing takes more than one. */
  readonly scopes: readonly ScopeName[];
  readonly isMap: boolean;
  readonly append: boolean;
  readonly prepend: boolean;
  readonly long: boolean;
}

export function requestOf(flags: Parsed<typeof options.table>["flags"]): Request {
  const actions = ACTIONS.filter((action) => flags[action]);
  const scopes = scopesOf(flags);
  const scope = flags.erase ? undefined : onlyScope(flags);
  const exported = exportedBy(flags);
  if (flags.path && flags.unpath) throw misuse(msg("cannot both path and unpath"));
  const isNarrowed = exported !== undefined || flags.map || flags.show && scopes.length > 0;
  if (actions.length > 1 || (flags.erase || flags.show) && isNarrowed) throw misuse(msg("invalid option combination"));
  return {
    action: actions[0] ?? "assign",
    scope,
    scopes,
    exported,
    isPath: flags.path ?? (flags.unpath && false),
    silent: flags["no-event"] ?? false,
    isMap: flags.map ?? false,
    append: flags.append ?? false,
    prepend: flags.prepend ?? false,
    long: flags.long ?? false,
  };
}

/** Whether a variable is of the kind that the options name. */
export function fits({ exported, isPath, map }: Variable, request: Request): boolean {
  return (request.exported ?? exported) === exported && (request.isPath ?? isPath) === isPath &&
    (!request.isMap || map !== undefined);
}
