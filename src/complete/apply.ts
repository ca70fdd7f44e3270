import { quoteAt } from "../syntax/cursor.ts";
import { escape, escapeInQuotes } from "../syntax/escape.ts";
import { placeAt, splice } from "./place.ts";
import type { Completion, Line } from "./types.ts";

/** The line with the completion made at the word that touches the cursor. */
export function applyCompletion(line: Line, completion: Completion): Line {
  const { word } = placeAt(line);
  const { text, replacesToken, noSpace, isSource, keepsTilde } = completion;
  // A finished word that is written from its start reads better in quotes than with backslashes.
  const isWhole = (replacesToken || word.text === "") && !noSpace && !isSource && !keepsTilde;
  const completed = isWhole ? escape(text) : completeWord(word.text, completion);
  const end = word.start + completed.length;
  if (noSpace) return { text: splice(line.text, word, completed), cursor: end };
  return { text: splice(line.text, word, line.text[word.end] === " " ? completed : `${completed} `), cursor: end + 1 };
}

/** The source of a word once it is completed. */
export function completeWord(source: string, completion: Completion): string {
  const { text, isSource, noSpace, replacesToken } = completion;
  const quote = quoteAt(source, source.length);
  const closer = quote && !noSpace ? quote : "";
  const ending = completion.namesFolder ? "/" : "";
  if (isSource) return (replacesToken ? "" : source) + text + ending + closer;
  if (replacesToken) return escapeValue(completion);
  if (quote) return source + escapeInQuotes(text, quote) + closer;

  const last = source.at(-1);
  const endsInBackslash = (source.length - source.replace(/\\+$/, "").length) % 2 === 1;
  if (endsInBackslash) return source.slice(0, -1) + escapeValue(completion);
  const isAfterQuote = (last === "'" || last === '"') && quoteAt(source, source.length - 1) === last;
  // The rest goes inside a quote that has just been closed.
  if (isAfterQuote) return source.slice(0, -1) + escapeInQuotes(text, last) + last;
  return source + escapeValue(completion);
}

/** The completion's text as it is written outside quotes. */
export function escapeValue({ text, isSource, keepsTilde, isInBraces }: Completion): string {
  return isSource ? text : escape(text, { noQuotes: true, keepTilde: keepsTilde, comma: isInBraces });
}
