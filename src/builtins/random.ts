import { msg } from "../i18n/message.ts";
import { type Builtin, Failure } from "../interp/builtin/call.ts";
import { declareOptions } from "../interp/builtin/options.ts";
import { STATUS } from "../interp/state/status.ts";
import { parseInt64 } from "../text/integers.ts";

const RANGE = 1n << 64n;
const options = declareOptions({}, { stopAtOperand: true });

/** SplitMix64, which unlike `Math.random` can be seeded. */
export class Generator {
  state: bigint = crypto.getRandomValues(new BigUint64Array(1))[0];

  /** Each number from 0 up to `count` is equally likely. */
  below(count: bigint): bigint {
    while (true) {
      let bits = this.state = BigInt.asUintN(64, this.state + 0x9e3779b97f4a7c15n);
      bits = BigInt.asUintN(64, (bits ^ bits >> 30n) * 0xbf58476d1ce4e5b9n);
      bits = BigInt.asUintN(64, (bits ^ bits >> 27n) * 0x94d049bb133111ebn);
      bits ^= bits >> 31n;
      if (bits < RANGE - RANGE % count) return bits % count;
    }
  }
}

export const builtin: Builtin = {
  summary: "Print a random number or choice",
  options,
  subcommands: { choice: { summary: "Pick one of the arguments" } },
  run(call) {
    const { operands } = call.parse(options);
    const generator = call.shell.parts.random ??= new Generator();
    if (operands[0] === "choice") {
      if (operands.length === 1) return call.fail(msg("nothing to choose from"), STATUS.misuse);
      call.print(operands[1 + Number(generator.below(BigInt(operands.length - 1)))]);
    } else if (operands.length > 3) return call.fail(msg("too many arguments"));
    else if (operands.length === 1) generator.state = integer(operands[0]);
    else {
      const start = integer(operands[0] ?? "0");
      const step = operands.length === 3 ? stepOf(operands[1]) : 1n;
      const end = integer(operands.at(-1) ?? "32767");
      const [low, high] = start < end ? [start, end] : [end, start];
      call.print(String(low + step * generator.below((high - low) / step + 1n)));
    }
    return 0;
  },
};

function integer(text: string): bigint {
  return parseInt64(text) ?? refuse(text);
}

/** A step has no sign, so it may use all 64 bits. */
function stepOf(text: string): bigint {
  if (!/^\s*\+?\d{1,20}\s*$/.test(text) || BigInt(text) >= RANGE) refuse(text);
  if (BigInt(text) === 0n) throw new Failure(msg("STEP must be a positive integer"), STATUS.misuse);
  return BigInt(text);
}

function refuse(text: string): never {
  throw new Failure(msg("%s: invalid integer", text), STATUS.misuse);
}
