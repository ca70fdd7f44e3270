import assert from "node:assert/strict";
import { join } from "node:path";
import { DIST, exists } from "../../tools/files.ts";
import { HAS_NATIVE_LAUNCHER } from "../../tools/launcher.ts";
import { portableLauncher } from "../../tools/portable-launcher.ts";
import { testNeeding } from "../support/needs.ts";
import { FISH, HOSTS, Scratch, SHOAL } from "../support/shell.ts";
import { assertPassesThrough, LAUNCHERS, writeLauncher } from "./shipping.ts";

/** Each of these stops Deno, runs foreign code in it or makes it speak. */
const DISTURBANCES = {
  NODE_OPTIONS: "--require ./hook.cjs -r dotenv/config --inspect-brk=127.0.0.1:0",
  NODE_CHANNEL_FD: "57",
  NODE_DEBUG: "*",
  NODE_EXTRA_CA_CERTS: "/nowhere",
  DENO_V8_FLAGS: "--no-such-flag",
  DENO_LOG: "debug",
  DENO_CERT: "/nowhere",
  DENO_TLS_CA_STORE: "nonsense",
  DENO_COVERAGE_DIR: "written",
  DENO_AUDIT_PERMISSIONS: "written",
  DENO_DIR: "written",
  DENO_STARTUP_PHASES: "1",
  DENO_PERMISSION_BROKER_PATH: "no-socket",
  NPM_CONFIG_REGISTRY: "::",
  OTEL_DENO: "nonsense",
  TOKIO_WORKER_THREADS: "0",
  RUST_MIN_STACK: "1",
  COMPLETE: "bash",
  HTTPS_PROXY: "::",
};

for (const [kind, make] of LAUNCHERS) {
  Deno.test(`the ${kind} launcher passes everything through from awkward paths, and ignores a project`, async () => {
    using scratch = new Scratch();
    scratch.write("deno.json", "{ broken");
    scratch.write("package.json", '{ "type": "commonjs" }');
    const [runtime, library] = ["deno", "lib"].map((name) => scratch.path(`it's $a b/${name}`));
    const program = writeLauncher(scratch, make, { runtime, library }, "it's $a b/fish");
    Deno.symlinkSync(Deno.execPath(), runtime);
    Deno.symlinkSync(join(DIST, "lib"), library);
    const result = await scratch.run(["-N", "-c", "status fish-path; isatty; string upper a"], { program });
    assert.deepEqual([result.stdout, result.stderr], [`${program}\nA\n`, ""]);
    await assertPassesThrough(scratch, program, kind === "native");
  });

  for (const host of HOSTS) {
    Deno.test(`the ${kind} launcher hides Node's and Deno's settings from the ${host} host alone`, async () => {
      using scratch = new Scratch();
      scratch.write("hook.cjs", 'console.log("hooked")');
      scratch.write("~/.npmrc", Uint8Array.of(0x23, 0xe9, 0x0a));
      const program = writeLauncher(scratch, make), names = [...Object.keys(DISTURBANCES), "HOME"];
      const source = "echo | cat >/dev/null; for name in $argv; printenv $name; end; set -n | string match '_SHOAL*'";
      const { stdout, stderr } = await scratch.run(["-N", "-c", source, ...names], {
        program,
        host,
        env: DISTURBANCES,
      });
      assert.deepEqual([stdout, stderr], [[...Object.values(DISTURBANCES), scratch.home, ""].join("\n"), ""]);
      assert.ok(!exists(scratch.path("written")));
    });
  }

  Deno.test(`the ${kind} launcher says in one line what it cannot start`, async () => {
    using scratch = new Scratch();
    scratch.write("partial/main.mjs", Deno.readFileSync(join(DIST, "lib/main.mjs")));
    const faults = [{ runtime: "/nowhere" }, { runtime: scratch.write("plain", "") }, { library: "/nowhere" }];
    for (const settings of [...faults, { library: scratch.path("partial") }]) {
      const { status, stderr } = await scratch.run(["-c", "true"], { program: writeLauncher(scratch, make, settings) });
      assert.match(stderr, new RegExp(`^shoal: cannot start ${Object.values(settings)[0]}.*\n$`));
      assert.equal(status, 126);
    }
  });
}

Deno.test("the sh launcher's #! line is one word, as macOS needs", () => {
  assert.match(new TextDecoder().decode(portableLauncher({ library: "/a b", runtime: "/c d" })), /^#!\S+\n/);
});

testNeeding(["bash"], "the sh launcher works where sh is bash, as on macOS", async () => {
  using scratch = new Scratch();
  const args = ["--posix", writeLauncher(scratch, portableLauncher), "-N", "-c", "printenv NODE_OPTIONS HOME NODE_X"];
  const env = { NODE_OPTIONS: '-r none "a b"', NODE_X: "" };
  const { stdout, stderr } = await scratch.run(args, { program: "bash", env });
  assert.deepEqual([stdout, stderr], [`${env.NODE_OPTIONS}\n${scratch.home}\n\n`, ""]);
});

/** `script` is sh code, with Shoal as `$0`. */
function testNative(name, script, stdout, stderr = "") {
  Deno.test(`the native launcher ${name}`, { ignore: !HAS_NATIVE_LAUNCHER }, async () => {
    using scratch = new Scratch();
    const result = await scratch.run(["-c", script, SHOAL, FISH], { program: "/bin/sh" });
    assert.deepEqual([result.stdout.replace(scratch.cwd, "."), result.stderr], [stdout, stderr]);
  });
}

testNative("serves in a #! line", `printf '#!%s -N\nmath 6 x $argv' "$1" >s; chmod +x s; ./s 7`, "42\n");
testNative(
  "passes on descriptors, adds none, and survives any HOME",
  `HOME=/dev/null "$0" -N -c 'echo $HOME >&5; for fd in (seq 3 9); sh -c "true >&$fd" 2>/dev/null; and echo $fd; end' 5>&1`,
  "/dev/null\n5\n",
);
testNative(
  "starts in a folder that was deleted",
  'mkdir gone && cd gone && rmdir ../gone && "$0" -N -c "math 6 x 7; readlink /proc/self/cwd"',
  "42\n./gone (deleted)\n",
);
testNative(
  "starts in a folder whose name is not UTF-8, and keeps such bytes in a variable that it hides",
  `byte=$(printf '\\351'); mkdir $byte; cd $byte; NODE_X=$byte "$0" -N -c 'test -d ../(printenv NODE_X); and echo same'`,
  "same\n",
);
testNative(
  "passes on the open-file limit that it was given, not its parent's",
  `ulimit -Sn 200; (ulimit -Sn 12; exec "$0" -N -c 'ulimit -n; sh -c "ulimit -n"'); true`,
  "12\n12\n",
);
testNative("starts where no file may be written", `ulimit -f 0; "$0" -N -c 'math 6 x 7'`, "42\n");

for (const [option, least] of [["-v", 34603008], ["-d", 614400], ["-s", 512], ["-n", 48]]) {
  testNative(
    `starts at ulimit ${option} ${least}, and says why it cannot below that`,
    `for limit in ${least} ${least - 1}; do (ulimit ${option} $limit; "$0" -N -c 'echo ok | cat'; echo $?); done`,
    "ok\n0\n126\n",
    `shoal: cannot start: ulimit ${option.replace("n", "Hn")} must be at least ${least}\n`,
  );
}
