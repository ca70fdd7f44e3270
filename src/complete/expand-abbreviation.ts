import { abbreviationsOf } from "../builtins/abbreviations.ts";
import type { Task } from "../interp/runtime/task.ts";
import { escape, unescape } from "../syntax/escape.ts";
import type { Span } from "../syntax/tree.ts";
import { placeAt } from "./place.ts";
import { splitPrelude } from "./prelude.ts";
import { temporaryLineOf } from "./temporary-line.ts";
import type { Line } from "./types.ts";

export interface Expansion extends Span {
  readonly text: string;
  /** In the line after the change. Only an abbreviation with `--set-cursor` gives it. */
  readonly cursor?: number;
}

/** What the word that touches offset `at` expands to, if it is an abbreviation. */
export async function expandAbbreviation(task: Task, line: Line, at: number): Promise<Expansion | undefined> {
  const { shell } = task;
  const store = abbreviationsOf(shell);
  if (store.isEmpty) return undefined;
  const { word, earlier, role } = placeAt({ text: line.text, cursor: at });
  if (word.text === "") return undefined;
  const { words, keyword } = splitPrelude(earlier, word.text);
  const isCommand = words.length === 0 && role === "word" && keyword !== "command" && keyword !== "builtin";
  const command = words.length > 0 ? unescape(words[0].text, { tolerant: true }) : "";

  for (const abbreviation of store.matching(word.text, isCommand ? "command" : "anywhere", command)) {
    let text = abbreviation.replacement;
    if (abbreviation.isFunction) {
      const source = `${escape(text)} ${escape(word.text)}`;
      const run = () => shell.internalTask(task).capture(source);
      const { items, status } = await temporaryLineOf(shell).during(line, run);
      if (status !== 0) continue;
      text = items.join("\n");
    }
    const { start, end } = word;
    const { cursorMarker } = abbreviation;
    if (cursorMarker === undefined || !text.includes(cursorMarker)) return { start, end, text };
    return { start, end, text: text.replace(cursorMarker, ""), cursor: start + text.indexOf(cursorMarker) };
  }
}
