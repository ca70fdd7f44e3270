// Where the cursor stands in a command line.
import { substitutionAt } from "../syntax/cursor.ts";
import { type Token, tokenize } from "../syntax/tokens.ts";
import type { Span } from "../syntax/tree.ts";
import type { Line } from "./types.ts";

export interface Place {
  /** The word that touches the cursor, whole; empty where none does. */
  readonly word: Span & Pick<Token, "text" | "open">;
  /** The earlier words of its process, without redirections. */
  readonly earlier: readonly Token[];
  /** In `text`, which is a here-document or the word after `<<` or `<<<`, only variables are completed. */
  readonly role: "word" | "redirection target" | "text" | "comment";
}

/** Looks inside the innermost command substitution around the cursor. */
export function placeAt({ text, cursor }: Line): Place {
  let earlier: Token[] = [];
  let role: Place["role"] = "word";
  for (const token of tokenize(text, { ...substitutionAt(text, cursor), comments: true })) {
    if (token.start > cursor || token.start === cursor && token.kind !== "word") break;
    if (token.kind === "word" && token.end >= cursor) {
      if (token.open.length === 0 || token.start === cursor) return { word: token, earlier, role };
      // A quote that is never closed would take in the rest of the text.
      const { start } = token;
      const [{ open }] = tokenize(text, { start, end: cursor, argumentsOnly: true });
      return { word: { start, end: cursor, text: text.slice(start, cursor), open }, earlier, role };
    }
    if (token.document && token.end >= cursor) {
      const line = text.slice(text.lastIndexOf("\n", cursor - 1) + 1, cursor);
      const variable = token.document.heading.expands && /(?<!\\)\$\w*$/.exec(line)?.[0] || "";
      const word = { start: cursor - variable.length, end: cursor, text: variable, open: [] };
      return { word, earlier: [], role: "text" };
    }
    if (token.kind === "comment") role = token.end >= cursor ? "comment" : role;
    else if (token.kind === "redirection") role = token.text.includes("<<") ? "text" : "redirection target";
    else {
      if (token.kind !== "word") earlier = [];
      else if (role === "word") earlier.push(token);
      role = "word";
    }
  }
  return { word: { start: cursor, end: cursor, text: "", open: [] }, earlier, role };
}

export function splice(text: string, span: Span, replacement: string): string {
  return text.slice(0, span.start) + replacement + text.slice(span.end);
}
