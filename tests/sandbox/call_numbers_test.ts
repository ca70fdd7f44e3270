// The numbers of system calls, against the kernel's headers. Only one processor's filter can be run on any machine.
import assert from "node:assert/strict";
import { testNeeding } from "../support/needs.ts";

const HEADERS = {
  "x86-64": "/usr/include/x86_64-linux-gnu/asm/unistd_64.h",
  "arm64": "/usr/include/asm-generic/unistd.h",
};
/** From here on, every processor numbers new calls alike. Older headers lack some. */
const FIRST_COMMON = 424;

for (const [processor, header] of Object.entries(HEADERS)) {
  if (processor === "x86-64" && Deno.build.arch !== "x86_64") continue;
  testNeeding([header], `the sandbox's calls have the numbers of ${processor}`, async () => {
    const { CALL_NAMES, numberOf } = await import("../../src/host/posix/confine/call-numbers.ts");
    const defined = [...Deno.readTextFileSync(header).matchAll(/^#define __NR(?:3264)?_(\w+)\s+(\d+)/gm)];
    const numbers = new Map(defined.map(([, name, number]) => [name.replace("prlimit64", "prlimit"), Number(number)]));
    for (const name of CALL_NAMES) {
      const common = numberOf(name, false) >= FIRST_COMMON ? numberOf(name, false) : -1;
      assert.equal(numberOf(name, processor === "arm64"), numbers.get(name) ?? common, name);
    }
  });
}
