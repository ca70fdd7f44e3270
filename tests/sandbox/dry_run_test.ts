// --dry-run, for builtins and programs, and `dryRun` in the API.
import assert from "node:assert/strict";
import { run } from "../../mod.ts";
import { waitFor } from "../support/shell.ts";
import { CAN_DRY_RUN, EVERYTHING_HERE, sh, snapshot, stagesIn, tree } from "./dry-run-support.ts";
import { isGone } from "./support.ts";
import { USERS } from "./users.ts";

const test = (title, body) =>
  Deno.test(title, { ignore: !CAN_DRY_RUN, sanitizeResources: false, sanitizeOps: false }, body);

const CASES: [title: string, script: string, stdout: string, changes: string[]][] = [
  [
    "rename(2) moves a folder",
    "chmod 555 old/deep; perl -e 'rename q(old), q(new) or die $!'; stat -c %a new/deep",
    "555\n",
    [
      "added new/",
      "added new/a",
      "added new/deep/",
      "added new/deep/b",
      "removed old/",
      "removed old/a",
      "removed old/deep/",
      "removed old/deep/b",
    ],
  ],
  [
    "builtins see their own writes",
    "echo two >>edit; echo new >new; read -z a <edit; echo $a n*",
    "one\nedit\ntwo\n new\n",
    [
      "changed edit",
      "added new",
    ],
  ],
  [
    "programs see the shell's writes, and the shell theirs",
    "echo a >new; sh -c 'cat new; rm gone'; path filter gone keep",
    "a\nkeep\n",
    [
      "removed gone",
      "added new",
    ],
  ],
  ["a new folder can be entered, and a new program run", "mkdir n; cd n; cp /bin/echo e; ./e ran", "ran\n", [
    "added n/",
    "added n/e",
  ]],
  ["a folder is moved", "mv old/deep moved; cat moved/b", "one\nold/deep/b\n", [
    "added moved/",
    "added moved/b",
    "removed old/deep/",
    "removed old/deep/b",
  ]],
  ["a folder is made anew", "rm -r old; mkdir -p old/deep; echo one\\nold/a >old/a", "", ["removed old/deep/b"]],
  ["a folder and a file change places", "rm -r swap gone; echo >swap; mkdir gone", "", [
    "removed gone",
    "added gone/",
    "removed swap/",
    "removed swap/c",
    "added swap",
  ]],
  ["modes and links count", "chmod 700 edit old .; ln -sf edit link", "", [
    "changed ./",
    "changed edit",
    "changed link",
    "changed old/",
  ]],
  ["what ends as it was is no change", "echo one\\nedit >edit; touch keep tmp; rm tmp", "", [
    "The dry run changed no files.",
  ]],
  ["a name cannot forge a line", "echo >a\\nremoved\\ keep; echo >b\\e\\[2K\\xff\\u202e\\\\", "", [
    "added a\\x0aremoved keep",
    "added b\\x1b[2K\\xff\\u{202e}\\\\",
  ]],
  ["files closed to their owner are listed", "mkdir n; echo >n/f; chmod 0 n/f n", "", ["added n/", "added n/f"]],
];

for (const user of USERS) {
  for (const [title, script, stdout, changes] of CASES) {
    test(`as ${user}, in a dry run ${title}`, async () => {
      using scratch = tree(user);
      const before = snapshot(scratch);
      const result = await scratch.run(["--dry-run", ...EVERYTHING_HERE, "-c", script]);
      assert.deepEqual([result.stdout, result.stderr.trimEnd().split("\n"), result.status], [stdout, changes, 0]);
      assert.deepEqual([snapshot(scratch), stagesIn(scratch)], [before, []]);
    });
  }

  test(`as ${user}, a dry run covers single files and paths that do not exist, and grants no more`, async () => {
    using scratch = tree(user);
    const before = snapshot(scratch);
    const flags = ["--dry-run", "--allow-write=edit,fresh,~/note", "--allow-run=sh"];
    const script = "echo >fresh; echo >$argv; echo >keep; sh -c 'echo >edit; echo >gone'; exit 3";
    const { stderr, status } = await scratch.run([...flags, "-c", script, scratch.path("~/note")]);
    const listed = stderr.split("\n").filter((line) => /^(added|changed|removed) /.test(line)).sort();
    assert.deepEqual([listed, status], [[`added ${scratch.path("~/note")}`, "added fresh", "changed edit"], 3]);
    assert.deepEqual(snapshot(scratch), before);
    assert.throws(() => scratch.read("~/note"));
  });
}

