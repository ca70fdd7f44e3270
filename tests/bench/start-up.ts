// Times `-c true` and the first prompt, with no configuration, beside an empty Deno program and fish.
import { findRealFish } from "../support/real-fish.ts";
import { Scratch, SHOAL } from "../support/shell.ts";
import { printRow, sideBySide } from "./measure.ts";
import { firstPrompt } from "./terminal.ts";

const ROUNDS = 200;

const fish = findRealFish();
using scratch = new Scratch();
// With this folder in place, fish does not start reading the manual pages in the background.
scratch.write("~/.cache/fish/generated_completions/none", "");
const empty = [Deno.execPath(), "run", "-Aq", "--no-config", scratch.write("empty.mjs", "")];

const rows = { "-c true": [[], [], []], "first prompt": [[], [], []], "peak memory": [[], [], []] };
for (let round = 0; round < ROUNDS; round++) {
  const commands = [[SHOAL, "-c", "true"], empty, fish && [fish, "-c", "true"]];
  const plain = sideBySide(scratch, commands, { rounds: 1 });
  plain.forEach(({ ms }, index) => rows["-c true"][index].push(ms));
  [firstPrompt(scratch, SHOAL), plain[1].ms, fish && firstPrompt(scratch, fish)].forEach((ms, index) =>
    rows["first prompt"][index].push(ms)
  );
  sideBySide(scratch, commands, { rounds: 1, withMemory: true }).forEach(({ mb }, index) =>
    rows["peak memory"][index].push(mb)
  );
}

const median = (values) => values.toSorted((a, b) => a - b)[ROUNDS >> 1];

printRow(`median of ${ROUNDS}`, "shoal", "empty Deno", "fish", "shoal/Deno");
for (const [name, columns] of Object.entries(rows)) {
  const [ours, deno, theirs] = columns;
  const cell = (value) => value ? `${value.toFixed(1)} ${name === "peak memory" ? "MB" : "ms"}` : "-";
  // A prompt is fish's work on top of Deno's start.
  const ratio = median(ours.map((value, at) => (name === "first prompt" ? value - theirs[at] : value) / deno[at]));
  printRow(name, ...columns.map(median).map(cell), ratio ? `${ratio.toFixed(2)}x` : "-");
}
console.log("Ratios are taken in each round, the prompt's after subtracting fish's time.");
