import { msg } from "../../i18n/message.ts";
import type { Builtin, Call } from "../../interp/builtin/call.ts";
import { declareOptions, OptionStop, type Parsed } from "../../interp/builtin/options.ts";
import type { ScopeName, SetOptions } from "../../interp/state/variables.ts";
import { andThen, type MaybePromise } from "../../text/maybe-promise.ts";
import { exportedBy, misuse, onlyScope, SCOPE_OPTIONS, scopesOf } from "../scope-options.ts";
import { assign, erase, query } from "./change.ts";

const options = declareOptions({
  ...SCOPE_OPTIONS,
  "path": { help: "Split and join on colons" },
  "unpath": { help: "Do not split and join on colons" },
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

/** What the options ask for. */
export interface Request extends SetOptions {
  readonly action: "assign" | "erase" | "query" | "names" | "show" | "json";
  /** Only erasing takes more than one. */
  readonly scopes: readonly ScopeName[];
  readonly append: boolean;
  readonly prepend: boolean;
  readonly long: boolean;
}

/** Scripts use a handful of single options, such as `-l` and `-gx`, again and again. */
const requestsByOption = new Map<string, Request>();

export const builtin: Builtin = {
  summary: "Set, erase and list variables",
  options,
  run(call) {
    const { args } = call;
    if (args.length > 0 && !isOption(args[0])) return assign(call, PLAIN, args, 0);
    const isSingle = args.length > 1 && !isOption(args[1]);
    const known = isSingle ? requestsByOption.get(args[0]) : undefined;
    if (known) return perform(call, known, args, 1);
    const { request, operands } = parse(call);
    if (isSingle && operands.length < args.length && args[0].length < 12) requestsByOption.set(args[0], request);
    return perform(call, request, operands, 0);
  },
};

function isOption(word: string): boolean {
  return word.charCodeAt(0) === 45;
}

function perform(call: Call, request: Request, words: string[], from: number): MaybePromise<number> {
  const { action } = request;
  if (action === "assign" && from < words.length) return assign(call, request, words, from);
  const names = words.slice(from);
  if (action === "erase") return erase(call, request, names);
  if (request.append || request.prepend) throw misuse(msg("expected >= %d arguments; got %d", 1, 0));
  const loading = names.length === 0 || names.some(isHistory) ? call.shell.frontend.loadHistory() : undefined;
  return andThen(loading, () => action === "query" ? query(call, request, names) : print(call, request, names));
}

function isHistory(word: string): boolean {
  return word === "history" || word.startsWith("history[");
}

async function print(call: Call, request: Request, names: string[]): Promise<number> {
  return (await import("./print.ts")).print(call, request, names);
}

function requestOf(flags: Parsed<typeof options.table>["flags"]): Request {
  const actions = (["erase", "query", "names", "show", "json"] as const).filter((action) => flags[action]);
  const scopes = scopesOf(flags);
  const scope = flags.erase ? undefined : onlyScope(flags);
  const exported = exportedBy(flags);
  if (flags.path && flags.unpath) throw misuse(msg("cannot both path and unpath"));
  const isNarrowed = exported !== undefined || flags.show && scopes.length > 0;
  if (actions.length > 1 || (flags.erase || flags.show) && isNarrowed) throw misuse(msg("invalid option combination"));
  return {
    action: actions[0] ?? "assign",
    scope,
    scopes,
    exported,
    isPath: flags.path ?? (flags.unpath && false),
    silent: flags["no-event"] ?? false,
    append: flags.append ?? false,
    prepend: flags.prepend ?? false,
    long: flags.long ?? false,
  };
}

const PLAIN = requestOf({});

function parse(call: Call): { request: Request; operands: string[] } {
  try {
    // `-s` once meant `--show`.
    if (call.args[0] === "-s") call.args[0] = "-S";
    const { flags, operands } = call.parse(options);
    return { request: requestOf(flags), operands };
  } catch (error) {
    if (error instanceof OptionStop && error.problem && call.args[0].startsWith("-o")) explainShellOptions(call);
    throw error;
  }
}

function explainShellOptions(call: Call): void {
  call.warn(msg("fish does not have shell options. See `help fish_for_bash_users`."));
  if (call.args[1] === "vi") call.warn(msg("To enable vi-mode, run `fish_vi_key_bindings`."));
  if (call.args[1] === "ed") call.err.write("?\n".repeat(3));
}
