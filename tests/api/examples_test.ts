// Runs the examples in the API's comments, its manual page and examples/. A failed console.assert fails the test.
import assert from "node:assert/strict";
import { join } from "node:path";
import { DIST, filesUnder } from "../../tools/files.ts";
import { CAN_DRY_RUN } from "../sandbox/dry-run-support.ts";
import { CAN_CONFINE } from "../sandbox/support.ts";
import { testNeeding } from "../support/needs.ts";
import { ROOT, Scratch } from "../support/shell.ts";
import { MODULE } from "./support.ts";

const read = (file: string) => Deno.readTextFileSync(join(ROOT, file));
const examplesIn = (file: string) =>
  [...read(file).replace(/^ \*( |$)/gm, "").matchAll(/^```ts\n([^]*?)^```/gm)].map((match) => match[1]);
const SOURCES = ["mod.ts", ...filesUnder(join(ROOT, "src/api")).map((name) => `src/api/${name}`)];
const PAGES = [...SOURCES.filter((file) => examplesIn(file).length > 0), "docs/api.md"];
const PROGRAMS = ["release.ts", "tool-runner.ts"];

for (const file of PAGES) {
  Deno.test(`the examples in ${file} hold`, async () => {
    using scratch = new Scratch();
    for (const [index, example] of examplesIn(file).entries()) {
      if (!CAN_DRY_RUN && example.includes("dryRun") || !CAN_CONFINE && /\bexec\(/.test(example)) continue;
      const prelude = 'import { ok } from "node:assert"; const console = { ...globalThis.console, assert: ok };\n';
      await import(`file://${scratch.write(`${index}.ts`, prelude + example.replaceAll("@shoal/shoal", MODULE))}`);
    }
  });
}

Deno.test("every export has an example", async () => {
  const documented = [...SOURCES.map(read).join("\n").matchAll(/```\n \*\/\nexport \w+ ([\w$]+)/g)].map((match) =>
    match[1]
  );
  const exported = [...read("mod.ts").matchAll(/^export (?:type )?\{(.*)\}/gm)].flatMap((match) =>
    match[1].match(/[\w$]+(?=,| $)/g)
  );
  assert.deepEqual(documented.sort(), exported.sort());
  assert.deepEqual(Object.keys(await import(MODULE)), ["$", "RunError", "Shell", "exec", "format", "parse", "run"]);
});

/** A project that has got the module as the manual says. */
function userProject(): Scratch {
  const scratch = new Scratch();
  for (const name of ["shoal.js", "shoal.d.ts"]) scratch.write(`~/vendor/${name}`, Deno.readFileSync(join(DIST, name)));
  scratch.write("~/deno.json", /^```json\n(.*)/m.exec(read("docs/api.md"))[1]);
  for (const name of PROGRAMS) scratch.write(`~/${name}`, read(`examples/${name}`));
  return scratch;
}

const deno = (scratch, ...args) => scratch.run(args, { program: Deno.execPath() });

const MISTAKES = [
  'run("", { timout: 1 })',
  'run("", { timeout: "1s" })',
  'run("", { permissions: { reed: [] } })',
  'run("", { permissions: { preset: "cobol" } })',
  'run("", { permissions: {}, dryRun: true, maxMemroy: 1 })',
  'run("", { onPermission: () => "yes" })',
  'run("", { commands: { a: () => "ok" } })',
  'run("", { commands: { a: ({ argv }) => argv.length } })',
  '(await run("")).changes',
  'exec("a", [], { args: [] })',
  "$({ thorws: true })",
  "$({ cwd: '/' })({ stdni: '' })",
  "$`a ${{}}`",
  "$`a ${$`b`}`",
  "new Shell({ stdin: '' })",
  "new Shell().$({ permissions: {} })",
  "new Shell().run('', { dryRun: true })",
];

for (const form of ["mod.ts", "shoal.js"]) {
  Deno.test(`the types of ${form} accept every example, and reject mistyped options`, async () => {
    using scratch = userProject();
    if (form === "mod.ts") scratch.write("~/deno.json", JSON.stringify({ imports: { "@shoal/shoal": MODULE } }));
    const mistakes = `import { $, exec, run, Shell } from "@shoal/shoal";
      (await $({ dryRun: true })({ cwd: "/" })\`a\`).changes;
      ${MISTAKES.map((code) => `// @ts-expect-error\n${code};\n`).join("")}`;
    const files = [mistakes, ...PAGES.flatMap(examplesIn)].map((code, index) => scratch.write(`~/${index}.ts`, code));
    const programs = PROGRAMS.map((name) => scratch.path(`~/${name}`));
    const { status, stderr } = await deno(
      scratch,
      "check",
      "-q",
      "-c",
      scratch.path("~/deno.json"),
      ...files,
      ...programs,
    );
    assert.equal(status, 0, stderr);
  });
}

(CAN_CONFINE ? testNeeding.bind(null, ["git"]) : Deno.test.ignore)("the release script makes releases", async () => {
  using scratch = userProject();
  scratch.write("~/.gitconfig", "[user]\nname = Test\nemail = test@example.com\n");
  scratch.write("deno.json", '{"name": "demo"}');
  scratch.write(".gitignore", "dist\n");
  const sh = async (code) => (await scratch.run(["-ec", code], { program: "sh" })).stdout;
  const release = (version) => deno(scratch, "run", "-Aq", scratch.path("~/release.ts"), version);
  assert.match(
    (await release("1.0.0")).stderr,
    /^Failed with status 128: git status --porcelain\n {2}fatal: not a git/,
  );
  await sh("git init -q; git add .; git commit -qm 'Begin $(here)'");
  const first = await release("1.0.0");
  assert.deepEqual([first.stdout, first.stderr], [await sh("sha256sum dist/1.0.0.tar.gz"), ""]);
  assert.equal(await sh("git log -1 --format=%B v1.0.0"), "Release 1.0.0\n\n- Begin $(here)\n\n");
  assert.equal((await release("1.0.0")).stderr, "v1.0.0 has been released\n");
  await sh("git commit -q --allow-empty -m Mend");
  await release("1.0.1");
  assert.equal(await sh("git log -1 --format=%b"), "- Mend\n\n");
  assert.deepEqual(JSON.parse(await sh("tar xzOf dist/1.0.1.tar.gz deno.json")), { name: "demo", version: "1.0.1" });
});

(CAN_DRY_RUN ? testNeeding.bind(null, ["bash"]) : Deno.test.ignore)(
  "the tool runner limits, denies and reviews",
  async () => {
    using scratch = userProject();
    for (const name of ["keep", ".env", ".git/config"]) scratch.write(name, "old\n");
    const { stdout, stderr } = await deno(scratch, "run", "-Aq", scratch.path("~/tool-runner.ts"), ...[
      "sed s/old/new/ keep >copy",
      "rm keep; touch other",
      "cat .env; echo >>.git/config",
      "seq 100000",
      "for i in {1..100}; do sleep 1000 & done; wait",
    ]);
    assert.equal(stderr, "");
    const [edit, removal, snooping, flood, crowd] = stdout.replaceAll(`${scratch.cwd}/`, "").trim().split("\n").map((
      line,
    ) => JSON.parse(line));
    assert.deepEqual([edit.changes, edit.applied, edit.denied, scratch.read("copy")], [
      ["added copy"],
      true,
      [],
      "new\n",
    ]);
    assert.deepEqual([removal.changes.sort(), removal.applied, scratch.read("keep")], [
      ["added other", "removed keep"],
      false,
      "old\n",
    ]);
    assert.deepEqual([snooping.stdout, snooping.denied], ["", ["read .env", "write .git/config"]]);
    assert.deepEqual([flood.status, flood.truncated, flood.stdout.length, crowd.status], [0, true, 10_000, 137]);
  },
);
