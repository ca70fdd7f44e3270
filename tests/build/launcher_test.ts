import assert from "node:assert/strict";
import { join } from "node:path";
import { DIST, exists, filesUnder } from "../../tools/files.ts";
import { launcherScript } from "../../tools/launcher.ts";
import { CODE, LISTING } from "../../tools/native-code.ts";
import { HAS_NATIVE_STUB } from "../../tools/native-stub.ts";
import { FISH, Scratch, SHOAL } from "../support/shell.ts";
import { assertPassesThrough, runTask } from "./shipping.ts";

Deno.test("a launcher passes everything through", async () => {
  using scratch = new Scratch();
  await assertPassesThrough(scratch, SHOAL, true);
});

Deno.test("a launcher's own variables reach neither the shell nor its programs", async () => {
  using scratch = new Scratch();
  const { stdout } = await scratch.run(["-N", "-c", "set --names; env"]);
  assert.deepEqual(stdout.match(/^(GLIBC_|_SHOAL|DENO_(?!DIR)).*/gm), null);
});

Deno.test("the script launcher works from awkward paths, and ignores a project in the working folder", async () => {
  using scratch = new Scratch();
  scratch.write("deno.json", "{ broken");
  scratch.write("package.json", '{ "type": "commonjs" }');
  const folder = scratch.path("it's $a b");
  Deno.mkdirSync(folder);
  Deno.symlinkSync(Deno.execPath(), join(folder, "deno"));
  Deno.symlinkSync(join(DIST, "lib"), join(folder, "lib"));
  const program = scratch.write(
    "it's $a b/fish",
    launcherScript(join(folder, "deno"), join(folder, "lib")),
    0o755,
  );
  const result = await scratch.run(["-N", "-c", "status fish-path; isatty; string upper a"], { program });
  assert.deepEqual([result.stdout, result.stderr], [`${program}\nA\n`, ""]);
  await assertPassesThrough(scratch, program, true);
});

Deno.test("a launcher serves in a #! line, and with no place for Deno's cache", async () => {
  using scratch = new Scratch();
  const program = scratch.write("script", `#!${FISH} -N\nmath 6 x $argv`, 0o755);
  const result = await scratch.run(["7"], { program, env: { DENO_DIR: "/dev/null/deno" } });
  assert.deepEqual([result.stdout, result.stderr], ["42\n", ""]);
});

Deno.test("the bundles are ASCII and carry the licences", () => {
  const single = Deno.readTextFileSync(join(DIST, "shoal.js"));
  for (const name of filesUnder(join(DIST, "lib")).filter((name) => /^[^/]*js$/.test(name))) {
    assert.ok(!/[^\0-\x7f]/.test(Deno.readTextFileSync(join(DIST, "lib", name))), name);
  }
  assert.ok(!/[^\0-\x7f]/.test(single));
  for (const text of [single, Deno.readTextFileSync(join(DIST, "lib/LICENSES.txt"))]) {
    assert.ok(/^smol-toml [\d.]+ \(BSD-3-Clause\)\n\n.*Copyright/m.test(text));
  }
});

Deno.test("compile says why it fails when its base binary cannot be had", async () => {
  using scratch = new Scratch();
  const result = await runTask(scratch, ["compile"], { env: { DENORT_BIN: scratch.path("missing") } });
  assert.equal(result.status, 1);
  assert.match(result.stderr, /compile: .*base binary.*deno task pack/);
});

Deno.test("after one run, a script starts with its functions compiled", async () => {
  using scratch = new Scratch();
  const log = scratch.path("v8.log");
  const env = {
    DENO_DIR: scratch.path("deno"),
    DENO_V8_FLAGS: `--log-function-events,--no-logfile-per-isolate,--logfile=${log}`,
  };
  const compiledLate = async () => {
    assert.equal((await scratch.run(["-c", "math 6 x 7"], { env })).stdout, "42\n");
    const events = Deno.readTextFileSync(log);
    const ours = [...events.matchAll(/^script-details,(\d+),shoal:/gm)].map(([, id]) => id);
    return [...events.matchAll(/^function,full-parse,(\d+),/gm)].filter(([, id]) => ours.includes(id)).length;
  };
  assert.ok(await compiledLate() > 100);
  assert.ok(await compiledLate() < 20);
  // The record says that the code is kept, but Deno has thrown it away.
  for (const name of filesUnder(env.DENO_DIR)) if (name.startsWith("v8_")) Deno.removeSync(join(env.DENO_DIR, name));
  assert.ok(await compiledLate() > 100);
  scratch.write("deno/shoal_command_code", scratch.read("deno/shoal_command_code").replace(/^\d+/, "1"));
  await compiledLate();
  assert.ok(await compiledLate() < 20);
});

Deno.test(
  "the native launcher passes on descriptors, adds none, and survives any HOME",
  { ignore: !HAS_NATIVE_STUB },
  async () => {
    using scratch = new Scratch();
    const source = 'echo $HOME >&5; for fd in (seq 3 9); sh -c "true >&$fd" 2>/dev/null; and echo $fd; end';
    const script = '"$0" -N -c "$1" 5>&1';
    const result = await scratch.run(["-c", script, SHOAL, source], { program: "/bin/sh", env: { HOME: "/dev/null" } });
    assert.deepEqual([result.stdout, result.stderr], ["/dev/null\n5\n", ""]);
  },
);

Deno.test("the native launcher starts in a folder that was deleted", { ignore: !HAS_NATIVE_STUB }, async () => {
  using scratch = new Scratch();
  const script = 'mkdir gone && cd gone && rmdir ../gone && "$0" -N -c "math 6 x 7; readlink /proc/self/cwd"';
  const result = await scratch.run(["-c", script, SHOAL], { program: "/bin/sh" });
  assert.deepEqual([result.stdout, result.stderr], [`42\n${scratch.path("gone")} (deleted)\n`, ""]);
});

const hasAssembler = HAS_NATIVE_STUB && exists("/usr/bin/as") && exists("/usr/bin/objcopy");

Deno.test("the bytes of the launcher are what its source assembles to", { ignore: !hasAssembler }, async () => {
  using scratch = new Scratch();
  scratch.write("code.s", `.intel_syntax noprefix\n${LISTING.replace(/^ *;.*|^[\da-f ]+;/gm, "")}\ntext:\n`);
  const script = "as code.s -o code.o && objcopy -O binary -j .text code.o code";
  assert.equal((await scratch.run(["-c", script], { program: "/bin/sh" })).stderr, "");
  assert.deepEqual(Deno.readFileSync(scratch.path("code")), CODE);
});
