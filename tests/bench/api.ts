// What one call of the API costs, beside dax and zx. Each has a process of its own, and they take turns.
import { join } from "node:path";
import { DIST } from "../../tools/files.ts";
import { printRow } from "./measure.ts";

const CALLS = 100, ROUNDS = 5, word = "a b";
const shoal = () => import(join(DIST, "shoal.js"));
const SANDBOX = { permissions: { run: ["/bin/echo", "cat"] } };
/** Each gives a template tag whose promise has `text`. */
const TAGS = {
  "$": async () => (await shoal()).$,
  "shell.$": async () => new (await shoal()).Shell().$,
  "$, sandboxed": async () => (await shoal()).$(SANDBOX),
  "shell.$, sandboxed": async () => new (await shoal()).Shell(SANDBOX).$,
  "dax": async () => (await import("npm:dax@0.50.2")).$,
  "zx": async () => (await import("npm:zx@8.8.5")).$,
};
const JOBS = {
  builtin: ($) => $`echo ${word}`,
  program: ($) => $`/bin/echo ${word}`,
  pipeline: ($) => $`/bin/echo ${word} | /bin/cat`,
};

async function timesOf(name) {
  const began = performance.now(), $ = await TAGS[name]();
  await JOBS.program($).text();
  const times = [performance.now() - began];
  for (const job of Object.values(JOBS)) {
    const start = performance.now();
    for (let call = 0; call < CALLS; call++) {
      if ((await job($).text()).trim() !== word) throw new Error(`${name} gave the wrong output`);
    }
    times.push((performance.now() - start) / CALLS);
  }
  return times;
}

if (Deno.args.length > 0) {
  console.log(JSON.stringify(await timesOf(Deno.args[0])));
  Deno.exit();
}
const best = new Map();
for (let round = 0; round < ROUNDS; round++) {
  for (const name of Object.keys(TAGS)) {
    const args = ["run", "-Aq", import.meta.filename, name];
    const { stdout } = new Deno.Command(Deno.execPath(), { args, stderr: "inherit" }).outputSync();
    const times = JSON.parse(new TextDecoder().decode(stdout));
    best.set(name, times.map((time, index) => Math.min(time, best.get(name)?.[index] ?? Infinity)));
  }
}
printRow("a call", "first", ...Object.keys(JOBS));
for (const [name, [first, ...times]] of best) {
  printRow(name, `${first.toFixed(0)} ms`, ...times.map((time) => `${time.toFixed(2)} ms`));
}
