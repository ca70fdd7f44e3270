// printf's numeric conversions, up to but not including the padding with spaces.
import { hexDigits, significantDigits, toFixed } from "../../text/floats.ts";

export interface Conversion {
  readonly letter: string;
  readonly flags: string;
  readonly width: number;
  readonly precision: number | undefined;
}

/** How the locale writes numbers. */
export interface NumericStyle {
  readonly point: string;
  /** Puts separators into a run of digits. */
  readonly group: (digits: string) => string;
}

export function formatInteger(value: number | bigint, conversion: Conversion, style: NumericStyle): string {
  const { letter, flags, precision } = conversion;
  const isSigned = letter === "d" || letter === "i";
  if (isSigned && !flags && precision === undefined) return String(value);
  const magnitude = value >= 0 ? value : isSigned ? -value : BigInt.asUintN(64, BigInt(value));
  const isHex = letter === "x" || letter === "X";
  let digits = (magnitude ? magnitude.toString(isHex ? 16 : letter === "o" ? 8 : 10) : "").padStart(
    precision ?? 1,
    "0",
  );
  if (flags.includes("'")) digits = style.group(digits);
  let prefix = isSigned ? signOf(value < 0, flags) : "";
  if (flags.includes("#") && isHex && magnitude) prefix = "0x";
  if (flags.includes("#") && letter === "o" && digits[0] !== "0") digits = `0${digits}`;
  return assemble(prefix, digits, conversion, precision === undefined);
}

export function formatFloat(
  magnitude: number,
  isNegative: boolean,
  conversion: Conversion,
  style: NumericStyle,
): string {
  const { flags, precision } = conversion;
  const sign = signOf(isNegative, flags);
  if (!Number.isFinite(magnitude)) return assemble(sign, magnitude > 0 ? "inf" : "nan", conversion, false);
  const letter = conversion.letter.toLowerCase();
  const [whole, fraction, exponent] = floatParts(magnitude, letter, precision);
  const isFull = flags.includes("#");
  const shown = letter === "g" && !isFull ? fraction.slice(0, fraction.search(/(?<!0)0*$/)) : fraction;
  const digits = (flags.includes("'") ? style.group(whole) : whole) + (shown || isFull ? style.point : "") + shown;
  return assemble(letter === "a" ? `${sign}0x` : sign, digits + exponent, conversion, true);
}

/** The digits before and after the point, and the exponent if there is one. */
function floatParts(magnitude: number, letter: string, precision: number | undefined): [string, string, string] {
  if (letter === "f") {
    const [whole, fraction = ""] = toFixed(magnitude, precision ?? 6).split(".");
    return [whole, fraction, ""];
  }
  const count = letter === "e" ? (precision ?? 6) + 1 : (precision ?? 6) || 1;
  const { digits, power } = letter === "a" ? hexDigits(magnitude, precision) : significantDigits(magnitude, count);
  if (letter === "g" && power >= -4 && power < count) return floatParts(magnitude, "f", count - 1 - power);
  const size = String(Math.abs(power)).padStart(letter === "a" ? 1 : 2, "0");
  return [digits[0], digits.slice(1), `${letter === "a" ? "p" : "e"}${power < 0 ? "-" : "+"}${size}`];
}

function signOf(isNegative: boolean, flags: string): string {
  return isNegative ? "-" : flags.includes("+") ? "+" : flags.includes(" ") ? " " : "";
}

function assemble(prefix: string, digits: string, { letter, flags, width }: Conversion, mayFill: boolean): string {
  const isFilled = mayFill && flags.includes("0") && !flags.includes("-");
  const text = prefix + (isFilled ? digits.padStart(width - prefix.length, "0") : digits);
  return letter < "a" ? text.toUpperCase() : text;
}