test("an ordinary user gains no power over files in a dry run", async () => {
  using scratch = tree("an ordinary user");
  Deno.chmodSync(scratch.path("keep"), 0o444);
  const { stderr } = await scratch.run(["--dry-run", ...EVERYTHING_HERE, "-c", "echo >keep; sh -c 'echo >keep'"]);
  assert.equal(stderr.match(/Permission denied/g)?.length, 2, stderr);
  assert.match(stderr, /changed no files/);
});

test("a dry run from a permissions file keeps its input and writes a real audit log", async () => {
  using scratch = tree(USERS[0]);
  scratch.write("job.toml", 'write = ["edit"]\ndry-run = true\naudit = "log"');
  const result = await scratch.run([
    "--permissions=job.toml",
    "-c",
    "read a; echo $a >edit; status permissions; set -n",
  ], { stdin: "x" });
  assert.match(result.stdout, /^--dry-run$/m);
  assert.doesNotMatch(result.stdout, /SHOAL_STAGE/);
  assert.deepEqual([result.stderr, scratch.read("edit")], ["changed edit\n", "one\nedit\n"]);
  assert.match(scratch.read("log"), /edit/);
});

const REFUSALS: [flags: string, message: RegExp, host?: string][] = [
  ["--allow-write", /must name the folders/],
  ["--allow-write=/", /would hide the file system mounted at/],
  ["--timeout=9", /--dry-run needs --sandbox/],
  ["--allow-write=.", /needs Linux with glibc/, "deno"],
];

for (const [flags, message, host] of REFUSALS) {
  test(`--dry-run ${flags} is refused before anything runs`, async () => {
    using scratch = tree(USERS[0]);
    const { stdout, stderr, status } = await scratch.run(["--dry-run", flags, "-c", "echo ran"], { host });
    assert.match(stderr, message);
    assert.deepEqual([stdout, status, stagesIn(scratch)], ["", 2, []]);
  });
}

test("without namespaces, a dry run is refused before anything runs", async () => {
  using scratch = tree(USERS[0]);
  // The limit belongs to a namespace of the test's own.
  const forbid = ["-r", "sh", "-c", 'echo 0 >/proc/sys/user/max_mnt_namespaces; exec "$@"', "sh"];
  const command = scratch.command(["--dry-run", "--allow-write=.", "-c", "echo ran; echo >edit"]);
  const { stdout, stderr, status } = await scratch.run([...forbid, ...command], { program: "/usr/bin/unshare" });
  assert.match(stderr, /nothing was run: the system refused a user namespace/);
  assert.deepEqual([stdout, status, scratch.read("edit"), stagesIn(scratch)], ["", 2, "one\nedit\n", []]);
});

for (const signal of ["SIGTERM", "SIGKILL"]) {
  test(`${signal} ends a dry run's programs, and its layers do not stay`, async () => {
    using scratch = tree(USERS[0]);
    const shell = scratch.spawn([
      "--dry-run",
      ...EVERYTHING_HERE,
      "--exec",
      "sh",
      "-c",
      "echo >edit; echo $$; exec sleep 1000",
    ]);
    const reader = shell.stdout.getReader(), pid = new TextDecoder().decode((await reader.read()).value);
    shell.kill(signal);
    const [stderr] = await Promise.all([new Response(shell.stderr).text(), reader.cancel(), shell.stdin.close()]);
    assert.equal((await shell.status).signal, signal);
    await waitFor("the program's end", () => isGone(pid));
    if (signal === "SIGTERM") assert.equal(stderr, "changed edit\n");
    else await scratch.run(["--dry-run", "--sandbox", "-c", ""]);
    assert.deepEqual([scratch.read("edit"), stagesIn(scratch)], ["one\nedit\n", []]);
  });
}

const permissions = { read: ["."], write: ["."], run: true };

test("the API gives a dry run's output, denials and changes, and applies those that are chosen", async () => {
  using scratch = tree(USERS[0]);
  const script = "read a; echo $a $argv $WORD | tee new; rm gone; echo >../outside; exit 4";
  const options = { cwd: scratch.cwd, permissions, dryRun: true, stdin: "in", args: ["arg"], env: { WORD: "env" } };
  const result = await run(script, options);
  assert.deepEqual([result.status, result.stdout], [4, "in arg env\n"]);
  assert.deepEqual(result.denials.map(({ target }) => target), [`${scratch.root}/outside`]);
  assert.deepEqual(result.changes.map(({ kind, path }) => [kind, path]), [["removed", scratch.path("gone")], [
    "added",
    scratch.path("new"),
  ]]);
  assert.equal(Deno.readTextFileSync(result.changes[1].newVersion), "in arg env\n");
  assert.throws(() => scratch.read("new"));
  assert.deepEqual(await result.apply(({ kind }) => kind === "added"), []);
  assert.deepEqual([scratch.read("new"), scratch.read("gone")], ["in arg env\n", "one\ngone\n"]);
  assert.throws(() => Deno.statSync(result.changes[1].newVersion));
  await assert.rejects(result.apply(), /applied or discarded/);
});

