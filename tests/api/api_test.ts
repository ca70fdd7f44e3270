import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import fc from "npm:fast-check@4.3.0";
import { $, format, parse, run, Shell } from "../../mod.ts";
import { CAN_CONFINE, isGone, isInstalled, LANDLOCK_VERSION, project } from "../sandbox/support.ts";
import { waitFor } from "../support/shell.ts";

const text = (bytes: Uint8Array) => new TextDecoder().decode(bytes);

Deno.test("run takes arguments, input, a folder and variables, and gives a status and both outputs", async () => {
  using scratch = project();
  const { status, stdout, stderr, denials } = await run("sort <$argv; cat; echo $A$HOME >/dev/stderr; exit 3", {
    args: ["in/a.txt"],
    stdin: "piped\n",
    cwd: scratch.cwd,
    env: { A: "a", HOME: undefined },
  });
  assert.deepEqual({ status, stdout, stderr, denials }, {
    status: 3,
    stdout: "a\nb\npiped\n",
    stderr: "\n",
    denials: [],
  });
  assert.match((await run("if true")).stderr, /Missing end/);
});

Deno.test("bytes pass through unchanged, in any amount", async () => {
  const stdin = Uint8Array.from({ length: 1_000_000 }, (_, index) => index % 251);
  assert.equal(Buffer.compare((await run("cat", { stdin })).stdoutBytes, stdin), 0);
});

Deno.test("input and output stream while the script runs", async () => {
  const { readable, writable } = new TransformStream<Uint8Array, Uint8Array>();
  const writer = writable.getWriter(), seen: string[] = [];
  writer.write(new TextEncoder().encode("1\n"));
  const result = await run("while read n; math $n + 1; end", {
    stdin: readable,
    onStdout: (chunk) => seen.push(text(chunk)) < 3 ? void writer.write(chunk) : void writer.close(),
  });
  assert.deepEqual([seen, result.stdout], [["2\n", "3\n", "4\n"], ""]);
  await assert.rejects(run("while true; echo; end", { onStdout: () => Promise.reject(new Error("full")) }), /full/);
});

Deno.test("a shell keeps its state, runs scripts in order, and leaves the process and other shells alone", async () => {
  using scratch = project();
  const before = [Deno.cwd(), Deno.umask(), Deno.env.get("MINE")];
  await using first = new Shell({ cwd: scratch.cwd });
  await using second = new Shell({ cwd: scratch.cwd });
  const results = await Promise.all([
    first.run("sleep 0.01; set -x MINE 1; function f; echo f; end; cd in; umask 077; exit 4"),
    first.run("echo $MINE (f) *.txt; exec true"),
    second.run("echo $MINE *; functions -q f"),
    first.run("echo $argv", { args: ["alive"] }),
  ]);
  assert.deepEqual(results.map(({ status, stdout }) => `${status} ${stdout}`), [
    "4 ",
    "0 1 f a.txt\n",
    "1 in out secret\n",
    "0 alive\n",
  ]);
  assert.deepEqual([Deno.cwd(), Deno.umask(), Deno.env.get("MINE")], before);
  await second.close();
  await assert.rejects(second.run("true"), /closed/);
});

Deno.test("the user's configuration is read only when asked for", async () => {
  using scratch = project();
  scratch.write("~/.config/fish/config.fish", "set -g configured yes");
  const env = { HOME: scratch.home, XDG_CONFIG_HOME: undefined, XDG_DATA_HOME: undefined, XDG_CACHE_HOME: undefined };
  assert.equal((await run("echo $configured", { env })).stdout, "\n");
  assert.equal((await run("echo $configured", { env, loadConfig: true })).stdout, "yes\n");
});

Deno.test("permissions bind one shell, whose denials are listed", async () => {
  using scratch = project();
  const { stdout, denials } = await run("read a <in/a.txt; echo $a; read <secret; read <secret; true >out/x; sort", {
    cwd: scratch.cwd,
    permissions: { read: ["in"] },
  });
  assert.equal(stdout, "b\n");
  assert.deepEqual(denials, [
    { permission: "read", target: scratch.path("secret") },
    { permission: "write", target: scratch.path("out/x") },
    { permission: "run", target: "sort" },
  ]);
  assert.equal(scratch.read("secret"), "hidden\n");
});

