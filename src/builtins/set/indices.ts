import { EXPANSION_LIMIT } from "../../expand/surroundings.ts";
import { msg } from "../../i18n/message.ts";
import { checkItems } from "../limits.ts";
import { misuse } from "../scope-options.ts";

const NUMBER = /\s*([-+]?\d+)\s*/y;

/** Splits `name[…]` at its bracket. */
export function nameOf(word: string): string {
  const bracket = word.indexOf("[");
  return bracket < 0 ? word : word.slice(0, bracket);
}

/** The key in `name[key]`: all the text up to the last bracket. */
export function keyOf(word: string): string {
  const key = word.slice(word.indexOf("[") + 1);
  if (!key.endsWith("]")) throw misuse(msg("Invalid index starting at '%s'", key));
  return key.slice(0, -1);
}

/** The positions, from 1, that `name[…]` picks in a list of `size` items. They may lie outside it. */
export function indicesOf(word: string, size: number): number[] {
  const indices: number[] = [];
  let at = word.indexOf("[") + 1;
  const number = () => {
    NUMBER.lastIndex = at;
    const match = NUMBER.exec(word);
    if (!match) throw misuse(msg("Invalid index starting at '%s'", word.slice(at)));
    at = NUMBER.lastIndex;
    return Number(match[1]) < 0 ? Number(match[1]) + size + 1 : Number(match[1]);
  };
  while (word[at] !== "]") {
    const first = indices.length === 0 && word.startsWith("..", at) ? 1 : number();
    if (!word.startsWith("..", at)) {
      checkItems(indices.push(first));
      continue;
    }
    at += 2;
    const last = word[at] === "]" ? size : number();
    if (indices.length + Math.abs(last - first) > Math.max(size, EXPANSION_LIMIT)) throw outOfBounds();
    const step = last < first ? -1 : 1;
    for (let index = first; index !== last + step; index += step) indices.push(index);
  }
  return indices;
}

export function outOfBounds(): unknown {
  return misuse(msg("array index out of bounds"));
}
