// Input functions that change the text.
import { tokenAt, tokenBefore } from "../../syntax/cursor.ts";
import type { Editor, InputFunction } from "../core/editor.ts";
import { lineEnd, lineStart, nextCharacter, nextWordStart, previousCharacter, smallWords } from "../line/motions.ts";
import { paste } from "../core/paste.ts";

type Change = (text: string) => string;

const upper: Change = (text) => text.toUpperCase();
const lower: Change = (text) => text.toLowerCase();
const toggled: Change = (text) => [...text].map((one) => one === lower(one) ? upper(one) : lower(one)).join("");
const capitalized: Change = (text) => lower(text).replace(/^./su, upper);

const changeWord = (change: Change): InputFunction => ({ field }) => {
  const end = nextWordStart(smallWords)(field.text, field.cursor);
  field.replace(field.cursor, end, change(field.text.slice(field.cursor, end)));
};

const changeSelection = (change: Change): InputFunction => ({ buffer, selection }) => {
  if (!selection) return;
  const { anchor, cursor, text } = buffer;
  buffer.replace(selection.start, selection.end, change(text.slice(selection.start, selection.end)), cursor);
  buffer.anchor = Math.min(anchor!, buffer.text.length);
};

function selfInsert(editor: Editor): void {
  for (const { text } of editor.keys) if (text) editor.field.type(text);
}

function deleteCharacter(editor: Editor): boolean {
  const { text, cursor } = editor.field;
  return editor.erase(cursor, nextCharacter(text, cursor));
}

const retrace = (direction: "undo" | "redo"): InputFunction => (editor) => {
  const moved = editor.field[direction]();
  if (moved) editor.suggestions.renew();
  else editor.flash();
  return moved;
};

export const EDITING = {
  "self-insert": selfInsert,
  "self-insert-notfirst": (editor) => editor.field.cursor > 0 ? selfInsert(editor) : undefined,
  "get-key"({ keys, task }) {
    task.set("fish_key", [keys.map(({ text, name }) => text || name).join("")], { scope: "global" });
  },
  "__shoal-paste": (editor) => paste(editor, editor.caller?.text("pasted") ?? ""),
  "delete-char": deleteCharacter,
  "backward-delete-char"(editor) {
    const { text, cursor } = editor.field;
    return editor.erase(previousCharacter(text, cursor), cursor);
  },
  "delete-or-exit"(editor) {
    if (editor.buffer.text || editor.menu) return deleteCharacter(editor);
    editor.outcome = "exit";
  },
  "insert-line-under"({ buffer }) {
    const end = lineEnd(buffer.text, buffer.cursor);
    buffer.replace(end, end, "\n");
  },
  "insert-line-over"({ buffer }) {
    const start = lineStart(buffer.text, buffer.cursor);
    buffer.replace(start, start, "\n", start);
  },
  "transpose-chars"({ field }) {
    const { text, cursor } = field;
    const middle = cursor === text.length ? previousCharacter(text, cursor) : cursor;
    const [start, end] = [previousCharacter(text, middle), nextCharacter(text, middle)];
    if (middle > 0) field.replace(start, end, text.slice(middle, end) + text.slice(start, middle));
  },
  "transpose-words"({ field }) {
    const { text, cursor } = field;
    const ahead = text.slice(cursor).search(/\S/);
    const second = tokenAt(text, ahead < 0 ? text.trimEnd().length : cursor + ahead);
    const first = tokenBefore(text, second.start);
    if (!first || second.start === second.end) return;
    const [one, gap, other] = [[first.start, first.end], [first.end, second.start], [second.start, second.end]]
      .map(([start, end]) => text.slice(start, end));
    field.replace(first.start, second.end, other + gap + one);
  },
  "upcase-word": changeWord(upper),
  "downcase-word": changeWord(lower),
  "capitalize-word": changeWord(capitalized),
  "upcase-selection": changeSelection(upper),
  "downcase-selection": changeSelection(lower),
  "togglecase-selection": changeSelection(toggled),
  "togglecase-char"({ field }) {
    const { text, cursor } = field;
    const end = nextCharacter(text, cursor);
    field.replace(cursor, end, toggled(text.slice(cursor, end)), cursor);
  },
  undo: retrace("undo"),
  redo: retrace("redo"),
  "begin-undo-group": ({ buffer }) => buffer.beginUndoGroup(),
  "end-undo-group": ({ buffer }) => buffer.endUndoGroup(),
} satisfies Record<string, InputFunction>;
