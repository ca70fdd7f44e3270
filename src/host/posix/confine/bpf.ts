// Compiles rules about system calls to a seccomp filter.
import { ENOSYS, IS_ARM } from "../libc.ts";
import { type CallName, numberOf } from "./call-numbers.ts";

/** Half of an argument, masked, has this value. */
export type Test = readonly [argument: number, value: number, mask?: number, half?: "high"];
/** An error number, or one of these. */
export type Outcome = number | "allow" | "watch";
/** The first rule whose tests all hold decides. Without one, a call is allowed. */
export type Rule = readonly [call: CallName, outcome: Outcome, ...tests: Test[]];

const LOAD = 0x20, AND = 0x54, IF_EQUAL = 0x15, IF_AT_LEAST = 0x35, RETURN = 0x06;
const NUMBER_OFFSET = 0, ARCHITECTURE_OFFSET = 4, ARGUMENTS_OFFSET = 16;
const ALLOW = 0x7fff0000, NOTIFY = 0x7fc00000, FAIL_WITH = 0x50000, FIRST_X32_CALL = 0x40000000;

/** Jumps count the instructions to skip. */
type Instruction = readonly [code: number, value: number, ifTrue?: number, ifFalse?: number];

function compileRule([, outcome, ...tests]: Rule): Instruction[] {
  let body: Instruction[] = [[
    RETURN,
    outcome === "allow" ? ALLOW : outcome === "watch" ? NOTIFY : FAIL_WITH | outcome,
  ]];
  for (const [argument, value, mask = -1, half] of tests) {
    const offset = ARGUMENTS_OFFSET + argument * 8 + (half ? 4 : 0);
    body = [[LOAD, offset], [AND, mask], [IF_EQUAL, value, 0, body.length], ...body];
  }
  return body;
}

function compileCall([call, rules]: [CallName, Rule[]]): Instruction[] {
  const number = numberOf(call), last = rules.findIndex((rule) => rule.length === 2);
  const body = (last < 0 ? [...rules, [call, "allow"] as const] : rules.slice(0, last + 1)).flatMap(compileRule);
  if (body.length > 255) throw new Error(`too many rules for ${call}`);
  return number < 0 ? [] : [[IF_EQUAL, number, 0, body.length], ...body];
}

/** The filter as an array of sock_filter. */
export function compileFilter(rules: readonly Rule[]): Uint32Array {
  const program: Instruction[] = [
    // 32-bit programs number their calls differently, so they get none.
    [LOAD, ARCHITECTURE_OFFSET],
    [IF_EQUAL, IS_ARM ? 0xc00000b7 : 0xc000003e, 0, 2],
    [LOAD, NUMBER_OFFSET],
    [IF_AT_LEAST, FIRST_X32_CALL, 0, 1],
    [RETURN, FAIL_WITH | ENOSYS],
    ...[...Map.groupBy(rules, ([call]) => call)].flatMap(compileCall),
    [RETURN, ALLOW],
  ];
  return new Uint32Array(
    program.flatMap(([code, value, ifTrue = 0, ifFalse = 0]) => [code | ifTrue << 16 | ifFalse << 24, value]),
  );
}
