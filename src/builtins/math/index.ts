import { type Message, msg } from "../../i18n/message.ts";
import { type Builtin, type Call, Failure } from "../../interp/builtin/call.ts";
import { declareOptions } from "../../interp/builtin/options.ts";
import { STATUS } from "../../interp/state/status.ts";
import { characterCount } from "../../text/characters.ts";
import { isNegative, toFixed } from "../../text/floats.ts";
import { parseInteger, parseShortInteger } from "../../text/integers.ts";
import { andThen } from "../../text/maybe-promise.ts";
import { evaluate, MathError } from "./evaluate.ts";
import { round } from "./functions.ts";

const MAX_SCALE = 15;
const BASES = new Map([["hex", 16], ["16", 16], ["octal", 8], ["8", 8]]);
const ROUNDINGS = new Map(
  Object.entries({
    truncate: Math.trunc,
    trunc: Math.trunc,
    round,
    floor: Math.floor,
    ceiling: Math.ceil,
    ceil: Math.ceil,
  }),
);

const options = declareOptions({
  scale: { short: "s", takes: "value", choices: ["max"], help: "Show at most this many decimal places" },
  base: { short: "b", takes: "value", choices: ["hex", "octal"], help: "Print the result in this base" },
  "scale-mode": {
    short: "m",
    takes: "value",
    choices: ["truncate", "round", "floor", "ceiling"],
    help: "How to drop the other decimal places",
  },
}, { stopAtOperand: true, unknownIsOperand: true, trailer: true });

interface Notation {
  readonly scale: number;
  readonly base: number;
  readonly rounding: ((value: number) => number) | undefined;
}

const USUAL: Notation = { scale: 6, base: 10, rounding: undefined };

export const builtin: Builtin = {
  summary: "Work out an arithmetic expression",
  options,
  run(call) {
    let words = call.args;
    const sum = call.inputIsRedirected ? undefined : plainSum(words);
    if (sum !== undefined) {
      call.print(String(sum));
      return 0;
    }
    let notation = USUAL;
    if (words[0]?.charCodeAt(0) === 45) {
      const { flags, operands } = call.parse(options);
      words = operands;
      notation = notationOf(flags.scale, flags.base, flags["scale-mode"]);
    }
    if (!call.inputIsRedirected || call.input.isClosed) return calculate(call, joinWords(words), notation);
    return andThen(call.readAll(), (text) => calculate(call, joinWords(text.replace(/\n$/, "").split("\n")), notation));
  },
};

/** The commonest use: short integers added and subtracted, each a word. It needs no reading as one text. */
function plainSum(words: readonly string[]): number | undefined {
  // With at most 15 digits each, so few cannot leave the integers that are exact.
  if (words.length % 2 === 0 || words.length > 15) return;
  let sum = parseShortInteger(words[0]);
  for (let index = 1; sum !== undefined && index < words.length; index += 2) {
    const term = parseShortInteger(words[index + 1]), sign = words[index];
    sum = term === undefined ? term : sign === "+" ? sum + term : sign === "-" ? sum - term : undefined;
  }
  // Zero may have a sign.
  return sum || undefined;
}

function joinWords(words: readonly string[]): string {
  let text = "";
  for (const word of words) text = text === "" ? word : `${text} ${word}`;
  return text;
}

function notationOf(scaleText: string | undefined, baseText: string | undefined, mode: string | undefined): Notation {
  const refuse = (reason: Message): never => {
    throw new Failure(reason, STATUS.misuse);
  };
  const scale = scaleText === undefined ? USUAL.scale : scaleText === "max" ? MAX_SCALE : parseInteger(scaleText) ?? -1;
  if (scale < 0 || scale > MAX_SCALE) refuse(msg("%s: invalid scale", scaleText!));
  const base = baseText === undefined ? 10 : BASES.get(baseText) ?? refuse(msg("%s: invalid base value", baseText));
  const rounding = mode === undefined ? undefined : ROUNDINGS.get(mode) ?? refuse(msg("%s: invalid mode", mode));
  if (base !== 10 && scaleText !== undefined && scale !== 0) {
    refuse(msg("invalid option combination, non-zero scale value only valid for base 10"));
  }
  return { scale, base, rounding };
}

function calculate(call: Call, expression: string, notation: Notation): number {
  if (expression === "") return call.fail(msg("expected >= %d arguments; got %d", 1, 0));
  try {
    call.print(format(evaluate(expression), notation));
    return 0;
  } catch (error) {
    if (!(error instanceof MathError)) throw error;
    const status = call.fail(msg("Error: %s", error.reason));
    if (error.place !== "none") call.err.write(`'${expression}'\n${underline(expression, error)}\n`);
    return status;
  }
}

function underline(expression: string, { place, length }: MathError): string {
  if (typeof place !== "number") return "";
  const indent = " ".repeat(characterCount(expression.slice(0, place)) + 1);
  return length > 1 ? `${indent}^${"~".repeat(length - 2)}^` : `${indent}^`;
}

function format(value: number, { scale, base, rounding }: Notation): string {
  if (base === 10 && value !== 0 && Number.isSafeInteger(value)) return String(value);
  if (Number.isNaN(value)) throw new MathError(msg("Result is not a number"), "result");
  if (!Number.isFinite(value)) throw new MathError(msg("Result is infinite"), "result");
  if (Math.abs(value) >= 2 ** 53) throw new MathError(msg("Result magnitude is too large"), "result");
  const sign = isNegative(value) ? "-" : "";
  if (base !== 10) {
    const digits = Math.trunc(Math.abs(value)).toString(base);
    return base === 16 ? `${sign}0x${digits}` : digits === "0" ? digits : `${sign}0${digits}`;
  }
  rounding ??= scale === 0 ? Math.trunc : undefined;
  const digits = toFixed(Math.abs(rounding ? rounding(value * 10 ** scale) / 10 ** scale : value), scale);
  return sign + (scale === 0 ? digits : digits.replace(/\.?0+$/, ""));
}
