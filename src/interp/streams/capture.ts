import { byteLength, normalizeBytes } from "../../text/bytes.ts";
import type { Shell } from "../shell.ts";
import { Collector } from "./collector.ts";

/** The output of a command substitution. */
export class Capture extends Collector {
  /** The limit was passed, and everything was thrown away. */
  hasOverflowed = false;
  hasNul = false;
  /** Plain text since the last whole item. */
  private text = "";
  /** Before that: plain text, and whole items in arrays. */
  private earlier: (string | string[])[] | undefined = undefined;
  private size = 0;

  constructor(shell: Shell, private readonly limit: number) {
    super(shell);
  }

  override write(text: string): void {
    if (this.admits(text)) this.text += text;
  }

  override writeItem(text: string): void {
    if (!this.admits(text)) return;
    const last = this.earlier?.at(-1);
    if (this.text === "" && typeof last === "object") last.push(text);
    else (this.earlier ??= []).push(this.text, [text]);
    this.text = "";
  }

  private admits(text: string): boolean {
    // Counting bytes costs a pass, which only a small limit is worth.
    this.size += this.limit < 1 << 20 ? byteLength(text) : text.length;
    this.hasNul ||= text.includes("\0");
    if (this.size <= this.limit) return true;
    this.hasOverflowed = this.isAbandoned = true;
    this.text = "";
    this.earlier = undefined;
    this.breakPipe();
    return false;
  }

  /** A line an item, up to `most` of them; without `splitLines`, all the lines as one. */
  items(splitLines: boolean, most?: number): string[] {
    if (!this.earlier) return itemsOf(this.text, splitLines, most);
    const items: string[] = [];
    for (const piece of [...this.earlier, this.text]) {
      for (const item of typeof piece === "string" ? itemsOf(piece, splitLines, most) : piece) items.push(item);
    }
    return items;
  }
}

function itemsOf(written: string, splitLines: boolean, most: number | undefined): string[] {
  if (written === "") return [];
  const text = normalizeBytes(written.charCodeAt(written.length - 1) === 10 ? written.slice(0, -1) : written);
  return splitLines && text.includes("\n") ? text.split("\n", most) : [text];
}
