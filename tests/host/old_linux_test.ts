// Older C libraries, and containers whose seccomp filters refuse newer system calls.
import assert from "node:assert/strict";
import { exists } from "../../tools/files.ts";
import { testNeeding, which } from "../support/needs.ts";
import { HOSTS, ROOT, runShell, SHOAL } from "../support/shell.ts";

/** .ci/run installs it, where there is micromamba. */
const PREFIX = `${Deno.env.get("HOME")}/.cache/shoal-tests/glibc-2.28`;
const LIBRARIES = `${PREFIX}/x86_64-conda-linux-gnu/sysroot/lib64`, LOADER = `${LIBRARIES}/ld-linux-x86-64.so.2`;
const OLD_DENO = [LOADER, "--library-path", `${LIBRARIES}:${PREFIX}/lib`, Deno.execPath()];

function onOldGlibc(title: string, test: () => Promise<void>): void {
  const name = `on glibc 2.28, ${title}`;
  if (exists(LOADER) || Deno.build.arch === "x86_64" && which("micromamba")) testNeeding([LOADER], name, test);
  else Deno.test.ignore(`${name} (needs micromamba, on x86-64)`, test);
}

function runOld(args: string[], env: Record<string, string> = {}) {
  return runShell([...OLD_DENO.slice(1), ...args], { program: LOADER, env });
}

function runOldShell(...args: string[]) {
  return runOld(["run", "-Aq", "--no-config", `${ROOT}/dist/shoal.js`, "--no-config", ...args]);
}

onOldGlibc("every function that the posix host cannot do without is there", async () => {
  const { stdout, stderr } = await runOld([
    "eval",
    `import { libc, SIGNATURES } from "${ROOT}/src/host/posix/libc.ts";
    console.log(Object.keys(SIGNATURES).filter((name) => !SIGNATURES[name].optional && !libc[name]));`,
  ]);
  assert.deepEqual([stdout, stderr], ["[]\n", ""]);
});

onOldGlibc("the posix host keeps its contract", async () => {
  const files = ["files", "programs"].map((name) => `${ROOT}/tests/host/${name}_test.ts`);
  const options = ["-A", "--no-check", "--no-config", "--filter", "posix host"];
  const env = { SHOAL_TEST_DENO: JSON.stringify(OLD_DENO), NO_COLOR: "1" };
  const { stdout, stderr } = await runOld(["test", ...options, ...files], env);
  assert.match(stdout, /ok \| \d\d+ passed \| 0 failed/, stdout + stderr);
});

onOldGlibc("a script runs on the posix host, past the point where its calls are compiled", async () => {
  const script = `status host; mkdir d; cd d; for n in (seq 300); true >$n; count * >/dev/null; end; ls | count
    function note --on-signal USR2; echo heard; end; kill -USR2 $fish_pid; cd 1`;
  const { stdout, stderr } = await runOldShell("-c", script);
  assert.equal(stdout, "posix\n300\nheard\n");
  assert.match(stderr, /is not a directory/);
});

onOldGlibc("the sandbox confines programs", async () => {
  const script = "touch inside; and echo made; touch ~/outside 2>/dev/null; or echo refused";
  const flags = ["--allow-read=.", "--allow-write=.", "--allow-run=touch", "-c", script];
  const [old, current] = [await runOldShell(...flags), await runShell(["--no-config", ...flags])];
  assert.equal(old.stdout, current.stdout);
  if (current.stdout.startsWith("made")) assert.equal(old.stdout, "made\nrefused\n");
});

const CALLS = { faccessat2: 439, pidfd_open: 434, close_range: 436, statx: Deno.build.arch === "aarch64" ? 291 : 332 };

for (const [call, number] of Object.entries(CALLS)) {
  const host = call === "statx" ? "deno" : "posix";
  Deno.test(`where ${call} gives EPERM, programs run on the ${host} host`, { ignore: HOSTS.length < 2 }, async () => {
    const script = "status host; echo found | cat; test -x /bin/sh; and sh -c 'exit 3'";
    const args = ["run", "-Aq", "--no-config", `${import.meta.dirname}/refuse-call.ts`, String(number)];
    const result = await runShell([...args, SHOAL, "--no-config", "-c", script], { program: Deno.execPath() });
    assert.deepEqual([result.stdout, result.stderr, result.status], [`${host}\nfound\n`, "", 3]);
  });
}
