import { msg } from "../i18n/message.ts";
import { RegexError } from "./tree.ts";

const FIRST_SIZE = 64;
/** How many numbers one attempt may keep for backtracking. */
export const MAX_KEPT = 1 << 26;

export function giveUp(): never {
  throw new RegexError(msg("match limit exceeded"));
}

/** A stack of 32-bit integers that is cut back by setting its length. */
export class Stack {
  length = 0;
  private items = new Int32Array(FIRST_SIZE);

  push(value: number): void {
    if (this.length === this.items.length) {
      if (this.length === MAX_KEPT) giveUp();
      const earlier = this.items;
      (this.items = new Int32Array(this.length * 4)).set(earlier);
    }
    this.items[this.length++] = value;
  }

  pop(): number {
    return this.items[--this.length];
  }

  /** Gives back what a long search took, since compiled patterns are kept. */
  shrink(): void {
    if (this.items.length > FIRST_SIZE * 64) this.items = new Int32Array(FIRST_SIZE);
  }
}
