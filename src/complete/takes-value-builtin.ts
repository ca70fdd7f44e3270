// __shoal_takes_value COMMAND OPTION [OPERAND...]: tests whether, after these operands, the next word is the option's value.
import type { Builtin, Call } from "../interp/builtin/call.ts";
import { STATUS } from "../interp/state/status.ts";
import { basename } from "../text/paths.ts";
import { rulesOf, spell } from "./rules.ts";

export const builtin: Builtin = { summary: "Test whether an option needs a value", run };

function run({ shell, args: [command = "", word = "", ...operands] }: Call): number {
  // In a group such as -it, the last letter is the one that can take the next word.
  const names = [word, word.replace(/^-[a-zA-Z]+([a-zA-Z])$/, "-$1")];
  const takesValue = rulesOf(shell).find(basename(command), undefined).some(({ option, requiresParameter, place }) =>
    option && requiresParameter && names.includes(spell(option)) && (!place || place.matches(operands))
  );
  return takesValue ? STATUS.ok : STATUS.failure;
}
