// Expands words of an unfinished command line, without running anything.
import type { Task } from "../interp/runtime/task.ts";
import { quoteAt } from "../syntax/cursor.ts";
import { parseArguments } from "../syntax/parser.ts";
import type { Part, Word } from "../syntax/tree.ts";

/** Stand for unquoted wildcards in an expanded word. Unicode reserves them for such use. */
export const MARKS = { "*": "\ufdd0", "?": "\ufdd1", "**": "\ufdd2" } as const;
export const ANY_MARK = /[\ufdd0-\ufdd2]/;

const MOST_VALUES = 512;

/**
 * The values of a word that may lack its closing quote, with wildcards marked.
 * None if it needs a substitution or has too many.
 */
export async function expandQuietly(task: Task, source: string): Promise<string[]> {
  if (/^[\w./:=@+,-]*$/.test(source)) return [source];
  const whole = source.replace(/\\\\|(\\)$/g, (pair, lone) => lone ? "" : pair) +
    (quoteAt(source, source.length) ?? "");
  // Empty quotes in front keep a `#` from starting a comment.
  const text = whole === "" || whole.startsWith("#") ? `''${whole}` : whole;
  const { words, problems } = parseArguments(text, task.shell.features.syntax);
  if (problems.length > 0 || words.length !== 1 || runsCommands(words[0])) return [];
  const { value } = words[0];
  if (typeof value === "string") return [value];
  if (countValues(task, value) > MOST_VALUES) return [];
  return await task.expand([{ ...words[0], value: markWildcards(value) }], text) ?? [];
}

/** Known before expanding, so that a huge product costs nothing. A slice counts as one value. */
function countValues(task: Task, parts: readonly Part[]): number {
  return parts.reduce((count, part) => {
    if (part.kind === "braces") return count * part.choices.reduce((sum, choice) => sum + countValues(task, choice), 0);
    const isList = part.kind === "variable" && !part.quoted && part.slices.length === 0;
    return isList ? count * (task.values(part.name)?.length ?? 0) : count;
  }, 1);
}

export function runsCommands({ value }: Pick<Word, "value">): boolean {
  return typeof value !== "string" && value.some((part) =>
    part.kind === "substitution" ||
    part.kind === "braces" && part.choices.some((choice) => runsCommands({ value: choice })) ||
    part.kind === "variable" && part.slices.some((slice) => runsCommands({ value: slice.parts }))
  );
}

function markWildcards(parts: readonly Part[]): Part[] {
  return parts.map((part) => {
    if (part.kind === "wildcard") return { kind: "text", text: MARKS[part.pattern] };
    return part.kind === "braces" ? { kind: "braces", choices: part.choices.map(markWildcards) } : part;
  });
}
