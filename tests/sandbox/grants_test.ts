// --exec, folders of programs, warnings, mistyped flags, and the end of all that a script started.
import assert from "node:assert/strict";
import { FISH, HOSTS, waitFor } from "../support/shell.ts";
import { CAN_CONFINE, isGone, project } from "./support.ts";

const confined = (title, test) => Deno.test(title, { ignore: !CAN_CONFINE }, test);

confined("--exec runs one program, and its arguments are never code", async () => {
  using scratch = project();
  const words = ["$(echo x)", "*", "a b", "", "; exit 9", "--sandbox", "~", "{a,b}"];
  const { stdout, stderr, status } = await scratch.run(["--exec", "printf", "<%s>", ...words]);
  assert.deepEqual([stdout, stderr, status], [words.map((word) => `<${word}>`).join(""), "", 0]);
});

confined("--exec confines another shell's script, and passes on its input and status", async () => {
  using scratch = project();
  scratch.write("in/job.sh", "cat >out/copy; cat secret; exit 7");
  const flags = ["--allow-read=in", "--allow-write=out", "--exec", "sh", "in/job.sh"];
  const { stdout, stderr, status } = await scratch.run(flags, { stdin: "typed" });
  assert.match(stderr, /^shoal: 'sh' failed.*\n +cat: reading .*secret/m);
  assert.deepEqual([stdout, status, scratch.read("out/copy")], ["", 7, "typed"]);
});

confined("--exec takes a program, though a builtin or keyword has its name", async () => {
  using scratch = project();
  for (const name of ["cd", "if", "a,b"]) {
    scratch.write(`bin/${name}`, "#!/bin/sh\necho program\n", 0o755);
    const { stdout } = await scratch.run(["--exec", name], { env: { PATH: scratch.path("bin") } });
    assert.equal(stdout, "program\n", name);
  }
});

const MISTAKES: [words: string, status: number, message: RegExp][] = [
  ["--exec", 2, /--exec needs a program/],
  ["-c true --exec true", 2, /takes none of -c/],
  ["--exec no-such-program", 127, /Unknown command: no-such-program/],
  ["--exec ./secret", 126, /not an executable file/],
  ["--alow-read=. -c true", 2, /--alow-read=.: unknown option/],
  ["--sandbox --timeout", 2, /requires an argument/],
  ["--preset=cobol -c true", 2, /unknown preset 'cobol'; the presets are git, node/],
];

for (const [words, expected, message] of MISTAKES) {
  Deno.test(`shoal ${words} ends with status ${expected}`, async () => {
    using scratch = project();
    const { stderr, status } = await scratch.run(words.split(" "));
    assert.match(stderr, message);
    assert.equal(status, expected);
  });
}

Deno.test("under the name fish, only a mistake among the sandbox's flags gives status 2", async () => {
  using scratch = project();
  const statusOf = async (flag) => (await scratch.run([flag, "-c", "true"], { program: FISH })).status;
  assert.deepEqual([await statusOf("--allow-raed=."), await statusOf("--nonsense")], [2, 1]);
});

confined("a folder's grant covers the programs beneath it, also those built during the run", async () => {
  using scratch = project();
  scratch.write("tool", "#!/bin/sh\necho outside\n", 0o755);
  const script = [
    "-c",
    "mkdir out/bin; cp tool out/bin/; ln -s /bin/echo out/say; out/bin/tool; out/say linked; ./tool",
  ];
  const flags = ["--allow-read=.", "--allow-write=out", "--allow-run=mkdir,cp,ln"];
  const refused = await scratch.run([...flags, ...script]);
  assert.equal(refused.stdout, "");
  assert.ok(refused.stderr.includes(`grant its folder with --allow-run=${scratch.path("out/bin")}\n`), refused.stderr);
  for (const grant of ["out", "./out/", "out/bin,out/say"]) {
    await scratch.run(["-c", "rm -r out/*"]);
    const allowed = await scratch.run([...flags, `--allow-run=${grant}`, ...script]);
    assert.equal(allowed.stdout, "outside\nlinked\n", grant);
    assert.doesNotMatch(allowed.stderr, /warning/);
  }
});

confined("a folder's grant does not lead out of it", async () => {
  using scratch = project();
  scratch.write("tool", "#!/bin/sh\necho outside\n", 0o755);
  scratch.write("out-too/tool", "#!/bin/sh\necho beside\n", 0o755);
  Deno.symlinkSync("..", scratch.path("out/up"));
  const { stdout } = await scratch.run([
    "--allow-read=.",
    "--allow-run=out",
    "-c",
    "out/../tool; out/up/tool; out-too/tool",
  ]);
  assert.equal(stdout, "");
});

