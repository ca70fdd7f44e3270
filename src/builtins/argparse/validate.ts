// Has the values of options judged by the code that their specifications name.
import type { Call } from "../../interp/builtin/call.ts";
import { Scope } from "../../interp/state/scope.ts";
import { parseShortInteger } from "../../text/integers.ts";
import { andThen, inTurn, type MaybePromise } from "../../text/maybe-promise.ts";
import { memoize } from "../../text/memoize.ts";
import type { Check } from "./scan.ts";

const INTEGER_VALIDATOR = "_validate_int";

/** Runs the validators until one fails, and gives its status. What they print goes to standard error. */
export function validate(call: Call, checks: readonly Check[]): MaybePromise<number> {
  if (checks.length === 0) return 0;
  let status = 0;
  const running = inTurn(checks, (check) => {
    if (status === 0 && !isSoundInteger(call, check)) return andThen(run(call, check), (result) => status = result);
  });
  return running ? running.then(() => status) : status;
}

function run(call: Call, { validator, name, value }: Check): MaybePromise<number> {
  const task = call.task.fork();
  task.scope = new Scope(task.scope);
  task.scope.define("_argparse_cmd", [call.name], true);
  task.scope.define("_flag_name", [name], true);
  task.scope.define("_flag_value", [value], true);
  return andThen(task.capture(validator), ({ items, status }) => {
    task.scope.leave();
    for (const line of items) call.err.write(line + "\n");
    return status;
  });
}

const boundsOf = memoize((validator): { min: number; max: number } | false => {
  const found = /^_validate_int(?: --min[ =](-?\d{1,15}))?(?: --max[ =](-?\d{1,15}))?$/.exec(validator);
  return found !== null && { min: Number(found[1] ?? -Infinity), max: Number(found[2] ?? Infinity) };
});

/** Whether the validator is the shipped one for integers, and would pass the value. It then need not run. */
function isSoundInteger({ shell, task }: Call, { validator, value }: Check): boolean {
  const bounds = boundsOf(validator), number = parseShortInteger(value);
  if (!bounds || number === undefined || number < bounds.min || number > bounds.max) return false;
  // The function would take a bound from these, were they global or exported.
  if (shell.mayTrace || task.variable("_flag_min") || task.variable("_flag_max")) return false;
  return shell.functions.isShipped(task, INTEGER_VALIDATOR);
}
