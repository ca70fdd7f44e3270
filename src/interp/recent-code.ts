import type { Run, Source } from "./source.ts";

const MOST_TEXTS = 512;
const MOST_CHARACTERS = 1 << 22;

/** Compiled code by its text, since `eval`, `source`, prompts and completions run the same text again and again. */
export class RecentCode {
  private readonly entries = new Map<string, { file: string | undefined; isEval: boolean; run: Run | undefined }>();
  private characters = 0;

  find({ text, file }: Source, isEval: boolean): Run | undefined {
    const entry = this.entries.get(text);
    return entry && entry.file === file && entry.isEval === isEval ? entry.run : undefined;
  }

  keep({ text, file }: Source, isEval: boolean, run: Run): void {
    if (text.length > MOST_CHARACTERS) return;
    if (this.entries.size >= MOST_TEXTS || this.characters + text.length > MOST_CHARACTERS) {
      this.entries.clear();
      this.characters = 0;
    }
    // Most texts given to `eval` come only once, and holding on to their code would burden the collector.
    this.entries.set(text, { file, isEval, run: isEval && !this.entries.has(text) ? undefined : run });
    this.characters += text.length;
  }
}
