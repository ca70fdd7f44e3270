// Characters as scripts see them: counted by code point, in strings that JavaScript counts by UTF-16 unit.

const PAIR_START = /[\ud800-\udbff]/;

/** The position one character on. */
export function after(text: string, at: number): number {
  return at + (text.codePointAt(at)! > 0xffff ? 2 : 1);
}

export function before(text: string, at: number): number {
  return at - (text.codePointAt(at - 2)! > 0xffff ? 2 : 1);
}

export function characterCount(text: string): number {
  if (!PAIR_START.test(text)) return text.length;
  let count = 0;
  for (let at = 0; at < text.length; at = after(text, at)) count++;
  return count;
}

/** The characters from `start` up to `end`; neither may be negative. */
export function sliceCharacters(text: string, start: number, end: number): string {
  if (!PAIR_START.test(text)) return text.slice(start, end);
  const skip = (at: number, count: number) => {
    for (; count > 0 && at < text.length; count--) at = after(text, at);
    return at;
  };
  const from = skip(0, start);
  return text.slice(from, skip(from, end - start));
}

export function isDigit(code: number): boolean {
  return code >= 48 && code <= 57;
}

export function withoutFinalNewlines(text: string): string {
  let end = text.length;
  while (text.charCodeAt(end - 1) === 10) end--;
  return text.slice(0, end);
}

/** An argument ends at its first NUL, as it would for a program. */
export function untilNul(text: string): string {
  const end = text.indexOf("\0");
  return end < 0 ? text : text.slice(0, end);
}

const BLOCK_LENGTH = 1 << 16;

/** Converts a long text piece by piece, for conversions that take much memory for each character. */
export function mapBlocks(text: string, convert: (block: string) => string): string {
  if (text.length <= BLOCK_LENGTH) return convert(text);
  let result = "";
  for (let start = 0, end; start < text.length; start = end) {
    end = after(text, start + BLOCK_LENGTH);
    result += convert(text.slice(start, end));
  }
  return result;
}
