/** The most items in a list or map, and the most parts, matches or lines that one command may hold at once. */
export const MAX_ITEMS = 10_000_000;

/** As `text.split`, but throws a `RangeError` where too many parts would exhaust the memory and abort V8. */
export function splitSafely(text: string, separator: string): string[] {
  const parts = text.length < MAX_ITEMS ? text.split(separator) : text.split(separator, MAX_ITEMS + 1);
  if (parts.length > MAX_ITEMS) throw new RangeError("too many parts");
  return parts;
}
