import assert from "node:assert/strict";
import { setTimeout as delay } from "node:timers/promises";
import { exists } from "../../tools/files.ts";
import { HOSTS, runScript, Scratch, SHOAL, waitFor } from "../support/shell.ts";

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

const IDLE = { "loops": "while true; end", "reads": "read line <fifo", "runs a program": "sleep 5 >/dev/null 2>&1" };

for (const [kind, idle] of Object.entries(IDLE)) {
  /** Starts a script that has no handler, and gives it time to be past Deno's taking of signals. */
  const started = async (scratch, prelude = "") => {
    const script = `mkfifo fifo; ${prelude} exec "$0" -N -c 'echo kept; true >ready; ${idle}'`;
    const child = scratch.spawn(["-c", script, SHOAL], { program: "/bin/sh" });
    await child.stdin.close();
    await waitFor("the script to be ready", () => exists(scratch.path("ready")));
    await delay(700);
    return child;
  };
  const ending = async (child) => {
    const { stdout, stderr, signal } = await child.output();
    return [new TextDecoder().decode(stdout), stderr.length, signal];
  };

  Deno.test(`SIGUSR1 ends a script that ${kind}, and opens no debugger`, async () => {
    using scratch = new Scratch();
    const child = await started(scratch);
    child.kill("SIGUSR1");
    assert.deepEqual(await ending(child), ["kept\n", 0, "SIGUSR1"]);
  });

  Deno.test(`a script that ${kind} goes on ignoring what its parent ignored`, async () => {
    using scratch = new Scratch();
    const child = await started(scratch, 'trap "" HUP;');
    child.kill("SIGHUP");
    await delay(100);
    child.kill("SIGTERM");
    assert.deepEqual(await ending(child), ["kept\n", 0, "SIGTERM"]);
  });
}

Deno.test("a handler takes a signal that comes as soon as the script can be seen to run", async () => {
  using scratch = new Scratch();
  const script = "function stop -s TERM; echo stopped; exit; end; true >ready; while true; end";
  assert.deepEqual(await signalled(scratch, script, "SIGTERM"), { stdout: "stopped\n", endedBy: null });
});

for (const command of ["wrapped", "$name", "pwd", "uname", "echo (wrapped)"]) {
  Deno.test(`nothing stands in for a function whose loading SIGINT cut short: ${command}`, async () => {
    using scratch = new Scratch();
    for (const name of ["wrapped", "pwd", "uname"]) scratch.write(`own/${name}.fish`, "true >ready; while true; end");
    const script = `function bye -e fish_exit; end; set fish_function_path own; set name wrapped; ${command}`;
    const child = scratch.spawn(["-N", "-c", script]);
    await child.stdin.close();
    await waitFor("the function to be loading", () => exists(scratch.path("ready")));
    child.kill("SIGINT");
    const { stdout, stderr, signal } = await child.output();
    assert.deepEqual([stdout.length, new TextDecoder().decode(stderr), signal], [0, "", "SIGINT"]);
  });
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

for (const signal of ["SIGHUP", "SIGTERM", "SIGINT"]) {
  Deno.test(`${signal} ends a run of slow builtins, and what was printed arrives`, async () => {
    using scratch = new Scratch();
    // Fewer commands than any count at which the shell might look for signals, and no loop.
    const script = `set l (seq 200000); echo begun; true >ready; ${"set x (path sort -r $l); ".repeat(60)} echo end`;
    assert.deepEqual(await signalled(scratch, script, signal), { stdout: "begun\n", endedBy: signal });
  });
}
