import assert from "node:assert/strict";
import { compileNative, compilerVersions, PROCESSORS, RECORD, sourceHash } from "../../tools/native/compile.ts";
import { testNeeding } from "../support/needs.ts";

const STALE = 'is out of date: run "deno task native"';

Deno.test("the committed machine code was made from these sources", () => {
  assert.ok(Deno.readTextFileSync(RECORD).startsWith(sourceHash()), `${RECORD} ${STALE}`);
});

testNeeding(
  PROCESSORS.map((name) => `${name}-linux-gnu-gcc`),
  "the machine code is what they compile to",
  async (t) => {
    const files = await compileNative();
    await t.step({
      name: "byte for byte, with the compilers on record",
      ignore: !Deno.readTextFileSync(RECORD).includes(await compilerVersions()),
      fn() {
        for (const [path, bytes] of files) {
          assert.ok(Buffer.from(bytes).equals(Deno.readFileSync(path)), `${path} ${STALE}`);
        }
      },
    });
  },
);
