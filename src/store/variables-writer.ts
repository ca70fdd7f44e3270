// Writes variables.v1.json: sorted, one variable a line, and with every field that we do not know.
import type { Folder } from "../host/host.ts";
import { decodeSavedText, encode } from "../text/bytes.ts";
import { createFile, replaceFile } from "./safe-file.ts";
import type { Variable } from "./variable.ts";
import { type Fields, parseVariables } from "./variables-format.ts";

/** By name; undefined erases. */
export type Changes = ReadonlyMap<string, Variable | undefined>;

/** Shoal itself writes none, and looking at every value makes parsing several times as slow. */
const MAY_HOLD_NUMBER = /[:,[]\s*-?\d/;

/** Keeps a number as it was written, since it may not fit a double. */
function keepNumbers(_key: string, value: unknown, context?: { source: string }): unknown {
  return typeof value === "number"
    ? (JSON as JSON & { rawJSON(text: string): unknown }).rawJSON(context!.source)
    : value;
}

function format({ variables = {}, ...otherFields }: Fields, changes: Changes): Uint8Array {
  const entries = new Map(Object.entries(variables as Record<string, Fields>));
  for (const [name, variable] of changes) {
    if (!variable) entries.delete(name);
    else {
      const { values, exported, isPath, map } = variable;
      entries.set(name, { ...entries.get(name), values, exported, path: isPath, map: map && [...map] });
    }
  }
  const member = (name: string, value: unknown) => `${JSON.stringify(name)}: ${JSON.stringify(value)}`;
  const lines = [...entries.keys()].sort().map((name) => `\n    ${member(name, entries.get(name))}`);
  const others = Object.entries(otherFields).map(([name, value]) => `  ${member(name, value)},\n`);
  return encode(`{\n${others.join("")}  "variables": {${lines.join(",")}\n  }\n}\n`);
}

/** Applies `changes` to the file as it is now. A missing or blank file gets `all` that this shell knows. */
export function saveVariables(files: Folder, path: string, changes: Changes, all: Changes): void {
  createFile(files, path, () => format({}, all));
  if (changes.size === 0) return;
  replaceFile(files, path, (old) => {
    const text = decodeSavedText(old);
    const document = parseVariables(text, MAY_HOLD_NUMBER.test(text) ? keepNumbers : undefined);
    const content = document ? format(document.fields, changes) : format({}, all);
    return content.length === old.length && content.every((byte, at) => byte === old[at]) ? undefined : content;
  });
}
