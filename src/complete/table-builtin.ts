// __shoal_complete COMMAND [PLACE] TABLE: defines the shipped completions, which are written as tables.
//
// PLACE is a pattern for the subcommands that the table is about, such as 'remote (add|rename)'. It covers the operands
// after those too, unless it ends with $. An empty one means "before the first operand"; without one the table holds
// everywhere. `__shoal_is_at PLACE` makes the same test.
//
// Two or more spaces part a row from its description. A row is one of:
//   -a --all -old     an option, in all its spellings
//   -o --output=KIND  an option that needs a value; [=KIND] when the value may be left out
//   word              a subcommand, offered directly after PLACE
//   :KIND             the operands; ^KIND for the first operand only
// KIND is FILE, DIR, USER, GROUP, HOST, PID, SIGNAL, COMMAND, words,with,commas, a (command) that prints candidates,
// ORDERED(command) to keep them in its order, or nothing when there is nothing to offer.
import type { Builtin, Call } from "../interp/builtin/call.ts";
import { STATUS } from "../interp/state/status.ts";
import { OperandPattern, optionName, type Rule, rulesOf } from "./rules.ts";

const ROW = /^ *([:^]|[^\s=[]+(?: -[^\s=[]+)*)(\[?=|)(.*?)\]?(?: {2,}(.*))?$/gm;
const SOURCES: ReadonlyMap<string, string> = new Map(Object.entries({
  DIR: "(__fish_complete_directories)",
  USER: "(__fish_complete_users)",
  GROUP: "(__fish_complete_groups)",
  HOST: "(__fish_print_hostnames)",
  PID: "(__fish_complete_pids)",
  SIGNAL: "(__shoal_complete_signals)",
  COMMAND: "(__fish_complete_command)",
}));

export const builtin: Builtin = { summary: "Define completions from a table", run };

function run({ shell, args }: Call): number {
  if (args.length < 2) return STATUS.misuse;
  const pattern = args.length > 2 ? args[1] : undefined;
  const directly = new OperandPattern(pattern ?? "");
  const within = pattern === undefined
    ? undefined
    : pattern === ""
    ? directly
    : new OperandPattern(`(?:${pattern})(?: .*)?`);
  const add = (rule: Omit<Rule, "conditions">) =>
    rulesOf(shell).add({ isPath: false, name: args[0] }, { ...rule, conditions: [] });
  for (const [, names, joint, kind, description = ""] of args.at(-1)!.matchAll(ROW)) {
    if (names === ":" || names === "^") {
      add({ ...offerOf(kind), description, place: names === ":" ? within : directly });
    } else if (!names.startsWith("-")) add({ candidates: names, noFiles: true, description, place: directly });
    else {
      const value = joint === "" ? { candidates: "" } : { ...offerOf(kind), requiresParameter: joint === "=" };
      for (const name of names.split(" ")) add({ ...value, option: optionName(name), description, place: within });
    }
  }
  return STATUS.ok;
}

function offerOf(kind: string): Pick<Rule, "candidates" | "noFiles" | "forcesFiles" | "keepsOrder"> {
  if (kind === "FILE") return { candidates: "", forcesFiles: true };
  if (kind.startsWith("ORDERED(")) return { candidates: kind.slice("ORDERED".length), noFiles: true, keepsOrder: true };
  return { candidates: SOURCES.get(kind) ?? (kind.startsWith("(") ? kind : kind.replaceAll(",", " ")), noFiles: true };
}