Deno.test("shells with different grants run side by side", { ignore: !CAN_CONFINE }, async () => {
  using scratch = project();
  const cat = (read: string[]) => run("cat in/a.txt secret", { cwd: scratch.cwd, permissions: { read, run: ["cat"] } });
  const results = await Promise.all([cat(["in"]), cat(["secret"]), run("cat secret", { cwd: scratch.cwd })]);
  assert.deepEqual(results.map(({ stdout }) => stdout), ["b\na\n", "hidden\n", "hidden\n"]);
});

Deno.test("a time limit ends loops and exit handlers, and the shell can go on", async () => {
  assert.equal((await run("function f --on-event fish_exit; while true; end; end", { timeout: 50 })).status, 124);
  await using shell = new Shell();
  assert.equal((await shell.run("sleep 1000; echo after", { timeout: 50 })).status, 124);
  assert.equal((await shell.run("echo next")).stdout, "next\n");
  const early = await shell.run("echo never", { signal: AbortSignal.abort() });
  assert.deepEqual([early.status, early.stdout], [130, ""]);
});

async function orphanAfterAbort(script: string, permissions?: { run: true }): Promise<void> {
  const abort = new AbortController();
  let pid = "";
  const onStdout = (chunk: Uint8Array) => (pid = text(chunk), abort.abort());
  assert.equal(
    (await run(`echo (${script}); sleep 1000`, { signal: abort.signal, onStdout, permissions })).status,
    130,
  );
  await waitFor("the orphan's end", () => isGone(pid));
}

Deno.test("a signal ends orphans too", { ignore: Deno.build.os !== "linux" }, async () => {
  await orphanAfterAbort("sh -c 'sleep 1000 >/dev/null & echo $!'");
  if (LANDLOCK_VERSION >= 6 && isInstalled("setsid")) {
    await orphanAfterAbort("sh -c 'setsid sleep 1000 >/dev/null & echo $!'", { run: true });
  }
});

Deno.test("bad options reject, and nothing runs", async () => {
  const bad = [
    { permission: {} },
    { permissions: null },
    { permissions: { reed: [] } },
    { permissions: { read: "in" } },
    { permissions: { net: [":99999"] } },
    { timeout: -1 },
    { args: "a" },
    { env: { "A=": "" } },
    { permissions: {}, loadConfig: true },
  ];
  for (const options of bad) await assert.rejects(run("true", options as never), TypeError);
  await assert.rejects(run("true", { cwd: "/no/such/folder" }), /Cannot start in '\/no\/such\/folder'/);
  await assert.rejects($`echo ${undefined as never}`, TypeError);
  await assert.rejects($`echo $${"HOME"}`, TypeError);
  await assert.rejects($("echo" as never), /template tag/);
});

Deno.test("a template's values are arguments wherever they stand, and never code", async () => {
  await using shell = new Shell();
  const character = fc.constantFrom(..."ab '\"\\$()[]{}*?~#;|&<>\n\té".split(""));
  await fc.assert(
    fc.asyncProperty(fc.string({ unit: character }), async (value) => {
      const { stdout } = await shell
        .$`printf '%s\0' ${value} x${value}[1] "${value}y" '${value}' "$(printf %s. ${value})"
        # it's ${value}
        printf '%s\0' ${[value, 2]} ${[]}`;
      assert.deepEqual(stdout.split("\0"), [value, `x${value}[1]`, `${value}y`, value, `${value}.`, value, "2", ""]);
    }),
    { seed: 1, numRuns: 50 },
  );
  assert.equal((await $`${["echo", "a  b"]}`).stdout, "a  b\n");
});

Deno.test("parse gives an outline with places, and format is stable", () => {
  const source = "A=1 cat $b[(math 1)] >out | while read x; echo; end";
  const flatten = (node: ReturnType<typeof parse>["children"][0]): string[] => [
    ...node.kind === "word" ? [] : [`${node.kind}:${source.slice(node.start, node.end)}`],
    ...node.children.flatMap(flatten),
  ];
  assert.deepEqual(flatten(parse(source).children[0]).filter((each) => !each.startsWith("job")), [
    "assignment:A=1",
    "command:cat $b[(math 1)] >out",
    "variable:$b[(math 1)]",
    "substitution:(math 1)",
    "command:math 1",
    "redirection:>out",
    "while:while read x; echo; end",
    "command:read x",
    "command:echo",
  ]);
  assert.equal(format(format(source)), format(source));
});
