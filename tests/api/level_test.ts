// A long-lived program, such as an agent, makes sandbox after sandbox.
import assert from "node:assert/strict";
import { CAN_CONFINE } from "../sandbox/support.ts";
import { Scratch } from "../support/shell.ts";
import { MODULE } from "./support.ts";

const PROGRAM = `import { $ } from "${MODULE}";
  const count = (name) => [...Deno.readDirSync("/proc/self/" + name)].length;
  const sh = $({ permissions: { run: ["cat"] }, audit: "log", commands: { hi: ({ stdout }) => stdout.write("hi") } });
  async function runOne(index) {
    if (index % 20 === 0) return await sh({ timeout: 10 })\`hi | cat; while true; end\`;
    const { stdout, denials } = await sh\`hi | cat - main.js\`;
    if (stdout !== "hi" || denials.length !== 1) throw new Error(stdout);
  }
  async function after(runs) {
    for (let done = 0; done < runs; done += 4) await Promise.all([0, 1, 2, 3].map((index) => runOne(done + index)));
    // An ordinary collection leaves up to 35 MB of garbage, which V8 drops now and then.
    const collect = () => gc({ type: "major", execution: "sync", flavor: "last-resort" });
    for (let round = 0; round < 3; round++) await new Promise((resolve) => setTimeout(resolve, 0)).then(collect);
    const { heapUsed, external, rss } = Deno.memoryUsage();
    return { threads: count("task"), descriptors: count("fd"), heap: heapUsed + external, rss };
  }
  console.log(JSON.stringify([await after(100), await after(1000)]));`;

Deno.test("1,000 sandboxed runs leave threads, descriptors and memory level", { ignore: !CAN_CONFINE }, async () => {
  using scratch = new Scratch();
  // Not `scratch.run`, whose time limit this may pass on a loaded machine.
  const args = ["run", "-Aq", "--v8-flags=--expose-gc", scratch.write("main.js", PROGRAM)];
  const { stdout } = await new Deno.Command(Deno.execPath(), {
    args,
    cwd: scratch.cwd,
    env: scratch.env,
    stderr: "inherit",
  }).output();
  const report = new TextDecoder().decode(stdout), [before, after] = JSON.parse(report);
  console.log(report.trim());
  // The threads of the last four may still be ending. A thread or descriptor lost in every twentieth run exceeds this.
  const slack = { threads: 12, descriptors: 40, heap: 3e6, rss: 80e6 };
  for (const [key, most] of Object.entries(slack)) assert.ok(after[key] - before[key] <= most, `${key}: ${report}`);
  assert.deepEqual([...Deno.readDirSync(scratch.env.TMPDIR)], []);
});
