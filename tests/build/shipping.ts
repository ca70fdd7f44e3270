import assert from "node:assert/strict";
import { join } from "node:path";
import { DIST, filesUnder, writeFiles } from "../../tools/files.ts";
import { HAS_NATIVE_LAUNCHER, nativeLauncher } from "../../tools/launcher.ts";
import { portableLauncher } from "../../tools/portable-launcher.ts";
import { ROOT } from "../support/shell.ts";

export const LAUNCHERS = Object.entries({ ...HAS_NATIVE_LAUNCHER && { native: nativeLauncher }, sh: portableLauncher });

/** A launcher for the built program, or for the library given. */
export function writeLauncher(scratch, make, settings = {}, name = "shoal") {
  return scratch.write(name, make({ library: join(DIST, "lib"), runtime: Deno.execPath(), ...settings }), 0o755);
}

/** A copy of the built program that a test may damage. */
export function copyLibrary(scratch) {
  const names = filesUnder(join(DIST, "lib")).filter((name) => !/^(cache|docs|completions)\//.test(name));
  writeFiles(scratch.path("lib"), new Map(names.map((name) => [name, Deno.readFileSync(join(DIST, "lib", name))])));
  return scratch.path("lib");
}

/** Deno keeps the registry's address in the path of its cache, so a task in a scratch HOME must use the same one. */
export function taskEnvironment() {
  return { ...Deno.env.toObject(), DENO_NO_UPDATE_CHECK: "1", NO_COLOR: "1" };
}

export function runTask(scratch, args, { cwd = ROOT, program = Deno.execPath(), env } = {}) {
  return scratch.run(["task", "-q", ...args], { program, cwd, env: { ...taskEnvironment(), ...env } });
}

export async function smoke(scratch, command, env) {
  const { status, stdout, stderr } = await scratch.run(command, { program: join(ROOT, ".ci/smoke"), env });
  assert.equal(status, 0, stdout + stderr);
  assert.match(stdout, /ok: nothing written from the sandbox\n$/);
}

/** Arguments, streams, status, signals and, where the launcher can keep it exactly, the environment. */
export async function assertPassesThrough(scratch, program, isExact = HAS_NATIVE_LAUNCHER) {
  const words = ["", "a b", "--help", "'\"$x\\\n"];
  const source = "printf '[%s]' $argv; cat; echo warned >&2; exit 7";
  const result = await scratch.run(["-N", "-c", source, "--", ...words], { program, stdin: "input" });
  const stdout = `${words.map((word) => `[${word}]`).join("")}input`;
  assert.deepEqual(result, { stdout, stderr: "warned\n", status: 7, signal: null });
  assert.equal((await scratch.run(["-N", "-c", "kill -KILL $fish_pid"], { program })).signal, "SIGKILL");

  const env = {
    PATH: "/usr/bin:/bin:/nowhere",
    DENO_NO_UPDATE_CHECK: "mine",
    NODE_ENV: "one two\tNODE_X=1 $(exit) 'it' *",
    _SHOAL_NAME: "mine",
    _SHOAL_ENV_HOME: "mine",
    GLIBC_TUNABLES: "glibc.malloc.arena_max=3",
    ...(isExact && { "odd.name": "1" }),
  };
  const listed = (await scratch.run(["-N", "-c", "env"], { program, env })).stdout.trim().split("\n");
  const own = /^(PWD|SHLVL|USER|_)=/;
  const expected = Object.entries({ ...scratch.env, ...env }).map(([name, value]) => `${name}=${value}`);
  assert.deepEqual(listed.filter((entry) => !own.test(entry)).sort(), expected.sort());
}
