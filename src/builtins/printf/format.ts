// Reads a printf format into pieces, once for each format.
import { type Message, msg } from "../../i18n/message.ts";
import { byteToChar } from "../../text/bytes.ts";
import { memoize } from "../../text/memoize.ts";
import { checkItems } from "../limits.ts";
import { simpleEscape } from "./escapes.ts";

export interface Directive {
  readonly letter: string;
  readonly flags: string;
  /** `*` takes the number from the arguments. */
  readonly width: number | "*";
  readonly precision: number | "*" | undefined;
}

/** Where the output ends: at `\c`, or at a mistake. */
export interface Stop {
  readonly complaint: Message | undefined;
}

export type Piece = string | Directive | Stop;

const DIRECTIVE = /%([-+ #0']*)(\*|\d*)(?:\.(\*|\d*))?[hlLjtz]*(.?)/suy;

export const parseFormat: (format: string) => readonly Piece[] = memoize((format) => split(format, false));

/** The text of an argument to `%b`, perhaps followed by a `Stop`. */
export function parseEscapes(text: string): readonly Piece[] {
  return split(text, true);
}

function split(text: string, isArgument: boolean): Piece[] {
  const pieces: Piece[] = [];
  const special = isArgument ? /\\/g : /[%\\]/g;
  let literal = "";
  let at = 0;
  for (let found, count = 0; (found = special.exec(text));) {
    checkItems(++count);
    const [piece, length] = found[0] === "%"
      ? readDirective(text, found.index)
      : readEscape(text, found.index, isArgument);
    literal += text.slice(at, found.index);
    at = special.lastIndex = found.index + length;
    if (typeof piece === "string") literal += piece;
    else {
      if (literal) pieces.push(literal);
      literal = "";
      pieces.push(piece);
      if ("complaint" in piece) return pieces;
    }
  }
  literal += text.slice(at);
  if (literal) pieces.push(literal);
  return pieces;
}

function readDirective(text: string, at: number): [Piece, number] {
  DIRECTIVE.lastIndex = at;
  const [written, flags, width, precision, letter] = DIRECTIVE.exec(text)!;
  if (written === "%%") return ["%", 2];
  const isValid = written === "%b" || /[aAcdeEfFgGiosuxX]/.test(letter) &&
      !(flags.includes("'") && "aAceEosxX".includes(letter)) &&
      !(flags.includes("#") && "cdisu".includes(letter)) &&
      !(flags.includes("0") && "cs".includes(letter)) &&
      !(precision !== undefined && letter === "c");
  if (!isValid) return [{ complaint: msg("%s: invalid conversion specification", written) }, 0];
  const size = (digits: string) => digits === "*" ? digits : Number(digits);
  return [
    { letter, flags, width: size(width), precision: precision === undefined ? undefined : size(precision) },
    written.length,
  ];
}

function readEscape(text: string, at: number, isArgument: boolean): [Piece, number] {
  const rest = text.slice(at + 1, at + 10);
  const letter = rest.charAt(0);
  const simple = letter === '"' ? letter : simpleEscape(letter);
  if (simple) return [simple, 2];
  if (letter === "c") return [{ complaint: undefined }, 2];
  const octal = (isArgument ? /^0?[0-7]{0,3}/ : /^[0-7]{0,3}/).exec(rest)![0];
  if (octal) return [byteToChar(parseInt(octal, 8) & 0xff), 1 + octal.length];
  const most = letter === "x" ? 2 : letter === "u" ? 4 : letter === "U" ? 8 : 0;
  if (!most) return [`\\${letter}`, 1 + letter.length];
  const digits = /^[\da-f]*/i.exec(rest.slice(1, 1 + most))![0];
  const code = parseInt(digits, 16);
  if (letter === "x") {
    return [digits ? byteToChar(code) : { complaint: msg("missing hexadecimal number in escape") }, 2 + digits.length];
  }
  if (!digits) return [{ complaint: msg("Missing hexadecimal number in Unicode escape") }, 0];
  if (code <= 0x10ffff && (code < 0xd800 || code > 0xdfff)) return [String.fromCodePoint(code), 2 + digits.length];
  return [{
    complaint: msg("Not a valid Unicode character: %s", `\\${letter}${code.toString(16).padStart(most, "0")}`),
  }, 0];
}
