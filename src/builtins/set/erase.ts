import { msg } from "../../i18n/message.ts";
import type { Call } from "../../interp/builtin/call.ts";
import { invalidVariableName } from "../../interp/state/names.ts";
import { STATUS } from "../../interp/state/status.ts";
import type { Refusal, SetOptions } from "../../interp/state/variables.ts";
import { isVariableName } from "../../syntax/escape.ts";
import { misuse } from "../scope-options.ts";
import { edit, refuse } from "./edit.ts";
import { indicesOf, keyOf, nameOf } from "./indices.ts";
import { fits, type Request } from "./request.ts";

export function erase(call: Call, request: Request, words: readonly string[]): number {
  if (words.length === 0) throw misuse(msg("%s: option requires an argument", "--erase"));
  let status: number = STATUS.ok;
  for (const scope of request.scopes.length > 0 ? request.scopes : [undefined]) {
    const options = { scope, silent: request.silent };
    for (const word of words) {
      const name = nameOf(word);
      if (!isVariableName(name)) throw misuse(invalidVariableName(name));
      const refusal = name === word ? call.task.erase(name, options) : erasePart(call, request, word, options);
      if (refusal === "not-found" && name !== word) return STATUS.failure;
      if (refusal) status = refuse(call, refusal, name);
    }
  }
  return status;
}

function erasePart(call: Call, request: Request, word: string, options: SetOptions): Refusal | undefined {
  const name = nameOf(word);
  const variable = call.shell.variables.findIn(call.task, name, options.scope);
  if (variable?.map) {
    const key = keyOf(word);
    return edit(call, name, variable, options, (map) => map.setKey(key, undefined));
  }
  const size = variable?.length ?? 0;
  const written = indicesOf(word, size);
  if (!variable || !fits(variable, request)) return "not-found";
  const indices = (written.length > 1 ? [...new Set(written)].sort((a, b) => a - b) : written)
    .filter((index) => index >= 1 && index <= size).map((index) => index - 1);
  return edit(call, name, variable, options, (list) => list.eraseItems(indices));
}
