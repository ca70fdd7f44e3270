import { isInDocument, quoteAt } from "../../syntax/cursor.ts";
import { unindent } from "../../syntax/indentation.ts";
import type { Line } from "../line/buffer.ts";
import { LONGEST_ANALYSED } from "../display/coloring.ts";
import type { Editor } from "./editor.ts";
import { withoutPromptSigns } from "../line/prompt-signs.ts";

/** Inserts pasted text as one edit. Nothing in it is a key, so a newline runs nothing. */
export function paste(editor: Editor, pasted: string): void {
  if (editor.field === editor.buffer) editor.closeChoices();
  const { field } = editor;
  const text = pasted.replace(/\r\n?/g, "\n");
  field.insert(editor.options.shellSyntax && field === editor.buffer ? fittedToCode(field, text) : text);
  editor.action = undefined;
  editor.menu?.filter();
}

function fittedToCode(line: Line, text: string): string {
  if (isInDocument(line.text, line.cursor)) return text;
  const quote = quoteAt(line.text, line.cursor);
  if (quote) return quote === "'" ? text.replace(/['\\]/g, "\\$&") : text;
  // A space at the start would keep the command out of the history.
  if (line.cursor === 0) text = text.trimStart();
  return text.length > LONGEST_ANALYSED ? text : withoutPromptSigns(line, unindent(text));
}
