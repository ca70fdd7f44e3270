import assert from "node:assert/strict";
import { Scratch } from "../support/shell.ts";

Deno.test("a timer survives collection and keeps the process alive, until it is cancelled", async () => {
  using scratch = new Scratch();
  const program = scratch.write(
    "timers.ts",
    `import { after } from "${import.meta.resolve("../../src/host/timer.ts")}";
     after(1e9, () => console.log("cancelled"))();
     after(0, () => gc());
     after(20.5, () => console.log("fired"));`,
  );
  const result = await scratch.run(["run", "-Aq", "--v8-flags=--expose-gc", program], { program: Deno.execPath() });
  assert.deepEqual(result, { stdout: "fired\n", stderr: "", status: 0, signal: null });
});
