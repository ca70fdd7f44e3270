// Keywords are builtins too, so that `type`, completion and `--help` know them. The parser gives them their meaning.
import { msg } from "../i18n/message.ts";
import type { Builtin, Call } from "../interp/builtin/call.ts";
import { BEGIN_OPTIONS } from "../interp/compile/begin.ts";
import { FUNCTION_OPTIONS } from "../interp/compile/define-function.ts";
import { declareOptions } from "../interp/builtin/options.ts";
import { STATUS } from "../interp/state/status.ts";
import { andThen, type MaybePromise } from "../text/maybe-promise.ts";

const SUMMARIES = {
  "!": "Invert a command's status",
  "and": "Run a command if the last one succeeded",
  "begin": "Group commands in a block",
  "case": "Start a branch of a switch",
  "else": "Start the other branch of an if",
  "end": "Close a block",
  "exec": "Replace the shell with a program",
  "for": "Run a block for each item",
  "function": "Define a function",
  "if": "Evaluate block if condition is true",
  "not": "Invert a command's status",
  "or": "Run a command if the last one failed",
  "switch": "Choose a block by matching a value",
  "time": "Measure how long a command takes",
  "while": "Repeat a block while a condition holds",
};

const NO_OPTIONS = declareOptions({}, { stopAtOperand: true });

function run(call: Call): MaybePromise<number> {
  const { operands } = call.parse(NO_OPTIONS);
  if (operands.length === 0 || call.name === "time") return andThen(call.help(), () => STATUS.misuse);
  return call.fail(msg("this keyword cannot be used as a command here"));
}

export const KEYWORD_BUILTINS: readonly (readonly [string, Builtin])[] = Object.entries(SUMMARIES).map((
  [name, summary],
) => [name, {
  summary,
  run,
  options: name === "function" ? FUNCTION_OPTIONS : name === "begin" ? BEGIN_OPTIONS : NO_OPTIONS,
}]);
