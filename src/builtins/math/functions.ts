export interface MathFunction {
  /** Undefined for one or more. */
  readonly arity: number | undefined;
  readonly apply: (values: readonly number[]) => number;
}

const LARGEST_INTEGER = 2n ** 64n - 1n;

/** Rounds a half away from zero. */
export function round(value: number): number {
  return value < 0 ? -Math.round(-value) : Math.round(value);
}

/** As in C, where any power of 1 is 1. */
export function power(base: number, exponent: number): number {
  return base === 1 || base === -1 && Math.abs(exponent) === Infinity ? 1 : base ** exponent;
}

/** The nearest unsigned 64-bit integer towards zero. */
function toUnsigned(value: number): bigint {
  return value >= 2 ** 64 ? LARGEST_INTEGER : value > 0 ? BigInt(Math.trunc(value)) : 0n;
}

function factorial(count: number): number {
  if (!(count >= 0)) return NaN;
  if (count >= 21) return Infinity;
  return count < 2 ? 1 : Math.trunc(count) * factorial(count - 1);
}

/** Infinite once the result has outgrown 64 bits. */
function combinations(from: number, chosen: number): number {
  if (!(chosen >= 0 && from >= chosen)) return Number.isNaN(from) ? Infinity : NaN;
  const [total, taken] = [toUnsigned(from), toUnsigned(chosen)];
  const fewer = taken > total / 2n ? total - taken : taken;
  let result = 1n;
  for (let step = 1n; step <= fewer; step++) {
    result = result * (total - fewer + step) / step;
    if (result > LARGEST_INTEGER) return Infinity;
  }
  return Number(result);
}

const constant = (value: number): MathFunction => ({ arity: 0, apply: () => value });
const unary = (apply: (value: number) => number): MathFunction => ({ arity: 1, apply: ([value]) => apply(value) });
const binary = (apply: (a: number, b: number) => number): MathFunction => ({
  arity: 2,
  apply: ([a, b]) => apply(a, b),
});
const bitwise = (apply: (a: bigint, b: bigint) => bigint) =>
  binary((a, b) => Number(apply(toUnsigned(a), toUnsigned(b))));
const folding = (apply: (a: number, b: number) => number): MathFunction => ({
  arity: undefined,
  apply: (values) => values.reduce((a, b) => apply(a, b)),
});

export const FUNCTIONS: ReadonlyMap<string, MathFunction> = new Map(Object.entries({
  abs: unary(Math.abs),
  acos: unary(Math.acos),
  asin: unary(Math.asin),
  atan: unary(Math.atan),
  atan2: binary(Math.atan2),
  bitand: bitwise((a, b) => a & b),
  bitor: bitwise((a, b) => a | b),
  bitxor: bitwise((a, b) => a ^ b),
  ceil: unary(Math.ceil),
  cos: unary(Math.cos),
  cosh: unary(Math.cosh),
  e: constant(Math.E),
  exp: unary(Math.exp),
  fac: unary(factorial),
  floor: unary(Math.floor),
  ln: unary(Math.log),
  log: unary(Math.log10),
  log10: unary(Math.log10),
  log2: unary(Math.log2),
  max: folding(Math.max),
  min: folding(Math.min),
  ncr: binary(combinations),
  npr: binary((from, chosen) => combinations(from, chosen) * factorial(chosen)),
  pi: constant(Math.PI),
  pow: binary(power),
  round: unary(round),
  sin: unary(Math.sin),
  sinh: unary(Math.sinh),
  sqrt: unary(Math.sqrt),
  tan: unary(Math.tan),
  tanh: unary(Math.tanh),
  tau: constant(2 * Math.PI),
}));
