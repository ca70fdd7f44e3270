// Counts how often an idle prompt wakes, on Linux: `deno run -A tests/bench/idle.ts` after a build.
import { findRealFish } from "../support/real-fish.ts";
import { Scratch, SHOAL } from "../support/shell.ts";
import { idle, startOnTerminal } from "./terminal.ts";

/** The runtime's spare threads end after ten seconds. */
const SETTLING_MS = 15_000, SECONDS = 10;

function sleepsOf(pid: number): number {
  const threads = [...Deno.readDirSync(`/proc/${pid}/task`)];
  const statuses = threads.map(({ name }) => Deno.readTextFileSync(`/proc/${pid}/task/${name}/status`));
  return statuses.reduce((sum, status) => sum + Number(status.match(/^voluntary_ctxt_switches:\s*(\d+)/m)[1]), 0);
}

for (const program of [SHOAL, findRealFish()].filter(Boolean)) {
  using scratch = new Scratch();
  using pty = startOnTerminal(scratch, program);
  idle(pty, SETTLING_MS);
  const before = sleepsOf(pty.pid);
  idle(pty, SECONDS * 1000);
  console.log(`${program}: ${(sleepsOf(pty.pid) - before) / SECONDS} wake-ups a second`);
}
