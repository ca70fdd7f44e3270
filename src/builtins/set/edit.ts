// What assigning and erasing share: changing part of a variable, and telling why a change was refused.
import type { Call } from "../../interp/builtin/call.ts";
import { describeRefusal } from "../../interp/state/names.ts";
import type { Refusal, SetOptions } from "../../interp/state/variables.ts";
import { Variable } from "../../store/variable.ts";

const REFUSAL_STATUS = { "read-only": 1, "wrong-scope": 2, "exported-map": 2, "invalid": 3, "not-found": 4 } as const;

export function refuse(call: Call, refusal: Refusal, name: string): number {
  return refusal === "not-found"
    ? REFUSAL_STATUS[refusal]
    : call.fail(describeRefusal(refusal, name), REFUSAL_STATUS[refusal]);
}

/** Changes `source` where it is, if the options name that very variable. Otherwise it sets a changed copy. */
export function edit(
  { task, shell: { variables } }: Call,
  name: string,
  source: Variable | undefined,
  options: SetOptions,
  change: (variable: Variable) => void,
): Refusal | undefined {
  if (source && variables.isEditable(task, name, source, options)) {
    change(source);
    return void variables.changedInPlace(task, name, source, options.silent);
  }
  const copy = new Variable(source?.copyContents() ?? []);
  change(copy);
  return variables.set(task, name, copy.copyContents(), options);
}
