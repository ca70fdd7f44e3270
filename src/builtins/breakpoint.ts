import { msg } from "../i18n/message.ts";
import type { Builtin } from "../interp/builtin/call.ts";
import { inFrame } from "../interp/compile/evaluate.ts";
import { STATUS } from "../interp/state/status.ts";

export const builtin: Builtin = {
  summary: "Stop a script and give a prompt",
  run(call) {
    const { task, shell, args } = call;
    if (args.length > 0) return call.fail(msg("expected %d arguments; got %d", 0, args.length), STATUS.misuse);
    if (!shell.options.isInteractive) return STATUS.failure;
    if (!task.frame || task.frame.kind === "breakpoint") {
      return call.fail(msg("Command not valid at an interactive prompt"), STATUS.illegalCommand);
    }
    return inFrame(task, "breakpoint", "", () => shell.frontend.breakpoint(task).then(() => task.status));
  },
};
