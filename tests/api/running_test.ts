// What a caller can do with a run: read it, limit it, end it, and give it options.
import assert from "node:assert/strict";
import { $, run, RunError, Shell } from "../../mod.ts";
import { CAN_CONFINE, isGone, project } from "../sandbox/support.ts";
import { waitFor } from "../support/shell.ts";
import { runModule } from "./support.ts";

Deno.test("text drops one newline, and json parses", async () => {
  assert.equal(await run("printf ' a\\n\\n'").text(), " a\n");
  assert.deepEqual(await $`echo '{"a": [1]}'`.json(), { a: [1] });
  await assert.rejects($`echo nonsense`.json(), { name: "RunError", message: /^Wrote no JSON .*: echo nonsense$/ });
  const running = run("echo a"), seen = [];
  assert.deepEqual([(await running).stdout, await running.text(), await Array.fromAsync(running.lines())], [
    "a\n",
    "a",
    ["a"],
  ]);
  await assert.rejects(running.text(), /gone elsewhere/);
  assert.equal(await run("echo a", { onStdout: (chunk) => seen.push(...chunk) }).text(), "a");
  assert.deepEqual(seen, [97, 10]);
});

Deno.test("a failure is a result, unless text, json, lines or throws makes it an error", async () => {
  const script = "echo 1; seq 30 >&2; exit 3";
  assert.equal((await run(script)).status, 3);
  const failures = [
    () => run(script).text(),
    () => run(script).json(),
    () => Array.fromAsync(run(script).lines()),
    () => run(script, { throws: true, onStderr() {} }),
  ];
  for (const fail of failures) {
    const error = await fail().catch((error) => error);
    assert.ok(error instanceof RunError && error.result.status === 3);
    assert.match(error.message, /^Failed with status 3: echo 1; seq 30 >&2; exit 3\n {2}21\n[^]*\n {2}30$/);
  }
  await assert.rejects($({ permissions: {}, throws: true })`echo >${"/no such"}`, {
    message: /^Failed with status 1: echo >'\/no such'\n[^]*\n {2}denied: write \/no such$/,
  });
  await assert.rejects(run("sleep 1000", { timeout: 20 }).text(), { message: "Timed out with status 124: sleep 1000" });
});

Deno.test("lines come while the script runs, however they are cut", async () => {
  const { readable, writable } = new TransformStream(), writer = writable.getWriter(), lines = [];
  const script = "printf 'a\\r\\n\\n\\xc3'; read go; printf '\\xa9\\nlast'";
  for await (const line of run(script, { stdin: readable }).lines()) {
    if (lines.push(line) === 2) writer.write(Uint8Array.of(10));
  }
  await writer.close();
  assert.deepEqual(lines, ["a", "", "é", "last"]);
});

Deno.test("leaving the loop of lines kills the script", async () => {
  let pid;
  for await (pid of $`sh -c 'echo $$; exec yes'`.lines()) break;
  assert.ok(isGone(pid));
});

Deno.test("the loop of lines can use the same shell", async () => {
  await using shell = new Shell();
  let count = 0;
  for await (const line of shell.$`seq 200000`.lines()) {
    if (++count === 1) assert.equal(await shell.$`math ${line} + 1`.text(), "2");
  }
  assert.equal(count, 200_000);
});

Deno.test("maxOutput drops the rest, and the script goes on to its end", async () => {
  const result = await run("echo aé; seq 100000; echo e >&2; exit 4", { maxOutput: 2 });
  assert.deepEqual([result.stdout, result.stdoutBytes.length, result.stderr], ["a", 2, "e\n"]);
  assert.deepEqual([result.status, result.truncated, result.timedOut], [4, true, false]);
  assert.equal((await run("echo a", { maxOutput: 2 })).truncated, false);
  await assert.rejects(run("echo ab", { maxOutput: 2 }).text(), /more than maxOutput/);
});

Deno.test("timedOut tells a timeout from a status of 124", async () => {
  assert.equal((await run("exit 124", { timeout: 100_000 })).timedOut, false);
  assert.equal((await run("sleep 1000", { timeout: 20 })).timedOut, true);
});

Deno.test("kill ends a run that has begun, or is still waiting for its turn", async () => {
  await using shell = new Shell();
  const first = shell.run("echo; sleep 1000", { onStdout: () => first.kill() }), second = shell.run("set ran yes");
  second.kill();
  assert.deepEqual([(await first).status, (await second).status], [130, 130]);
  const third = shell.run("echo $ran.");
  first.kill();
  assert.equal(await third.text(), "");
});

