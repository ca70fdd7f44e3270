import { byteLength, normalizeBytes } from "../../text/bytes.ts";
import { MAX_ITEMS, splitSafely } from "../../text/limits.ts";
import type { Shell } from "../runtime/shell.ts";
import { Collector } from "./collector.ts";

/** The output of a command substitution. */
export class Capture extends Collector {
  /** The limit was passed, and everything was thrown away. */
  hasOverflowed = false;
  hasNul = false;
  /** Plain text since the last whole item. */
  private text = "";
  /** A newline follows that. Most substitutions print one line, which then need not be joined to it and cut off again. */
  private owesNewline = false;
  /** Before that: plain text, and whole items in arrays. */
  private earlier: (string | string[])[] | undefined = undefined;
  private size = 0;
  /** Each write costs memory of its own, however short it is. */
  private writes = 0;

  constructor(shell: Shell, private readonly limit: number) {
    super(shell);
  }

  override write(text: string): void {
    if (!this.admits(text)) return;
    this.text += this.owesNewline ? "\n" + text : text;
    this.owesNewline = false;
  }

  override writeLine(line: string): void {
    this.size++;
    this.write(line);
    this.owesNewline = !this.hasOverflowed;
  }

  override writeItem(text: string): void {
    if (!this.admits(text)) return;
    const { earlier } = this, last = earlier && earlier[earlier.length - 1];
    if (this.text === "" && !this.owesNewline && typeof last === "object") last.push(text);
    else (this.earlier ??= []).push(this.takeText(), [text]);
  }

  override writeItems(items: string[]): void {
    for (let index = 0; index < items.length; index++) if (!this.admits(items[index])) return;
    if (items.length > 0) (this.earlier ??= []).push(this.takeText(), items);
  }

  private takeText(): string {
    const text = this.owesNewline ? this.text + "\n" : this.text;
    this.text = "";
    this.owesNewline = false;
    return text;
  }

  private admits(text: string): boolean {
    // Counting bytes costs a pass, which only a small limit is worth.
    this.size += this.limit < 1 << 20 ? byteLength(text) : text.length;
    this.hasNul ||= text.includes("\0");
    if (this.size <= this.limit && ++this.writes <= MAX_ITEMS) return true;
    this.hasOverflowed = this.isAbandoned = true;
    this.takeText();
    this.earlier = undefined;
    this.breakPipe();
    return false;
  }

  /** The one item, if one line was printed and there is nothing in it to cut or mend. */
  get onlyLine(): string | undefined {
    const { text } = this;
    return this.owesNewline && !this.earlier && !this.hasNul && !text.includes("\n") && text.isWellFormed()
      ? text
      : undefined;
  }

  /** A line an item, up to `most` of them; without `splitLines`, all the lines as one. */
  items(splitLines: boolean, most?: number): string[] {
    const { earlier } = this, last = itemsOf(this.takeText(), splitLines, most);
    if (!earlier) return last;
    if (earlier.length === 2 && earlier[0] === "" && last.length === 0) return earlier[1] as string[];
    return earlier.flatMap((piece) => typeof piece === "string" ? itemsOf(piece, splitLines, most) : piece).concat(
      last,
    );
  }
}

function itemsOf(written: string, splitLines: boolean, most: number | undefined): string[] {
  if (written === "") return [];
  const text = normalizeBytes(written.charCodeAt(written.length - 1) === 10 ? written.slice(0, -1) : written);
  if (!splitLines || !text.includes("\n")) return [text];
  return most === undefined ? splitSafely(text, "\n") : text.split("\n", most);
}
