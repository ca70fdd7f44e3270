// Times Tab: the first on a program that has no completions, and later ones beside fish.
import { findRealFish } from "../support/real-fish.ts";
import { which } from "../support/needs.ts";
import { Scratch, SHOAL } from "../support/shell.ts";
import { printRow, sideBySide } from "./measure.ts";

using scratch = new Scratch();
const fish = findRealFish();
const ROUNDS = 5, REPEATS = 20;
const ms = (time) => time === undefined ? "-" : `${time.toFixed(1)} ms`;

/** Prints microseconds for each Tab. `date` costs the same for both shells, and is timed to be taken off. */
const timed = (line, before, repeats) =>
  `${before}; set -l a (date +%s%N); set -l b (date +%s%N)
  for i in (string split '' (string repeat -n ${repeats} .)); complete -C '${line}' >/dev/null; end
  math "($(date +%s%N) - 2 * $b + $a) / ${repeats} / 1000"`;

function median(shell, script) {
  const times = Array.from(
    { length: ROUNDS },
    () => Number(sideBySide(scratch, [[shell, "-c", script]], { rounds: 1 })[0].output),
  );
  return times.sort((a, b) => a - b)[ROUNDS >> 1] / 1000;
}

printRow("unknown program", "its --help", "first Tab", "next shell", "later");
for (const name of ["objdump", "gpg", "openssl", "fzf"].filter(which)) {
  const [help] = sideBySide(scratch, [[which(name), "--help"]], { rounds: ROUNDS });
  const line = `${name} -`;
  const first = median(SHOAL, timed(line, "rm -rf $__fish_cache_dir", 1));
  const later = median(SHOAL, timed(line, `complete -C '${line}' >/dev/null`, REPEATS));
  printRow(name, ms(help.ms), ms(first), ms(median(SHOAL, timed(line, "true", 1))), ms(later));
}

printRow("later Tabs", "shoal", "fish");
const LINES = [
  "ls --",
  "curl --",
  "tar --",
  "gpg -",
  "openssl ",
  "git ",
  "git commit --",
  "ssh -o ",
  "gh pr ",
  "uv sync --",
];
for (const line of LINES.filter((line) => which(line.split(" ")[0]))) {
  const script = timed(line, `complete -C '${line}' >/dev/null`, REPEATS);
  printRow(line, ms(median(SHOAL, script)), ms(fish && median(fish, script)));
}
