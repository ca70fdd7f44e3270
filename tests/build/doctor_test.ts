import assert from "node:assert/strict";
import { checkLoginShell } from "../../src/cli/doctor/names.ts";
import { chooseHost } from "../../src/host/choose.ts";
import { render } from "../../src/i18n/message.ts";
import { createShell } from "../../src/startup/create-shell.ts";
import { FishNames } from "../../src/startup/fish-names.ts";
import { launcher } from "../../tools/launcher.ts";
import { BIN, FISH, Scratch, SHOAL } from "../support/shell.ts";
import { writeLauncher } from "./shipping.ts";

async function doctor(scratch, options = {}) {
  const env = { PATH: `${scratch.cwd}:/usr/bin:/bin`, ...options.env };
  const { stdout, stderr, status } = await scratch.run(["--doctor"], { ...options, env });
  assert.equal(stderr, "");
  return { report: stdout, status };
}

Deno.test("the doctor finds no problem in a fresh home", async () => {
  using scratch = new Scratch();
  scratch.write("fish", "#!/bin/sh\n", 0o755);
  const { report, status } = await doctor(scratch);
  assert.equal(status, 0, report);
  for (const part of [`fish is Shoal: ${FISH}`, `Elsewhere, fish is ${scratch.cwd}/fish`, "nothing to import"]) {
    assert.ok(report.includes(part), report);
  }
  assert.match(report, /host is in use[^]*The sandbox can(not)? confine programs/);
});

Deno.test("the doctor names the files that fail, are slow or replace the shell", async () => {
  using scratch = new Scratch();
  scratch.write("~/.config/fish/conf.d/a.fish", "echo chatter; status is-interactive; and no-such-command");
  scratch.write("~/.config/fish/conf.d/b.fish", "sleep 0.1");
  scratch.write("~/.config/fish/conf.d/c.fish", "echo -n unfinished >&2");
  scratch.write("~/.config/fish/config.fish", "exec true");
  const { report, status } = await doctor(scratch);
  assert.equal(status, 1);
  assert.match(report, /!! ~\/.config\/fish\/conf.d\/a.fish prints errors:\n.*Unknown command: no-such-command/);
  assert.match(report, /-- \S*b.fish takes \d+ ms\n.*\n.*--profile-startup/);
  assert.match(report, /c.fish prints errors:\n +unfinished\n/);
  assert.match(report, /config.fish ends or replaces the shell/);
  assert.doesNotMatch(report, /chatter$|b.fish prints/m);
});

Deno.test("the doctor tells what was imported, and what fish has changed since", async () => {
  using scratch = new Scratch();
  const theirs = scratch.write("~/.config/fish/fish_variables", "# VERSION: 3.0\nSETUVAR shoal_use_real_fish:1\n");
  scratch.write("~/.local/share/fish/fish_history", "- cmd: ls\n");
  const { report } = await doctor(scratch);
  assert.match(report, /\$shoal_use_real_fish is set[^]*ok \S*variables.v1.json has taken over[^]*history will be imp/);
  Deno.utimeSync(theirs, new Date(), new Date(Date.now() + 60_000));
  assert.match((await doctor(scratch)).report, /fish has changed \S*fish_variables since the import\n.*remove/);
});

Deno.test("the doctor objects to a $SHELL named shoal, and explains the deno host", async () => {
  using scratch = new Scratch();
  const { report, status } = await doctor(scratch, { host: "deno", env: { SHELL: SHOAL } });
  assert.equal(status, 1);
  assert.ok(report.includes(`Set it to ${FISH}\n`), report);
  assert.match(report, /without job control\n +set --erase SHOAL_HOST\n.*sandbox cannot confine programs\n +\S/);
});

Deno.test("the doctor says when there is no place for fish's names", async () => {
  using scratch = new Scratch();
  const [program, env] = [writeLauncher(scratch, launcher), { XDG_DATA_HOME: scratch.write("file", "") }];
  const { stdout, status } = await scratch.run(["--doctor"], { program, env });
  assert.match(stdout, /!! The folder for fish's names cannot be made: .*\n.*XDG_DATA_HOME/);
  assert.equal(status, 1);
});

Deno.test("the doctor judges each kind of login shell", { sanitizeResources: false }, async () => {
  const shell = createShell(await chooseHost(), { environment: new Map() });
  const names = new FishNames(shell, { path: SHOAL, names: BIN });
  const judged = [FISH, SHOAL, "/bin/sh"].map((login) => checkLoginShell(shell, names, login)[0]);
  assert.deepEqual(judged.map(({ level }) => level), ["ok", "problem", "note"]);
  assert.equal(render(judged[2].text), "The login shell is /bin/sh");
  assert.deepEqual(judged[2].details.slice(1), [`echo ${FISH} | sudo tee -a /etc/shells`, `chsh -s ${FISH}`]);
});
