// What Shoal says, lists and logs about the refusals that programs meet.
import assert from "node:assert/strict";
import { run } from "../../mod.ts";
import { terminalTest } from "../editor/terminal.ts";
import { waitFor } from "../support/shell.ts";
import { supervised } from "./supervised.ts";
import { CAN_CONFINE } from "./support.ts";

supervised("a failure is explained with the program, the line and a flag that works", async (scratch) => {
  scratch.write("job.fish", "echo start\n\nsh -c 'cat secret'\n");
  const { stderr } = await scratch.run(["--allow-run=sh", "job.fish"]), secret = scratch.path("secret");
  assert.deepEqual(stderr.split("\n").slice(1), [
    "shoal: job.fish (line 3): 'sh' failed, and the sandbox had refused this:",
    `  cat: reading '${secret}'; grant it with --allow-read=${secret}`,
    "",
  ]);
  const again = await scratch.run(["--allow-run=sh", `--allow-read=${secret}`, "job.fish"]);
  assert.deepEqual([again.stdout, again.stderr], ["start\nhidden\n", ""]);
}, { eachUser: true });

supervised("nothing is said of a success, of a plain failure, or of paths that do not exist", async (scratch) => {
  const script = `sh -c 'cat secret 2>/dev/null; true'; grep nothing in/a.txt; cat missing no/where 2>/dev/null
    test -e absent; mkdir in 2>/dev/null; sh -c 'echo >no/where' 2>/dev/null`;
  assert.equal((await scratch.run(["--allow-run", "--allow-read=in", "-c", script])).stderr, "");
});

supervised("each job is told its own refusals", async (scratch) => {
  const script = "sh -c 'cat secret; true' 2>/dev/null | cat - in/a.txt 2>/dev/null";
  const { stderr } = await scratch.run(["--allow-run=sh,cat", "-c", script]);
  assert.match(stderr, /'cat' failed.*\n {2}cat: reading '[^\n]*a\.txt\n$/);
});

supervised("many paths are shown as their folder", async (scratch) => {
  for (let index = 0; index < 30; index++) scratch.write(`data/${index % 10}/${index}`, "");
  const names = Array.from({ length: 30 }, (_, index) => `data/${index % 10}/${index}`);
  const { stderr } = await scratch.run(["--allow-run=cat", "-c", "cat $argv 2>/dev/null", ...names]);
  const data = scratch.path("data");
  assert.equal(stderr.split("\n")[1], `  cat: reading 30 paths in '${data}'; grant it with --allow-read=${data}`);
});

supervised("a path in an explanation is text", async (scratch) => {
  scratch.write("a\x1b[2J\nb", "");
  const { stderr } = await scratch.run(["--allow-run=cat", "-c", "cat $argv 2>/dev/null", "a\x1b[2J\nb"]);
  assert.ok(!stderr.includes("\x1b") && stderr.includes("a\\x1b[2J\\x0ab'"), stderr);
  assert.equal(stderr.split("\n").length, 3);
});

supervised("a program's refusal is in the audit log and in denials, even when it succeeds", async (scratch) => {
  scratch.write("job.fish", "true\nsh -c 'cat secret; true'\n");
  await scratch.run(["--allow-run=sh", "--audit=log", "job.fish"]);
  const { time: _, ...entry } = scratch.read("log").trim().split("\n").map((line) => JSON.parse(line)).at(-1);
  const denial = { permission: "read", target: scratch.path("secret"), program: "cat" };
  assert.deepEqual(entry, { ...denial, allowed: false, file: "job.fish", line: 2 });
  const options = { cwd: scratch.cwd, env: { PATH: "/usr/bin:/bin" }, permissions: { run: ["sh"] } };
  assert.deepEqual((await run("sh -c 'cat secret secret; true'", options)).denials, [denial]);
});

supervised("--no-explain leaves reads unwatched and still refused", async (scratch) => {
  const { stdout, stderr } = await scratch.run(["--no-explain", "--allow-run", "-c", "cat secret; touch new"]);
  assert.equal(stdout, "");
  assert.doesNotMatch(stderr, /--allow-read/);
  assert.match(stderr, /--allow-write/);
});

supervised("a program that outlives the shell stays confined, and can still open what is granted", async (scratch) => {
  const late = `while test -e /proc/$0; do sleep 0.05; done
    cat in/a.txt secret >out/part; chmod 666 secret; mv out/part out/seen`;
  const script = "sh -c $argv $fish_pid </dev/null >/dev/null 2>&1 &; disown";
  await scratch.run(["--allow-run=sh", "--allow-read=in", "--allow-write=out", "-c", script, late]);
  await waitFor("the program", () => [...Deno.readDirSync(scratch.path("out"))].some(({ name }) => name === "seen"));
  assert.deepEqual([scratch.read("out/seen"), Deno.statSync(scratch.path("secret")).mode & 0o777], ["a\n", 0o600]);
});

supervised("a program that the kernel may not run is explained, and so is its interpreter", async (scratch) => {
  scratch.write("elsewhere/tool", "#!/bin/sh\necho ran\n", 0o755);
  scratch.write("in/script", `#!${scratch.path("elsewhere/tool")}\n`, 0o755);
  for (const script of ["sh -c elsewhere/tool", "sh -c in/script", "in/script"]) {
    const flags = ["--allow-run", "--allow-read=in"], remedy = `--allow-run=${scratch.path("elsewhere/tool")}`;
    assert.ok((await scratch.run([...flags, "-c", script])).stderr.includes(`grant it with ${remedy}\n`), script);
  }
});

const AT_PROMPT = {
  args: ["--allow-read=.", "--allow-run=ls", "-C", "set fish_greeting"],
  files: { ".git/HEAD": "ref: refs/heads/main\n", "file": "" },
  columns: 150,
};

if (CAN_CONFINE) {
  terminalTest("the prompt's own programs cause no messages, and the user's do", AT_PROMPT, async (terminal) => {
    await terminal.gives("ls<enter>", /^[^\n]* ls\nfile\n[^\n]*[>#] ?‸/);
    await terminal.gives("uname<enter>", /uname\n[^\n]*--allow-run=uname\n[^\n]*[>#] ?‸/);
  });
}
