// Reads test's arguments. A word may be an operator or an operand, so each reading is tried in turn, and POSIX settles
// the short forms by their length.
import { type Message, msg } from "../../i18n/message.ts";
import { BINARY_TESTS, type Evaluation, UNARY_TESTS } from "./operators.ts";

const MAX_NESTING = 1000;
const CONNECTIVES = ["!", "(", ")", "-a", "-o"];

export type Condition = (evaluation: Evaluation) => boolean;

export class ConditionError {
  /** @param index The argument to point at. */
  constructor(readonly reason: Message, readonly index?: number) {}
}

/** A condition, and the index of the first argument after it. */
type Reading = { readonly condition: Condition; readonly end: number } | undefined;

/** Throws a `ConditionError`. With `requiresOperator`, a word alone is not a condition. */
export function parseCondition(args: readonly string[], requiresOperator: boolean): Condition {
  const parser = new Parser(args, requiresOperator);
  const reading = parser.expression(0, args.length);
  if (reading?.end === args.length) return reading.condition;
  const at = reading?.end ?? 0;
  throw parser.error ?? new ConditionError(msg("unexpected argument at index %d: '%s'", at + 1, args[at]), at);
}

class Parser {
  /** Why the first reading failed; it is told only if no other succeeds. */
  error: ConditionError | undefined;
  private depth = 0;

  constructor(private readonly args: readonly string[], private readonly requiresOperator: boolean) {}

  expression(start: number, end: number): Reading {
    const { args } = this;
    const count = end - start;
    if (count < 2) return this.missing(start + count);
    if (count === 3 && BINARY_TESTS.has(args[start + 1])) return this.binary(start, end);
    if (count === 3 && isCombiner(args[start + 1])) {
      const sides = this.negatable(start, start + 1) && this.negatable(start + 2, end);
      if (!sides) return undefined;
    } else if (count < 4) return this.negatable(start, end);
    if (count === 4 && args[start] === "!") return negate(this.expression(start + 1, end));
    return count === 4 && args[start] === "(" ? this.parenthesized(start, end) : this.combination(start, end);
  }

  private fail(reason: Message, index: number): undefined {
    this.error ??= new ConditionError(reason, index);
  }

  private missing(index: number): undefined {
    return this.fail(msg("Missing argument at index %d", index + 1), index);
  }

  /** `-a` binds tighter than `-o`. */
  private combination(start: number, end: number): Reading {
    const alternatives: Condition[][] = [[]];
    let at = start;
    while (at < end) {
      const combiner = at === start ? "-a" : this.args[at];
      if (!isCombiner(combiner)) {
        this.error = new ConditionError(msg("Expected a combining operator like '-a' at index %d", at + 1), at);
        break;
      }
      // A combiner with nothing after it, as an empty variable leaves, is passed over.
      const reading = this.negatable(at === start ? at : ++at, end);
      if (!reading) {
        if (at === start) return undefined;
        break;
      }
      if (combiner === "-o") alternatives.push([]);
      alternatives.at(-1)!.push(reading.condition);
      at = reading.end;
    }
    return { condition: (evaluation) => alternatives.some((all) => all.every((each) => each(evaluation))), end: at };
  }

  private negatable(start: number, end: number): Reading {
    let at = start;
    while (at < end && this.args[at] === "!") at++;
    if (at >= end) return this.missing(at);
    const reading = this.parenthesized(at, end) ?? this.unary(at, end) ?? this.binary(at, end) ?? this.word(at);
    return (at - start) % 2 ? negate(reading) : reading;
  }

  private parenthesized(start: number, end: number): Reading {
    if (this.args[start] !== "(" || start + 3 > end) return undefined;
    if (++this.depth > MAX_NESTING) {
      throw new ConditionError(msg("parentheses are nested more than %d deep", MAX_NESTING));
    }
    const inner = this.expression(start + 1, end);
    this.depth--;
    if (!inner) return undefined;
    if (inner.end === end) return this.fail(msg("Missing close paren at index %d", end + 1), end);
    if (this.args[inner.end] === ")") return { condition: inner.condition, end: inner.end + 1 };
    return this.fail(msg("Expected close paren at index %d", inner.end + 1), inner.end);
  }

  private unary(start: number, end: number): Reading {
    if (start + 2 > end) return this.missing(end);
    const test = UNARY_TESTS.get(this.args[start]);
    return test && { condition: (evaluation) => test(this.args[start + 1], evaluation), end: start + 2 };
  }

  private binary(start: number, end: number): Reading {
    const { args } = this;
    if (start + 3 > end) return this.missing(end);
    const test = BINARY_TESTS.get(args[start + 1]);
    return test && { condition: (evaluation) => test(args[start], args[start + 2], evaluation), end: start + 3 };
  }

  private word(at: number): Reading {
    const word = this.args[at];
    if (this.requiresOperator) return this.missing(at + 1);
    if (CONNECTIVES.includes(word) || UNARY_TESTS.has(word) || BINARY_TESTS.has(word)) {
      return this.fail(msg("Unexpected argument type at index %d", at + 1), at);
    }
    return { condition: () => word !== "", end: at + 1 };
  }
}

function isCombiner(word: string): boolean {
  return word === "-a" || word === "-o";
}

function negate(reading: Reading): Reading {
  return reading && { condition: (evaluation) => !reading.condition(evaluation), end: reading.end };
}
