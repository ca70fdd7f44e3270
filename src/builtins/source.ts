import { msg } from "../i18n/message.ts";
import type { Builtin } from "../interp/builtin/call.ts";
import { sourceFile, sourceText } from "../interp/compile/evaluate.ts";
import { declareOptions } from "../interp/builtin/options.ts";
import { decodeSavedText, encode } from "../text/bytes.ts";
import { andThen } from "../text/maybe-promise.ts";

const options = declareOptions({
  bash: { help: "Run the file in bash, and take over its exported variables and its folder" },
}, { stopAtOperand: true, trailer: true });

export const builtin: Builtin = {
  summary: "Run a file in this shell",
  options,
  run(call) {
    const { flags, operands: [file, ...args] } = call.parse(options);
    const readsInput = file === undefined || file === "-";
    if (readsInput && call.input.isClosed) return call.fail(msg("stdin is closed"));
    if (file === undefined && call.input.isTerminal) {
      return call.fail(msg("missing filename argument or input redirection"));
    }
    if (flags.bash) return import("./source-bash.ts").then(({ sourceInBash }) => sourceInBash(call, file ?? "-", args));
    if (!readsInput) return sourceFile(call.task, file, args);
    if (call.input.isTerminal) return call.shell.frontend.sourceTerminal(call.task).then(() => call.task.status);
    return andThen(call.readAll(), (text) => sourceText(call.task, decodeSavedText(encode(text)), "-", args));
  },
};
