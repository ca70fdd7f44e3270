// Times the editor beside real fish, with 100,000 history entries: `deno run -A tests/bench/keys.ts` after a build.
// A key's time runs from writing it to the terminal until the first byte of the redrawn line comes back.
import { findRealFish } from "../support/real-fish.ts";
import { Scratch, SHOAL } from "../support/shell.ts";
import {
  firstPrompt,
  idle,
  percentile,
  printColumns,
  processorTime,
  readUntil,
  startOnTerminal,
  timed,
} from "./terminal.ts";

const ENTRIES = 100_000;
const KEY_INTERVAL_MS = 30;
const ROUNDS = 3;
const PROMPT = "ready>";
const TEMPLATES = [
  "git commit -m 'change #'",
  "ls -la src/part#",
  "make test CASE=#",
  "echo build # done",
  "grep -rn name# .",
];
/** A recent command, an old one, one that is not in the history, and a path. */
const LINES = [
  "git commit -m 'change 99995'",
  "make test CASE=12",
  "printf '%s' nothing like it",
  "cat /usr/share/doc",
];

/** Yields after each line, so that the shells can take turns. */
function* measure(program: string): Generator<undefined, Record<string, number>> {
  using scratch = new Scratch();
  const history = Array.from({ length: ENTRIES }, (_, index) => {
    return `- cmd: ${TEMPLATES[index % TEMPLATES.length].replace("#", String(index))}\n  when: ${
      1_600_000_000 + index
    }\n`;
  });
  scratch.write("~/.local/share/fish/fish_history", history.join(""));
  // With this folder in place, fish does not start reading the manual pages in the background.
  scratch.write("~/.cache/fish/generated_completions/none", "");
  scratch.write("~/.config/fish/config.fish", `set fish_greeting; function fish_prompt; echo '${PROMPT} '; end`);
  // The first start imports the history and fills the caches.
  firstPrompt(scratch, program);
  using pty = startOnTerminal(scratch, program);
  readUntil(pty, PROMPT);
  const press = (key: string) => {
    const time = timed(() => {
      pty.write(key);
      readUntil(pty, key);
    });
    idle(pty, KEY_INTERVAL_MS - time);
    return time;
  };
  idle(pty, 500);
  const keys = [];
  const before = processorTime(pty);
  for (const line of Array.from({ length: ROUNDS }, () => LINES).flat()) {
    keys.push(...[...line].map(press));
    pty.write("\x15");
    idle(pty, 200);
    yield;
  }
  const processor = processorTime(pty) - before;
  const paste = timed(() => {
    pty.write(`\x1b[200~echo ${"123456789 ".repeat(100_000)}END\x1b[201~`);
    readUntil(pty, "END");
  });
  idle(pty, 1000);
  const afterPaste = [..."wxyzwxyzw"].map(press);
  return {
    "key, median": percentile(keys, 0.5),
    "key, 95th percentile": percentile(keys, 0.95),
    "key, processor time with its colours": processor / keys.length,
    "1 MB paste": paste,
    "key after it, median": percentile(afterPaste, 0.5),
  };
}

const fish = findRealFish();
const runs = Object.entries({ shoal: SHOAL, ...fish && { fish } }).map(([name, program]) => [name, measure(program)]);
const columns = {};
while (!columns.shoal) for (const [name, run] of runs) columns[name] = run.next().value;
printColumns(columns);
