import { msg } from "../i18n/message.ts";
import { variableNameEnd } from "../syntax/escape.ts";
import type { Variable } from "../syntax/tree.ts";
import { applySlice, type IndexRange, type Subscript } from "./slice.ts";
import { checkCount, ExpansionError, type Surroundings } from "./surroundings.ts";

const NONE: readonly string[] = [];

/** What one `$name` gives, with its slices; in quotes, always one item. The list is not the caller's to change. */
export function valuesOf(
  surroundings: Surroundings,
  name: string,
  subscript: Subscript | undefined,
  quoted: boolean,
): readonly string[] {
  const variable = surroundings.variable(name, subscript && name === "history" ? reachOf(subscript.ranges) : undefined);
  let values = NONE;
  if (subscript && variable?.map) {
    const value = variable.map.get(subscript.text);
    if (value !== undefined) values = [value];
  } else if (subscript) values = applySlice(variable ?? NONE, subscript.ranges);
  else if (variable) values = variable.values;
  return quoted && values.length !== 1 ? [values.join(variable?.isPath ? ":" : " ")] : values;
}

/** How many items from the start the ranges can pick among. */
function reachOf(ranges: readonly IndexRange[]): number {
  return ranges.reduce((most, { from, to = from }) => from < 0 || to < 0 ? Infinity : Math.max(most, from, to), 0);
}

/** What `$$name` and deeper give: each level's values name the next level's variables. */
export function indirectValuesOf(
  surroundings: Surroundings,
  part: Variable,
  slices: readonly Subscript[],
): readonly string[] {
  let values = valuesOf(surroundings, part.name, slices[0], part.quoted);
  for (let level = 1; level < part.depth; level++) {
    const next: string[] = [];
    for (const text of values) {
      for (const value of followName(surroundings, text, slices[level], part)) next.push(value);
      checkCount(next.length);
    }
    values = next;
  }
  return values;
}

// The text may go on after the name, and that rest follows each value.
function followName(
  surroundings: Surroundings,
  text: string,
  subscript: Subscript | undefined,
  part: Variable,
): readonly string[] {
  const end = variableNameEnd(text, 0);
  if (end === 0 && text !== "") {
    const first = String.fromCodePoint(text.codePointAt(0)!);
    const span = { start: part.start + 1, end: part.start + 2 };
    throw new ExpansionError(msg("$%s is not a valid variable in fish.", first), span);
  }
  const name = text.slice(0, end);
  const values = valuesOf(surroundings, name, subscript, part.quoted);
  return end === text.length ? values : values.map((value) => value + text.slice(end));
}
