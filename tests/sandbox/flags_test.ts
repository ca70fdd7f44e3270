// The permissions file, the audit log, the time limit, and Deno's own flags.
import assert from "node:assert/strict";
import { join } from "node:path";
import { HOSTS, ROOT, waitFor } from "../support/shell.ts";
import { isGone, project } from "./support.ts";

Deno.test("a permissions file starts its paths at itself, and adds to the flags", async () => {
  using scratch = project();
  scratch.write("conf/job.toml", '\ufeffread = ["../in"]\r\nnet = [":443", 80]\r\nenv = true\r\nrun = ["sort"]\r\n');
  const { stdout } = await scratch.run([
    "--permissions=conf/job.toml",
    "--allow-write=a,,b,~/c",
    "-c",
    "read line <in/a.txt; echo $line; status permissions",
  ], { host: "deno" });
  assert.deepEqual(stdout.replaceAll(scratch.root, "").split("\n"), [
    "b",
    "--sandbox",
    "--allow-read=/work/conf/../in",
    "--allow-write=/work/a,,b",
    "--allow-write=/home/c",
    "--allow-run=sort",
    "--allow-net=:443",
    "--allow-net=:80",
    "--allow-env",
    "",
  ]);
});

const MISTAKES: [flags: string, file: string, message: RegExp][] = [
  ["--permissions=p.toml", 'read = ["in"]\n\nwrtie = ["out"]', /p\.toml \(line 3\): unknown key 'wrtie'/],
  ["--permissions=p.toml", "# read\n[read]\nx = 1", /line 2\): 'read' must be an array/],
  ["--permissions=p.toml", 'run = []\nread = ["in" "x"]', /p\.toml \(line 2\)/],
  ["--permissions=p.toml", 'read = ["caf\udce9"]', /line 1\): this is not UTF-8/],
  ["--permissions=none.toml", "", /none\.toml: No such file/],
  ["--allow-net=https://example.com", "", /not a host or a port/],
  ["--allow-net=:70000", "", /not a port/],
  ["--allow-read=", "", /not empty/],
  ["--timeout=soon", "", /--timeout needs a number/],
  ["--audit=log", "", /--audit needs --sandbox/],
  ["--audit=out/log --allow-write=out --allow-run=sh", "", /must lie outside --allow-write/],
];

for (const [flags, file, message] of MISTAKES) {
  Deno.test(`nothing runs after ${flags} ${JSON.stringify(file)}`, async () => {
    using scratch = project();
    scratch.write("p.toml", file);
    const { stdout, stderr, status } = await scratch.run([...flags.split(" "), "-c", "echo ran"]);
    assert.deepEqual([stdout, status], ["", 2]);
    assert.match(stderr, message);
  });
}

for (const host of HOSTS) {
  Deno.test(`${host} host: the audit log has each decision with its place, and the script cannot alter it`, async () => {
    using scratch = project();
    scratch.write("job.fish", "echo >out/a\nread <secret\necho >out/log\nsort\ncd in\n");
    await scratch.run(["--allow-write=out", "--audit=out/log", "job.fish"], { host });
    const entries = scratch.read("out/log").trim().split("\n").map((line) => JSON.parse(line))
      .filter(({ allowed, permission }) => !allowed || permission !== "read")
      .map((
        { permission, target, allowed, file, line },
      ) => [permission, target.replace(scratch.cwd, ""), allowed, file, line]);
    assert.deepEqual(entries, [
      ["write", "/out/a", true, "job.fish", 1],
      ["read", "/secret", false, "job.fish", 2],
      ["write", "/out/log", false, "job.fish", 3],
      ["run", "sort", false, "job.fish", 4],
      ["read", "/in", false, "job.fish", 5],
    ]);
  });

  Deno.test(`${host} host: a time limit ends a busy script, and leaves a quick one its status`, async () => {
    using scratch = project();
    const slow = await scratch.run(["--sandbox", "--timeout=0.2", "-c", "while true; end; echo after"], { host });
    assert.deepEqual([slow.status, slow.stdout], [124, ""]);
    assert.equal((await scratch.run(["--timeout=100", "-c", "exit 3"], { host })).status, 3);
  });

  Deno.test(`${host} host: nothing that a script started outlives its time limit`, async () => {
    using scratch = project();
    const script = "sh -c 'sleep 1000 & echo $! >out/pid; wait' &; while not test -s out/pid; end";
    await scratch.run(["--timeout=100", "-c", script], { host });
    await waitFor("the grandchild's end", () => isGone(scratch.read("out/pid")));
  });
}

Deno.test("a time limit ends a shell that is stuck in the system", { ignore: !HOSTS.includes("posix") }, async () => {
  using scratch = project();
  await scratch.run(["-c", "mkfifo stuck"]);
  assert.equal((await scratch.run(["--timeout=0.2", "-c", "source stuck"])).status, 124);
});

Deno.test("the API runs builtins with no permission of Deno's at all", async () => {
  using scratch = project();
  const source = `import { run } from ${JSON.stringify(join(ROOT, "mod.ts"))};
    console.log((await run("math 6 x 7 | read n; echo -n $n", { permissions: {} })).stdout);`;
  const args = ["run", "-q", "--no-config", scratch.write("main.ts", source)];
  const { stdout, stderr } = await scratch.run(args, { program: Deno.execPath() });
  assert.deepEqual([stdout, stderr], ["42\n", ""]);
});

Deno.test("under Deno's own flags the shell works within them, and names the one that is missing", async () => {
  using scratch = project();
  scratch.write(
    "job.fish",
    "read line <in/a.txt; echo $line in/*.txt 2>/dev/null; sort <in/a.txt | read -z; echo >out/new",
  );
  const flags = ["run", "-q", "--no-config", "--allow-read=.", "--allow-run=sort", "--allow-env=PATH"];
  const { stdout, stderr } = await scratch.run([...flags, join(ROOT, "mod.ts"), "job.fish"], {
    program: Deno.execPath(),
  });
  assert.equal(stdout, "b in/a.txt\na\nb\n");
  assert.equal(
    stderr.replaceAll(scratch.cwd, ""),
    "warning: An error occurred while redirecting file 'out/new'\n" +
      "open: Deno does not allow writing '/out/new'; grant it with deno run --allow-write=/out/new\n",
  );
});

Deno.test("an argument that only looks like a path is neither refused nor logged in a pipeline of blocks", async () => {
  using scratch = project();
  const script = "begin; echo a; sleep 0.2; end | begin; command echo secret; end";
  const { stdout, stderr } = await scratch.run([
    "--allow-run=sleep,echo",
    "--unconfined-programs",
    "--audit=log",
    "-c",
    script,
  ]);
  assert.deepEqual([stdout, stderr], ["secret\n", ""]);
  assert.doesNotMatch(scratch.read("log"), /secret/);
});
