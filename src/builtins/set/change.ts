// Assigning, erasing and testing.
import { EXPANSION_LIMIT } from "../../expand/surroundings.ts";
import { msg } from "../../i18n/message.ts";
import type { Call } from "../../interp/builtin/call.ts";
import { describeRefusal, invalidVariableName } from "../../interp/state/names.ts";
import { STATUS } from "../../interp/state/status.ts";
import type { Refusal, ScopeName } from "../../interp/state/variables.ts";
import { escape, isVariableName } from "../../syntax/escape.ts";
import { misuse } from "../scope-options.ts";
import type { Request } from "./index.ts";
import { indicesOf, nameOf, outOfBounds } from "./indices.ts";

const REFUSAL_STATUS = { "read-only": 1, "wrong-scope": 2, "invalid": 3, "not-found": 4 } as const;

function refuse(call: Call, refusal: Refusal, name: string): number {
  return refusal === "not-found"
    ? REFUSAL_STATUS[refusal]
    : call.fail(describeRefusal(refusal, name), REFUSAL_STATUS[refusal]);
}

/** `words[at]` names the variable, and its values follow. */
export function assign(call: Call, request: Request, words: string[], at: number): number {
  const { task, task: { shell: { variables } } } = call;
  const word = words[at];
  let values = words.slice(at + 1);
  const isWhole = isVariableName(word);
  const name = isWhole ? word : nameOf(word);
  if (!isWhole && !isVariableName(name)) return refuseName(call, name);
  const grows = request.append || request.prepend;
  if (grows || !isWhole) {
    if (grows && !isWhole) throw misuse(msg("Cannot use --append or --prepend when assigning to a slice"));
    const own = request.exported || request.isPath ? undefined : variables.editable(task, name, request.scope);
    const list = own?.values ?? variables.findIn(task, name, isWhole ? undefined : request.scope)?.values.slice() ?? [];
    if (grows) values = extend(list, values, request);
    else {
      const indices = indicesOf(word, list.length);
      for (const index of indices) if (index < 1 || index > list.length + EXPANSION_LIMIT) throw outOfBounds();
      if (indices.length !== values.length) {
        return call.fail(msg("given %d indexes but %d values", indices.length, values.length), STATUS.misuse);
      }
      for (let position = 0; position < indices.length; position++) {
        while (list.length < indices[position]) list.push("");
        list[indices[position] - 1] = values[position];
      }
      values = list;
    }
    if (own) {
      own.values = values;
      variables.changedInPlace(task, name, request.silent);
      return STATUS.keep;
    }
  }
  const refusal = variables.set(task, name, values, request);
  if (refusal) return refuse(call, refusal, name);
  if (request.scope === "universal") warnIfHidden(call, name);
  return STATUS.keep;
}

function extend(list: string[], values: string[], { append, prepend }: Request): string[] {
  if (append) { for (const value of values) list.push(value); }
  if (!prepend) return list;
  if (values.length !== 1) return values.concat(list);
  list.unshift(values[0]);
  return list;
}

function refuseName(call: Call, name: string): number {
  call.fail(invalidVariableName(name));
  const equals = name.indexOf("=");
  if (equals >= 0) {
    call.fail(msg("Did you mean `set %s %s`?", escape(name.slice(0, equals)), escape(name.slice(equals + 1))));
  }
  call.trailer();
  return STATUS.misuse;
}

function warnIfHidden(call: Call, name: string): void {
  const { shell, task } = call;
  if (!shell.options.isInteractive || shell.activity.isStartingUp || task.isInternal) return;
  if (!shell.variables.universal || !shell.variables.globals.has(name)) return;
  call.fail(msg("successfully set universal '%s'; but a global by that name shadows it", name));
}

export function erase(call: Call, request: Request, words: readonly string[]): number {
  if (words.length === 0) throw misuse(msg("%s: option requires an argument", "--erase"));
  let status: number = STATUS.ok;
  for (const scope of request.scopes.length > 0 ? request.scopes : [undefined]) {
    for (const word of words) {
      const name = nameOf(word);
      if (!isVariableName(name)) throw misuse(invalidVariableName(name));
      const refusal = name === word
        ? call.task.erase(name, { scope, silent: request.silent })
        : eraseItems(call, word, scope, request);
      if (refusal === "not-found" && name !== word) return STATUS.failure;
      if (refusal) status = refuse(call, refusal, name);
    }
  }
  return status;
}

function eraseItems(
  { task, shell }: Call,
  word: string,
  scope: ScopeName | undefined,
  { silent }: Request,
): Refusal | undefined {
  const name = nameOf(word);
  const variable = shell.variables.findIn(task, name, scope);
  const indices = indicesOf(word, variable?.values.length ?? 0);
  if (!variable) return "not-found";
  if (indices.length === 1 && shell.variables.editable(task, name, scope)) {
    if (indices[0] === 1) variable.values.shift();
    else if (indices[0] > 1) variable.values.splice(indices[0] - 1, 1);
    return void shell.variables.changedInPlace(task, name, silent);
  }
  const erased = new Set(indices);
  return task.set(name, variable.values.filter((_, index) => !erased.has(index + 1)), { scope, silent });
}

/** Gives the number of variables and items that are missing. */
export function query({ task, shell }: Call, request: Request, words: readonly string[]): number {
  let missing = 0;
  for (const word of words) {
    const name = nameOf(word);
    const found = shell.variables.findIn(task, name, request.scope);
    const variable = found && fits(found, request) ? found : undefined;
    const size = variable?.values.length ?? 0;
    if (name === word) missing += Number(!variable);
    else for (const index of indicesOf(word, size)) missing += Number(index < 1 || index > size);
  }
  return words.length === 0 ? 255 : Math.min(missing, 255);
}

/** Whether a variable has the flags that the options name. */
export function fits({ exported, isPath }: { exported: boolean; isPath: boolean }, request: Request): boolean {
  return (request.exported ?? exported) === exported && (request.isPath ?? isPath) === isPath;
}
