import assert from "node:assert/strict";
import { terminalTest } from "./terminal.ts";

const SLOW = `mkfifo ~/gate; mkdir ~/dev ~/prod; cd ~/dev
  function fish_prompt; set -q slow; and cat ~/gate; or echo -n (path basename $PWD)' (main)> '; end`;

terminalTest("a slow prompt's stand-in is dim, and names only the current folder", { init: SLOW }, async (t) => {
  await t.gives("set slow; cd ../prod<enter>", "dev (main)> set slow; cd ../prod\n~/prod …> ‸");
  assert.ok(t.screen.xterm.buffer.active.getLine(1).getCell(0).isDim());
  await t.gives("set -e slow<enter>", /\n~\/prod …> set -e slow\nprod \(main\)> ‸$/);
});

terminalTest("a binding that changes folder gets the stand-in too", {
  init: `${SLOW}; bind ctrl-o 'set -g slow; cd ~/prod' repaint`,
}, async (t) => {
  await t.gives("rm x<ctrl-o>", "~/prod …> rm x‸");
  await Deno.writeTextFile(t.scratch.path("~/gate"), "prod> ");
  await t.shows("prod> rm x‸");
});

terminalTest("repaint, run as a command, runs the next prompt again", {
  init: "set -g runs 0; function fish_prompt; set runs (math $runs + 1); echo -n $runs'> '; end",
}, async (t) => {
  await t.gives("commandline -f repaint<enter>", "1> commandline -f repaint\n3> ‸");
});

terminalTest("a repaint before execute shows above a syntax error", {
  columns: 70,
  init: `bind enter 'set -g short; commandline -f repaint execute'
    function fish_prompt; set -e short; and echo -n 'short> '; or echo -n 'long> '; end`,
}, async (t) => {
  await t.gives("echo )<enter>", /^short> echo \)\n[^]*\nlong> echo \)‸$/);
});
