import { type Message, msg } from "../i18n/message.ts";
import { RegexError } from "./tree.ts";

const CONTROL_ESCAPES = new Map([["a", 7], ["e", 27], ["f", 12], ["n", 10], ["r", 13], ["t", 9]]);

/** A place in a pattern or a replacement, with the readers that both need. */
export class Cursor {
  at = 0;

  constructor(readonly text: string) {}

  get atEnd(): boolean {
    return this.at >= this.text.length;
  }

  /** The next UTF-16 unit, or nothing at the end. */
  peek(): string {
    return this.text.charAt(this.at);
  }

  /** Takes one character, or nothing at the end. */
  next(): string {
    const start = this.at;
    if (!this.atEnd) this.at += this.text.codePointAt(start)! > 0xffff ? 2 : 1;
    return this.text.slice(start, this.at);
  }

  take(expected: string): boolean {
    const found = this.text.startsWith(expected, this.at);
    if (found) this.at += expected.length;
    return found;
  }

  /** Takes what a sticky pattern matches here. */
  match(pattern: RegExp): RegExpExecArray | undefined {
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.text);
    if (found) this.at = pattern.lastIndex;
    return found ?? undefined;
  }

  /** Takes the text up to `\E`, after a `\Q`. */
  quoted(): string {
    return this.match(/(.*?)(?:\\E|$)/sy)![1];
  }

  fail(reason: Message, at = this.at): never {
    throw new RegexError(reason, [...this.text.slice(0, at)].length);
  }

  /** After a backslash, takes an escape that spells one character, and gives its code. Digits count as octal. */
  escapedCharacter(): number | undefined {
    const octal = this.match(/[0-7]{1,3}/y);
    if (octal) return parseInt(octal[0], 8);
    if (this.take("x")) {
      if (this.take("{")) return this.bracedCode(16);
      return parseInt(this.match(/[\da-f]{1,2}/iy)?.[0] ?? this.failForDigits(), 16);
    }
    if (this.take("o")) return this.take("{") ? this.bracedCode(8) : this.fail(msg("missing opening brace after \\o"));
    if (this.take("c")) {
      const letter = this.next() || this.fail(msg("\\c at end of pattern"));
      if (letter < " " || letter > "~") this.fail(msg("\\c must be followed by a printable ASCII character"));
      return letter.toUpperCase().charCodeAt(0) ^ 0x40;
    }
    if (this.atEnd) this.fail(msg("\\ at end of pattern"));
    if (!/[\da-z]/i.test(this.peek())) return this.next().codePointAt(0);
    const control = CONTROL_ESCAPES.get(this.peek());
    if (control) this.at++;
    return control;
  }

  private bracedCode(radix: 8 | 16): number {
    const digits = this.match(radix === 8 ? /[ \t]*([0-7]*)[ \t]*/y : /[ \t]*([\da-f]*)[ \t]*/iy)![1];
    if (!digits && (this.atEnd || this.peek() === "}")) this.failForDigits();
    if (this.next() !== "}") {
      this.fail(
        radix === 8
          ? msg("non-octal character in \\o{} (closing brace missing?)")
          : msg("non-hex character in \\x{} (closing brace missing?)"),
      );
    }
    const code = parseInt(digits, radix);
    return code <= 0x10ffff ? code : this.fail(msg("character code point value in \\x{} or \\o{} is too large"));
  }

  private failForDigits(): never {
    this.fail(msg("digits missing after \\x or in \\x{} or \\o{} or \\N{U+}"));
  }
}
