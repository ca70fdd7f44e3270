// Input functions that cut text to the kill ring, and paste it back.
import type { Range } from "../line/buffer.ts";
import type { InputFunction } from "../core/editor.ts";
import * as motions from "../line/motions.ts";
import { bigWords, lineEnd, lineStart, type Motion, smallWords } from "../line/motions.ts";
import { afterToken, previousToken } from "./moving.ts";

const killRange = (rangeAt: (text: string, at: number) => Range): InputFunction => (editor) => {
  const { start, end } = rangeAt(editor.field.text, editor.field.cursor);
  return editor.kill(start, end);
};

const killTo = (motion: Motion) =>
  killRange((text, at) => {
    const target = motion(text, at);
    return { start: Math.min(at, target), end: Math.max(at, target) };
  });

export const KILLING = {
  "kill-word": killTo(motions.afterWord(smallWords)),
  "kill-bigword": killTo(motions.afterWord(bigWords)),
  "kill-word-vi": killTo(motions.nextWordStart(smallWords)),
  "kill-bigword-vi": killTo(motions.nextWordStart(bigWords)),
  "kill-path-component": killTo(motions.afterPathComponent),
  "kill-token": killTo(afterToken),
  "backward-kill-word": killTo(motions.previousWordStart(smallWords)),
  "backward-kill-bigword": killTo(motions.previousWordStart(bigWords)),
  "backward-kill-path-component": killTo(motions.previousPathComponent),
  "backward-kill-token": killTo(previousToken),
  "kill-inner-word": killRange((text, at) => motions.innerWord(smallWords, text, at)),
  "kill-inner-bigword": killRange((text, at) => motions.innerWord(bigWords, text, at)),
  "kill-a-word": killRange((text, at) => motions.aroundWord(smallWords, text, at)),
  "kill-a-bigword": killRange((text, at) => motions.aroundWord(bigWords, text, at)),
  "kill-line": killTo((text, at) => text[at] === "\n" ? at + 1 : lineEnd(text, at)),
  "backward-kill-line": killTo((text, at) => text[at - 1] === "\n" ? at - 1 : lineStart(text, at)),
  "kill-inner-line": killRange((text, at) => ({ start: lineStart(text, at), end: lineEnd(text, at) })),
  "kill-whole-line": killRange((text, at) => {
    const [start, end] = [lineStart(text, at), lineEnd(text, at)];
    return end < text.length ? { start, end: end + 1 } : { start: Math.max(0, start - 1), end };
  }),
  "kill-selection": (editor) => {
    const { selection } = editor;
    return selection !== undefined && editor.field === editor.buffer && editor.kill(selection.start, selection.end);
  },
  yank(editor) {
    const [newest] = editor.session.killRing.entries;
    if (newest === undefined) return false;
    editor.field.insert(newest);
    editor.action = "yank";
    return true;
  },
  "yank-pop"(editor) {
    const { field, session: { killRing } } = editor;
    const [yanked] = killRing.entries;
    if (editor.previousAction !== "yank" || !field.text.endsWith(yanked, field.cursor)) return false;
    killRing.rotate();
    field.replace(field.cursor - yanked.length, field.cursor, killRing.entries[0]);
    editor.action = "yank";
    return true;
  },
} satisfies Record<string, InputFunction>;
