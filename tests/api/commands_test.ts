// Commands written in TypeScript.
import assert from "node:assert/strict";
import { join } from "node:path";
import { DIST } from "../../tools/files.ts";
import { $, run, Shell } from "../../mod.ts";
import { CAN_DRY_RUN } from "../sandbox/dry-run-support.ts";
import { CAN_CONFINE, project } from "../sandbox/support.ts";
import { MODULE, runModule } from "./support.ts";

const commands = {
  copy: ({ stdin, stdout }) => stdin.pipeTo(stdout),
  async shout({ stdin, stdout }) {
    for await (const line of stdin.lines()) await stdout.write(`${line.toUpperCase()}\n`);
  },
  async forever({ stdout }) {
    while (true) await stdout.write("y\n");
  },
  tell({ args, cwd, env, stdout, stderr }) {
    stdout.write(`${args} ${cwd} ${env.A}\n`);
    stderr.write("told\n");
    return 7;
  },
  async bytewise({ stdout }) {
    for (const byte of new TextEncoder().encode("é€")) await stdout.write(Uint8Array.of(byte));
  },
  open: ({ stdout }) => stdout.write("ours"),
};

const WAYS = {
  "": {},
  ...CAN_CONFINE && { ", in a sandbox": { permissions: { run: true, read: ["/"] } } },
  ...CAN_DRY_RUN && { ", in a dry run": { permissions: { run: true, read: ["/"] }, dryRun: true } },
};

for (const [where, options] of Object.entries(WAYS)) {
  const sh = $({ commands, ...options });

  Deno.test(`a command is given its arguments and streams, and streams in a pipeline${where}`, async () => {
    const { stdout, stderr } = await sh`cd /; A=a=b tell x 'y z'; echo $status
      forever | shout | head -n 2; echo $pipestatus
      yes | shout | read line; echo $line (string length (bytewise)) (open)`;
    assert.deepEqual([stdout, stderr], ["x,y z / a=b\n7\nY\nY\n141 141 0\nY 2 ours\n", "told\n"]);
  });

  Deno.test(`bytes pass through a command unchanged${where}`, async () => {
    const stdin = Uint8Array.from({ length: 300_000 }, (_, index) => index * 7 % 256);
    assert.deepEqual((await sh({ stdin })`copy | cat | copy | copy`).stdoutBytes, stdin);
  });

  Deno.test(`a command that never returns is signalled, and not waited for${where}`, async () => {
    let given;
    const running = sh({
      commands: { hang: ({ signal }) => (given = signal, new Promise(() => running.kill())) },
    })`hang`;
    assert.deepEqual([(await running).status, given.aborted], [130, true]);
  });

  Deno.test(`what a command throws goes to the caller, and never to the script${where}`, async () => {
    const seen = [], note = (chunk) => seen.push(chunk), error = new Error("token abc was refused");
    const failing = sh({ commands: { bad: () => Promise.reject(error) }, onStdout: note, onStderr: note });
    await assert.rejects(failing`bad; sleep 1000`, (thrown) => thrown === error);
    assert.deepEqual(seen, []);
  });
}

Deno.test("a timeout ends a command that only writes", async () => {
  assert.ok((await run("forever >/dev/null", { commands, timeout: 50 })).timedOut);
});

Deno.test("a command leaves the input that it does not read, and never takes a part for the whole", async () => {
  assert.equal(await run("tell 2>/dev/null >&2; cat", { commands, stdin: "left" }).text(), "left");
  const saved = [], { promise, resolve } = Promise.withResolvers();
  const save = ({ stdin }) => stdin.text().then((text) => void saved.push(text)).finally(resolve);
  const running = run("begin; echo part; stop; end | save", {
    commands: { save, stop: () => new Promise(() => setTimeout(() => running.kill(), 300)) },
  });
  await running;
  await promise;
  assert.deepEqual(saved, []);
});

Deno.test("a command hands a sandboxed script a power, and its redirections stay confined", async () => {
  using scratch = project();
  const size = ({ stdout }) => stdout.write(`${scratch.read("secret").length}\n`);
  const { stdout, denials } = await run("size; size >out/x; read <secret", {
    cwd: scratch.cwd,
    permissions: {},
    commands: { size },
  });
  assert.deepEqual([stdout, denials.map(({ permission }) => permission)], ["7\n", ["write", "read"]]);
});

Deno.test("bad commands are refused", async () => {
  for (const bad of [{ echo() {} }, { if() {} }, { "a/b"() {} }, { a: "text" }, { a: () => "ok" }, { a: () => 256 }]) {
    await assert.rejects(run("a", { commands: bad }), TypeError);
  }
});

Deno.test("a background block has the template's values, and says that it lacks the commands", async () => {
  await using shell = new Shell({ commands: { sort: commands.open } });
  await shell.$`function earlier; echo ${"kept"}; end`;
  const { stdout, stderr } = await shell.$`begin --subshell; sort; end
    begin --subshell; echo " "${"a;b"} (earlier); sort; echo $status; end & wait`;
  assert.equal(stdout, "ours a;b kept\n126\n");
  assert.match(stderr, /^sort: a command written in TypeScript cannot run in a background or confined block\n$/);
});

const IN_A_SANDBOX = { [MODULE]: /only an installed Shoal or a local shoal.js/, [join(DIST, "shoal.js")]: /^1\na;b\n/ };

for (const [module, expected] of Object.entries(IN_A_SANDBOX)) {
  Deno.test(`confine and background blocks, from ${module.split("/").at(-1)}`, { ignore: !CAN_CONFINE }, async () => {
    const code = `for (const permissions of [{ write: ["."], read: ["."] }, undefined]) {
      const { stdout, stderr } = await $({ permissions })\`function note; echo \${"a;b"} >note; end
        confine note 2>/dev/null; echo $status
        begin --subshell; note; end & wait; read line <note; echo $line\`;
      console.log(JSON.stringify(stdout + stderr));
    }`;
    const { stdout, stderr } = await runModule(code, { module });
    const [sandboxed, plain] = stdout.trim().split("\n").map((line) => JSON.parse(line));
    assert.deepEqual([plain, stderr], ["1\na;b\n", ""]);
    assert.match(sandboxed, expected);
  });
}
