import { msg } from "../../i18n/message.ts";
import type { Builtin, Call } from "../../interp/builtin/call.ts";
import { OptionStop } from "../../interp/builtin/options.ts";
import { andThen, type MaybePromise } from "../../text/maybe-promise.ts";
import { misuse } from "../scope-options.ts";
import { assign } from "./assign.ts";
import { erase } from "./erase.ts";
import { query } from "./query.ts";
import { options, type Request, requestOf } from "./request.ts";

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
  if (action === "from-json") return import("./from-json.ts").then(({ fromJson }) => fromJson(call, request, names));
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

const PLAIN = requestOf({});

function parse(call: Call): { request: Request; operands: string[] } {
  try {
    // `-s` once meant `--show`.
    if (call.args[0] === "-s") call.args[0] = "-S";
    // In fish this is short for `--function`, and `--from-json` must not make it ambiguous.
    for (let at = 0; isOption(call.args[at] ?? "") && call.args[at] !== "--"; at++) {
      if (call.args[at] === "--f") call.args[at] = "-f";
    }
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
