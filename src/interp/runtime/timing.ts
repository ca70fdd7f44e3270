// The `time` keyword.
import { msg } from "../../i18n/message.ts";
import type { Run } from "../state/source.ts";
import type { Task } from "./task.ts";

const UNITS = [["mins", 60e6, 900e6], ["secs", 1e6, 999_995], ["millis", 1e3, 1000], ["micros", 1, -Infinity]] as const;

/** Shows microseconds in the unit that suits `largest`. */
function show(microseconds: number, largest = microseconds): string {
  const [name, size] = UNITS.find(([, , least]) => largest >= least)!;
  return `${(microseconds / size).toFixed(2).padStart(6)} ${name.padEnd(6)}`;
}

export async function runTimed(task: Task, run: Run): Promise<void> {
  const { host, streams } = task.shell;
  const before = host.cpuTimes(), began = performance.now();
  await run(task);
  const wall = (performance.now() - began) * 1000, after = host.cpuTimes();
  const spent = (
    who: "self" | "children",
  ) => [after[who].user - before[who].user, after[who].system - before[who].system];
  const own = spent("self"), external = spent("children");
  const columns = [own.map((time, row) => time + external[row]), own, external];
  const row = (index: number) => columns.map((column) => show(column[index], Math.max(...column))).join("  ").trimEnd();
  const lines = [
    "",
    "_".repeat(56),
    `${task.translate(msg("Executed in"))}  ${show(wall)}    fish           external`,
    `   usr time  ${row(0)}`,
    `   sys time  ${row(1)}`,
    "",
  ];
  streams[2]!.write(lines.join("\n") + "\n");
}
