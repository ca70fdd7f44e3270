// Has the values of options judged by the code that their specifications name.
import type { Call } from "../../interp/builtin/call.ts";
import { Scope } from "../../interp/state/scope.ts";
import { andThen, inTurn, type MaybePromise } from "../../text/maybe-promise.ts";
import type { Check } from "./scan.ts";

/** Runs the validators until one fails, and gives its status. What they print goes to standard error. */
export function validate(call: Call, checks: readonly Check[]): MaybePromise<number> {
  if (checks.length === 0) return 0;
  let status = 0;
  const running = inTurn(checks, (check) => {
    if (status === 0) return andThen(run(call, check), (result) => status = result);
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
