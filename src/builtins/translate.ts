import { translate } from "../interp/runtime/translator.ts";
import type { Builtin } from "../interp/builtin/call.ts";

export const builtin: Builtin = {
  summary: "Translate a message",
  run({ task, args, out }) {
    for (const text of args) out.write(translate(task, text));
    return 0;
  },
};
