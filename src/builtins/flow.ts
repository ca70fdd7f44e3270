// break, continue, return and exit.
import { msg } from "../i18n/message.ts";
import { type Builtin, type Call, Failure } from "../interp/builtin/call.ts";
import { declareOptions } from "../interp/builtin/options.ts";
import { framesOf } from "../interp/state/source.ts";
import { STATUS } from "../interp/state/status.ts";
import { FLOW, type Flow } from "../interp/runtime/task.ts";
import { parseInteger } from "../text/integers.ts";

const options = declareOptions({}, { stopAtOperand: true, unknownIsOperand: true });

function leavingRound(summary: string, flow: Flow): Builtin {
  return {
    summary,
    options,
    run(call) {
      const [extra] = call.args.length > 0 ? call.parse(options).operands : [];
      if (extra !== undefined) return call.fail(msg("%s: unknown option", extra), STATUS.misuse);
      if (call.task.loops === 0) return call.fail(msg("Not inside of loop"));
      call.task.flow = flow;
      return STATUS.ok;
    },
  };
}

export const breakBuiltin: Builtin = leavingRound("Leave the innermost loop", FLOW.break);
export const continueBuiltin: Builtin = leavingRound("Skip to the loop's next round", FLOW.continue);

function requestedStatus(call: Call): number {
  if (call.args.length === 0) return call.task.status;
  const { operands } = call.parse(options);
  if (operands.length > 1) throw new Failure(msg("too many arguments"), STATUS.misuse, true);
  const status = operands.length === 0 ? call.task.status : parseInteger(operands[0]);
  if (status === undefined || Math.abs(status) >= 2 ** 31) {
    throw new Failure(msg("%s: invalid integer", operands[0]), STATUS.misuse, true);
  }
  return status;
}

/** A status is a byte, and only zero may become success. */
function asByte(status: number): number {
  return status < 0 ? status & 0xff || 255 : Math.min(status, 255);
}

export const returnBuiltin: Builtin = {
  summary: "Leave the running function",
  options,
  run(call) {
    const { task } = call;
    const status = asByte(requestedStatus(call));
    const leavesFile = task.calls === 0 && framesOf(task).some(({ kind }) => kind === "source");
    task.flow = leavesFile ? FLOW.exit : FLOW.return;
    return status;
  },
};

export const exitBuiltin: Builtin = {
  summary: "Leave the shell or the sourced file",
  options,
  run(call) {
    const status = requestedStatus(call);
    if (status < 0) call.shell.warn(msg("warning: builtin exit returned invalid exit code %d", status));
    call.task.flow = FLOW.exit;
    return asByte(status);
  },
};
