import type { Run, Source } from "../state/source.ts";

const MOST_TEXTS = 512;
const MOST_CHARACTERS = 1 << 22;
/** A `Map` would copy a longer text to hash it, so its length stands for it. */
const LONGEST_KEY = 1 << 14;

interface Entry extends Source {
  readonly isEval: boolean;
  readonly run: Run | undefined;
}

/** Compiled code by its text, since `eval`, `source`, prompts and completions run the same text again and again. */
export class RecentCode {
  private readonly entries = new Map<string | number, Entry>();
  private characters = 0;

  find({ text, file }: Source, isEval: boolean): Run | undefined {
    const entry = this.entries.get(keyOf(text));
    return entry?.text === text && entry.file === file && entry.isEval === isEval ? entry.run : undefined;
  }

  keep({ text, file }: Source, isEval: boolean, run: Run): void {
    if (text.length > MOST_CHARACTERS) return;
    if (this.entries.size >= MOST_TEXTS || this.characters + text.length > MOST_CHARACTERS) {
      this.entries.clear();
      this.characters = 0;
    }
    // Most texts given to `eval` come only once, and holding on to their code would burden the collector.
    const key = keyOf(text);
    this.entries.set(key, { text, file, isEval, run: isEval && !this.entries.has(key) ? undefined : run });
    this.characters += text.length;
  }
}

function keyOf(text: string): string | number {
  return text.length > LONGEST_KEY ? text.length : text;
}
