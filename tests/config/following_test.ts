import assert from "node:assert/strict";
import { terminalTest } from "../editor/terminal.ts";
import { ServedPage } from "./page.ts";

const LIGHT = "\x1b]11;rgb:ffff/ffff/ffff\x1b\\";
const DARK = "\x1b]11;rgb:0000/0000/0000\x1b\\";
const show = "function show; echo = $fish_color_command[1] $fish_color_end[1]; end";

terminalTest("the theme follows the terminal, except for the user's own colours", {
  init: `fish_config theme choose solarized; set fish_color_end blue
    function show; echo = $fish_color_normal[1] $fish_color_end; end`,
}, async (t) => {
  await t.gives(`${LIGHT}show<enter>`, /= 657b83 blue\n> ‸$/);
  await t.gives(`${DARK}show<enter>`, /= 839496 blue\n> ‸$/);
});

terminalTest("default colours are global, and leave universal ones in force", { init: show }, async (t) => {
  await t.gives("set -U --names | string match '*color*' | count<enter>", /\n0\n> ‸$/);
  await t.gives(
    "set -U fish_color_end magenta; set me (status fish-path); $me -ic 'echo = $fish_color_end'<enter>",
    /= magenta\n/,
  );
});

terminalTest("colours saved on the web page reach a running shell", { init: show }, async (t) => {
  await t.gives("show<enter>", /= --reset green\n> ‸$/);
  await using page = await ServedPage.start("", "", {}, { HOME: t.scratch.home });
  await (await page.post("colors", { colors: { fish_color_command: ["123456"] } })).text();
  t.type("show");
  await t.until(() => t.output.includes("38;2;18;52;86m"));
  await t.gives("<enter>", /= 123456\n> ‸$/);
});

terminalTest("at the prompt, the page shows this shell, which takes what is saved and says nothing of the browser", {
  init: `${show}; abbr --add g git`,
  env: { BROWSER: "true" },
  columns: 100,
}, async (t) => {
  await t.gives("fish_config<enter>", /Press Enter to stop/);
  const address = /http:\S+/.exec(t.screen.text())![0];
  assert.deepEqual((await (await fetch(`${address}api/abbreviations`)).json()).rows, [["g", "git", "", ""]]);
  const body = JSON.stringify({ colors: { fish_color_command: ["123456"], fish_color_end: ["red"] } });
  await (await fetch(`${address}api/colors`, { method: "POST", body, headers: { origin: new URL(address).origin } }))
    .text();
  await t.gives("<enter>show<enter>", /= 123456 red\n> ‸$/);
  assert.doesNotMatch(t.output, /has ended/);
});
