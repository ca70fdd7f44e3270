import assert from "node:assert/strict";
import { exists } from "../../src/build/files.ts";
import { HOSTS, runScript, Scratch, waitFor } from "../support/shell.ts";

/** Runs a script, signals the shell once it has made the file `ready`, and gives its result. */
async function signalled(scratch, script, signal, host?) {
  const child = scratch.spawn(["-N", "-c", script], { host });
  await child.stdin.close();
  await waitFor("the script to be ready", () => exists(scratch.path("ready")));
  child.kill(signal);
  const { stdout, signal: endedBy } = await child.output();
  return { stdout: new TextDecoder().decode(stdout), endedBy };
}

const BUSY = {
  "a loop": "while true; end",
  "recursion": "function f; test $argv -gt 40; and return; f (math $argv + 1); f (math $argv + 1); end; f 0",
  "a pipeline of blocks": "while true; echo y; end | while read x; end",
};

for (const host of HOSTS) {
  for (const [kind, busy] of Object.entries(BUSY)) {
    Deno.test(`SIGINT ends ${kind}, and the parent sees it (${host} host)`, async () => {
      using scratch = new Scratch();
      const script = `function bye -e fish_exit; echo bye; end; true >ready; ${busy}; echo unreachable`;
      assert.deepEqual(await signalled(scratch, script, "SIGINT", host), { stdout: "bye\n", endedBy: "SIGINT" });
    });
  }
}

Deno.test("SIGHUP reaches the shell's jobs", async () => {
  using scratch = new Scratch();
  const job = `trap "echo hung up; exit" HUP; : >ready; while :; do sleep 0.05; done`;
  assert.deepEqual(await signalled(scratch, `sh -c '${job}' &; wait`, "SIGHUP"), {
    stdout: "hung up\n",
    endedBy: "SIGHUP",
  });
});

Deno.test(
  { name: "pipelines leave no descriptor and no zombie behind", ignore: !HOSTS.includes("posix") },
  async () => {
    const { stdout, stderr } = await runScript(`
    function rounds
      for i in (seq 30)
        echo $i | command cat | read line
        begin; command echo a; echo b; end 2>/dev/null | begin; read first; command cat; end >/dev/null
        set result (command true </dev/null)
        command true &
      end
      wait
      count /proc/$fish_pid/fd/*
    end
    test (rounds) = (rounds); and echo level
    count (string match -r '\\d+' </proc/$fish_pid/task/$fish_pid/children)`);
    assert.deepEqual([stdout, stderr], ["level\n0\n", ""]);
  },
);
