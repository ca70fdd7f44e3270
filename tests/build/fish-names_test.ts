// Beside a real fish, which a script of that name stands in for.
import assert from "node:assert/strict";
import { join } from "node:path";
import { exists } from "../../tools/files.ts";
import { launcher } from "../../tools/launcher.ts";
import { terminalTest } from "../editor/terminal.ts";
import { testNeeding } from "../support/needs.ts";
import { BIN, FISH, ROOT, Scratch, waitFor } from "../support/shell.ts";
import { taskEnvironment, writeLauncher } from "./shipping.ts";

const WHO = `sh -c "fish -c 'set -q shoal_version; and echo shoal'"`;

function besideFish(config = "") {
  const scratch = new Scratch();
  scratch.write("real/fish", "#!/bin/sh\necho real\n", 0o755);
  scratch.write("~/.config/fish/config.fish", config);
  scratch.env.PATH = `${scratch.path("real")}:/usr/bin:/bin`;
  return scratch;
}

async function printed(scratch, args, options) {
  const { stdout, stderr } = await scratch.run(args, options);
  return stdout + stderr;
}

Deno.test("fish is Shoal in an interactive shell and its configuration, but not in a script", async () => {
  using scratch = besideFish(`status is-interactive; and ${WHO}; set -p PATH $PWD/real`);
  assert.equal(await printed(scratch, ["-ic", WHO]), "shoal\nshoal\n");
  assert.equal(await printed(scratch, ["-c", WHO]), "real\n");
});

Deno.test("PATH is left alone where fish is Shoal already", async () => {
  using scratch = besideFish();
  const env = { PATH: `/nowhere:${BIN}:${scratch.env.PATH}` };
  assert.equal(await printed(scratch, ["-ic", 'echo "$PATH"'], { env }), `${env.PATH}\n`);
});

Deno.test("a variable keeps the real fish, even when the configuration sets it", async () => {
  using scratch = besideFish("set -g shoal_use_real_fish 1");
  assert.equal(await printed(scratch, ["-ic", `${WHO}; echo "$PATH"`]), `real\n${scratch.env.PATH}\n`);
});

terminalTest("fish is Shoal again at the prompt after PATH has changed", { columns: 200 }, async (terminal) => {
  terminal.scratch.write("fish", "#!/bin/sh\necho real\n", 0o755);
  await terminal.gives(`set -p PATH $PWD; ${WHO}<enter>`, /\nreal\n>/);
  await terminal.gives(`${WHO}<enter>`, /\nshoal\n>/);
});

Deno.test("a lone executable makes a folder for the names, and a second one does not take it over", async () => {
  using scratch = besideFish();
  const [first, second] = ["one", "two"].map((name) => writeLauncher(scratch, launcher, {}, `${name}/shoal`));
  const source = `${WHO}; path resolve (command -v fish); path basename $PATH[1]; echo 'a|b' | command fish_indent`;
  const run = (program) => printed(scratch, ["-ic", source], { program });
  assert.equal(await run(first), `shoal\n${first}\nbin\na | b\n`);
  assert.match(await run(second), new RegExp(`^shoal\n${second}\nbin-\\w+\n`));
  assert.equal(await run(first), `shoal\n${first}\nbin\na | b\n`);
  Deno.removeSync(first);
  assert.equal(await run(second), `shoal\n${second}\nbin\na | b\n`);
});

Deno.test("fish is Shoal when it runs from source", async () => {
  using scratch = besideFish();
  const registry = Object.entries(taskEnvironment()).filter(([name]) => /^npm_config_registry$/i.test(name));
  const source = `${WHO}; fish --version | string sub -l 5; fish -c 'env | string match "_SHOAL*"'`;
  const args = ["run", "-Aq", "--no-config", join(ROOT, "mod.ts"), "-ic", source];
  const env = Object.fromEntries(registry);
  assert.equal(await printed(scratch, args, { program: Deno.execPath(), env }), "shoal\nfish,\n");
});

testNeeding(["vim"], "Vim filters text and calls system() through the shell named fish", async () => {
  using scratch = new Scratch();
  scratch.write("text", "b\na\n");
  const commands = ["%!sort", "call append('$', trim(system('echo $shoal_version | count')))", "wq"];
  const args = ["-Nu", "NONE", "-es", ...commands.flatMap((command) => ["-c", command]), "text"];
  await scratch.run(args, { program: "vim", env: { SHELL: FISH } });
  assert.equal(scratch.read("text"), "a\nb\n1\n");
});

testNeeding(["mc", "tmux"], "Midnight Commander has a subshell in the shell named fish", async () => {
  using scratch = new Scratch();
  const tmux = (...args) =>
    scratch.run(["-S", "socket", ...args], { program: "tmux", env: { SHELL: "/bin/sh", TERM: "xterm" } });
  const shows = (pattern) => waitFor(pattern, async () => pattern.test((await tmux("capture-pane", "-p")).stdout));
  try {
    await tmux("new-session", "-d", "-x", "100", `SHELL=${FISH} mc`);
    await shows(/Quit/);
    await tmux("send-keys", "status is-interactive; and echo $shoal_version >answer", "Enter");
    await waitFor("the answer", () => exists(scratch.path("answer")) && /^\d/.test(scratch.read("answer")));
  } finally {
    await tmux("kill-server");
  }
});
