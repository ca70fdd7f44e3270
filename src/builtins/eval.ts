import type { Builtin } from "../interp/builtin/call.ts";
import { inFrame } from "../interp/compile/evaluate.ts";

export const builtin: Builtin = {
  summary: "Run text as fish code",
  run: ({ task, args }) => inFrame(task, "eval", "", () => task.run(args.join(" "), { file: task.site?.source.file })),
};
