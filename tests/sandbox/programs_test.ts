// Each grant, refused without it and working with it, for the programs that a script starts.
import assert from "node:assert/strict";
import { CAN_CONFINE, HAS_PYTHON, isInstalled, LANDLOCK_VERSION, project, serve } from "./support.ts";

function confined(title: string, test: () => Promise<void>, isPossible = true): void {
  Deno.test(title, { ignore: !CAN_CONFINE || !isPossible }, test);
}

confined("a program starts only if it is named", async () => {
  using scratch = project();
  scratch.write("tool", "#!/bin/sh\necho tool\n", 0o755);
  const script = ["-c", "echo piped | cat; ./tool; exec echo replaced"];
  const refused = await scratch.run(["--allow-run=sort,not-installed", ...script]);
  assert.deepEqual([refused.stdout, refused.status], ["", 126]);
  for (const name of ["cat", scratch.path("tool"), "echo"]) assert.ok(refused.stderr.includes(`--allow-run=${name}\n`));
  const allowed = await scratch.run(["--allow-run=cat,./tool", "--allow-run=echo", ...script]);
  assert.deepEqual([allowed.stdout, allowed.stderr], ["piped\ntool\nreplaced\n", ""]);
});

confined("a name is fixed to its file at start-up", async () => {
  using scratch = project();
  scratch.write("out/sort", "#!/bin/sh\necho impostor\n", 0o755);
  scratch.write("out/tool", "#!/bin/sh\necho original\n", 0o755);
  const { stdout, stderr } = await scratch.run([
    "--allow-run=sort,out/tool",
    "--allow-read=out",
    "--allow-write=out",
    "-c",
    "PATH=$PWD/out sort; out/tool; echo 'echo changed' >>out/tool; out/tool",
  ]);
  assert.equal(stdout, "original\n");
  assert.equal(stderr.match(/not the file that --allow-run named/g)?.length, 2);
});

confined("programs and their children read and write only what was granted", async () => {
  using scratch = project();
  const script = ["-c", "sh -c 'sort in/a.txt >out/sorted'; sh -c 'cat in/link secret; rm secret; cp in/a.txt copy'"];
  const refused = await scratch.run(["--allow-run=sh", ...script]);
  assert.ok(refused.stderr.includes(`--allow-write=${scratch.path("out/sorted")}\n`));
  assert.throws(() => scratch.read("out/sorted"));
  const allowed = await scratch.run(["--allow-run=sh", "--allow-read=in", "--allow-write=out", ...script]);
  assert.deepEqual([allowed.stdout, scratch.read("out/sorted"), scratch.read("secret")], ["", "a\nb\n", "hidden\n"]);
  assert.throws(() => scratch.read("copy"));
});

confined("a program's environment holds only what came in", async () => {
  using scratch = project();
  const seen = async (flag: string) =>
    (await scratch.run(["--allow-run=printenv", flag, "-c", "printenv TOKEN"], { env: { TOKEN: "t" } })).stdout;
  assert.deepEqual([await seen("--sandbox"), await seen("--allow-env=TOKEN")], ["", "t\n"]);
});

confined("the network is off, limited to ports, or on", async () => {
  using scratch = project();
  await using first = serve();
  await using second = serve();
  const script = [first, second].map(({ addr }) => `curl -s http://localhost:${addr.port}; or echo -n refused; echo`);
  const got = async (flag: string) => (await scratch.run(["--allow-run=curl", flag, "-c", script.join("\n")])).stdout;
  assert.equal(await got("--sandbox"), "refused\nrefused\n");
  assert.equal(await got(`--allow-net=:${first.addr.port}`), "served\nrefused\n");
  assert.equal(await got("--allow-net"), "served\nserved\n");
}, isInstalled("curl") && LANDLOCK_VERSION >= 4);

confined("UDP needs the network, and datagrams to named sockets stay closed", async () => {
  using scratch = project();
  const source = `import socket
for family, kind in (socket.AF_INET, socket.SOCK_DGRAM), (socket.AF_UNIX, socket.SOCK_DGRAM):
    try: socket.socket(family, kind); print("open")
    except PermissionError: print("closed")`;
  const got = async (flag: string) =>
    (await scratch.run(["--allow-run=python3", flag, "-c", "python3 -c $argv", source])).stdout;
  assert.deepEqual([await got("--sandbox"), await got("--allow-net")], ["closed\nclosed\n", "open\nclosed\n"]);
}, HAS_PYTHON);

confined("programs may signal each other, and not the shell", async () => {
  using scratch = project();
  const { stdout } = await scratch.run([
    "--allow-run=sleep,sh",
    "-c",
    `sleep 100 &; sh -c "kill $last_pid"; wait; echo ended; sh -c "kill $fish_pid"; or echo alive`,
  ]);
  assert.equal(stdout, "ended\nalive\n");
});

confined("git and make work with the grants that one would expect", async () => {
  using scratch = project();
  scratch.write("~/.gitconfig", "[user]\nname = Private\n");
  scratch.write("out/Makefile", "all:\n\t@tr a-z A-Z <../in/a.txt >upper\n");
  const result = await scratch.run([
    "--allow-run=git,make",
    "--allow-read=.",
    "--allow-write=out",
    "--allow-env=HOME",
    "-c",
    `cd out; make -s; and git init -q -b main; and git add .
    and git -c user.name=n -c user.email=e commit -qm first; and git log --format=%s`,
  ]);
  assert.deepEqual([result.stdout, result.stderr, scratch.read("out/upper")], ["first\n", "", "B\nA\n"]);
}, isInstalled("git") && isInstalled("make"));

confined("a named pipe inside a grant joins the shell and a program", async () => {
  using scratch = project();
  const { stdout } = await scratch.run([
    "--allow-run=mkfifo,cat",
    "--allow-read=out",
    "--allow-write=out",
    "-c",
    "mkfifo out/p; cat out/p &; echo through >out/p; wait",
  ]);
  assert.equal(stdout, "through\n");
});

Deno.test("where programs cannot be confined, they start only with --unconfined-programs", async () => {
  using scratch = project();
  const script = ["--allow-run=cat", "-c", "cat secret; ls"];
  const refused = await scratch.run(script, { host: "deno" });
  assert.equal(refused.stdout, "");
  assert.match(refused.stderr, /cannot confine programs here .*--unconfined-programs/);
  const allowed = await scratch.run(["--unconfined-programs", ...script], { host: "deno" });
  assert.equal(allowed.stdout, "hidden\n");
  assert.match(allowed.stderr, /--allow-run=ls/);
});