for (const permissions of [undefined, ...CAN_CONFINE ? [{ run: true }] : []]) {
  Deno.test(`a timeout leaves earlier runs' jobs alone${permissions ? ", in a sandbox" : ""}`, async () => {
    const start = "sleep 1000 & echo $last_pid; sh -c 'sleep 1000 >/dev/null & echo $!'", later = [];
    const shell = new Shell({ permissions, timeout: 100_000 });
    const earlier = await Array.fromAsync(shell.run(start).lines());
    const running = shell.run(`${start}; sleep 1000`);
    await assert.rejects(async () => {
      for await (const pid of running.lines()) if (later.push(pid) === 2) running.kill();
    }, RunError);
    assert.ok((await shell.run("sleep 1000", { timeout: 20 })).timedOut);
    await waitFor("the later jobs' end", () => later.every(isGone));
    assert.deepEqual(earlier.map(isGone), [false, false]);
    await shell.close();
    await waitFor("the earlier jobs' end", () => earlier.every(isGone));
  });
}

Deno.test("strict ends a script at its first failure, for that run alone", async () => {
  await using shell = new Shell({ strict: true });
  const script = "false | true; echo on";
  assert.deepEqual([(await shell.run(script)).status, await shell.run(script, { strict: false }).text()], [1, "on"]);
  assert.equal((await shell.run(script)).stdout, "");
});

Deno.test("$(options) gives defaults, which add up and are checked at once", async () => {
  using scratch = project();
  const sh = $({ cwd: scratch.cwd, env: { A: "a", B: "b" }, permissions: { read: ["in"] } });
  assert.equal(await sh({ env: { B: "c" }, stdin: "d" })`read d; echo $A $B $d in/*.txt`.text(), "a c d in/a.txt");
  assert.equal(await sh`echo $B`.text(), "b");
  assert.equal((await sh({ permissions: undefined })`read <secret`).denials.length, 1);
  assert.throws(() => sh({ timout: 1 }), /Unknown option 'timout'/);
  await using shell = new Shell();
  const { $: own } = shell;
  await own`set kept yes`;
  assert.equal(await own({ args: ["a"] })({ env: { B: "b" } })`echo $kept $argv $B`.text(), "yes a b");
  assert.throws(() => own({ permissions: {} }), /Unknown option 'permissions'/);
});

Deno.test("a run's cwd and env are put back, and what else it sets stays", async () => {
  using scratch = project();
  await using shell = new Shell({ cwd: scratch.cwd, env: { A: "a", B: "b" } });
  await shell.run("function show; path basename $PWD; sh -c 'echo $A,$B,$C'; end");
  const once = shell.run("show; cd ..; set kept yes; cd out; exit", {
    cwd: "in",
    env: { A: "x", B: undefined, C: "c" },
  });
  assert.equal(await once.text(), "in\nx,,c");
  await assert.rejects(shell.run("echo never", { cwd: "absent", env: { A: "y" } }), /Cannot start in 'absent'/);
  assert.equal(await shell.run("show; echo $kept").text(), "work\na,b,\nyes");
  await using confined = new Shell({ cwd: scratch.cwd, permissions: {} });
  await assert.rejects(confined.run("echo *", { cwd: "in" }), /Cannot start in 'in'/);
  assert.deepEqual((await confined.run("true")).denials, []);
});

Deno.test("inherit uses the process's streams, except those that are asked for", async () => {
  const code = `const sh = $({ inherit: true });
    const { stdout } = await sh\`read line; echo out $line; sh -c 'echo err >&2'\`;
    console.log(JSON.stringify([stdout, await sh({ stdin: "given" })\`cat; echo also >&2\`.text()]));`;
  for (const host of ["posix", "deno"]) {
    const { stdout, stderr } = await runModule(code, { stdin: "typed\n", host });
    assert.deepEqual([stdout, stderr], ['out typed\n["","given"]\n', "err\nalso\n"]);
  }
});

Deno.test("input or a question that fails after its run has ended does not fail the next", async () => {
  const { promise, reject } = Promise.withResolvers();
  const stdin = new ReadableStream({ pull: () => promise });
  await using shell = new Shell({ permissions: {}, onPermission: () => (first.kill(), promise) });
  const first = shell.run("read </etc/passwd", { stdin });
  assert.equal((await first).status, 130);
  reject(new Error("too late"));
  assert.equal(await shell.run("echo next").text(), "next");
});
