// __shoal_declare_sandbox_flags COMMAND: gives a command the sandbox's flags, before its first operand.
import type { Builtin, Call } from "../interp/builtin/call.ts";
import { SANDBOX_OPTIONS } from "../interp/builtin/sandbox-flags.ts";
import { STATUS } from "../interp/state/status.ts";
import { optionRules } from "./derived.ts";
import { OperandPattern, rulesOf } from "./rules.ts";

export const builtin: Builtin = { summary: "Define completions for the sandbox's flags", run };

function run({ shell, args: [name = ""] }: Call): number {
  const place = new OperandPattern("");
  for (const rule of optionRules(SANDBOX_OPTIONS)) rulesOf(shell).add({ isPath: false, name }, { ...rule, place });
  return STATUS.ok;
}
