// The changes that vi commands make to the text.
import type { Editor } from "../core/editor.ts";
import { lineEnd, lineStart, nextCharacter, previousCharacter } from "../line/motions.ts";
import { type Extent, extentOf, firstWord, MOTIONS } from "./motions.ts";
import { type Edit, type Operator, repeated, viOf } from "./state.ts";

/** Each cut is its own entry in the kill ring, even right after another. */
export function operate(editor: Editor, operator: Operator, extent: Extent | undefined): boolean {
  if (!extent) return false;
  const { field } = editor;
  let { start, end } = extent;
  const taken = field.text.slice(start, end);
  if (taken && !editor.options.masked) {
    editor.session.killRing.add(taken);
    viOf(editor.shell).lines = extent.isLinewise ? taken : undefined;
  }
  if (operator === "yank") {
    if (!extent.isLinewise || start < lineStart(field.text, field.cursor)) field.cursor = start;
    return true;
  }
  const removesLines = extent.isLinewise && operator === "delete";
  if (removesLines) [start, end] = end < field.text.length ? [start, end + 1] : [Math.max(0, start - 1), end];
  const erased = editor.erase(start, end);
  field.cursor = removesLines ? firstWord(field.text, start) : start;
  return erased || operator === "change";
}

export const put = (side: "before" | "after"): Edit => (editor, count) => {
  const { field } = editor;
  const { text, cursor } = field;
  const [newest] = editor.session.killRing.entries;
  if (newest === undefined) return false;
  if (text !== "" && newest === viOf(editor.shell).lines) {
    const at = side === "before" ? lineStart(text, cursor) : lineEnd(text, cursor);
    const lines = repeated(side === "before" ? newest + "\n" : "\n" + newest, count);
    field.replace(at, at, lines, side === "before" ? at : at + 1);
    return true;
  }
  const at = side === "before" ? cursor : MOTIONS.right.target(field, 1);
  field.replace(at, at, repeated(newest, count));
  field.cursor = previousCharacter(field.text, field.cursor);
  return true;
};

export const replaceWith = (character: string): Edit => ({ field }, count = 1) => {
  const { text, cursor } = field;
  let end = cursor;
  for (let left = count; left > 0; left--) {
    if (end === text.length || text[end] === "\n") return false;
    end = nextCharacter(text, end);
  }
  if (character === "\n") field.replace(cursor, end, character);
  else field.replace(cursor, end, character.repeat(count), cursor + character.length * (count - 1));
  return true;
};

/** Types over the character under the cursor, and gives that character. */
export function overwrite({ field }: Editor, character: string): string {
  const { start, end } = extentOf(MOTIONS.right, field)!;
  const covered = field.text.slice(start, end);
  field.replace(start, end, character);
  return covered;
}

export const toggleCase: Edit = ({ field }, count) => {
  const { start, end } = extentOf(MOTIONS.right, field, count)!;
  const toggle = (letter: string) => letter === letter.toLowerCase() ? letter.toUpperCase() : letter.toLowerCase();
  field.replace(start, end, [...field.text.slice(start, end)].map(toggle).join(""));
  return end > start;
};

export const joinLines: Edit = ({ field }, count = 2) => {
  const before = field.text;
  field.beginUndoGroup();
  for (let joins = Math.max(1, count - 1); joins > 0; joins--) {
    const { text } = field;
    const end = lineEnd(text, field.cursor);
    if (end === text.length) break;
    field.replace(end, firstWord(text, end + 1), text[end - 1] === " " ? "" : " ", end);
  }
  field.endUndoGroup();
  return field.text !== before;
};
