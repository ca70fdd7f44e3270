// The sandbox's flags as options.
import assert from "node:assert/strict";
import { pathToFileURL } from "node:url";
import { $, exec, run, Shell } from "../../mod.ts";
import { SANDBOX_FLAGS } from "../../src/interp/builtin/sandbox-flags.ts";
import { CAN_DRY_RUN } from "../sandbox/dry-run-support.ts";
import { CAN_CONFINE, project } from "../sandbox/support.ts";
import { ROOT } from "../support/shell.ts";

const test = (title, body) => Deno.test(title, { ignore: !CAN_CONFINE }, body);

Deno.test("the manual names the option for every flag of the sandbox", () => {
  const page = Deno.readTextFileSync(`${ROOT}/docs/api.md`);
  assert.deepEqual(Object.keys(SANDBOX_FLAGS).filter((flag) => !page.includes(`\`--${flag}\``)), []);
});

test("a permissions file is honoured whole, or refused", async () => {
  using scratch = project();
  const { cwd } = scratch, file = scratch.write("in/job.toml", 'read = ["."]\nrun = ["cat"]\naudit = "../log"\n');
  for (const permissions of ["in/job.toml", pathToFileURL(file)]) {
    const { stdout, denials } = await run("cat in/a.txt secret", { cwd, permissions });
    assert.deepEqual([stdout, denials], ["b\na\n", [{
      permission: "read",
      target: scratch.path("secret"),
      program: "cat",
    }]]);
  }
  assert.equal(scratch.read("log").match(/secret/g).length, 2);
  const under = (text, options = {}) =>
    run("while true; end", { cwd, permissions: scratch.write("other.toml", text), ...options });
  assert.ok((await under("timeout = 0.05")).timedOut);
  await assert.rejects(under("dry-run = true"), /'dry-run' in .* needs the option 'dryRun'/);
  await assert.rejects(under("review = true", { dryRun: false }), /needs the option 'dryRun'/);
  await assert.rejects(under("ask = true"), /needs the option 'onPermission'/);
  await assert.rejects(under("\nreed = []"), /line 2.*unknown key 'reed'/);
  for (const permissions of ["absent.toml", ""]) await assert.rejects(run("true", { cwd, permissions }), TypeError);
});

Deno.test("an option that means nothing without a sandbox is refused", async () => {
  for (const options of [{ onPermission: () => false }, { onAudit() {} }, { audit: "log" }, { dryRun: true }]) {
    await assert.rejects(run("true", options), /needs 'permissions'/);
  }
  await assert.rejects(run("true", { permissions: {}, maxMemory: "lots" }), TypeError);
});

for (const dryRun of CAN_DRY_RUN ? [false, true] : [false]) {
  const where = dryRun ? ", in a dry run" : "";

  test(`onPermission decides for the shell and its programs, at once or later${where}`, async () => {
    using scratch = project();
    for (const later of [false, true]) {
      const asked = [];
      const decide = (request) => (asked.push(request), !request.target.endsWith("secret") || "no");
      const onPermission = later ? (request) => Promise.resolve(request).then(decide) : decide;
      const { stdout, denials } = await run("read line <in/a.txt; echo $line; cat in/a.txt secret", {
        cwd: scratch.cwd,
        permissions: {},
        onPermission,
        dryRun,
      });
      const read = (name) => ({ permission: "read", target: scratch.path(name) }), program = "cat";
      assert.equal(stdout, "b\nb\na\n");
      assert.deepEqual(denials, [{ ...read("secret"), program }]);
      assert.deepEqual(asked, [
        read("in/a.txt"),
        { permission: "run", target: "cat" },
        { ...read("in/a.txt"), program },
        denials[0],
      ]);
    }
    const options = { cwd: scratch.cwd, permissions: {}, onPermission: () => true, dryRun };
    assert.equal(await run("cd in; echo *.txt", options).text(), "a.txt");
  });

  test(`an unanswered question does not outlast the timeout, and a callback's error rejects${where}`, async () => {
    using scratch = project();
    const sh = $({ cwd: scratch.cwd, permissions: { run: ["cat"] }, dryRun });
    const silent = sh({ onPermission: () => new Promise(() => {}), timeout: 200 });
    assert.ok((await silent`read <secret`).timedOut && (await silent`cat secret`).timedOut);
    const fail = () => assert.fail("broken");
    await assert.rejects(sh({ onPermission: fail })`cat secret`, /broken/);
    await assert.rejects(sh({ onAudit: () => Promise.try(fail) })`read <secret`, /broken/);
  });

  test(`onAudit gets what the audit log holds${where}`, async () => {
    using scratch = project();
    const entries = [], permissions = { read: ["in"], run: ["cat"] };
    await run("read <in/a.txt\ncat secret", {
      cwd: scratch.cwd,
      permissions,
      audit: "log",
      onAudit: (entry) => entries.push(entry),
      dryRun,
    });
    const timeless = (entry) => ({ ...entry, time: typeof entry.time });
    assert.deepEqual(
      entries.map(timeless),
      scratch.read("log").trim().split("\n").map((line) => timeless(JSON.parse(line))),
    );
    assert.deepEqual(entries.map(({ allowed, line, program }) => [allowed, line, program]), [
      [true, 1, undefined],
      [true, 2, undefined],
      [false, 2, "cat"],
    ]);
  });

  test(`exec confines one program, whose arguments are only text${where}`, async () => {
    using scratch = project();
    const options = { cwd: scratch.cwd, permissions: { read: ["in"] }, dryRun };
    const { stdout, status, denials } = await exec("sh", ["-c", 'echo "$0"; cat in/a.txt secret', "$(x) *"], options);
    assert.deepEqual([stdout, status, denials.map(({ program }) => program)], ["$(x) *\nb\na\n", 1, ["cat"]]);
    const absent = await exec("no-such-program", [], options);
    assert.deepEqual([absent.status, absent.stderr], [127, "shoal: Unknown command: no-such-program\n"]);
  });

  test(`a limit ends the script with status 137${where}`, async () => {
    const sh = $({ permissions: { run: true }, dryRun });
    const many = await sh({ maxProcesses: 3 })`sh -c 'for i in 1 2 3 4 5 6; do sleep 1000 & done; wait'`;
    assert.deepEqual([many.status, /--max-processes=3/.test(many.stderr)], [137, true]);
    const large = await sh({ maxMemory: "20M" })`begin; head -c 80000000 /dev/zero; sleep 1000; end | tail -n 1`;
    assert.deepEqual([large.status, /--max-memory=20M/.test(large.stderr)], [137, true]);
  });
}

