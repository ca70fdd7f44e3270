import type { Builtin } from "../interp/builtin/call.ts";

export const trueBuiltin: Builtin = { summary: "Do nothing and succeed", run: () => 0 };
export const falseBuiltin: Builtin = { summary: "Do nothing and fail", run: () => 1 };
