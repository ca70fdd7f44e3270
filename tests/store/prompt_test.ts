// The stores as a person at the prompt meets them.
import assert from "node:assert/strict";
import { terminalTest } from "../editor/terminal.ts";
import { HISTORY } from "./places.ts";

const init = "set -g fish_autosuggestion_enabled 0";
const saved = async (scratch) =>
  (await scratch.run(["-c", "history --json -R"])).stdout.split("\n").filter(Boolean).map((line) => JSON.parse(line));

terminalTest("another shell's change runs the handler at an idle prompt", {
  init: `${init}; function f -v shared; echo got $shared; end`,
}, async (t) => {
  await t.scratch.run(["-c", "set -U shared news"]);
  await t.shows(/got news/);
});

terminalTest("a command is on disk as it runs, and gets its folder and result", { init }, async (t) => {
  await t.gives(`grep -c grep ${HISTORY}<enter>`, /\n1\n> ‸$/);
  await t.gives("<ctrl-l>echo ran; false<enter>", /\nran\n> ‸$/);
  const { command, cwd, status, duration_ms } = (await saved(t.scratch))[1];
  assert.deepEqual([command, cwd, status, typeof duration_ms], ["echo ran; false", t.scratch.cwd, 1, "number"]);
});

terminalTest("a leading space, private mode and fish_should_add_to_history keep lines out", { init }, async (t) => {
  const lines = [
    " true spaced",
    "set fish_private_mode 1",
    "set -e fish_private_mode",
    "function fish_should_add_to_history; not string match -q 'true*' $argv; end",
    "true refused",
    " echo wanted",
  ];
  await t.gives(lines.map((line) => `${line}<enter>`).join(""), /\nwanted\n> ‸$/);
  assert.deepEqual((await saved(t.scratch)).map(({ command }) => command), [lines[1], lines[3], lines[5]]);
});

terminalTest(
  "history goes through the pager on a terminal",
  { init, env: { PAGER: "sed 's/^/paged: /'" } },
  async (t) => {
    await t.gives("true<enter>history<enter>", /\npaged: true\n> ‸$/);
  },
);
