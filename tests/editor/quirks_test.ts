import assert from "node:assert/strict";
import { testNeeding } from "../support/needs.ts";
import { SHOAL } from "../support/shell.ts";
import { Terminal, terminalTest } from "./terminal.ts";

const SEQUENCES = {
  queries: "\x1b[0c",
  capabilities: "\x1bP+q",
  kitty: "\x1b[=5u",
  otherKeys: "\x1b[>4;1m",
  marks: "\x1b]133;",
};
const KITTY = "\x1b[?0u";
const named = (name) => `\x1bP>|${name}\x1b\\`;

const CASES = [
  ["a plain terminal", {}, "", "queries capabilities otherKeys marks"],
  ["a terminal with the kitty protocol", {}, KITTY, "queries capabilities kitty marks"],
  ["GNU screen over ssh", { TERM: "screen.xterm-256color" }, "", "queries otherKeys marks"],
  ["tmux with screen's TERM", { TERM: "screen" }, named("tmux 3.4"), "queries capabilities otherKeys marks"],
  ["Midnight Commander", { MC_SID: "1" }, "", "marks"],
  ["WezTerm, by its answer", {}, named("WezTerm 20240203"), "queries capabilities marks"],
  ["WezTerm, by its variable", { TERM_PROGRAM: "WezTerm" }, "", "queries capabilities marks"],
  ["iTerm2 3.5.11", {}, KITTY + named("iTerm2 3.5.11"), "queries capabilities otherKeys marks"],
  ["iTerm2 3.5.12", {}, KITTY + named("iTerm2 3.5.12"), "queries capabilities kitty marks"],
  ["Konsole", { KONSOLE_VERSION: "240800" }, KITTY, "queries capabilities otherKeys"],
  [
    "kitty, started from Konsole",
    { KONSOLE_VERSION: "1" },
    KITTY + named("kitty(0.40)"),
    "queries capabilities kitty marks",
  ],
  [
    "Konsole, with the workarounds omitted",
    { KONSOLE_VERSION: "1", TERM: "screen", fish_features: "omit-term-workarounds" },
    KITTY,
    "queries capabilities kitty marks",
  ],
];

for (const [name, env, answers, wanted] of CASES) {
  Deno.test(`${name} is sent only what it can take`, async () => {
    using t = new Terminal({ env, silent: true });
    // Answers that are there from the start cannot come too late, however busy the machine is.
    if (!env.MC_SID) t.pty.write(answers + "\x1b[?1c");
    await t.shows(/> ‸$/);
    if (env.TERM === "screen") t.pty.write("\x1b[?1c");
    await t.gives("echo hi<enter>", /\nhi\n> ‸$/);
    assert.equal(Object.keys(SEQUENCES).filter((key) => t.output.includes(SEQUENCES[key])).join(" "), wanted);
  });
}

const files = {
  "~/.config/fish/config.fish": "set fish_greeting; function fish_prompt; echo (path basename $PWD)'> '; end",
};

testNeeding(["screen"], "GNU screen prints no query, even without $STY", async () => {
  const command = `mkdir -m 700 sockets; SCREENDIR=$PWD/sockets exec screen -q -c /dev/null env -u STY ${SHOAL}`;
  using t = new Terminal({ files, args: ["-c", command] });
  await t.shows(/^\w+> ‸$/);
  await t.gives("exit<enter>", /terminating/);
});

testNeeding(["mc"], "Midnight Commander shows the prompt after cd and ctrl-o", async () => {
  const env = { SHELL: SHOAL.replace(/shoal$/, "fish") };
  using t = new Terminal({ files, env, columns: 80, rows: 24, args: ["-c", "mkdir a b c; TMPDIR=$PWD exec mc"] });
  await t.shows(/Quit/);
  for (const folder of ["a", "../b", "../c"]) {
    const prompt = `${folder.at(-1)}> `;
    await t.gives(`cd ${folder}<enter>`, new RegExp(`\\n${prompt}‸[^]*Quit`));
    await t.gives("<ctrl-o>", new RegExp(`${prompt}‸$`));
    await t.gives("<ctrl-o>", /Quit/);
  }
});

terminalTest("debug categories log answers, workarounds and keys, but not a secret", {
  files,
  env: { KONSOLE_VERSION: "1" },
  args: ["--debug", "reader,term-support", "--debug-output", "log"],
}, async (t) => {
  await t.gives("read -sP secret: x<enter>", /\nsecret:‸$/);
  await t.gives("Z<enter><ctrl-a>echo done<enter>", /\ndone\n/);
  const log = t.scratch.read("log");
  assert.match(log, /^term-support: answer .*device-attributes/m);
  assert.match(log, /^term-support: workarounds: .*breaksPromptMarks/m);
  assert.match(log, /^reader: ctrl-a in mode default: beginning-of-line$/m);
  assert.doesNotMatch(log, /reader: (Z|shift-z)/);
});
