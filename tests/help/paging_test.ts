import assert from "node:assert/strict";
import { terminalTest } from "../editor/terminal.ts";

const SIZE = { columns: 60, rows: 10 };
const BARE = { ...SIZE, init: "set -g fish_autosuggestion_enabled 0; set PATH /nowhere" };

terminalTest("with no pager installed, a long page is shown a screen at a time", BARE, async (t) => {
  await t.gives("help tutorial<enter>", /^Tutorial\n[^]*q: quit$/);
  await t.until(() => !t.screen.xterm.modes.bracketedPasteMode);
  await t.gives("<enter>", /^\nA first half hour[^]*q: quit$/);
  await t.gives(" ", /Let the shell do the typing[^]*q: quit$/);
  await t.gives("qecho $status<enter>", /\n0\n> ‸$/);
  assert.doesNotMatch(t.screen.text(false), /q: quit/);
  await t.gives("help language<enter>", /q: quit$/);
  await t.gives("<interrupt>", /\n> ‸$/);
});

terminalTest("f1 shows the command's page and keeps the line", { ...BARE, rows: 30 }, async (t) => {
  await t.gives("pwd -P<alt-h>", /Print the working directory[^]*\n> pwd -P‸$/);
  await t.gives("<ctrl-c>string upper x\x1bOP", /Changes to upper case[^]*\n> string upper x‸$/);
});

terminalTest("the user's pager gets a long page, styled only if it is known to cope", {
  ...SIZE,
  init: "function keep; cat >kept; echo paged $argv; end; functions -c keep less",
}, async (t) => {
  await t.gives("PAGER='keep it' help set<enter>", /paged it/);
  assert.match(t.scratch.read("kept"), /^set\n\nSet, erase and list variables/);
  await t.gives("set --help<enter>", /paged -R/);
  assert.match(t.scratch.read("kept"), /^\x1b\[[\d;]+mset/);
});
