import assert from "node:assert/strict";
import { formatRecord } from "../../src/store/history-format.ts";
import { type Terminal, terminalTest } from "./terminal.ts";

const FILE = "~/.local/share/shoal/spare_history.v1.jsonl";
const options = { columns: 70, rows: 20 };

/** Gives the shell this history, oldest first, and moves to repo/src. */
async function remember(t: Terminal, runs: [command: string, folder: string, status?: number][]) {
  t.scratch.write("~/repo/.git/HEAD", "");
  t.scratch.write("~/repo/src/file", "");
  const time = Math.floor(Date.now() / 1000) - 3 * 86400;
  t.scratch.write(
    FILE,
    runs.map(([command, folder, status], at) =>
      formatRecord({ command, time, cwd: `${t.scratch.home}/${folder}`, id: `${at}` }) +
      formatRecord({ result_of: `${at}`, status, duration_ms: 1500 })
    ).join(""),
  );
  await t.gives("set fish_history spare; cd ~/repo/src; echo ready<enter>", /\nready\n> ‸$/);
  await t.gives("<ctrl-l>", "> ‸");
}

const RUNS = [["echo one two", "repo/src", 0], ["echo two", "repo", 0], ["echo two and one", "other", 0], [
  "echo bad",
  "repo/src",
  2,
]];
const listing = (...commands: string[]) =>
  new RegExp(`^>\\nsearch:.*\\n${commands.map((text) => `.*  ${text}\\n`).join("")}alt-r.*$`);

terminalTest("the browser matches words in any order, and Enter only inserts", options, async (t) => {
  await remember(t, RUNS);
  await t.gives(
    "<alt-r>two one",
    ">\nsearch: two one‸\n►  3d  1.5s   0  ~/other         echo two and one\n" +
      "   3d  1.5s   0  ~/repo/src      echo one two\nalt-r: all folders  ctrl-s: any status",
  );
  await t.gives("<down><enter>", "> echo one two‸");
  await t.gives("<alt-r>zz", /search: echo one twozz‸\n\(no matches\)/);
  await t.gives("<escape>", "> echo one two‸");
});

terminalTest("keys narrow the browser to the folder, the repository and successes", options, async (t) => {
  await remember(t, RUNS);
  await t.gives("<alt-r><alt-r>", listing("echo bad", "echo one two"));
  await t.gives("<alt-r>", listing("echo bad", "echo two", "echo one two"));
  await t.gives("<ctrl-s>", listing("echo two", "echo one two"));
  await t.shows(/alt-r: this repository {2}ctrl-s: only successes$/);
  await t.gives("<alt-r>", listing("echo two and one", "echo two", "echo one two"));
  await t.gives("<shift-delete>", listing("echo two", "echo one two"));
  assert.doesNotMatch(Deno.readTextFileSync(t.scratch.path(FILE)), /two and one/);
});

terminalTest("the browser previews a long command, scrolls, and fits a small screen", options, async (t) => {
  const many = Array.from({ length: 2000 }, (_, at) => [`echo ${at}`, "repo", 0]);
  await remember(t, [["begin\n    echo \x1b]0;x\nend", "repo", 0], ...many]);
  await t.gives("<alt-r>" + "<down>".repeat(30), /►.*echo 1969\nalt-r/);
  await t.gives("begin", /\n─+\nbegin\n {4}echo ␛\]0;x\nend\nalt-r/);
  t.resize(20, 4);
  await t.shows(/search: begin‸\n►/);
});

terminalTest("suggestions prefer what has succeeded in this folder", options, async (t) => {
  await remember(t, [
    ["echo a old", "repo/src", 0],
    ["echo a flaky", "repo/src", 0],
    ["echo a flaky", "repo/src", 1],
    ["echo a failed", "repo/src", 1],
    ["echo a elsewhere", "other", 0],
  ]);
  await t.gives("echo a", "> echo a‸ flaky");
  await t.gives(" e", "> echo a e‸lsewhere");
  await t.gives("<ctrl-u>echo a new<enter>cd ..<enter>echo a x >/<enter>", /\n> ‸$/);
  await t.gives("echo a", /> echo a‸ x >\/$/);
  await t.gives("<ctrl-u>cd src<enter>echo a", /> echo a‸ new$/);
});

terminalTest("from vi's normal mode the browser opens ready for typing", {
  ...options,
  init: "fish_vi_key_bindings; function fish_mode_prompt; end",
}, async (t) => {
  await remember(t, RUNS);
  await t.gives("<escape><alt-r>bad", listing("echo bad"));
});
