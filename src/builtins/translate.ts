import type { Builtin } from "../interp/builtin.ts";

export const builtin: Builtin = {
  summary: "Translate a message",
  run({ task, args, out }) {
    const { translator } = task.shell;
    for (const text of args) out.write(translator ? translator(task, text) : text);
    return 0;
  },
};
