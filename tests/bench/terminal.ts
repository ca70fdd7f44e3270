// Reads a shell's terminal, answering the queries that would hold the shell up.
import { decode } from "../../src/text/bytes.ts";
import { Pty } from "../editor/pty.ts";

/** Both shells mark the end of the prompt so. */
export const PROMPT_END = "\x1b]133;B";

export function answered(pty: Pty, milliseconds: number): string {
  const output = decode(pty.read(milliseconds));
  if (output.includes("\x1b[6n")) pty.write("\x1b[1;1R");
  if (output.includes("\x1b[0c")) pty.write("\x1b[?1c");
  return output;
}

/** Reads until each of the texts has come, in order. */
export function readUntil(pty: Pty, ...texts: string[]): void {
  let seen = "";
  for (const text of texts) {
    for (const start = performance.now(); !seen.includes(text);) {
      if (performance.now() - start > 120_000) throw new Error(`no ${text} in ${JSON.stringify(seen)}`);
      seen = seen.slice(-100) + answered(pty, 100);
    }
    seen = seen.slice(seen.indexOf(text) + text.length);
  }
}

export function idle(pty: Pty, milliseconds: number): void {
  for (const end = performance.now() + milliseconds; performance.now() < end;) answered(pty, 2);
}

export function startOnTerminal(scratch, program: string): Pty {
  return new Pty([program], {
    env: { ...scratch.env, TERM: "xterm-256color" },
    cwd: scratch.cwd,
    columns: 100,
    rows: 30,
  });
}

export function timed(work: () => void): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}

export function percentile(times: number[], share: number): number {
  return times.toSorted((a, b) => a - b)[Math.floor(share * (times.length - 1))];
}

/** The milliseconds that the shell's own threads have run, in steps of 10. A busy machine distorts it less than the clock. */
export function processorTime({ pid }: Pty): number {
  const [user, system] = Deno.readTextFileSync(`/proc/${pid}/stat`).split(") ").at(-1).split(" ").slice(11, 13);
  return 10 * (Number(user) + Number(system));
}

/** Prints figures in milliseconds, a column for each shell. */
export function printColumns(columns: Record<string, Record<string, number>>): void {
  const line = (title: string, cells: string[]) =>
    console.log(title.padEnd(50) + cells.map((cell) => cell.padStart(10)).join(""));
  line("ms", Object.keys(columns));
  const all = Object.values(columns);
  for (const row of Object.keys(all[0])) line(row, all.map((figures) => figures[row]?.toFixed(2) ?? "-"));
}

/** Starts a shell and ends it, and gives the time until its first prompt. */
export function firstPrompt(scratch, program: string): number {
  const start = performance.now();
  using pty = startOnTerminal(scratch, program);
  readUntil(pty, PROMPT_END);
  const time = performance.now() - start;
  idle(pty, 50);
  pty.write("\x04");
  while (!pty.ending) answered(pty, 10);
  return time;
}
