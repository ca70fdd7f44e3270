// The ways in which `read` divides a record. Each gives at most `count` fields; the last holds all the rest.
import { tokenize } from "../../syntax/tokens.ts";
import { after, untilNul } from "../../text/characters.ts";
import { cut } from "../cut.ts";
import { checkItems, parsable } from "../limits.ts";
import { unescapeScript } from "../unescape.ts";

/** Each character may be a token, and a token takes over a hundred bytes. */
const MAX_TOKENIZED_LENGTH = 4_000_000;

export function splitOnAny(text: string, separators: string, count: number): string[] {
  if (count === 1) return [text];
  const fields: string[] = [];
  let at = 0;
  while (fields.length + 1 < count) {
    while (at < text.length && isAt(separators, text, at)) at = after(text, at);
    if (at >= text.length) break;
    const start = at;
    while (at < text.length && !isAt(separators, text, at)) at = after(text, at);
    checkItems(fields.push(text.slice(start, at)));
    at = after(text, at);
  }
  if (at < text.length) fields.push(text.slice(at));
  while (count !== Infinity && fields.length < count) fields.push("");
  return fields;
}

function isAt(separators: string, text: string, at: number): boolean {
  return separators.includes(text.slice(at, after(text, at)));
}

/** An empty delimiter divides into characters. */
export function splitOnString(text: string, delimiter: string, count: number): string[] {
  return text === "" && delimiter === "" ? [] : cut(text, delimiter, count - 1);
}

export function splitIntoTokens(text: string, isRaw: boolean, count: number): string[] {
  const fields: string[] = [];
  let newlineEnd = -1;
  for (const token of tokenize(parsable(untilNul(text), MAX_TOKENIZED_LENGTH), { argumentsOnly: true })) {
    // A newline and the blank lines after it are one token.
    if (token.text === "\n" && newlineEnd >= 0 && /^[ \t\r\n]*$/.test(text.slice(newlineEnd, token.start))) {
      newlineEnd = token.end;
      continue;
    }
    newlineEnd = token.text === "\n" ? token.end : -1;
    if (fields.length + 1 === count) return [...fields, text.slice(token.start)];
    fields.push(isRaw || token.kind !== "word" ? token.text : unescapeScript(token.text) ?? token.text);
    if (token.problem || token.text === "}") break;
  }
  return fields;
}
