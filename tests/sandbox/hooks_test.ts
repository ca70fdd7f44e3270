// Questions that are answered later, and what a sandbox leaves behind in a program that embeds it.
import assert from "node:assert/strict";
import { run } from "../../mod.ts";
import { chooseHost } from "../../src/host/choose.ts";
import { Asking } from "../../src/sandbox/asking.ts";
import { NO_GRANTS } from "../../src/sandbox/grants.ts";
import { giveNotices } from "../../src/sandbox/notices.ts";
import { prepareHost } from "../../src/sandbox/prepare.ts";
import { createShell } from "../../src/startup/create-shell.ts";
import { parseInvocation } from "../../src/startup/invocation.ts";
import { finishShell, runInvocation } from "../../src/startup/run.ts";
import { waitFor } from "../support/shell.ts";
import { supervised } from "./supervised.ts";

supervised("threads and descriptors stay level over many sandboxed runs", async (scratch) => {
  const source = `import { run } from ${JSON.stringify(import.meta.resolve("../../mod.ts"))};
    const count = () => ["task", "fd"].map((folder) => [...Deno.readDirSync("/proc/self/" + folder)].length);
    const runs = async (times) => {
      while (times--) await run("sh -c 'cat secret; echo >/dev/shm/f'", { permissions: { run: ["sh"], net: ["self"] } });
    };
    await runs(5);
    const before = count();
    await runs(25);
    while (count().some((now, index) => now > before[index] + 5)) await new Promise((wake) => setTimeout(wake, 10));
    console.log("level");`;
  scratch.write("many.ts", source);
  const { stdout, stderr } = await scratch.run(["run", "-Aq", "--no-config", "many.ts"], { program: Deno.execPath() });
  assert.equal(stdout, "level\n", stderr);
  assert.deepEqual([...Deno.readDirSync(scratch.env.TMPDIR)], []);
});

supervised("a program that outlives its shell is still served", async (scratch) => {
  const late =
    "until test -e out/go; do sleep 0.05; done; cat in/a.txt >out/part; chmod 600 out/part && mv out/part out/seen";
  const permissions = { run: ["sh"], read: ["in", "out"], write: ["out"] };
  await run("sh -c $argv </dev/null >/dev/null 2>&1 &; disown", { cwd: scratch.cwd, args: [late], permissions });
  scratch.write("out/go", "");
  await waitFor("the program", () => [...Deno.readDirSync(scratch.path("out"))].some(({ name }) => name === "seen"));
  assert.equal(scratch.read("out/seen"), "a\n");
});

supervised("programs, their starting and redirections wait for an answer that comes later", async (scratch) => {
  const outer = await chooseHost(), root = outer.rootFolder(), folder = root.enter(scratch.cwd), questions = [];
  root.close();
  const asking = new Asking(async ({ permission, target, program = "shell", line }) => {
    questions.push(`${line} ${program} ${permission} ${target.replace(`${scratch.cwd}/`, "")}`);
    await outer.nextTurn();
    return !/secret|rm$/.test(target);
  });
  const environment = new Map([["PATH", "/usr/bin:/bin"]]);
  const request = {
    grants: NO_GRANTS,
    folder,
    environment,
    asking,
    unconfinedPrograms: false,
    usesProcessStreams: false,
  };
  const { host } = await prepareHost(outer, request), { reader, writer } = outer.pipe();
  const shell = createShell(host, { isIsolated: true, descriptors: new Map([[1, writer], [2, writer]]) });
  giveNotices(shell, host);
  await runInvocation(shell, parseInvocation(["-c", "cat in/a.txt secret >out/copy\nrm in/a.txt\nread s <secret"]));
  await finishShell(shell);
  for (const each of [host, reader, writer]) each.close();
  assert.deepEqual([scratch.read("out/copy"), scratch.read("in/a.txt")], ["a\n", "a\n"]);
  assert.deepEqual(questions, [
    "1 shell write out/copy",
    "1 shell run cat",
    "1 cat read in/a.txt",
    "1 cat read secret",
    "2 shell run rm",
    "3 shell read secret",
  ]);
});
