// Times the history at several sizes: `deno run -A tests/bench/history.ts`. Each figure is the best of five.
import assert from "node:assert/strict";
import { chooseHost } from "../../src/host/choose.ts";
import { formatRecord } from "../../src/store/history-format.ts";
import { HistoryFile } from "../../src/store/history-file.ts";
import { History } from "../../src/store/history.ts";
import { Scratch, SHOAL } from "../support/shell.ts";
import { sideBySide } from "./measure.ts";
import { firstPrompt } from "./terminal.ts";

const FILE = "~/.local/share/shoal/fish_history.v1.jsonl";
const files = (await chooseHost()).startingFolder();

function content(size) {
  return Array.from({ length: size }, (_, index) => {
    const id = index.toString(36);
    return formatRecord({
      command: `git commit -m 'change ${index}'`,
      time: 1700000000 + index,
      cwd: "/home/me/src",
      id,
    }) +
      formatRecord({ result_of: id, status: 0, duration_ms: 12 });
  }).join("");
}

async function best(work, repeats = 1) {
  let shortest = Infinity;
  for (let round = 0; round < 5; round++) {
    const start = performance.now();
    for (let count = 0; count < repeats; count++) await work();
    shortest = Math.min(shortest, (performance.now() - start) / repeats);
  }
  return Number(shortest.toPrecision(3));
}

const rows = {};
for (const size of [0, 10_000, 100_000, 1_000_000]) {
  using scratch = new Scratch();
  scratch.write(FILE, content(size));
  const places = { files, dataHome: scratch.path("~/.local/share"), configHome: scratch.home, warn: console.error };
  const fresh = (use) => {
    const history = new History(new HistoryFile(places, "fish"));
    use(history);
    history.close();
  };
  const miss = (history) => history.search({ text: "git push", match: "line-prefix" }).next();
  const history = new History(new HistoryFile(places, "fish"));
  const [whole] = sideBySide(scratch, [[SHOAL, "-c", "count $history[-1]"]], { rounds: 5, withMemory: true });
  assert.equal(whole.output, `${Math.min(size, 1)}\n`);
  rows[size] = {
    "first prompt": Math.round(Math.min(...Array.from({ length: 5 }, () => firstPrompt(scratch, SHOAL)))),
    "first miss": await best(() => fresh(miss)),
    "later miss": await best(() => miss(history)),
    "list all": await best(() => fresh((history) => history.commands())),
    "shoal -c": Math.round(whole.ms),
    "its peak MB": Math.round(whole.mb),
    "add": await best(() => history.begin("echo new", { cwd: "/" })(0, 1), 200),
  };
  history.close();
}
console.log("milliseconds, by number of entries");
console.table(rows);
