import assert from "node:assert/strict";
import { complete, suggestCompletion } from "../../src/complete/engine.ts";
import { expandAbbreviation } from "../../src/complete/expand-abbreviation.ts";
import { temporaryLineOf } from "../../src/complete/temporary-line.ts";
import { chooseHost } from "../../src/host/choose.ts";
import type { Task } from "../../src/interp/runtime/task.ts";
import { createShell } from "../../src/startup/create-shell.ts";
import { SHELL_OPTIONS } from "../../src/startup/invocation.ts";
import { Scratch, waitFor } from "../support/shell.ts";

const host = await chooseHost();
const atEnd = (text: string) => ({ text, cursor: text.length });

function test(name: string, setUp: string, check: (task: Task, scratch: Scratch) => Promise<void>): void {
  Deno.test({ name, sanitizeOps: false, sanitizeResources: false }, async () => {
    using scratch = new Scratch();
    const environment = new Map([["HOME", scratch.home], ["PWD", scratch.cwd], ["PATH", "/usr/bin:/bin"]]);
    const { main } = createShell(host, {
      isIsolated: true,
      environment,
      folder: host.startingFolder().enter(scratch.cwd),
    });
    assert.equal(await main.run(setUp), 0);
    await check(main, scratch);
  });
}

test("a suggestion prefers the same case, a new argument and no backup", "true", async (task, scratch) => {
  for (const name of ["Notes", "notes~", "nothing", "novel", "README"]) scratch.write(name, "");
  assert.equal(await suggestCompletion(task, ": no"), ": nothing ");
  assert.equal(await suggestCompletion(task, ": nothing no"), ": nothing novel ");
  assert.equal(await suggestCompletion(task, ": rea"), ": README ");
  assert.equal(await suggestCompletion(task, ": ovel"), undefined);
  assert.equal(await suggestCompletion(task, ": "), undefined);
});

test(
  "a suggestion takes no file for the value of an option that may want none",
  "complete -c tool -n true -l level -x",
  async (task, scratch) => {
    scratch.write("a.tar.gz", "");
    for (const text of ["tool --level=a", "tool --level a", "other --unknown="]) {
      assert.equal(await suggestCompletion(task, text), undefined);
    }
    assert.equal(await suggestCompletion(task, "other --unknown=a"), "other --unknown=a.tar.gz ");
  },
);

test("a suggestion for cd goes on while there is one way", "true", async (task, scratch) => {
  for (const name of ["src/main/java/a/x", "src/main/java/b/x"]) scratch.write(name, "");
  assert.equal(await suggestCompletion(task, "cd sr"), "cd src/main/java/");
});

test(
  "a suggestion runs no condition or substitution",
  "complete -c tool -f -a 'plain (set -g ran 1; echo made)'; complete -c tool -n 'set -g ran 1' -a guarded",
  async (task) => {
    assert.equal(await suggestCompletion(task, "tool p"), "tool plain ");
    for (const text of ["tool m", "tool g", "(set -g ran 1) ", ": (set -g ran 1)/", ": $PATH[(set -g ran 1)]/"]) {
      assert.equal(await suggestCompletion(task, text), undefined);
    }
    assert.equal(task.values("ran"), undefined);
  },
);

test(
  "an aborted completion ends, and gives the command line back at once",
  "complete -c tool -fa 'quick (set -g started 1; while true; end)'",
  async (task) => {
    const controller = new AbortController();
    const completing = complete(task, atEnd("tool "), controller.signal);
    await waitFor("the substitution to start", () => task.values("started"));
    controller.abort();
    assert.equal(temporaryLineOf(task.shell).current, undefined);
    assert.deepEqual(await completing, []);
    assert.equal(task.interrupt.signal, 0);
  },
);

test("a word with too many values, or too long, is not completed", "true", async (task, scratch) => {
  scratch.write("a".repeat(50), "");
  assert.equal((await complete(task, atEnd(`: ${"{a,b}".repeat(9)}`))).length, 1);
  assert.deepEqual(await complete(task, atEnd(`: ${"{a,b}".repeat(40)}`)), []);
  assert.deepEqual(await complete(task, atEnd(`: ${"''".repeat(3000)}a`)), []);
});

test("every option of the shell is completed", "function shoal; end", async (task) => {
  const offered = (await complete(task, atEnd("shoal --"))).map(({ text }) => text);
  // Only Shoal itself passes --resume.
  assert.deepEqual(Object.keys(SHELL_OPTIONS.table).filter((name) => !offered.includes(name)), ["resume"]);
});

test(
  "abbreviations expand by position, command, pattern and function",
  `abbr g git; abbr -c git co checkout; abbr L -p anywhere --set-cursor '% | less'
   function shout; test $argv != @no; and string upper $argv(commandline -C); end
   abbr quiet -r '@.+' silence; abbr loud -r '@.+' -f shout`,
  async (task) => {
    const expand = (text: string) => expandAbbreviation(task, atEnd(text), text.length);
    for (const text of ["g", "true | not g", "echo (g", "A=1 g"]) assert.equal((await expand(text))?.text, "git");
    for (const text of ["echo g", "command g", "'g'", "hg co", "co", "# g", "x@a"]) {
      assert.equal(await expand(text), undefined);
    }
    assert.deepEqual(await expand("git -p co"), { start: 7, end: 9, text: "checkout" });
    assert.deepEqual(await expand("ls L"), { start: 3, end: 4, text: " | less", cursor: 3 });
    assert.equal((await expand("@ab"))?.text, "@AB3");
    assert.equal((await expand("@no"))?.text, "silence");
  },
);

test("Tab waits for a file that a cancelled suggestion began to load", "function tool; end", async (task, scratch) => {
  const file = `set -g started 1; complete -C 'tool x'; while not set -q go; end; complete -c tool -fa late`;
  scratch.write("tool.fish", file);
  task.set("fish_complete_path", [scratch.cwd]);
  const controller = new AbortController();
  const suggesting = suggestCompletion(task, "tool l", controller.signal);
  await waitFor("the file to start", () => task.values("started"));
  controller.abort();
  assert.equal(await suggesting, undefined);
  const completing = complete(task, atEnd("tool l"));
  await host.nextTurn();
  task.set("go", [], { scope: "global" });
  assert.deepEqual((await completing).map(({ text }) => text), ["ate"]);
});
