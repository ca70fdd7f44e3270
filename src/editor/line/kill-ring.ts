/** The texts that were cut, newest first. */
export class KillRing {
  #entries: string[] = [];

  get entries(): readonly string[] {
    return this.#entries;
  }

  add(text: string): void {
    if (text) this.#entries.unshift(text);
  }

  /** Joins text to the newest entry, as kills in a row do. */
  extend(text: string, side: "before" | "after"): void {
    const newest = this.#entries.shift() ?? "";
    this.add(side === "before" ? text + newest : newest + text);
  }

  /** Makes the next older entry the newest. */
  rotate(): void {
    this.#entries.push(...this.#entries.splice(0, 1));
  }
}
