// Splitting at a separator, for `string split` and `read`.
import { after, before } from "../text/characters.ts";
import { checkItems, splitWithinLimit } from "./limits.ts";

/** Cuts at most `max` times. An empty separator stands between each two characters. */
export function cut(text: string, separator: string, max: number, fromRight = false): string[] {
  if (fromRight) return cutFromRight(text, separator, max);
  if (max === Infinity && separator !== "") return splitWithinLimit(text, separator);
  const parts: string[] = [];
  let start = 0;
  while (parts.length < max) {
    const end = separator === "" ? after(text, start) : text.indexOf(separator, start);
    if (end < 0 || end >= text.length) break;
    checkItems(parts.push(text.slice(start, end)) + 1);
    start = end + separator.length;
  }
  parts.push(text.slice(start));
  return parts;
}

function cutFromRight(text: string, separator: string, max: number): string[] {
  const parts: string[] = [];
  let end = text.length;
  while (parts.length < max && end >= separator.length) {
    const at = separator === "" ? before(text, end) : text.lastIndexOf(separator, end - separator.length);
    if (at < 0 || at === 0 && separator === "") break;
    checkItems(parts.push(text.slice(at + separator.length, end)) + 1);
    end = at;
  }
  parts.push(text.slice(0, end));
  return parts.reverse();
}
