import type { Call } from "../../interp/builtin/call.ts";
import { indicesOf, keyOf, nameOf } from "./indices.ts";
import { fits, type Request } from "./request.ts";

/** Gives the number of variables, items and keys that are missing. */
export function query({ task, shell }: Call, request: Request, words: readonly string[]): number {
  let missing = 0;
  for (const word of words) {
    const name = nameOf(word);
    const found = shell.variables.findIn(task, name, request.scope);
    const variable = found && fits(found, request) ? found : undefined;
    const size = variable?.length ?? 0;
    if (name === word) missing += Number(!variable);
    else if (found?.map || request.isMap) missing += Number(!variable?.map?.has(keyOf(word)));
    else for (const index of indicesOf(word, size)) missing += Number(index < 1 || index > size);
  }
  return words.length === 0 ? 255 : Math.min(missing, 255);
}