Deno.test("a grant to read or run what does not exist gets a warning, unless the script may create it", async () => {
  using scratch = project();
  const flags = ["--allow-read=in,inn,new", "--allow-write=new,out", "--allow-run=sort,srot,./tol,out/built"];
  const { stdout, stderr } = await scratch.run([...flags, "-c", "echo ran"]);
  assert.equal(stdout, "ran\n");
  assert.deepEqual(stderr.replaceAll(scratch.cwd, "").trim().split("\n"), [
    "shoal: warning: --allow-read names '/inn', which does not exist",
    "shoal: warning: --allow-run names '/tol', which does not exist",
    "shoal: warning: --allow-run names 'srot', which is not on PATH; for a file or folder here, write ./srot",
  ]);
});

Deno.test("a permissions file takes the other flags too, and a flag wins over it", async () => {
  using scratch = project();
  scratch.write("conf/job.toml", 'timeout = 0.1\naudit = "log"\nunconfined_programs = false\n');
  assert.equal((await scratch.run(["--permissions=conf/job.toml", "-c", "read <secret; while true; end"])).status, 124);
  assert.match(scratch.read("conf/log"), /secret/);
  const script = "for i in {0,1,2,3,4,5,6,7,8,9}{0,1,2,3,4,5,6,7,8,9}; end; exit 3";
  assert.equal((await scratch.run(["--timeout=100", "--permissions=conf/job.toml", "-c", script])).status, 3);
  scratch.write("conf/job.toml", '\nunconfined-programs = "no"');
  assert.match((await scratch.run(["--permissions=conf/job.toml"])).stderr, /line 2\): .* must be true or false/);
});

/** A child, a grandchild that ignores the signals, and a daemon, each of which leaves its number in `out`. */
const FAMILY = `echo $$ >out/child
(trap '' HUP INT TERM; setsid sleep 1000 & echo $! >out/daemon)
trap '' HUP INT TERM; sleep 1000 & echo $! >out/grandchild; trap - HUP INT TERM
echo >out/ready; wait`;
const GRANTS = ["--allow-read=.", "--allow-write=out", "--allow-run=sh"];
const WAYS = {
  "a time limit": ["--timeout=1000", "-c", "sh family.sh; echo went on"],
  "a sandbox": [...GRANTS, "-c", "sh family.sh & while true; end"],
  "a script that handles it": [...GRANTS, "-c", "function f -s HUP -s INT -s TERM; end; sh family.sh"],
  "--exec": [...GRANTS, "--exec", "sh", "family.sh"],
};

for (const signal of ["SIGTERM", "SIGHUP", "SIGINT"]) {
  for (const [way, words] of Object.entries(WAYS)) {
    confined(`with ${way}, ${signal} ends all that the script started`, async () => {
      using scratch = project();
      scratch.write("family.sh", FAMILY);
      const shell = scratch.spawn(words);
      await waitFor(
        "the family",
        () => [...Deno.readDirSync(scratch.path("out"))].some(({ name }) => name === "ready"),
      );
      shell.kill(signal);
      const [ended] = await Promise.all([shell.output(), shell.stdin.close()]);
      assert.equal(ended.stdout.length, 0);
      if (!way.includes("handles")) assert.equal(ended.signal, signal);
      for (const name of ["child", "grandchild", "daemon"]) {
        await waitFor(name, () => isGone(scratch.read(`out/${name}`)));
      }
    });
  }
}

for (const host of HOSTS) {
  Deno.test(`${host} host: TERM under a time limit ends the program, and what was printed is delivered`, async () => {
    using scratch = project();
    const shell = scratch.spawn(["--timeout=1000", "-c", "echo first; sh -c 'echo $$ >out/pid; exec sleep 1000'"], {
      host,
    });
    const pid = await waitFor(
      "the program",
      () => [...Deno.readDirSync(scratch.path("out"))].length && scratch.read("out/pid"),
    );
    shell.kill("SIGTERM");
    const [ended] = await Promise.all([shell.output(), shell.stdin.close()]);
    assert.deepEqual([new TextDecoder().decode(ended.stdout), ended.signal], ["first\n", "SIGTERM"]);
    await waitFor("its end", () => isGone(pid));
  });
}

confined("a folder that is yet to be made can be granted by its bare name, if it may be written", async () => {
  using scratch = project();
  const flags = ["--allow-read=.", "--allow-write=build", "--allow-run=mkdir,cp,build"];
  const { stdout, stderr } = await scratch.run([...flags, "-c", "mkdir build; cp /bin/echo build; build/echo ran"]);
  assert.deepEqual([stdout, stderr], ["ran\n", ""]);
});
