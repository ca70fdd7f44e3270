// The --color option of the builtins that print fish code.
import { msg } from "../i18n/message.ts";
import { type Call, Failure } from "../interp/builtin/call.ts";
import { STATUS } from "../interp/state/status.ts";
import { andThen, type MaybePromise } from "../text/maybe-promise.ts";

export const COLOR_OPTION = {
  takes: "value",
  choices: ["auto", "always", "never"],
  help: "When to highlight the output",
} as const;

/** Throws a `Failure` for a value that is not one of the choices. */
export function wantsColor(call: Call, when = "auto"): boolean {
  if (when === "auto") return call.out.isTerminal;
  if (when === "always" || when === "never") return when === "always";
  const problem = msg("Invalid value for '--color' option: '%s'. Expected 'always', 'never', or 'auto'", when);
  throw new Failure(problem, STATUS.misuse);
}

/** Writes the code, highlighted if that is wanted, and gives status 0. */
export function printCode(call: Call, when: string | undefined, code: string): MaybePromise<number> {
  return andThen(wantsColor(call, when) ? call.shell.frontend.colorize(call.task, code) : code, (shown) => {
    call.out.write(shown);
    return STATUS.ok;
  });
}
