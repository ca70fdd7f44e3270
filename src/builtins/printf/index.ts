import { type Message, msg } from "../../i18n/message.ts";
import type { Builtin, Call } from "../../interp/builtin/call.ts";
import { STATUS } from "../../interp/state/status.ts";
import { after } from "../../text/characters.ts";
import { isNegative, readFloat } from "../../text/floats.ts";
import { parseShortInteger } from "../../text/integers.ts";
import { checkArguments, MAX_GENERATED_LENGTH, tooMuchText } from "../limits.ts";
import { fitToCells } from "./cells.ts";
import { type Directive, parseEscapes, parseFormat, type Piece } from "./format.ts";
import { numericStyle, PLAIN_NUMBERS } from "./locale.ts";
import { type Conversion, formatFloat, formatInteger } from "./numbers.ts";

const INTEGER = /^\s*([+-]?)(?:(0[xX][\da-fA-F]+)|(0[0-7]*)|(\d+))/;
const LARGEST_SIZE = 2 ** 31 - 1;
const WRITE_SIZE = 1 << 16;

export const builtin: Builtin = {
  summary: "Print arguments by a format",
  run: (call) => call.args.length === 0 ? STATUS.misuse : new Printing(call).all(),
};

/** Thrown to end the output early. */
const STOP = Symbol();

class Printing {
  private output = "";
  private next = 1;
  private status = 0;
  private allowance = MAX_GENERATED_LENGTH;

  constructor(private readonly call: Call) {}

  /** Uses the format as often as it takes to use up the arguments. */
  all(): number {
    const { args, out } = this.call;
    checkArguments(args);
    const pieces = parseFormat(args[0]);
    try {
      this.print(pieces);
      while (this.next > 1 && this.next < args.length && !out.isAbandoned) {
        this.spend(args[0].length);
        this.print(pieces);
      }
    } catch (error) {
      if (error !== STOP) throw error;
    }
    this.flush();
    return this.status;
  }

  private print(pieces: readonly Piece[]): void {
    for (let index = 0; index < pieces.length; index++) {
      const piece = pieces[index];
      if (typeof piece === "string") this.output += piece;
      else if ("complaint" in piece) this.stop(piece.complaint);
      else if (piece.letter === "b") this.print(parseEscapes(this.argument()));
      else {
        // A complaint flushes the output, so it must not be read before converting.
        const text = this.convert(piece);
        this.output += text;
      }
      if (this.output.length >= WRITE_SIZE) this.flush();
    }
  }

  private spend(characters: number): void {
    if ((this.allowance -= characters) < 0) this.stop(tooMuchText());
  }

  private argument(): string {
    return this.call.args[this.next++] ?? "";
  }

  private flush(): void {
    this.call.out.write(this.output);
    this.output = "";
  }

  private complain(complaint: Message): void {
    this.flush();
    this.call.warn(complaint);
    this.status = STATUS.failure;
  }

  private stop(complaint: Message | undefined): never {
    if (complaint) this.complain(complaint);
    throw STOP;
  }

  private convert(directive: Directive): string {
    if (directive.letter === "s" && directive.width === 0 && directive.precision === undefined) return this.argument();
    if (directive.letter === "d" && directive.width === 0 && directive.precision === undefined && !directive.flags) {
      return String(this.integer(this.argument(), true));
    }
    const conversion = this.withSizes(directive);
    const { letter, flags, width, precision } = conversion;
    const argument = this.argument();
    let text, cells;
    if (letter === "s") [text, cells] = fitToCells(argument, precision);
    else if (letter === "c") [text, cells] = fitToCells(argument.slice(0, after(argument, 0)) || "\0");
    else cells = (text = this.number(argument, conversion)).length;
    if (cells >= width) return text;
    return flags.includes("-") ? text + " ".repeat(width - cells) : " ".repeat(width - cells) + text;
  }

  private withSizes({ letter, flags, width, precision }: Directive): Conversion {
    if (width === "*") {
      const written = this.argument();
      width = Number(this.integer(written, true));
      if (width > LARGEST_SIZE || width < -LARGEST_SIZE - 1) this.stop(msg("invalid field width: %s", written));
      if (width < 0) [flags, width] = [`${flags}-`, -width];
    }
    if (precision === "*") {
      const written = this.argument();
      precision = Number(this.integer(written, true));
      if (precision > LARGEST_SIZE) this.stop(msg("invalid precision: %s", written));
      if (precision < 0) precision = undefined;
    }
    if (width >= 2 ** 64 || (precision ?? 0) > LARGEST_SIZE) this.stop(msg("Number out of range"));
    this.spend(Math.max(width, letter === "s" ? 0 : precision ?? 0));
    return { letter, flags, width, precision };
  }

  private number(argument: string, conversion: Conversion): string {
    const { letter, flags } = conversion;
    const isInteger = "diouxX".includes(letter);
    const style = isInteger && !flags.includes("'") ? PLAIN_NUMBERS : numericStyle(this.call);
    if (isInteger) return formatInteger(this.integer(argument, letter === "d" || letter === "i"), conversion, style);
    const value = this.float(argument, style.point);
    const hasMinus = Number.isNaN(value) ? argument.includes("-") : isNegative(value);
    return formatFloat(Math.abs(value), hasMinus, conversion, style);
  }

  private integer(text: string, isSigned: boolean): number | bigint {
    const short = parseShortInteger(text);
    if (short !== undefined && text[short < 0 ? 1 : 0] !== "0") return short;
    const found = INTEGER.exec(text);
    if (!found) return this.withoutDigits(text);
    const [written, sign, hex, octal, decimal] = found;
    const magnitude = BigInt(hex ?? decimal ?? `0o${octal}`);
    const value = sign === "-" ? -magnitude : magnitude;
    if (isSigned ? BigInt.asIntN(64, value) !== value : magnitude >> 64n) this.outOfRange(text);
    this.checkRest(text, written.length);
    return value;
  }

  private float(text: string, point: string): number {
    const found = readFloat(text.replace(point, "."));
    if (!found) return this.withoutDigits(text);
    if (found.overflowed) this.outOfRange(text);
    this.checkRest(text, found.length);
    return found.value;
  }

  /** Nothing counts as 0, and a quote stands for the code of the character after it. */
  private withoutDigits(text: string): number {
    if (text === "" || text[0] === "'" || text[0] === '"') return text.codePointAt(1) ?? 0;
    this.stop(msg("%s: expected a numeric value", text));
  }

  private outOfRange(text: string): never {
    this.stop(msg("%s: Number out of range", text));
  }

  private checkRest(text: string, length: number): void {
    if (length === text.length) return;
    this.complain(msg("%s: value not completely converted (can't convert '%s')", text, text.slice(length)));
    if (text[0] === "0" && /[\da-f]/i.test(text[length])) {
      this.complain(msg("Hint: a leading '0' without an 'x' indicates an octal number"));
    }
  }
}
