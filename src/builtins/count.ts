import type { Builtin, Call } from "../interp/builtin/call.ts";
import { andThen } from "../text/maybe-promise.ts";

export const builtin: Builtin = {
  summary: "Count the arguments and the lines of input",
  run(call) {
    let count = call.args.length;
    if (!call.inputIsRedirected) return report(call, count);
    const reading = call.eachChunk((chunk = "") => {
      for (let at = chunk.indexOf("\n"); at >= 0; at = chunk.indexOf("\n", at + 1)) count++;
    });
    return andThen(reading, () => report(call, count));
  },
};

function report(call: Call, count: number): number {
  call.print(String(count));
  return count > 0 ? 0 : 1;
}
