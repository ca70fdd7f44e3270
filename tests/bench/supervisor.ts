// What the sandbox's supervisor costs a build and each file that is opened, and whether runs through the API leak.
import { run } from "../../mod.ts";
import { decode } from "../../src/text/bytes.ts";
import { Scratch, SHOAL } from "../support/shell.ts";
import { printRow } from "./measure.ts";

const ROUNDS = Number(Deno.env.get("ROUNDS") ?? 15), GRANTS = ["--allow-run", "--allow-read=.", "--allow-write=."];
const MODES = {
  "no sandbox": [],
  "--no-explain": [...GRANTS, "--no-explain"],
  "supervised": GRANTS,
  "--deny-write": [...GRANTS, "--deny-write=.env"],
  "--deny-read": [...GRANTS, "--deny-read=.env"],
};

using scratch = new Scratch();
scratch.env.PATH = "/usr/bin:/bin";
const units = ["a", "b", "c", "d", "e"];
for (const name of units) {
  const source = `int ${name === "a" ? "main" : name}(void) { return printf("%zu", strlen(getenv("PATH"))); }`;
  scratch.write(`${name}.c`, `#include <stdio.h>\n#include <stdlib.h>\n#include <string.h>\n${source}\n`);
}
scratch.write("Makefile", `CFLAGS = -O2\na: ${units.map((name) => `${name}.o`).join(" ")}\n`);
for (let index = 0; index < 1000; index++) scratch.write(`tree/files/${index}`, "");
scratch.write(
  "timed.c",
  `#include <fcntl.h>
  #include <stdio.h>
  #include <stdlib.h>
  #include <time.h>
  #include <unistd.h>
  static double now(void) { struct timespec t; clock_gettime(CLOCK_MONOTONIC, &t); return t.tv_sec * 1e6 + t.tv_nsec / 1e3; }
  int main(int count, char **words) {
    double start = now();
    if (count > 1) return system(words[1]) || printf("%f", (now() - start) / 1000) < 0;
    for (int index = 0; index < 10000; index++) {
      char path[40];
      sprintf(path, "tree/files/%d", index % 1000);
      if (close(open(path, O_RDONLY))) return 1;
    }
    printf("%f", (now() - start) / 10000);
  }`,
);

function shoal(...args: string[]): string {
  const options = { args: ["--no-config", ...args], cwd: scratch.cwd, clearEnv: true, env: scratch.env };
  const { stdout, stderr, success } = new Deno.Command(SHOAL, options).outputSync();
  if (!success) throw new Error(decode(stderr));
  return decode(stdout);
}

/** The best of rounds that take the modes in turn. The program times itself, so Shoal's start is left out. */
function best(script: string): number[] {
  const rounds = Array.from(
    { length: ROUNDS },
    () => Object.values(MODES).map((flags) => Number(shoal(...flags, "-c", script))),
  );
  return rounds[0].map((_, mode) => Math.min(...rounds.map((round) => round[mode])));
}

if (!Deno.args.includes("leaks")) {
  shoal("-c", "gcc -O2 timed.c -o timed");
  const builds = best("./timed 'make -sB'"), opens = best("./timed");
  printRow("", "C build", "more", "each open", "more");
  Object.keys(MODES).forEach((name, mode) => {
    const [build, open] = [builds[mode], opens[mode]];
    const more = `${((build / builds[0] - 1) * 100).toFixed(0)}%`;
    printRow(name, `${build.toFixed(0)} ms`, more, `${open.toFixed(1)} µs`, `${(open - opens[0]).toFixed(1)} µs`);
  });
}

if (!Deno.args.includes("times")) {
  printRow("runs by the API", "threads", "descriptors", "memory");
  const permissions = { run: ["sh"], read: ["tree"] }, options = { cwd: scratch.cwd, env: scratch.env, permissions };
  for (let runs = 1; runs <= 1000; runs++) {
    const { denials } = await run("sh -c 'cat tree/files/1 a.c; touch $TMPDIR/f'", options);
    if (denials.length !== 1) throw new Error(JSON.stringify(denials));
    if (runs % 200 !== 0) continue;
    const count = (folder: string) => [...Deno.readDirSync(`/proc/self/${folder}`)].length;
    printRow(String(runs), count("task"), count("fd"), `${(Deno.memoryUsage().rss / 2 ** 20).toFixed(0)} MB`);
  }
}
