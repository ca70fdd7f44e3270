// A command line's words, as `commandline --tokens-expanded` and its kin print them.
import type { Task } from "../../interp/runtime/task.ts";
import { unescape } from "../../syntax/escape.ts";
import { parseArguments } from "../../syntax/parser.ts";
import { type Token, tokenize } from "../../syntax/tokens.ts";
import type { Part } from "../../syntax/tree.ts";
import { andThen, inTurn, type MaybePromise } from "../../text/maybe-promise.ts";
import type { Range } from "../line/buffer.ts";

export type TokenForm = "tokens-expanded" | "tokens-raw" | "tokenize";

/** A word that would expand to more is left as it is. */
const MOST_EXPANSIONS = 512;

/** Without redirections, and with `cut` only the words that end before it. */
export function wordsIn(
  task: Task,
  text: string,
  range: Range,
  form: TokenForm,
  cut = Infinity,
): MaybePromise<string[]> {
  const tokens = tokenize(text, { start: range.start, end: range.end, features: task.shell.features.syntax });
  const words = tokens.filter(({ kind, end }, at) =>
    kind === "word" && end < cut && tokens[at - 1]?.kind !== "redirection"
  );
  if (form !== "tokens-expanded") return words.map(({ text }) => form === "tokens-raw" ? text : unquoted(text));
  const values: string[] = [];
  const expanding = inTurn(words, (word) => andThen(expand(task, word), (items) => values.push(...items)));
  return andThen(expanding, () => values);
}

function unquoted(word: string): string {
  return unescape(word, { tolerant: true });
}

function expand(task: Task, { text, plain }: Token): MaybePromise<readonly string[]> {
  if (plain) return [text];
  const { words, problems } = parseArguments(text, task.shell.features.syntax);
  if (problems.length > 0 || words.length !== 1) return [unquoted(text)];
  const { value } = words[0];
  if (typeof value === "string") return [value];
  if (hasSubstitution(value)) return [unquoted(text)];
  return andThen(task.expand(words, text), (items) => {
    const isUnmatched = items?.length === 0 && value.some(({ kind }) => kind === "wildcard");
    return !items || isUnmatched || items.length > MOST_EXPANSIONS ? [unquoted(text)] : items;
  });
}

function hasSubstitution(parts: readonly Part[]): boolean {
  return parts.some((part) =>
    part.kind === "substitution" ||
    (part.kind === "braces" && part.choices.some(hasSubstitution)) ||
    (part.kind === "variable" && part.slices.some(({ parts }) => hasSubstitution(parts)))
  );
}
