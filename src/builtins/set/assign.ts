// Setting a whole variable, some of its items, or one of its keys.
import { EXPANSION_LIMIT } from "../../expand/surroundings.ts";
import { msg } from "../../i18n/message.ts";
import { type Call, Failure } from "../../interp/builtin/call.ts";
import { invalidVariableName } from "../../interp/state/names.ts";
import { STATUS } from "../../interp/state/status.ts";
import { type Refusal, splitOnColons } from "../../interp/state/variables.ts";
import { type Contents, Variable } from "../../store/variable.ts";
import { escape, isVariableName } from "../../syntax/escape.ts";
import { checkItems } from "../limits.ts";
import { misuse } from "../scope-options.ts";
import { edit, refuse } from "./edit.ts";
import { indicesOf, keyOf, nameOf, outOfBounds } from "./indices.ts";
import { fits, type Request } from "./request.ts";

/** `words[at]` names the variable, and its values follow. */
export function assign(call: Call, request: Request, words: string[], at: number): number {
  const word = words[at], values = words.slice(at + 1);
  if (isVariableName(word)) return assignWhole(call, request, word, request.isMap ? mapOf(values) : values);
  const name = nameOf(word);
  if (!isVariableName(name)) return refuseName(call, name);
  if (request.append || request.prepend) {
    throw misuse(msg("Cannot use --append or --prepend when assigning to a slice"));
  }
  const found = call.shell.variables.findIn(call.task, name, request.scope);
  if (found?.map || request.isMap) {
    const key = keyOf(word);
    checkCounts(1, values.length);
    return conclude(call, request, name, addKeys(call, request, name, found, [[key, values[0]]]));
  }
  // As in fish, a list that lacks the flags in the options counts as not there.
  return conclude(
    call,
    request,
    name,
    setItems(call, request, word, found && fits(found, request) ? found : undefined, values),
  );
}

export function assignWhole(call: Call, request: Request, name: string, contents: Contents): number {
  const { task, shell: { variables } } = call;
  // Exporting a map's values in its place would lose the keys.
  if (request.exported && variables.findTarget(task, name, request.scope)?.map) {
    return refuse(call, "exported-map", name);
  }
  if (request.isPath && !Array.isArray(contents)) throw notAPath(name);
  const refusal = request.append || request.prepend
    ? extend(call, request, name, contents)
    : variables.set(task, name, contents, request);
  return conclude(call, request, name, refusal);
}

function mapOf(words: readonly string[]): Map<string, string> {
  if (words.length % 2 === 1) throw misuse(msg("the key '%s' has no value", words.at(-1)!));
  const map = new Map<string, string>();
  for (let index = 0; index < words.length; index += 2) map.set(words[index], words[index + 1]);
  return map;
}

function extend(call: Call, request: Request, name: string, contents: Contents): Refusal | undefined {
  const source = call.task.variable(name);
  if (!Array.isArray(contents)) {
    if (request.prepend) throw misuse(msg("keys can be added only at the end of a map"));
    return addKeys(call, request, name, source, contents);
  }
  if (source?.map) throw misuse(msg("'%s' is a map: add to it with `set %s[KEY] VALUE`", name, name));
  return edit(call, name, source, request, (list) => {
    const values = list.isPath ? splitOnColons(name, contents) : contents;
    checkItems(list.length + values.length * (Number(request.append) + Number(request.prepend)));
    if (request.append) list.append(values);
    if (request.prepend) list.prepend(values);
  });
}

/** A variable that is not set, or is an empty list, becomes a map. */
function addKeys(
  call: Call,
  request: Request,
  name: string,
  source: Variable | undefined,
  pairs: Iterable<readonly [string, string]>,
): Refusal | undefined {
  if (request.isPath) throw notAPath(name);
  if (source && !source.map && source.length > 0) throw misuse(msg("'%s' is a list, not a map", name));
  return edit(call, name, source?.map ? source : new Variable(new Map()), request, (map) => {
    for (const [key, value] of pairs) {
      if (!map.map!.has(key)) checkItems(map.length + 1);
      map.setKey(key, value);
    }
  });
}

function setItems(
  call: Call,
  request: Request,
  word: string,
  source: Variable | undefined,
  values: readonly string[],
): Refusal | undefined {
  const name = nameOf(word), size = source?.length ?? 0;
  const indices = indicesOf(word, size);
  for (const index of indices) {
    if (index < 1 || index > size + EXPANSION_LIMIT) throw outOfBounds();
    checkItems(index);
  }
  checkCounts(indices.length, values.length);
  return edit(call, name, source, request, (list) => {
    indices.forEach((index, position) => list.setItem(index - 1, values[position]));
    if (list.isPath) list.assign(splitOnColons(name, list.values));
  });
}

function checkCounts(indices: number, values: number): void {
  if (indices !== values) throw new Failure(msg("given %d indexes but %d values", indices, values), STATUS.misuse);
}

function notAPath(name: string): Failure {
  return misuse(msg("The map '%s' cannot be a path variable", name));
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

function conclude(call: Call, request: Request, name: string, refusal: Refusal | undefined): number {
  if (refusal) return refuse(call, refusal, name);
  if (request.scope === "universal") warnIfHidden(call, name);
  return STATUS.keep;
}

function warnIfHidden(call: Call, name: string): void {
  const { shell, task } = call;
  if (!shell.options.isInteractive || shell.activity.isStartingUp || task.isInternal) return;
  if (!shell.variables.universal || !shell.variables.globals.has(name)) return;
  call.fail(msg("successfully set universal '%s'; but a global by that name shadows it", name));
}
