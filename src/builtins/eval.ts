import type { Builtin } from "../interp/builtin.ts";
import { inFrame } from "../interp/evaluate.ts";

export const builtin: Builtin = {
  summary: "Run text as fish code",
  run: ({ task, args }) => inFrame(task, "eval", "", () => task.run(args.join(" "), { file: task.site?.source.file })),
};
