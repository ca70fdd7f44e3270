// Works an expression out while reading it. Nothing is kept: variables have been expanded, so the text seldom repeats.
import { type Message, msg } from "../../i18n/message.ts";
import { readFloat } from "../../text/floats.ts";
import { FUNCTIONS, type MathFunction, power } from "./functions.ts";
import { isDigit } from "../../text/characters.ts";

const MAX_NESTING = 1000;
const NUMBER = /0_*x_*[\da-f][\da-f_]*(?:\.[\da-f_]*)?(?:p_*[+-]?[\d_]*)?|[\d_]*(?:\.[\d_]*)?(?:e_*[+-]?_*\d[\d_]*)?/iy;
const NAME = /\p{Alphabetic}[\p{Alphabetic}\p{N}_]*/uy;

export class MathError {
  /** @param place Where the fault starts, in UTF-16 units. With "none" the expression is not worth showing. */
  constructor(readonly reason: Message, readonly place: number | "result" | "none", readonly length = 1) {}
}

type Token = "number" | "function" | "end" | "+" | "-" | "*" | "/" | "%" | "^" | "(" | ")" | ",";

/** Throws a `MathError` for a bad expression. The result may be infinite, or not a number. */
export function evaluate(expression: string): number {
  return new Evaluation(expression).whole();
}

class Evaluation {
  private token: Token = "end";
  private value = 0;
  private called: MathFunction | undefined;
  /** Where the token before this one ended, and where this one starts and ends. */
  private previousEnd = 0;
  private start = 0;
  private end = 0;
  private depth = 0;

  constructor(private readonly text: string) {}

  whole(): number {
    this.advance();
    const result = this.sum();
    if (this.token !== "end") throw new MathError(msg("Too many arguments"), this.end);
    return result;
  }

  private advance(): void {
    const { text } = this;
    let at = this.previousEnd = this.end;
    while (at < text.length && isSpace(text.charCodeAt(at))) at++;
    this.start = at;
    this.end = Math.min(at + 1, text.length);
    if (at >= text.length) this.token = "end";
    else if (isDigit(text.charCodeAt(at)) || text[at] === ".") this.readNumber();
    else if ("+-*/%^(),".includes(text[at])) this.token = text[at] as Token;
    else if (text[at] === "x" && isSpace(text.charCodeAt(at + 1))) this.token = "*";
    else this.readName();
  }

  private readNumber(): void {
    const { text, start } = this;
    this.token = "number";
    let end = start;
    let value = 0;
    for (; end < text.length && isDigit(text.charCodeAt(end)); end++) value = value * 10 + (text.charCodeAt(end) - 48);
    if (end - start > 15 || end < text.length && "._eExX".includes(text[end])) {
      NUMBER.lastIndex = start;
      const written = NUMBER.exec(text)![0];
      const digits = written.replaceAll("_", "");
      const number = readFloat(digits);
      if (number?.length !== digits.length) throw new MathError(msg("Unexpected token"), start);
      if (number.overflowed) throw new MathError(msg("Number is too large"), start);
      value = number.value;
      end = start + written.length;
    }
    this.value = value;
    this.end = end;
  }

  private readName(): void {
    const { text, start } = this;
    NAME.lastIndex = start;
    const name = NAME.exec(text)?.[0];
    if (name === undefined) {
      const isLogical = "=<>&|!".includes(text[start]);
      throw new MathError(
        isLogical ? msg("Logical operations are not supported, use `test` instead") : msg("Missing operator"),
        start,
      );
    }
    this.called = FUNCTIONS.get(name);
    if (!this.called) throw new MathError(msg("Unknown function"), start, name.length);
    this.token = "function";
    this.end = start + name.length;
  }

  private accept(token: Token): boolean {
    if (this.token !== token) return false;
    this.advance();
    return true;
  }

  private sum(): number {
    if (++this.depth > MAX_NESTING) throw new MathError(msg("Nested more than %d deep", MAX_NESTING), "none");
    let result = this.product();
    while (true) {
      if (this.accept("+")) result += this.product();
      else if (this.accept("-")) result -= this.product();
      else break;
    }
    this.depth--;
    return result;
  }

  private product(): number {
    let result = this.tower();
    for (let operator; (operator = this.token) === "*" || operator === "/" || operator === "%";) {
      const at = this.start;
      this.advance();
      const operand = this.tower();
      if (operator !== "*" && operand === 0) throw new MathError(msg("Division by zero"), at);
      result = operator === "*" ? result * operand : operator === "/" ? result / operand : result % operand;
    }
    return result;
  }

  /** Powers group to the right, and a sign binds tighter than they do. */
  private tower(): number {
    const base = this.signed();
    if (this.token !== "^") return base;
    const levels = [base];
    while (this.accept("^")) levels.push(this.signed());
    return levels.reduceRight((exponent, lower) => power(lower, exponent));
  }

  private signed(): number {
    let sign = 1;
    for (; this.token === "+" || this.token === "-"; this.advance()) if (this.token === "-") sign = -sign;
    return sign * this.operand();
  }

  private operand(): number {
    const { token, value, called } = this;
    if (token === "end") throw new MathError(msg("Too few arguments"), this.end);
    if (token !== "number" && token !== "function" && token !== "(") {
      throw new MathError(msg("Unexpected token"), this.end);
    }
    this.advance();
    if (token === "function") return this.call(called!);
    if (token === "(") {
      const result = this.sum();
      if (this.accept(")")) return result;
      throw new MathError(
        this.token === "end" ? msg("Missing closing parenthesis") : msg("Too many arguments"),
        this.end,
      );
    }
    if (this.token === "number" || this.token === "function") {
      throw new MathError(msg("Missing operator"), this.previousEnd, this.start - this.previousEnd);
    }
    return value;
  }

  /** Without parentheses, a function takes every argument that follows. */
  private call({ arity, apply }: MathFunction): number {
    const isEnclosed = this.accept("(");
    if (arity === 0) {
      if (isEnclosed && !this.accept(")")) throw new MathError(msg("Missing closing parenthesis"), this.end);
      return apply([]);
    }
    const values = [];
    let firstExtra = 0;
    do {
      if (values.length === arity) firstExtra = this.start;
      values.push(this.argument(isEnclosed || values.length + 1 < (arity ?? 1)));
    } while (this.accept(","));
    if (firstExtra) throw new MathError(msg("Too many arguments"), firstExtra, this.end - firstExtra);
    if (values.length < (arity ?? 1)) throw new MathError(msg("Too few arguments"), this.end);
    if (isEnclosed && !this.accept(")")) throw new MathError(msg("Missing closing parenthesis"), this.end);
    return apply(values);
  }

  /** A stray token where an argument belongs is better told as the argument's absence. */
  private argument(isExpected: boolean): number {
    if (isExpected && "*/%^,)".includes(this.token)) throw new MathError(msg("Too few arguments"), this.end);
    return this.sum();
  }
}

function isSpace(code: number): boolean {
  return code === 32 || code === 9 || code === 10 || code === 13;
}
