/** Text with a place in it. Offsets count UTF-16 units. */
export interface Line {
  readonly text: string;
  readonly cursor: number;
}

export interface Range {
  readonly start: number;
  readonly end: number;
}

interface Edit {
  readonly at: number;
  readonly removed: string;
  inserted: string;
  readonly cursorBefore: number;
}

interface UndoStep {
  readonly edits: Edit[];
  /** Where the cursor was when the step was undone, which is where redoing puts it. */
  cursorAfter: number;
}

/** The text being edited, with its cursor, selection and undo history. */
export class EditBuffer implements Line {
  #text = "";
  #cursor = 0;
  #done: UndoStep[] = [];
  #undone: UndoStep[] = [];
  #groupDepth = 0;
  #group: UndoStep | undefined;
  /** The step that the next typed character may join. */
  #typing: UndoStep | undefined;
  /** The step that `propose` made, until it is kept or withdrawn. */
  #proposal: UndoStep | undefined;
  /** Where the selection began; the cursor is its other end. */
  anchor: number | undefined;

  constructor(text = "") {
    this.#text = text;
    this.#cursor = text.length;
  }

  get text(): string {
    return this.#text;
  }

  get cursor(): number {
    return this.#cursor;
  }

  set cursor(offset: number) {
    this.#cursor = Math.max(0, Math.min(offset, this.#text.length));
  }

  /** Replaces a range, and leaves the cursor after the new text unless told where. */
  replace(start: number, end: number, inserted: string, cursor = start + inserted.length): void {
    const removed = this.#text.slice(start, end);
    if (removed === inserted) {
      this.cursor = cursor;
      return;
    }
    const step = this.#group ?? this.#beginStep();
    step.edits.push({ at: start, removed, inserted, cursorBefore: this.#cursor });
    this.#splice(start, removed.length, inserted);
    this.cursor = cursor;
  }

  insert(text: string): void {
    this.replace(this.#cursor, this.#cursor, text);
  }

  /** Becomes `line`, recording only the part that differs. */
  become({ text, cursor }: Line): void {
    const { start, end } = changedRange(this.#text, text);
    this.replace(start, end, text.slice(start, text.length - (this.#text.length - end)), cursor);
  }

  /** Inserts a typed character. One undo takes back a word, with the space before it. */
  type(character: string): void {
    const edit = this.#typing?.edits[0];
    if (edit && character !== " " && edit.at + edit.inserted.length === this.#cursor) {
      edit.inserted += character;
      this.#splice(this.#cursor, 0, character);
      this.#cursor += character.length;
      return;
    }
    this.insert(character);
    if (!this.#group) this.#typing = this.#done.at(-1);
  }

  /** Shows a search result or a selected completion in place of the last one. Any other edit keeps it. */
  propose(change: (original: Line) => Line): void {
    this.withdraw();
    const before = this.#done.at(-1);
    this.become(change(this));
    if (this.#done.at(-1) !== before) this.#proposal = this.#done.at(-1);
  }

  /** Takes back what was proposed, leaving no trace in the undo history. */
  withdraw(): void {
    if (this.#proposal && this.undo()) this.#undone.pop();
  }

  keepProposal(): void {
    this.#proposal = undefined;
  }

  beginUndoGroup(): void {
    this.#groupDepth++;
    this.#typing = undefined;
  }

  endUndoGroup(): void {
    if (this.#groupDepth > 0 && --this.#groupDepth === 0) this.#group = undefined;
  }

  undo(): boolean {
    const step = this.#done.pop();
    if (!step) return false;
    step.cursorAfter = this.#cursor;
    for (const edit of step.edits.toReversed()) this.#splice(edit.at, edit.inserted.length, edit.removed);
    this.cursor = step.edits[0].cursorBefore;
    this.#undone.push(step);
    this.#closeSteps();
    return true;
  }

  redo(): boolean {
    const step = this.#undone.pop();
    if (!step) return false;
    for (const edit of step.edits) this.#splice(edit.at, edit.removed.length, edit.inserted);
    this.cursor = step.cursorAfter;
    this.#done.push(step);
    this.#closeSteps();
    return true;
  }

  #beginStep(): UndoStep {
    const step = { edits: [], cursorAfter: 0 };
    this.#closeSteps();
    this.#undone = [];
    this.#done.push(step);
    if (this.#groupDepth > 0) this.#group = step;
    return step;
  }

  #closeSteps(): void {
    this.#group = this.#typing = this.#proposal = undefined;
  }

  #splice(at: number, length: number, inserted: string): void {
    this.#text = this.#text.slice(0, at) + inserted + this.#text.slice(at + length);
    if (this.anchor !== undefined && this.anchor > at) {
      this.anchor = this.anchor >= at + length ? this.anchor + inserted.length - length : at;
    }
  }
}

/** The smallest range of `before` that must be replaced to give `after`. */
export function changedRange(before: string, after: string): Range {
  const shorter = Math.min(before.length, after.length);
  let start = 0;
  while (start < shorter && before.charCodeAt(start) === after.charCodeAt(start)) start++;
  let kept = 0;
  while (
    kept < shorter - start && before.charCodeAt(before.length - 1 - kept) === after.charCodeAt(after.length - 1 - kept)
  ) kept++;
  return { start, end: before.length - kept };
}
