// The arm64 launcher, signal handler and posix host, under an emulator. .ci/run fetches the Deno for them.
import assert from "node:assert/strict";
import { join } from "node:path";
import { DIST, FISH_NAMES } from "../../tools/files.ts";
import { nativeLauncher } from "../../tools/launcher.ts";
import { testNeeding } from "../support/needs.ts";
import { checkScript, scriptTests } from "../support/scripts.ts";
import { ROOT, Scratch } from "../support/shell.ts";
import { copyLibrary, writeLauncher } from "./shipping.ts";

const DENO = join(Deno.env.get("HOME") ?? "/", ".cache/shoal-tests/deno-arm64/deno");
const LIBRARIES = "/usr/aarch64-linux-gnu";
const EMULATOR = `/usr/bin/qemu-aarch64-static -cpu cortex-a72 -L ${LIBRARIES}`;
/** Each start takes seconds, so only the topics that rest on the processor are run. */
const TOPICS = /^(jobs\/(background|signals|just-ended|order)|functions\/(trap|kill))\.fish$/;

/** The kernel is not told about the emulator, so a script stands in front of each arm64 program. */
function installEmulated(scratch) {
  const library = copyLibrary(scratch), fish = scratch.path("bin/fish");
  for (const name of ["docs", "completions"]) Deno.symlinkSync(join(DIST, "lib", name), join(library, name));
  const runtime = scratch.write("deno", `#!/bin/sh\n_SHOAL_PATH=${fish} exec ${EMULATOR} ${DENO} "$@"\n`, 0o755);
  const launcher = writeLauncher(scratch, (settings) => nativeLauncher(settings, "aarch64"), { library, runtime });
  for (const name of ["shoal", ...FISH_NAMES]) {
    scratch.write(`bin/${name}`, `#!/bin/sh\nexec ${EMULATOR} -0 "\${as:-$0}" ${launcher} "$@"\n`, 0o755);
  }
  return fish;
}

if (Deno.build.os === "linux" && Deno.build.arch === "x86_64") {
  testNeeding(["/usr/bin/qemu-aarch64-static", `${LIBRARIES}/lib/libc.so.6`, DENO], "on arm64", async (test) => {
    using scratch = new Scratch();
    const fish = installEmulated(scratch);

    await test.step("the launcher passes on its name, variables, descriptors and limit", async () => {
      const source =
        "status is-login; and echo $NODE_OPTIONS (ulimit -n) >&5; sh -c 'true >&3' 2>/dev/null; or echo shut";
      const script = 'ulimit -Sn 99; as=-fish NODE_OPTIONS=--require=none "$0" -N -c "$1" 5>&1';
      const { stdout, stderr } = await scratch.run(["-c", script, fish, source], { program: "/bin/sh" });
      assert.deepEqual([stdout, stderr], ["--require=none 99\nshut\n", ""]);
    });

    await test.step("Shoal is whole", async () => {
      // The emulator has no Landlock, and the sandbox must then refuse programs.
      const { status, stdout, stderr } = await scratch.run([fish], { program: join(ROOT, ".ci/smoke") });
      assert.equal(status, 0, stdout + stderr);
    });

    await test.step("signals reach handlers and end programs", async () => {
      const source = `function caught -s USR2; set -g got $argv; end; kill -USR2 $fish_pid
        while not set -q got; sleep 0.01; end; sh -c 'kill -TERM $$'; echo $got $status $fish_kill_signal`;
      assert.equal((await scratch.run(["-N", "-c", source], { program: fish })).stdout, "SIGUSR2 143 15\n");
    });

    // The emulator's posix_spawn cannot report a failed exec, which is how a script without #! is found out.
    const runs = ({ file, source }) => TOPICS.test(file) && !source.includes("chmod +x");
    for (const script of scriptTests().filter(runs)) {
      await test.step(script.name, () => checkScript(script, fish));
    }
  });
}