Deno.test("a dry run that is killed has its changes so far", { ignore: !CAN_DRY_RUN }, async () => {
  using scratch = project();
  const options = { cwd: scratch.cwd, permissions: { write: ["out"] }, dryRun: true, onStdout: () => running.kill() };
  const running = run("echo >out/x; echo; while true; end", options);
  using result = await running, early = await run("echo >out/x", { ...options, signal: AbortSignal.abort() });
  assert.deepEqual([result.status, result.changes.length, early.status, early.changes], [130, 1, 130, []]);
});

test("what cannot be audited does not happen", async () => {
  using scratch = project();
  const onAudit = () => assert.fail("full");
  await assert.rejects(run("echo >out/x", { cwd: scratch.cwd, permissions: { write: ["out"] }, onAudit }), /full/);
  assert.deepEqual([...Deno.readDirSync(scratch.path("out"))], []);
});

test("a shell goes on after a limit", async () => {
  await using shell = new Shell({ permissions: { run: true }, maxProcesses: 1 });
  assert.equal((await shell.run("sleep 1000 | sleep 1000")).status, 137);
  assert.equal(await shell.run("command echo on").text(), "on");
});

test("exec is confined with no options, and refuses what is no program", async () => {
  using scratch = project();
  assert.equal((await exec("cat", [scratch.path("secret")])).stdout, "");
  for (const call of [[""], ["cat", "a"], ["cat", [1]], ["cat", [], { args: [] }]]) {
    await assert.rejects(exec(...call), TypeError);
  }
});

test("without explain, a program is refused as before, and its reads are not listed", async () => {
  using scratch = project();
  const { status, denials } = await exec("cat", ["secret"], { cwd: scratch.cwd, explain: false });
  assert.deepEqual([status, denials], [1, []]);
});

test("learn writes a file under which the job runs", async () => {
  using scratch = project();
  const sh = $({ cwd: scratch.cwd, throws: true }), job = (sh) => sh`sort in/a.txt >out/sorted`;
  await job(sh({ learn: "job.toml" }));
  assert.deepEqual((await job(sh({ permissions: "job.toml" }))).denials, []);
  await assert.rejects(sh({ permissions: "job.toml" })`sort secret`, /denied: read/);
});

Deno.test("a template and a program can be tried first", { ignore: !CAN_DRY_RUN }, async () => {
  using scratch = project();
  const options = {
    cwd: scratch.cwd,
    permissions: scratch.write("job.toml", 'write = ["out"]\nreview = true'),
    dryRun: true,
  };
  using first = await $(options)`echo ${"a;b"} >${"out/x y"}`, second = await exec("touch", ["out/z"], options);
  assert.deepEqual(
    [...first.changes, ...second.changes].map(({ path }) => path),
    ["out/x y", "out/z"].map((name) => scratch.path(name)),
  );
  await first.apply();
  assert.deepEqual([scratch.read("out/x y"), [...Deno.readDirSync(scratch.path("out"))].length], ["a;b\n", 1]);
  await run("echo >secret", { ...options, onPermission: () => true });
  assert.equal(scratch.read("secret"), "hidden\n");
});
