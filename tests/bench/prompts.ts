// Times the first and later prompts in a repository, beside real fish: `deno run -A tests/bench/prompts.ts [SET-UP…]`.
// For the rows with plugins, $PLUGINS names a folder with checkouts called tide, pure and fzf.fish.
import { join } from "node:path";
import { exists, filesUnder } from "../../tools/files.ts";
import { which } from "../support/needs.ts";
import { findRealFish } from "../support/real-fish.ts";
import { FISH, Scratch } from "../support/shell.ts";
import { sideBySide } from "./measure.ts";
import {
  firstPrompt,
  idle,
  percentile,
  printColumns,
  processorTime,
  PROMPT_END,
  readUntil,
  startOnTerminal,
  timed,
} from "./terminal.ts";

const STARTS = 15;
const PROMPTS = 30;
/** Lets a prompt's background jobs end. */
const PAUSE_MS = 250;
const PLUGINS = Deno.env.get("PLUGINS") ?? "";

const SET_UPS = {
  default: { plugins: [] },
  tide: { plugins: ["tide", "fzf.fish"], install: "emit _tide_init_install", config: "zoxide init fish | source" },
  pure: { plugins: ["pure"] },
};

function prepare(program: string, { plugins, install = "", config = "" }): Scratch {
  const scratch = new Scratch();
  // With this folder in place, fish does not start reading the manual pages in the background.
  scratch.write("~/.cache/fish/generated_completions/none", "");
  for (const folder of plugins.map((name) => join(PLUGINS, name))) {
    for (const file of filesUnder(folder).filter((file) => /^(conf\.d|functions|completions)\//.test(file))) {
      scratch.write(`~/.config/fish/${file}`, Deno.readFileSync(join(folder, file)));
    }
  }
  // A stand-in must not count as the prompt.
  scratch.write("~/.config/fish/config.fish", `set fish_greeting; set shoal_async_prompt 0\n${config}`);
  for (let file = 0; file < 100; file++) scratch.write(`src/${file}.txt`, "");
  const repository = "git init -q; git add .; git -c user.name=me -c user.email=me@example.com commit -qm start";
  sideBySide(scratch, [[program, "-c", `${repository}; ${install}`]], { rounds: 1 });
  firstPrompt(scratch, program);
  return scratch;
}

/** Yields after each measurement, so that the shells can take turns. */
function* measure(program: string, setUp) {
  using scratch = prepare(program, setUp);
  const empty = [Deno.execPath(), "run", "-Aq", "--no-config", scratch.write("~/empty.mjs", "")];
  const [first, deno, later, processor] = [[], [], [], []];
  while (first.length < STARTS) {
    first.push(firstPrompt(scratch, program));
    if (program === FISH) deno.push(sideBySide(scratch, [empty], { rounds: 1 })[0].ms);
    yield;
  }
  using pty = startOnTerminal(scratch, program);
  readUntil(pty, PROMPT_END);
  while (later.length < PROMPTS) {
    pty.write("true");
    idle(pty, PAUSE_MS);
    const before = processorTime(pty);
    later.push(timed(() => {
      pty.write("\r");
      readUntil(pty, "\x1b]133;D", PROMPT_END);
    }));
    idle(pty, PAUSE_MS);
    processor.push(processorTime(pty) - before);
    yield;
  }
  return {
    "first prompt": percentile(first, 0.5),
    "an empty Deno program": percentile(deno, 0.5),
    "later prompt": percentile(later, 0.5),
    "its mean processor time in the shell": processor.reduce((total, time) => total + time) / PROMPTS,
  };
}

const fish = findRealFish();
for (const name of Deno.args.length > 0 ? Deno.args : Object.keys(SET_UPS)) {
  const setUp = SET_UPS[name];
  const missing = setUp.plugins.filter((plugin) => !PLUGINS || !exists(join(PLUGINS, plugin)));
  if (setUp.config && !which("zoxide")) missing.push("zoxide");
  console.log(`\n${name}${missing.length > 0 ? `: skipped, for want of ${missing.join(", ")}` : ", medians"}`);
  if (missing.length > 0) continue;
  const runs = Object.entries({ shoal: FISH, ...fish && { fish } }).map((
    [shell, path],
  ) => [shell, measure(path, setUp)]);
  const columns = {};
  while (!columns.shoal) for (const [shell, run] of runs) columns[shell] = run.next().value;
  printColumns(columns);
}
