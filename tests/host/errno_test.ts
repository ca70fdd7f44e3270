import assert from "node:assert/strict";

const HAS_LIBC = Deno.build.os === "linux" && Deno.build.env === "gnu";

Deno.test("a call's error outlasts what the runtime does next", { ignore: !HAS_LIBC }, async () => {
  const { libc, systemError } = await import("../../src/host/posix/libc.ts");
  // Enough calls to pass from the pointer to the stub.
  for (let round = 0; round < 6000; round++) {
    assert.equal(libc.close(-1), -1);
    assert.throws(() => Deno.statSync("/nonexistent"));
    assert.equal(systemError().code, "EBADF");
  }
});
