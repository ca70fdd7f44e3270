// Times the history browser with 1,000,000 entries: `deno run -A tests/bench/browser.ts` after a build.
import { formatRecord } from "../../src/store/history-format.ts";
import { Scratch, SHOAL } from "../support/shell.ts";
import { answered, idle, percentile, printColumns, PROMPT_END, readUntil, startOnTerminal, timed } from "./terminal.ts";

const ENTRIES = 1_000_000;
const KEY_INTERVAL_MS = 80;
const TEMPLATES = ["git commit -m 'change #'", "ls -la src/part#", "make test CASE=#", "echo build # done"];
/** The text to type, and what shows when the search is complete. The oldest entries are marked with a `¤`. */
const SEARCHES = {
  "an old command": ["oldest rsync", "¤1"],
  "a word of every folder's name": ["projects", "¤2"],
  "common words, seldom together": ["git make", "¤3"],
  "nothing": ["no such thing", "no matches"],
};

using scratch = new Scratch();
const commands = ["rsync oldest ¤1", "cd projects ¤2", "git pull; make ¤3"];
const lines = Array.from({ length: ENTRIES }, (_, index) => {
  const command = commands[index] ?? TEMPLATES[index % TEMPLATES.length].replace("#", String(index));
  const id = index.toString(36);
  return formatRecord({ command, time: 1_700_000_000 + index, cwd: `/home/me/projects/${index % 50}`, id }) +
    formatRecord({ result_of: id, status: index % 7 ? 0 : 1, duration_ms: 12 });
});
scratch.write("~/.local/share/shoal/fish_history.v1.jsonl", lines.join(""));

using pty = startOnTerminal(scratch, SHOAL);
readUntil(pty, PROMPT_END);
idle(pty, 500);
const figures = {
  "opening": timed(() => {
    pty.write("\x1br");
    readUntil(pty, "any status");
  }),
};
const keys = [];
for (const [name, [text, result]] of Object.entries(SEARCHES)) {
  // The screen is drawn by differences, so the last result must be off it first.
  pty.write("\x15");
  idle(pty, 500);
  let seen = "", start = 0;
  for (const key of text) {
    for (const end = start + KEY_INTERVAL_MS; performance.now() < end;) seen += answered(pty, 2);
    start = performance.now();
    pty.write(key);
    // A space only moves the cursor.
    for (let echo = ""; !echo || !echo.includes(key.trim()); seen += echo) echo = answered(pty, 100);
    keys.push(performance.now() - start);
  }
  while (!seen.includes(result)) seen += answered(pty, 100);
  figures[`last key to result: ${name}`] = performance.now() - start;
}
printColumns({ shoal: { ...figures, "key, median": percentile(keys, 0.5), "key, slowest": percentile(keys, 1) } });
console.log(Deno.readTextFileSync(`/proc/${pty.pid}/status`).match(/VmHWM.*/)[0].replace(/VmHWM:\s*/, "peak memory: "));
