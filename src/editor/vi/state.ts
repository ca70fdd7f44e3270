// What vi mode remembers between keys, and between lines.
import type { Shell } from "../../interp/runtime/shell.ts";
import type { EditBuffer } from "../line/buffer.ts";
import type { Editor } from "../core/editor.ts";

export type Operator = "delete" | "change" | "yank";

/** An edit that `.` can make again. It gives false if there was nothing to work on. */
export type Edit = (editor: Editor, count: number | undefined) => boolean;

interface Change {
  readonly edit: Edit;
  count: number | undefined;
  /** For an edit that ends in insert mode: what was typed there, and whether the count multiplies that. */
  readonly typing?: { text: string; readonly isCounted: boolean };
}

const LARGEST_COUNT = 9999;
const LONGEST_REPETITION = 1 << 20;

export class Vi {
  #digits = 0;
  /** The operator that waits for its motion, with the count typed before it. */
  pending: { readonly operator: Operator; readonly count: number | undefined } | undefined;
  lastChange: Change | undefined;
  /** The text last cut or copied as whole lines, which is put back as whole lines. */
  lines: string | undefined;
  /** The characters that replace mode has covered, for backspace to bring back. */
  covered: string[] = [];
  #typingIn: { readonly buffer: EditBuffer; readonly before: string; readonly after: string } | undefined;
  #watchesMode = false;

  constructor(private readonly shell: Shell) {}

  /** The user's own bindings leave insert mode too. */
  #watchMode(): void {
    this.#watchesMode = true;
    this.shell.variables.watch("fish_bind_mode", (task) => {
      if (task.text("fish_bind_mode") !== "insert") this.endTyping();
    });
  }

  /** A count lapses when any other input function runs. */
  #typedCount(editor: Editor): number {
    return editor.previousAction === "count" ? this.#digits : 0;
  }

  /** Gives false for a zero that starts no count. */
  addDigit(editor: Editor, digit: number): boolean {
    this.#digits = Math.min(LARGEST_COUNT, this.#typedCount(editor) * 10 + digit);
    editor.action = "count";
    return this.#digits > 0;
  }

  /** The typed count, multiplied by that of a pending operator. */
  count(editor: Editor): number | undefined {
    const counts = [this.#typedCount(editor), isOperatorPending(editor) && this.pending?.count];
    return counts.some(Boolean) ? Math.min(LARGEST_COUNT, (counts[0] || 1) * (counts[1] || 1)) : undefined;
  }

  beginTyping(buffer: EditBuffer): void {
    if (!this.#watchesMode) this.#watchMode();
    this.#typingIn = { buffer, before: buffer.text.slice(0, buffer.cursor), after: buffer.text.slice(buffer.cursor) };
  }

  /** Notes what was typed since `beginTyping`, and gives the buffer it was typed in. */
  endTyping(): EditBuffer | undefined {
    if (!this.#typingIn) return undefined;
    const { buffer, before, after } = this.#typingIn;
    this.#typingIn = undefined;
    const { text } = buffer;
    const isIntact = text.startsWith(before) && text.endsWith(after) && text.length >= before.length + after.length;
    const typing = this.lastChange?.typing;
    if (typing && isIntact) typing.text = text.slice(before.length, text.length - after.length);
    return buffer;
  }
}

export function modeOf(editor: Editor): string | undefined {
  return editor.task.text("fish_bind_mode");
}

export function isOperatorPending(editor: Editor): boolean {
  return /^(operator|[fFtT])$/.test(modeOf(editor) ?? "");
}

export function enterMode(editor: Editor, mode: string): void {
  if (modeOf(editor) === mode) return;
  if (mode !== "visual") editor.buffer.anchor = undefined;
  editor.task.set("fish_bind_mode", [mode], { scope: "global" });
  editor.run("repaint-mode");
}

/** The text `count` times, or as often as a command line can sensibly hold. */
export function repeated(text: string, count = 1): string {
  return text.repeat(Math.min(count, Math.ceil(LONGEST_REPETITION / (text.length || 1))));
}

export function viOf(shell: Shell): Vi {
  return shell.parts.vi ??= new Vi(shell);
}
