// `deno task bench [SECTION…]`: times the built shell beside fish and bash, where those are installed.
import { join } from "node:path";
import { DIST, exists, filesUnder, ROOT } from "../../tools/files.ts";
import { findRealFish } from "../support/real-fish.ts";
import { Scratch, SHOAL } from "../support/shell.ts";
import { printRow, sideBySide } from "./measure.ts";

const HERE = import.meta.dirname;
const fish = findRealFish();
const bash = ["/bin/bash", "/usr/bin/bash"].find(exists);
using scratch = new Scratch();

const ms = (result) => result ? `${result.ms.toFixed(0)} ms` : "-";
const mb = (result) => result?.mb ? `${result.mb.toFixed(0)} MB` : "-";
const times = (a, b) => a && b ? `${(a / b).toFixed(2)}x` : "-";
const scriptsIn = (folder) =>
  filesUnder(join(HERE, folder)).filter((file) => file.endsWith(".fish")).map((
    file,
  ) => [file.slice(0, -5), join(HERE, folder, file)]);

function inherit(program, ...args) {
  new Deno.Command(program, { args, stdout: "inherit", stderr: "inherit" }).outputSync();
}

const SECTIONS = {
  scripts() {
    printRow("script", "shoal", "fish", "bash", "fish/shoal");
    for (const [name, path] of scriptsIn("scripts")) {
      const twin = path.replace(/fish$/, "bash");
      const results = sideBySide(scratch, [[SHOAL, path], fish && [fish, path], bash && exists(twin) && [bash, twin]]);
      const [ours, theirs, bashes] = results;
      if (results.some(({ output }) => output !== ours.output)) printRow(name, "outputs differ");
      else printRow(name, ms(ours), ms(theirs), ms(bashes), times(theirs?.ms, ours.ms));
    }
  },

  "start-up": () => inherit(Deno.execPath(), "run", "-Aq", join(HERE, "start-up.ts")),

  forms() {
    inherit(Deno.execPath(), "run", "-Aq", join(ROOT, "tools/pack.ts"));
    const deno = [Deno.execPath(), "run", "-Aq", "--no-config"];
    const forms = {
      "installed or built": [SHOAL],
      "the packed file": [join(DIST, "shoal")],
      "shoal.js": [...deno, join(DIST, "shoal.js")],
      "mod.ts": [...deno, join(ROOT, "mod.ts")],
      "an empty Deno program": [...deno, scratch.write("empty.mjs", "")],
      ...fish && { fish: [fish] },
    };
    const results = sideBySide(scratch, Object.values(forms).map((words) => [...words, "-c", "true"]), { rounds: 30 });
    Object.keys(forms).forEach((name, index) => printRow(name, ms(results[index])));
  },

  scaling() {
    const sizes = [20_000, 200_000];
    for (const size of sizes) {
      for (let file = 0; file < size; file++) scratch.write(`files-${size}/${file % 100}/${file}.txt`, "");
    }
    printRow("items", ...sizes, "time", "memory");
    for (const [name, path] of scriptsIn("scaling")) {
      const [few, many] = sideBySide(scratch, sizes.map((size) => [SHOAL, path, String(size)]), { withMemory: true });
      printRow(name, ms(few), ms(many), times(many.ms, few.ms), times(many.mb, few.mb));
    }
  },

  maps() {
    printRow("keys", "add", "look up", "erase", "memory");
    for (const size of ["10000", "100000", "1000000"]) {
      const [result] = sideBySide(scratch, [[SHOAL, join(HERE, "maps.fish"), size]], { withMemory: true });
      printRow(size, ...result.output.trim().split("\n").map((time) => `${time} ns`), mb(result));
    }
  },

  streaming() {
    const relays = `function relay; while read -l line; echo $line; end; end
      yes (string repeat -n 999 x) | head -c 1000000000 | relay | relay | wc -c`;
    const [result] = sideBySide(scratch, [[SHOAL, "-c", relays]], { rounds: 1, withMemory: true });
    printRow("1 GB, two functions", ms(result), mb(result), result.output.trim());
    if (!exists("/proc/self/fd")) return;
    const pipelines = `for round in (seq 5)
        for i in (seq 2000); echo $i | command cat | read -l line; end
        echo (math 2000 x $round) pipelines: (count /proc/$fish_pid/fd/*) descriptors, \\
          (string replace -rf 'VmRSS:\\s*' '' </proc/$fish_pid/status)
      end`;
    inherit(SHOAL, "--no-config", "-c", pipelines);
  },

  git() {
    for (const shell of [SHOAL, fish].filter(Boolean)) {
      console.log(shell === SHOAL ? "shoal" : "fish");
      console.log(sideBySide(scratch, [[shell, join(HERE, "git-completion.fish")]], { rounds: 1 })[0].output);
    }
  },

  "dry-run": () => inherit(Deno.execPath(), "run", "-Aq", join(HERE, "dry-run.ts")),
  tab: () => inherit(Deno.execPath(), "run", "-Aq", join(HERE, "tab.ts")),
  supervisor: () => inherit(Deno.execPath(), "run", "-Aq", join(HERE, "supervisor.ts")),
  api: () => inherit(Deno.execPath(), "run", "-Aq", join(HERE, "api.ts")),
  history: () => inherit(Deno.execPath(), "run", "-Aq", join(HERE, "history.ts")),
  keys: () => inherit(Deno.execPath(), "run", "-Aq", join(HERE, "keys.ts")),
  prompts: () => inherit(Deno.execPath(), "run", "-Aq", join(HERE, "prompts.ts")),
  idle: () => inherit(Deno.execPath(), "run", "-Aq", join(HERE, "idle.ts")),
  browser: () => inherit(Deno.execPath(), "run", "-Aq", join(HERE, "browser.ts")),
};

for (const name of Deno.args.length > 0 ? Deno.args : Object.keys(SECTIONS)) {
  console.log(`\n== ${name}`);
  if (Object.hasOwn(SECTIONS, name)) SECTIONS[name]();
  else console.log(`The sections are ${Object.keys(SECTIONS).join(", ")}.`);
}
