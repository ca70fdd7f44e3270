// Decimal integers as builtins take them: with an optional sign, and perhaps blanks around.

const INTEGER = /^\s*[+-]?\d+\s*$/;

/** Undefined unless the text is an integer that fits 64 bits with a sign. */
export function parseInt64(text: string): bigint | undefined {
  if (!INTEGER.test(text) || text.length > 1000) return undefined;
  const value = BigInt(text);
  return BigInt.asIntN(64, value) === value ? value : undefined;
}

/** As `parseInt64`, for counts and indices, where precision past 2 ** 53 does not matter. */
export function parseInteger(text: string): number | undefined {
  return parseShortInteger(text) ?? (parseInt64(text) === undefined ? undefined : Number(text) || 0);
}

/** The quick case: at most 15 digits, perhaps after a minus sign. Undefined for anything else. */
export function parseShortInteger(text: string): number | undefined {
  const start = text.charCodeAt(0) === 45 ? 1 : 0;
  if (text.length === start || text.length > 15) return undefined;
  let value = 0;
  for (let at = start; at < text.length; at++) {
    const digit = text.charCodeAt(at) - 48;
    if (digit < 0 || digit > 9) return undefined;
    value = value * 10 + digit;
  }
  return start ? 0 - value : value;
}