test("the API ends a dry run at its time limit, and rejects one that cannot be had", async () => {
  using scratch = tree(USERS[0]);
  using result = await run("while true; end", { cwd: scratch.cwd, permissions, dryRun: true, timeout: 50 });
  assert.deepEqual([result.status, result.changes], [124, []]);
  await assert.rejects(run("", { dryRun: true }), /needs 'permissions'/);
  await assert.rejects(run("", { permissions: { write: true }, dryRun: true }), /must name the folders/);
});

test("applying never follows a link that was kept in place of a new folder", async () => {
  using scratch = tree(USERS[0]);
  sh(scratch, "ln -s ../home way");
  const result = await run("rm way; mkdir way; echo >way/planted", { cwd: scratch.cwd, permissions, dryRun: true });
  const left = await result.apply(({ kind }) => kind === "added");
  assert.deepEqual(left.map(({ path }) => path), [scratch.path("way"), scratch.path("way/planted")]);
  assert.throws(() => scratch.read("~/planted"));
  Deno.removeSync(left[0].newVersion.replace(/\/layer-0.*/, ""), { recursive: true });
});

/** A seeded run of file operations on a few names, many of which fail. */
function randomScript(seed: number): string {
  const pick = (choices) => choices[(seed = seed * 48271 % 2147483647) % choices.length];
  const path = () =>
    pick(["", "", "old/", "old/deep/", "swap/", "x/"]) + pick(["a", "b", "x", "old", "deep", "swap", "edit", "link"]);
  const steps = [
    () => `test -L ${path()} || echo ${seed} >${pick(["", "old/", "x/"])}f${seed % 3}`,
    () => `echo ${seed} >>edit`,
    () => `mkdir -p ${path()}`,
    () => `rm -rf ${path()}`,
    () => `mv -T ${path()} ${path()}`,
    // What copying a folder into itself leaves depends on the order of its entries.
    () => `cp -a ${path()} copy${seed % 2}`,
    () => `ln -sT nowhere ${path()}`,
    () => `chmod ${pick(["700", "755", "750"])} ${path()}`,
  ];
  return `exec 2>/dev/null; ${Array.from({ length: 40 }, () => pick(steps)()).join("; ")}; true`;
}

test("a dry run that is applied leaves what a real run does", async () => {
  for (let seed = 1; seed <= Number(Deno.env.get("SHOAL_TEST_SEEDS") ?? 8); seed++) {
    using real = tree(USERS[0]);
    using tried = tree(USERS[0]);
    const script = randomScript(seed * 7919);
    new Deno.Command("sh", { args: ["-c", script], cwd: real.cwd }).outputSync();
    const result = await run("sh -c $argv", { cwd: tried.cwd, permissions, dryRun: true, args: [script] });
    assert.deepEqual(await result.apply(), [], script);
    assert.deepEqual(snapshot(tried), snapshot(real), script);
  }
});

test("a block can be a dry run, and a dry run inside a sandbox is refused", async () => {
  using scratch = tree(USERS[0]);
  const script =
    "set word hi; begin --dry-run --allow-read=. --allow-write=.; echo $word >new; echo n*; end | string upper";
  const alone = await scratch.run(["--no-config", "-c", `${script}; path filter new`]);
  assert.deepEqual([alone.stdout, alone.stderr], ["NEW\n", "added new\n"]);
  const nested = await scratch.run([...EVERYTHING_HERE, "-c", script]);
  assert.match(nested.stderr, /A dry run is not possible here/);
  assert.throws(() => scratch.read("new"));
});

test("a background block in a dry run writes to the same layers", async () => {
  using scratch = tree(USERS[0]);
  const script = "begin --subshell; echo a >new; end & wait; confine --allow-write=. eval 'echo b >>new'; cat new";
  const { stdout, stderr } = await scratch.run(["--dry-run", ...EVERYTHING_HERE, "-c", script]);
  assert.deepEqual([stdout, stderr], ["a\nb\n", "added new\n"]);
  assert.throws(() => scratch.read("new"));
});
