import { isDigit } from "./characters.ts";

/** Orders by code point, as byte-wise sorting of UTF-8 does. */
export function compareCodePoints(a: string, b: string): number {
  let at = 0;
  while (at < a.length && a.charCodeAt(at) === b.charCodeAt(at)) at++;
  return (a.codePointAt(at) ?? -1) - (b.codePointAt(at) ?? -1);
}

/** The order of wildcards: case is ignored and runs of digits count as numbers. */
export function compareNaturally(a: string, b: string): number {
  // Paths share long beginnings, which need no thought up to the number in which they part.
  let i = 0;
  while (i < a.length && a.charCodeAt(i) === b.charCodeAt(i)) i++;
  while (i > 0 && isDigit(a.charCodeAt(i - 1))) i--;
  let j = i;
  while (i < a.length && j < b.length) {
    const x = a.charCodeAt(i), y = b.charCodeAt(j);
    if (isDigit(x) && isDigit(y)) {
      while (a.charCodeAt(i) === 48) i++;
      while (b.charCodeAt(j) === 48) j++;
      let order = 0;
      for (; isDigit(a.charCodeAt(i)) && isDigit(b.charCodeAt(j)); i++, j++) {
        order ||= a.charCodeAt(i) - b.charCodeAt(j);
      }
      if (isDigit(a.charCodeAt(i))) return 1;
      if (isDigit(b.charCodeAt(j))) return -1;
      if (order !== 0) return order;
    } else {
      const order = x === y ? 0 : rank(x) - rank(y);
      if (order !== 0) return order;
      i++;
      j++;
    }
  }
  return Number(i < a.length) - Number(j < b.length) || compareCodePoints(a, b);
}

function rank(code: number): number {
  if (code < 128) return code >= 65 && code <= 90 ? code + 32 : code;
  return String.fromCharCode(code).toLowerCase().charCodeAt(0);
}

export function areSame(a: readonly string[], b: readonly string[]): boolean {
  for (let index = 0; index < a.length; index++) if (a[index] !== b[index]) return false;
  return a.length === b.length;
}
