import assert from "node:assert/strict";
import { FISH, runShell, Scratch, SHOAL } from "../support/shell.ts";

async function outputOf(args, options?) {
  const { stdout, stderr, status } = await runShell(args, options);
  assert.equal(stderr, "");
  assert.equal(status, 0);
  return stdout;
}

Deno.test("-C runs before -c, and the operands are $argv", async () => {
  assert.equal(
    await outputOf(["-c", "echo $x $argv", "-c", "echo again", "-C", "set x 1", "a", "-b"]),
    "1 a -b\nagain\n",
  );
});

Deno.test("a script comes from standard input, a file or a #! line", async () => {
  using scratch = new Scratch();
  assert.equal(await outputOf([], { stdin: "echo piped" }), "piped\n");
  const script = scratch.write("a script", `#!${SHOAL} -N\necho (status basename) $argv; exit 3`, 0o755);
  for (const result of [await scratch.run([script, "-x"]), await scratch.run(["-x"], { program: script })]) {
    assert.deepEqual([result.stdout, result.status], ["a script -x\n", 3]);
  }
});

Deno.test("-i, -l, -P and -f set the shell's mode", async () => {
  const report =
    "status -i; echo $status; status -l; echo $status; count $fish_private_mode; status test-feature qmark-noglob; echo $status";
  assert.equal(await outputOf(["-c", report]), "1\n1\n0\n0\n");
  assert.equal(await outputOf(["-ilP", "-f", "no-3.0", "-c", report]), "0\n0\n1\n1\n");
});

Deno.test("-n checks the syntax and runs nothing", async () => {
  assert.equal(await outputOf(["-n", "-c", "echo ran"]), "");
  const { stderr, status } = await runShell(["-n", "-c", "if true"]);
  assert.deepEqual([stderr, status], ["shoal: Missing end to balance this if statement\nif true\n^^\n", 127]);
});

Deno.test("the shell names itself as it was started", async () => {
  assert.equal(await outputOf(["--version"], { program: FISH }), "fish, version 4.8.1\n");
  const { version } = JSON.parse(Deno.readTextFileSync(new URL("../../deno.json", import.meta.url)));
  assert.equal(await outputOf(["--version"]), `shoal, version ${version} (fish 4.8.1)\n`);
  const { stderr, status } = await runShell(["--nonsense"], { program: FISH });
  assert.deepEqual([stderr, status], ["fish: --nonsense: unknown option\n", 1]);
});

Deno.test("--profile lists each command under its caller", async () => {
  using scratch = new Scratch();
  await scratch.run(["--profile", "times", "-c", "function f; echo (true); end; f"]);
  const commands = scratch.read("times").trimEnd().split("\n").slice(1).map((row) => row.replace(/^ *\d+ +\d+ /, ""));
  assert.deepEqual(commands, ["> function f...", "> f", "-> echo (true)", "--> true"]);
});

Deno.test("snippets are read before config.fish, and the user's hide a vendor's", async () => {
  using scratch = new Scratch();
  scratch.write("~/.config/fish/config.fish", "echo config; exit; echo unreachable");
  scratch.write("~/.config/fish/conf.d/10-b.fish", "echo user 10");
  scratch.write("~/.config/fish/conf.d/9-a.fish", "echo user 9");
  scratch.write("share/fish/vendor_conf.d/9-a.fish", "echo hidden");
  scratch.write("share/fish/vendor_conf.d/1-v.fish", "echo vendor");
  scratch.write("share/fish/vendor_functions.d/offered.fish", "function offered; echo function; end");
  const env = { XDG_DATA_DIRS: scratch.path("share") };
  assert.equal((await scratch.run(["-c", "offered"], { env })).stdout, "user 9\nuser 10\nvendor\nconfig\nfunction\n");
  assert.equal((await scratch.run(["-N", "-c", "echo alone"], { env })).stdout, "alone\n");
});
