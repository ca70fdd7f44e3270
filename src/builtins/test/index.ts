// `test` and `[`.
import { type Message, msg } from "../../i18n/message.ts";
import type { Builtin, Call } from "../../interp/builtin/call.ts";
import { describePlace } from "../../interp/runtime/report.ts";
import { STATUS } from "../../interp/state/status.ts";
import { textWidth } from "../../terminal/width.ts";
import { type Condition, ConditionError, parseCondition } from "./grammar.ts";
import { BINARY_TESTS, Evaluation, UNARY_TESTS } from "./operators.ts";

export const builtin: Builtin = {
  summary: "Test files, text and numbers",
  run(call) {
    const { args } = call;
    if (call.name === "[" && args.pop() !== "]") return call.misuse(msg("the last argument must be ']'"));
    // Most calls hold one plain test, which needs no grammar.
    const evaluation = new Evaluation(call);
    const binary = args.length === 3 && BINARY_TESTS.get(args[1]);
    if (binary) return conclude(evaluation, binary(args[0], args[2], evaluation));
    const unary = args.length === 2 && UNARY_TESTS.get(args[0]);
    if (unary) return conclude(evaluation, unary(args[1], evaluation));

    const requiresOperator = call.shell.features.has("test-require-arg");
    if (args.length < 2 && !requiresOperator) return judgeShortForm(call);
    if (args.length === 0) return call.misuse(msg("Expected at least one argument"));
    if (args.length === 1 && (args[0] === "-n" || args[0] === "-z")) return args[0] === "-z" ? 0 : 1;
    let condition: Condition;
    try {
      condition = parseCondition(args, requiresOperator);
    } catch (error) {
      if (!(error instanceof ConditionError)) throw error;
      return reportSyntax(call, error);
    }
    return conclude(evaluation, condition(evaluation));
  },
};

function conclude({ call, complaints }: Evaluation, holds: boolean): number {
  if (!complaints) return holds ? 0 : 1;
  for (const complaint of complaints) call.warn(complaint);
  call.err.write(describePlace(call.task));
  return STATUS.misuse;
}

/** POSIX's forms with no operator, which fish means to drop. */
function judgeShortForm(call: Call): number {
  const [word] = call.args;
  if (word !== "-z" && call.shell.diagnostics.categories.has("deprecated-test")) {
    failHere(
      call,
      word === undefined
        ? msg("called with no arguments. This will be an error in future.")
        : msg("called with one argument. This will return false in future."),
    );
  }
  return word === undefined ? STATUS.misuse : word === "" ? 1 : 0;
}

function reportSyntax(call: Call, { reason, index }: ConditionError): number {
  if (index === undefined) return call.fail(reason, STATUS.misuse);
  const indent = " ".repeat(textWidth(call.args.slice(0, index).join(" ")) + 1);
  return failHere(call, reason, `${call.args.join(" ")}\n${indent}^\n\n`);
}

function failHere(call: Call, reason: Message, detail = ""): number {
  call.fail(reason);
  call.err.write(`${detail}\n${describePlace(call.task)}\n`);
  return STATUS.failure;
}
