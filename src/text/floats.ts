// Floating-point numbers as C reads and writes them: exact digits, with ties rounded to even.

export interface FloatPrefix {
  /** Infinite if the number is too large, as well as if it was spelled so. */
  readonly value: number;
  readonly length: number;
  readonly overflowed: boolean;
}

const FLOAT =
  /^\s*([+-]?)(?:0x([\da-f]+)(?:\.([\da-f]*))?(?:p([+-]?\d+))?|((?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)|(inf(?:inity)?)|nan)/i;
const PLAIN_DECIMAL = /^-?\d{1,20}(?:\.\d{1,20})?$/;
/** No double has a digit other than 0 past this many places. */
const MAX_EXACT_DIGITS = 1100;

/** The longest number at the start of the text, as `strtod` finds it. */
export function readFloat(text: string): FloatPrefix | undefined {
  if (PLAIN_DECIMAL.test(text)) return { value: Number(text), length: text.length, overflowed: false };
  const found = FLOAT.exec(text);
  if (!found) return undefined;
  const [written, sign, hexWhole, hexFraction = "", power = "0", decimal, infinity] = found;
  const magnitude = hexWhole
    ? scaleByTwo(Number(`0x${hexWhole}${hexFraction}`), Number(power) - 4 * hexFraction.length)
    : infinity
    ? Infinity
    : Number(decimal);
  const overflowed = magnitude === Infinity && !infinity;
  return { value: sign === "-" ? -magnitude : magnitude, length: written.length, overflowed };
}

/** In two steps, since the power alone may be out of range where the product is not. */
function scaleByTwo(value: number, power: number): number {
  return value && value * 2 ** Math.ceil(power / 2) * 2 ** Math.floor(power / 2);
}

export function isNegative(value: number): boolean {
  return value < 0 || Object.is(value, -0);
}

/** A finite magnitude as `mantissa * 2 ** exponent`. */
function decompose(magnitude: number): { mantissa: bigint; exponent: number } {
  const [bits] = new BigUint64Array(Float64Array.of(magnitude).buffer);
  const biased = Number(bits >> 52n);
  return { mantissa: BigInt.asUintN(52, bits) | (biased ? 1n << 52n : 0n), exponent: Math.max(biased, 1) - 1075 };
}

function divideToEven(dividend: bigint, divisor: bigint): bigint {
  const quotient = dividend / divisor;
  const excess = dividend % divisor * 2n - divisor;
  return excess > 0n || excess === 0n && quotient % 2n === 1n ? quotient + 1n : quotient;
}

/** The digits of `magnitude * 10 ** places`, rounded. */
function scaledDigits(magnitude: number, places: number): string {
  if (places > MAX_EXACT_DIGITS) {
    return scaledDigits(magnitude, MAX_EXACT_DIGITS) + "0".repeat(places - MAX_EXACT_DIGITS);
  }
  const { mantissa, exponent } = decompose(magnitude);
  const scale = (twos: number, tens: number) => 10n ** BigInt(Math.max(tens, 0)) << BigInt(Math.max(twos, 0));
  return String(divideToEven(mantissa * scale(exponent, places), scale(-exponent, -places)));
}

/** `%f` of a finite magnitude. */
export function toFixed(magnitude: number, places: number): string {
  // JavaScript's own is exact too, but rounds a tie up; only an odd multiple of 2 ** -(places + 1) can be one.
  const mayTie = !Number.isInteger(magnitude * 2 ** places) && Number.isInteger(magnitude * 2 ** (places + 1));
  if (magnitude < 1e21 && places <= 100 && !mayTie) return magnitude.toFixed(places);
  const digits = scaledDigits(magnitude, places).padStart(places + 1, "0");
  return places ? `${digits.slice(0, -places)}.${digits.slice(-places)}` : digits;
}

/** The first `count` digits of a finite magnitude, and the power of ten of the first. */
export function significantDigits(magnitude: number, count: number): { digits: string; power: number } {
  if (magnitude === 0) return { digits: "0".repeat(count), power: 0 };
  const power = Number(magnitude.toExponential(100).split("e")[1]);
  const digits = scaledDigits(magnitude, count - 1 - power);
  return { digits: digits.slice(0, count), power: power + digits.length - count };
}

/** The digits of `%a`, with `places` after the first or else as many as are needed, and the power of two. */
export function hexDigits(magnitude: number, places: number | undefined): { digits: string; power: number } {
  if (magnitude === 0) return { digits: "0".repeat(1 + (places ?? 0)), power: 0 };
  let { mantissa, exponent } = decompose(magnitude);
  for (; mantissa < 1n << 52n; exponent--) mantissa <<= 1n;
  const rounded = divideToEven(mantissa, 1n << BigInt(4 * Math.max(13 - (places ?? 13), 0))).toString(16);
  const digits = places === undefined ? rounded.replace(/0+$/, "") : rounded.padEnd(places + 1, "0");
  return { digits, power: exponent + 52 };
}
