// The stores as running shells use them.
import assert from "node:assert/strict";
import { exists } from "../../tools/files.ts";
import { findRealFish } from "../support/real-fish.ts";
import { HOSTS, Scratch, waitFor } from "../support/shell.ts";
import { fixture, HISTORY, VARIABLES } from "./places.ts";

async function output(scratch, source, options = {}) {
  const { stdout, stderr } = await scratch.run(["-c", source], options);
  assert.equal(stderr, "");
  return stdout;
}

for (const host of HOSTS) {
  Deno.test(`eight shells write at once and nothing is lost (${host} host)`, async () => {
    using scratch = new Scratch();
    const write = (shell) =>
      `for i in (seq 15); set -U v_${shell}_$i $i; history append "c ${shell} $i"; end
       history append gone${shell}; builtin history delete -C gone${shell}`;
    await Promise.all([1, 2, 3, 4, 5, 6, 7, 8].map((shell) => output(scratch, write(shell), { host })));
    assert.equal(await output(scratch, "set -Un | string match 'v_*' | count; count $history", { host }), "120\n120\n");
  });
}

for (const signal of ["SIGKILL", "SIGTERM", "SIGHUP"]) {
  Deno.test(`${signal} in the middle of writing leaves a whole state, and no lock`, async () => {
    using scratch = new Scratch();
    const child = scratch.spawn([
      "-c",
      `set -U kept 1; history append kept
       while true; set i (math 0$i + 1); set -U big $i (string repeat 200000 x) $i; history append c$i; end`,
    ]);
    await waitFor("some writes", () => exists(scratch.path(HISTORY)) && scratch.read(HISTORY).includes('"c3"'));
    child.kill(signal);
    await child.stdin.close();
    await child.output();
    const check = "set -U after 1; test $big[1] = $big[3]; and echo $kept $history[-1] (string length $big[2])";
    assert.equal(await output(scratch, check), "1 kept 200000\n");
  });
}

Deno.test("another shell's change runs the handler", async () => {
  using scratch = new Scratch();
  const source =
    "function f -v shared; echo $argv $shared; end; $shoal -c 'set -U shared 1'; $shoal -c 'set -e shared'";
  assert.equal(
    await output(scratch, `set shoal (status fish-path); ${source}; true`),
    "VARIABLE SET shared 1\nVARIABLE ERASE shared\n",
  );
});

Deno.test("fish's magic values are ordinary ones", async () => {
  using scratch = new Scratch();
  await output(scratch, "set -U a \\x1d; set -U b x\\x1ey \\xff");
  assert.equal(await output(scratch, "printf '[%s]' $a $b"), "[\x1d][x\x1ey][\udcff]");
});

Deno.test("history --json, --here and --status", async () => {
  using scratch = new Scratch();
  scratch.write(HISTORY, fixture("fish_history.v1.jsonl"));
  assert.equal(
    await output(scratch, "history --json mport make; history search --status=2; cd /; history --here -1"),
    '{"command":"imported","time":1600000000,"cwd":null,"status":null,"duration_ms":null}\n' +
      '{"command":"make test","time":1700000000,"cwd":"/src","status":2,"duration_ms":1500}\nmake test\nexec reboot\n',
  );
});

Deno.test("the last of --prefix and --contains counts", async () => {
  using scratch = new Scratch();
  assert.equal(await output(scratch, "history append ab; history -c -p b; history -p -c b"), "ab\n");
});

Deno.test("$fish_history names the file, and private mode writes none", async () => {
  using scratch = new Scratch();
  await output(scratch, "set fish_history work; history append a; set fish_history ''; history append b");
  await output(scratch, "set fish_private_mode 1; history append c");
  const names = [...Deno.readDirSync(scratch.path("~/.local/share/shoal"))].map(({ name }) => name);
  assert.deepEqual(names, ["work_history.v1.jsonl"]);
  assert.equal(await output(scratch, "echo $history", { env: { fish_history: "work" } }), "a\n");
});

Deno.test("a script that only reads a named history sees fish's file as it is now", async () => {
  using scratch = new Scratch();
  for (const command of ["first", "second"]) {
    scratch.write("~/.local/share/fish/spare_history", `- cmd: ${command}\n  when: 1`);
    assert.equal(await output(scratch, "set fish_history spare; history merge; history"), `${command}\n`);
  }
});

Deno.test("history delete and clear do as they are answered", async () => {
  using scratch = new Scratch();
  await output(scratch, "history append other a1 a2 a3 a4 a5");
  await output(scratch, "history delete --prefix a", { stdin: "1 3..4 9 x\n" });
  await output(scratch, "history clear", { stdin: "no\n" });
  assert.equal(await output(scratch, "history"), "a4\na1\nother\n");
  await output(scratch, "history delete", { stdin: "a\nall\n" });
  assert.equal(await output(scratch, "history"), "other\n");
  await output(scratch, "history clear", { stdin: "yes\n" });
  assert.equal(scratch.read(HISTORY), "");
});

async function exported(scratch) {
  scratch.write(VARIABLES, fixture("variables.v1.json"));
  scratch.write(HISTORY, fixture("fish_history.v1.jsonl"));
  scratch.write("out/fish/fish_history", "theirs");
  const result = await scratch.run(["--export-fish=out/fish"]);
  assert.deepEqual([result.status, result.stderr], [
    0,
    "The variable 'awkward' is left out: fish cannot hold its value\n",
  ]);
  assert.equal(scratch.read("out/fish/fish_history.before-export"), "theirs");
  return { XDG_CONFIG_HOME: scratch.path("out"), XDG_DATA_HOME: scratch.path("out") };
}

for (const [reader, program] of [["Shoal", undefined], ["real fish", findRealFish()]]) {
  const ignore = reader !== "Shoal" && !program;
  Deno.test(`${reader} reads what --export-fish wrote${ignore ? " (needs fish)" : ""}`, { ignore }, async () => {
    using scratch = new Scratch();
    const source =
      'count $empty_list; count $empty_string; echo "$tools"; printenv EDITOR; history -R --show-time="%s "';
    assert.equal(
      await output(scratch, source, { program, env: await exported(scratch) }),
      "0\n1\n/a:/b\nvi\n1600000000 imported\n1700000000 make test\n1700000001 echo \udcff\nend\n1700000002 exec reboot\n",
    );
  });
}
