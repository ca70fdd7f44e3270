import { wordsOf } from "../interp/state/names.ts";
import { HostError } from "../host/host.ts";
import { msg } from "../i18n/message.ts";
import type { Builtin } from "../interp/builtin/call.ts";
import { declareOptions } from "../interp/builtin/options.ts";
import { STATUS } from "../interp/state/status.ts";

const options = declareOptions({
  logical: { short: "L", help: "Keep symbolic links" },
  physical: { short: "P", help: "Resolve symbolic links" },
});

export const builtin: Builtin = {
  summary: "Print the working folder",
  options,
  run(call) {
    const { given, operands } = call.parse(options);
    if (operands.length > 0) return call.fail(msg("expected %d arguments; got %d", 0, operands.length), STATUS.misuse);
    const { pwd } = call.task;
    try {
      call.print(given.at(-1)?.key === "physical" ? call.files.realPath(pwd) : pwd);
      return STATUS.ok;
    } catch (error) {
      if (!(error instanceof HostError)) throw error;
      return call.fail(msg("realpath failed: %s", wordsOf(error)));
    }
  },
};
