import assert from "node:assert/strict";
import { join } from "node:path";
import { DatabaseSync } from "node:sqlite";
import { CODE_CACHE, DIST, exists, filesUnder, ROOT } from "../../tools/files.ts";
import { HAS_NATIVE_LAUNCHER } from "../../tools/launcher.ts";
import { testNeeding } from "../support/needs.ts";
import { Scratch } from "../support/shell.ts";
import { copyLibrary, LAUNCHERS, writeLauncher } from "./shipping.ts";

const DATABASE = "v8_code_cache_v2";
const isIntact = (path) =>
  Buffer.from(Deno.readFileSync(path)).equals(Deno.readFileSync(join(DIST, "lib", CODE_CACHE)));

/** Runs Shoal with a terminal, since Deno keeps its warnings for one. */
async function assertStartsSilently(scratch, program, prefix = "") {
  const command = `${prefix} ${program} -N -c 'math 6 x 7 | string upper'`;
  assert.equal((await scratch.run(["-qc", command, "/dev/null"], { program: "script" })).stdout, "42\r\n");
}

function zeroBlocks(path) {
  const bytes = Deno.readFileSync(path), { mtime } = Deno.statSync(path);
  for (let at = 8192; at < bytes.length; at += 5 * 4096) bytes.fill(0, at + 100, at + 4096);
  Deno.writeFileSync(path, bytes);
  Deno.utimeSync(path, mtime, mtime);
}

function storedScripts(path) {
  using database = new DatabaseSync(path);
  const query = "SELECT rowid, specifier, length(data) FROM codecache WHERE specifier LIKE 'shoal:%' ORDER BY 2";
  return database.prepare(query).all();
}

for (const [kind, make] of Deno.build.os === "linux" ? LAUNCHERS : []) {
  testNeeding(["script"], `the ${kind} launcher mends its cache, whatever state that is in`, async () => {
    using scratch = new Scratch();
    const library = copyLibrary(scratch), cache = join(library, "cache"), database = join(cache, DATABASE);
    const program = writeLauncher(scratch, make, { library });
    const everyFile = (damage) => () =>
      filesUnder(cache).filter((name) => name !== "stamp").forEach((name) => damage(join(cache, name)));
    const states = [
      () => {},
      () => zeroBlocks(database),
      everyFile(zeroBlocks),
      everyFile((path) => Deno.writeTextFileSync(path, "garbage")),
      () => Deno.truncateSync(database, 65536),
      () => Deno.removeSync(database),
      () => Deno.removeSync(cache, { recursive: true }),
    ];
    for (const damage of states) {
      damage();
      await Promise.all([assertStartsSilently(scratch, program), assertStartsSilently(scratch, program)]);
      assert.ok(isIntact(database), String(damage));
    }
    const removing = `${program} -N -c 'rm -r ${cache}; math 6 x 7; ${program} -N -c "path basename a/b"'`;
    assert.equal((await scratch.run(["-qc", removing, "/dev/null"], { program: "script" })).stdout, "42\r\nb\r\n");
    assert.ok(!exists(scratch.path("~/.cache")));
  });

  testNeeding(["script"], `the ${kind} launcher falls back on the user's cache folder, and then on none`, async () => {
    using scratch = new Scratch();
    const program = writeLauncher(scratch, make, { library: copyLibrary(scratch) });
    scratch.write("lib/cache", "", 0o444);
    await assertStartsSilently(scratch, program);
    assert.ok(isIntact(scratch.path(`~/.cache/shoal/cache/${DATABASE}`)));
    assert.equal(Deno.statSync(scratch.path("~/.cache/shoal/cache")).mode & 0o077, 0);
    await assertStartsSilently(scratch, program, "HOME=/dev/null");
  });

  Deno.test(
    `the ${kind} launcher keeps root from code that others can write`,
    { ignore: Deno.uid() !== 0 },
    async () => {
      using scratch = new Scratch();
      const library = copyLibrary(scratch), program = writeLauncher(scratch, make, { library });
      for (const folder of [library, scratch.home]) Deno.chownSync(folder, 65534, 65534);
      assert.equal((await scratch.run(["-N", "-c", "echo ok"], { program })).stdout, "ok\n");
      assert.deepEqual([join(library, "cache"), scratch.path("~/.cache")].filter(exists), []);
    },
  );
}

Deno.test("the very first start finds its functions compiled", { ignore: !HAS_NATIVE_LAUNCHER }, async () => {
  using scratch = new Scratch();
  const library = copyLibrary(scratch), program = writeLauncher(scratch, LAUNCHERS[0][1], { library });
  await scratch.run(["-c", "string upper (math 6 x 7) | cat"], { program });
  // Deno stores a script's code only if it found none that V8 would take.
  const built = storedScripts(scratch.write("built", Deno.readFileSync(join(library, CODE_CACHE))));
  assert.ok(built.length > 0);
  assert.deepEqual(storedScripts(join(library, "cache", DATABASE)), built);
  // Code that was stored before use would be smaller than its source.
  const sizeOf = (name) => Deno.statSync(join(library, name)).size;
  assert.ok(sizeOf(CODE_CACHE) > 2 * (sizeOf("shell-kit.js") + sizeOf("prompt-kit.js")));
});

Deno.test(
  "a Shoal inside a sandbox is not reported for trying its cache",
  { ignore: !HAS_NATIVE_LAUNCHER },
  async () => {
    using scratch = new Scratch();
    const result = await scratch.run(["--sandbox", "--audit=audit", "-c", "begin --subshell; echo in; end & wait"]);
    assert.deepEqual([result.stdout, result.stderr], ["in\n", ""]);
    assert.doesNotMatch(scratch.read("audit"), /"allowed":false/);
  },
);

Deno.test("the warm-up's workload runs without an error", async () => {
  using scratch = new Scratch();
  scratch.write("~/.config/fish/config.fish", Deno.readFileSync(join(ROOT, "tools/warm-up/plugin.fish")));
  const { stderr, status } = await scratch.run(["-i", join(ROOT, "tools/warm-up/script.fish")]);
  assert.deepEqual([stderr, status], ["", 0]);
});
