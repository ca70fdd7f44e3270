// Reads JSON as a list or map, for `set --from-json`. JSON.parse would round numbers and reorder keys such as "1".
import { msg } from "../../i18n/message.ts";
import { Failure } from "../../interp/builtin/call.ts";
import type { Contents } from "../../store/variable.ts";
import { normalizeBytes } from "../../text/bytes.ts";
import { characterCount } from "../../text/characters.ts";
import { checkItems } from "../limits.ts";

const SCALAR = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?|true|false|null/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;
/** Half a character that does not stand for a raw byte. */
const LONE_SURROGATE = /[\ud800-\udc7f\udd00-\udfff]/gu;
const QUOTE = 34, BACKSLASH = 92;

/** An object gives a map, an array a list, and anything else one item. Throws a `Failure` with the fault's place. */
export function readJson(text: string): Contents {
  return new JsonReader(text.startsWith("\ufeff") ? text.slice(1) : text).readDocument();
}

class JsonReader {
  private at = 0;

  constructor(private readonly text: string) {}

  readDocument(): Contents {
    const contents = this.take("{") ? this.readObject() : this.take("[") ? this.readArray() : [this.readItem()];
    if (this.peek() !== undefined) this.fail();
    return contents;
  }

  private readObject(): Map<string, string> {
    const map = new Map<string, string>();
    if (this.take("}")) return map;
    do {
      const key = this.readString();
      this.expect(":");
      checkItems(map.set(key, this.readItem()).size);
    } while (this.take(","));
    this.expect("}");
    return map;
  }

  private readArray(): string[] {
    const list: string[] = [];
    if (this.take("]")) return list;
    do checkItems(list.push(this.readItem())); while (this.take(","));
    this.expect("]");
    return list;
  }

  /** A string's text, or any other value as it is written. */
  private readItem(): string {
    if (this.peek() === '"') return this.readString();
    const start = this.at;
    this.skipValue();
    return this.text.slice(start, this.at);
  }

  private readString(): string {
    this.peek();
    const start = this.at;
    if (!this.skipString()) return this.text.slice(start + 1, this.at - 1);
    const value: string = JSON.parse(this.text.slice(start, this.at));
    return value.isWellFormed() ? value : normalizeBytes(value.replace(LONE_SURROGATE, "\ufffd"));
  }

  /** Keeps its own stack, so that no depth of nesting can exhaust JavaScript's. */
  private skipValue(): void {
    const closers: string[] = [];
    do {
      if (closers.at(-1) === "}") {
        this.skipString();
        this.expect(":");
      }
      const closer = this.take("{") ? "}" : this.take("[") ? "]" : undefined;
      if (closer === undefined) this.skipScalar();
      else if (!this.take(closer)) {
        checkItems(closers.push(closer));
        continue;
      }
      while (closers.length > 0 && !this.take(",")) this.expect(closers.pop()!);
    } while (closers.length > 0);
  }

  private skipScalar(): void {
    if (this.peek() === '"') this.skipString();
    else this.skip(SCALAR);
  }

  /** Tells whether the string has an escape. */
  private skipString(): boolean {
    this.expect('"');
    let hasEscape = false;
    for (let code; (code = this.text.charCodeAt(this.at)) !== QUOTE;) {
      if (code === BACKSLASH) {
        hasEscape = true;
        this.skip(ESCAPE);
      } else if (code >= 32) this.at++;
      else this.fail();
    }
    this.at++;
    return hasEscape;
  }

  private skip(pattern: RegExp): void {
    pattern.lastIndex = this.at;
    if (!pattern.test(this.text)) this.fail();
    this.at = pattern.lastIndex;
  }

  /** Moves past white space, and gives the character there. */
  private peek(): string | undefined {
    let char = this.text[this.at];
    while (char === " " || char === "\n" || char === "\r" || char === "\t") char = this.text[++this.at];
    return char;
  }

  private take(char: string): boolean {
    if (this.peek() !== char) return false;
    this.at++;
    return true;
  }

  private expect(char: string): void {
    if (!this.take(char)) this.fail();
  }

  private fail(): never {
    const { text, at } = this;
    let line = 1, lineStart = 0;
    for (let end; (end = text.indexOf("\n", lineStart)) >= 0 && end < at; lineStart = end + 1) line++;
    const column = characterCount(text.slice(lineStart, at)) + 1;
    throw new Failure(
      at < text.length
        ? msg("invalid JSON at line %d, column %d", line, column)
        : msg("the JSON ends too soon, at line %d, column %d", line, column),
    );
  }
}
