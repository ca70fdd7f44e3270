// The bundles, the compiled file's entry, the package for JSR, the workflows and the lock file.
import assert from "node:assert/strict";
import { join } from "node:path";
import { ENTRY } from "../../tools/compile.ts";
import { DIST, filesUnder, ROOT, writeFiles } from "../../tools/files.ts";
import { packageFiles } from "../../tools/publish.ts";
import { V8_FLAGS } from "../../tools/runtime.ts";
import { testNeeding, which } from "../support/needs.ts";
import { Scratch } from "../support/shell.ts";
import { copyLibrary, runTask, smoke, taskEnvironment } from "./shipping.ts";

const ACTIONLINT = join(Deno.env.get("HOME") ?? "/", ".cache/shoal-tests/actionlint/bin/actionlint");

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

Deno.test("the compiled file's entry is whole under deno run", async () => {
  using scratch = new Scratch();
  const library = copyLibrary(scratch);
  for (const name of ["docs", "completions"]) Deno.symlinkSync(join(DIST, "lib", name), join(library, name));
  await smoke(scratch, [Deno.execPath(), "run", "-Aq", V8_FLAGS, scratch.write("lib/shoal.mjs", ENTRY)]);
});

Deno.test("shoal.js has types beside it, for all that mod.ts exports", async () => {
  using scratch = new Scratch();
  const names = Object.keys(await import("../../mod.ts")).join(", ");
  const user = `import { ${names}, type Result } from "${join(DIST, "shoal.js")}";
    const result: Result = await run("true", { permissions: { read: ["."] } });
    // @ts-expect-error: a script is text.
    await run(result);`;
  // As a module of its own, the file's every name is checked.
  const files = [
    scratch.write("user.ts", user),
    scratch.write("own.d.ts", Deno.readFileSync(join(DIST, "shoal.d.ts"))),
  ];
  const { status, stderr } = await scratch.run(["check", "-q", ...files], { program: Deno.execPath() });
  assert.equal(status, 0, stderr);
});

Deno.test("the package for JSR imports no text, and is whole", async () => {
  using scratch = new Scratch();
  const files = packageFiles();
  assert.deepEqual([...files.keys()].filter((name) => /^import .* with \{/m.test(files.get(name))), []);
  writeFiles(scratch.path("package"), files);
  await smoke(scratch, [Deno.execPath(), "run", "-Aq", scratch.path("package/mod.ts")], taskEnvironment());
});

// .ci/run installs it, where there is micromamba.
const lintTest = which("micromamba") ? testNeeding.bind(null, [ACTIONLINT]) : Deno.test.ignore;

lintTest("the workflows pass actionlint", async () => {
  using scratch = new Scratch();
  const workflows = filesUnder(join(ROOT, ".github/workflows")).map((name) => join(ROOT, ".github/workflows", name));
  const { stdout, stderr, status } = await scratch.run(workflows, { program: ACTIONLINT });
  assert.equal(status, 0, stdout + stderr);
});

for (const entry of ["lib/main.mjs", "shoal.js"]) {
  Deno.test(`${entry} refuses an old Deno in one line`, async () => {
    using scratch = new Scratch();
    const old = scratch.write("old.mjs", 'Object.defineProperty(Deno, "version", { value: { deno: "2.7.14" } });');
    const args = ["run", "-Aq", "--preload", old, join(DIST, entry), "-c", "echo ran"];
    const { stdout, stderr, status } = await scratch.run(args, { program: Deno.execPath() });
    const line = "shoal: cannot start: it needs Deno 2.8 or later, and this is 2.7.14\n";
    assert.deepEqual([stdout, stderr, status], ["", line, 126]);
  });
}

Deno.test("the lock file has every package that is imported, and no registry's address", () => {
  const text = Deno.readTextFileSync(join(ROOT, "deno.lock"));
  const imported = ["src", "tools", "tests"]
    .flatMap((folder) => filesUnder(join(ROOT, folder)).map((name) => join(ROOT, folder, name)))
    .filter((path) => path.endsWith(".ts"))
    .flatMap((path) => Deno.readTextFileSync(path).match(/(?<=(?:from |import\()")npm:@?[^@"]+@[^/"]+/g) ?? []);
  assert.ok(imported.length > 0);
  const missing = [...new Set(imported)].filter((specifier) => !(specifier in JSON.parse(text).specifiers));
  assert.deepEqual([...missing, ...text.match(/\w+:\/\/.*/g) ?? []], [], 'run "deno task lock"');
});
