// Reads variables.v1.json. See docs/storage.md.
import { type Message, msg } from "../i18n/message.ts";
import { areSame } from "../text/order.ts";
import { Variable } from "./variable.ts";

export type Fields = Record<string, unknown>;

export interface VariablesDocument {
  /** The whole file as parsed, with the fields that we do not know. */
  readonly fields: Fields & { variables: Record<string, Fields> };
  readonly variables: Map<string, Variable>;
}

/** The file is not in our format, so writing over it could destroy something. */
export class DamagedFile {
  constructor(readonly reason: Message) {}
}

function isObject(value: unknown): value is Fields {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Undefined for a blank file, which an editor may leave for a moment while it saves. */
export function parseVariables(text: string, reviver?: Parameters<JSON["parse"]>[1]): VariablesDocument | undefined {
  if (text.trim() === "") return undefined;
  let fields: unknown;
  try {
    fields = JSON.parse(text, reviver);
  } catch (error) {
    const line = /\(line (\d+)/.exec((error as Error).message)?.[1];
    throw new DamagedFile(line ? msg("it is not valid JSON (line %s)", line) : msg("it is not valid JSON"));
  }
  if (!isObject(fields) || !isObject(fields.variables)) throw new DamagedFile(msg('it has no object "variables"'));
  const variables = new Map<string, Variable>();
  for (const [name, entry] of Object.entries(fields.variables)) {
    const { values, exported = false, path = false, map } = isObject(entry) ? entry : {} as Fields;
    const isList = Array.isArray(values) && values.every((value) => typeof value === "string");
    if (!isList || typeof exported !== "boolean" || typeof path !== "boolean" || !/^[^\s=\0]+$/.test(name)) {
      throw new DamagedFile(msg("the entry for '%s' is not a variable with a list of strings", name));
    }
    variables.set(name, new Variable((exported || path ? undefined : mapOf(map, values)) ?? values, exported, path));
  }
  return { fields: fields as VariablesDocument["fields"], variables };
}

/**
 * A version that knows only lists keeps the field `map` whatever it does to `values`. So the map counts only while it
 * has just those values.
 */
function mapOf(pairs: unknown, values: readonly string[]): Map<string, string> | undefined {
  const fits = (pair: unknown, index: number) =>
    Array.isArray(pair) && typeof pair[0] === "string" && pair[1] === values[index];
  return Array.isArray(pairs) && pairs.length === values.length && pairs.every(fits) ? new Map(pairs) : undefined;
}

export function isSameVariable(one: Variable | undefined, other: Variable | undefined): boolean {
  if (!one || !other) return one === other;
  if (one.exported !== other.exported || one.isPath !== other.isPath || !areSame(one.values, other.values)) {
    return false;
  }
  return one.map && other.map ? areSame([...one.map.keys()], [...other.map.keys()]) : one.map === other.map;
}
