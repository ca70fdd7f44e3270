// Runs a command and takes its time and peak memory.
import { decode } from "../../src/text/bytes.ts";

/** The peak comes from GNU time, where that is installed. */
const TIME = ["/usr/bin/time"].find((path) => {
  try {
    return new Deno.Command(path, { args: ["-f%M", "true"] }).outputSync().success;
  } catch {
    return false;
  }
});

function once(scratch, [program, ...args], withMemory) {
  const command = withMemory && TIME ? [TIME, "-f%M", program, ...args] : [program, ...args];
  const start = performance.now();
  const { stdout, stderr } = new Deno.Command(command[0], {
    args: command.slice(1),
    cwd: scratch.cwd,
    clearEnv: true,
    env: scratch.env,
    stdin: "null",
  }).outputSync();
  const ms = performance.now() - start;
  return { ms, output: decode(stdout), mb: Number(decode(stderr).trim().split("\n").at(-1) || NaN) / 1024 };
}

/** Runs the commands turn about, and gives each one's best round. An undefined command gives undefined. */
export function sideBySide(scratch, commands, { rounds = 3, withMemory = false } = {}) {
  const best = [];
  for (let round = 0; round < rounds; round++) {
    commands.forEach((command, index) => {
      const result = command && once(scratch, command, withMemory);
      if (result && !(best[index]?.ms < result.ms)) best[index] = result;
    });
  }
  return best;
}

export function printRow(...cells) {
  console.log(cells.map((cell, index) => index === 0 ? cell.padEnd(20) : String(cell).padStart(12)).join(""));
}
