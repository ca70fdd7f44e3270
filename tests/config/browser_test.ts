// The web page in Chromium: $CHROMIUM, or `chromium` on the PATH.
import assert from "node:assert/strict";
import type { Page } from "npm:playwright-core@1.66.1";
import { STANDARD_COLORS } from "../../src/config/roles.ts";
import { testNeeding } from "../support/needs.ts";
import { CHROMIUM, launch, openSection, press, search, type Visit } from "./browser.ts";
import type { ServedPage } from "./page.ts";

const MARKUP = "<img src=x onerror=alert(1)>";
const CONFIG = "~/.config/fish/config.fish";
const FROZEN = "~/.config/fish/conf.d/fish_frozen_theme.fish";
const LEFT = "~/.config/fish/functions/fish_prompt.fish";
const RIGHT = "~/.config/fish/functions/fish_right_prompt.fish";
const HISTORY = "~/.local/share/shoal/fish_history.v1.jsonl";
const OWN_PROMPT = {
  [LEFT]: "function fish_prompt; echo 'mine> '; end\n",
  [RIGHT]: "function fish_right_prompt; echo my-clock; end\n",
};
const ENTRIES = ["one", "two", "three", "two", "four"].map((word, at) =>
  `{"command":"echo ${word}","time":${at},"cwd":"/a","id":"${at}"}\n{"result_of":"${at}","status":${at}}\n`
).join("");

const cases: [string, Visit, (page: Page, served: ServedPage) => Promise<void>][] = [];
const pageTest = (...entry: typeof cases[number]) => cases.push(entry);

// One browser serves them all, since it is slow to start.
testNeeding([CHROMIUM], "the web page", async (test) => {
  await using browser = await launch();
  for (const [name, visit, use] of cases) await test.step(name, () => browser.visit(visit, use));
});

const textColor = (page: Page) => page.getByRole("textbox", { name: "Text color", exact: true });
const pickTheme = (page: Page, name: string) => page.getByRole("radio", { name }).first().press("Space");
const previewOf = (page: Page, part: string) => page.locator(`.preview [title=fish_color_${part}]`).first();
const backgroundOf = (page: Page, selector: string) =>
  page.locator(selector).first().evaluate((element) => getComputedStyle(element).backgroundColor);
const commandsOn = (page: Page) => page.locator("tbody td:first-child").allTextContents();
const filesBeside = ({ scratch }: ServedPage, path: string) =>
  [...Deno.readDirSync(scratch.path(path.replace(/[^/]*$/, "")))].map(({ name }) => name).sort();

pageTest("a theme is chosen, edited with a live preview, and saved", {
  after: "echo $fish_color_quote",
}, async (page, served) => {
  const quote = previewOf(page, "quote");
  await pickTheme(page, "Nord");
  assert.match((await quote.getAttribute("style"))!, /rgb\(163, 190, 140\)/);
  await quote.click();
  await textColor(page).fill("f80");
  await page.getByRole("checkbox", { name: "bold" }).press("Space");
  assert.match((await quote.getAttribute("style"))!, /rgb\(255, 136, 0\).*bold/);
  assert.equal(await press(page, "Save colors"), `Saved in ${served.scratch.path(FROZEN)}`);
  assert.match(served.scratch.read(FROZEN), /^set --global fish_color_command 88c0d0$/m);

  // "Current" is now the saved theme, and the next edit builds on it.
  assert(await page.getByRole("radio", { name: "Current" }).isChecked());
  await previewOf(page, "param").click();
  await textColor(page).fill("red");
  await press(page, "Save colors");
  assert.match(served.scratch.read(FROZEN), /command 88c0d0\n[^]*param red\n/);
  assert.equal(await served.stop(), "ff8800 --bold\n");
});

pageTest("started by a script, it shows what an interactive shell has, and what the script set", {
  before: "set -g fish_color_end 00ff00; abbr --add both from-script",
  files: {
    [CONFIG]: `abbr --add both from-config
      status is-interactive; or return
      echo Welcome
      abbr --add both from-interactive
      abbr --add gco --description='Switch branches' 'git checkout'
      alias lll 'ls -lll'
      set -g my_setting on
      function fish_prompt; echo 'interactive> '; end
      function fish_user_key_bindings; bind ctrl-g greet; end`,
  },
}, async (page, served) => {
  await textColor(page).fill("123456");
  assert.doesNotMatch(await press(page, "Save colors"), /overrid/);
  const saved = served.scratch.read(FROZEN);
  for (const line of ["command 123456", "param cyan", "error brred", "end 00ff00"]) assert(saved.includes(line), line);
  assert.deepEqual(await search(page, "Abbreviations", "gco"), ["gco", "'git checkout'", "", "Switch branches"]);
  assert.deepEqual(await search(page, "Bindings", "greet"), ["ctrl-g", "greet", "default", "user"]);
  assert.equal((await search(page, "Abbreviations", "both"))[1], "from-script");
  assert.deepEqual(await search(page, "Variables", "my_setting"), ["my_setting", "on", "global"]);
  assert.equal((await search(page, "Bindings", "alt-t", "transpose-words"))[3], "preset");
  await search(page, "Functions", "lll");
  await page.locator("summary").press("Enter");
  await page.locator("details .terminal", { hasText: "ls -lll" }).waitFor();
  await openSection(page, "Prompt");
  await page.locator(".current").getByText("interactive>").waitFor();
});

pageTest("a double click or a held Enter deletes one command, and each can be put back", {
  files: { [HISTORY]: ENTRIES },
  after: "builtin history",
}, async (page, served) => {
  await openSection(page, "History");
  const row = (word: string) => page.getByRole("row", { name: `echo ${word}` });
  const box = (await row("two").getByRole("button").boundingBox())!;
  await page.mouse.dblclick(box.x + 9, box.y + 9);
  await page.getByText("Deleted from the history: echo two").waitFor();
  await page.mouse.click(box.x + 9, box.y + 9);
  await row("four").getByRole("button").focus();
  await page.keyboard.down("Enter");
  await row("four").getByRole("button", { name: "Undo" }).waitFor();
  for (let count = 0; count < 5; count++) await page.keyboard.down("Enter");
  await page.keyboard.up("Enter");
  assert.deepEqual((await served.get("history")).rows, [["echo three"], ["echo one"]]);
  assert.doesNotMatch(served.scratch.read(HISTORY), /two|four/);

  for (const word of ["two", "four"]) {
    await row(word).getByRole("button", { name: "Undo" }).press("Enter");
    await row(word).getByRole("button", { name: "Delete" }).waitFor();
  }
  assert.equal(served.scratch.read(HISTORY), ENTRIES);
  assert.equal(await served.stop(), "echo four\necho two\necho three\necho one\n");
});

pageTest("unsaved edits outlast another theme and another section, and leaving asks first", {}, async (page) => {
  await textColor(page).fill("abcdef");
  await pickTheme(page, "Nord");
  await openSection(page, "History");
  await openSection(page, "Colors");
  await pickTheme(page, "Current edited");
  assert.equal(await textColor(page).inputValue(), "abcdef");
  await page.getByText("Not saved yet.").waitFor();
  const asked = page.waitForEvent("dialog");
  await page.evaluate("setTimeout(() => location.reload())");
  assert.equal((await asked).type(), "beforeunload");
  await (await asked).dismiss();
  await press(page, "Discard");
  assert.equal(await textColor(page).inputValue(), "");
  assert.equal(await page.getByText("Not saved yet.").count(), 0);
});

pageTest("an invalid colour is not saved, nor the valid one that it starts with", {}, async (page, served) => {
  await textColor(page).pressSequentially("12345");
  assert.equal(await press(page, "Save colors"), "“12345” is not a color. Nothing was saved.");
  assert.throws(() => served.scratch.read(FROZEN), Deno.errors.NotFound);
  await previewOf(page, "quote").click();
  await press(page, "Save colors");
  assert.match(served.scratch.read(FROZEN), /fish_color_command --reset\n/);
});

pageTest("a save says when the configuration overrides it", {
  files: { [CONFIG]: "if status is-interactive\nfish_config theme choose nord\nfunction fish_prompt; end\nend" },
}, async (page, served) => {
  const config = served.scratch.path(CONFIG);
  assert.equal(await textColor(page).inputValue(), "88c0d0");
  await textColor(page).fill("red");
  assert((await press(page, "Save colors")).endsWith(`${config}:2 overrides it by setting fish_color_command.`));
  await openSection(page, "Prompt");
  assert((await press(page, "Use scales")).endsWith(`${config} overrides it by setting fish_prompt.`));
  await page.locator("#notice.warning").waitFor();
});

pageTest("a failed save or delete names its file, and a reload shows that nothing changed", {
  files: { ...OWN_PROMPT, [HISTORY]: ENTRIES, [FROZEN]: "set --global fish_color_command blue\n" },
}, async (page, served) => {
  const { scratch } = served;
  for (const path of [LEFT, HISTORY, FROZEN]) Deno.chmodSync(scratch.path(path), 0o444);
  await textColor(page).fill("red");
  assert.equal(await press(page, "Save colors"), `Cannot save ${scratch.path(FROZEN)}: Permission denied`);
  await press(page, "Discard");
  await page.reload();
  assert.equal(await textColor(page).inputValue(), "blue");
  await openSection(page, "Prompt");
  assert.equal(await press(page, "Use scales"), `Cannot save ${scratch.path(LEFT)}: Permission denied`);
  await page.reload();
  await page.locator(".current").getByText("mine>").waitFor();
  assert.deepEqual(filesBeside(served, LEFT), ["fish_prompt.fish", "fish_right_prompt.fish"]);
  await search(page, "History", "four");
  assert((await press(page, "Delete")).includes(`${scratch.path(HISTORY)}': Permission denied`));
  await page.reload();
  await page.locator("table").waitFor();
  assert.deepEqual(await commandsOn(page), ["echo four", "echo two", "echo three", "echo one"]);
});

pageTest("colours are drawn on their theme's background, and every part has sample text", {
  before: "fish_config theme choose nord",
}, async (page) => {
  const titles = await page.locator(".preview span").evaluateAll((spans) => spans.map(({ title }) => title));
  assert.deepEqual(STANDARD_COLORS.filter((name) => !titles.includes(name)), []);
  const backgrounds = async () => {
    const found = [await backgroundOf(page, ".preview .terminal")];
    await openSection(page, "Prompt");
    found.push(
      await backgroundOf(page, ".current .terminal"),
      await backgroundOf(page, ".prompt:last-child .terminal"),
    );
    await search(page, "Functions", "prompt_hostname");
    await page.locator("summary").press("Enter");
    found.push(await backgroundOf(page, "details .terminal"));
    await openSection(page, "Colors");
    return [...new Set(found)];
  };
  const lightPage = await backgroundOf(page, "body");
  assert.deepEqual(await backgrounds(), ["rgb(46, 52, 64)"]);
  await page.emulateMedia({ colorScheme: "dark" });
  assert.notEqual(await backgroundOf(page, "body"), lightPage);
  await pickTheme(page, "Solarized light");
  await press(page, "Save colors");
  assert.deepEqual(await backgrounds(), ["rgb(253, 246, 227)"]);
});

pageTest("at 480 px nothing scrolls sideways, values have room, and the focused control shows", {
  width: 480,
  before: `set -l long (string repeat -n 200 x)
    set -g a$long $long; abbr --add a$long --regex $long $long; bind ctrl-g $long
    function a$long; end; builtin history append $long`,
}, async (page) => {
  await page.setViewportSize({ width: 480, height: 600 });
  const isCovered = () =>
    page.evaluate(() => {
      const control = document.activeElement!, { x, y, width, height } = control.getBoundingClientRect();
      return document.elementFromPoint(x + width / 2, y + height / 2) !== control && control.outerHTML;
    });
  await page.getByRole("button", { name: "Save colors" }).focus();
  while (!await page.locator(".card :focus").count()) {
    await page.keyboard.press("Shift+Tab");
    assert.equal(await isCovered(), false);
  }
  for (const key of [...Array(9).fill("ArrowDown"), ...Array(9).fill("ArrowUp")]) {
    await page.keyboard.press(key);
    assert.equal(await isCovered(), false);
  }
  for (const name of ["Prompt", "Functions", "Bindings", "Abbreviations", "History", "Colors", "Variables"]) {
    await openSection(page, name);
    const wide = await page.locator("html, table, .preview pre, .prompt pre").evaluateAll((elements) =>
      elements.filter((element) => element.scrollWidth > element.clientWidth + 2).map(({ tagName }) => tagName)
    );
    assert.deepEqual(wide, [], name);
  }
  assert((await page.locator("td:nth-child(2):not(:empty)").first().boundingBox())!.width > 380);
});

pageTest("only the user's own prompt is backed up, and the right one goes only if they wish", {
  files: OWN_PROMPT,
}, async (page, served) => {
  const { scratch } = served;
  await openSection(page, "Prompt");
  assert.match(await press(page, "Use scales"), /The old file is at .*fish_prompt.fish.bak$/);
  await page.locator(".current", { hasText: "my-clock" }).getByText("(((°>").waitFor();
  await press(page, "Use disco");
  assert.equal(scratch.read(RIGHT), OWN_PROMPT[RIGHT]);
  await page.getByRole("checkbox", { name: "Keep my right prompt" }).press("Space");
  assert.match(await press(page, "Use disco"), /Your own right prompt was removed.\n.*fish_right_prompt.fish.bak$/);
  assert.equal(await press(page, "Use simple"), `Saved in ${scratch.path(LEFT)}`);
  assert.deepEqual(filesBeside(served, LEFT), [
    "fish_prompt.fish",
    "fish_prompt.fish.bak",
    "fish_right_prompt.fish.bak",
  ]);
  for (const path of [LEFT, RIGHT] as const) assert.equal(scratch.read(`${path}.bak`), OWN_PROMPT[path]);
});

pageTest("search matches text as it was written, and maps and markup show as text", {
  before: String.raw`set -g place 'C:\Users'; abbr --add win 'cd C:\Users'; bind ctrl-g 'cd C:\Users'
    builtin history append 'cd C:\Users' '${MARKUP}'
    set -g --map fruit apple red 'blood orange' '${MARKUP}'; function hello; echo '${MARKUP}'; end`,
}, async (page) => {
  for (const section of ["Variables", "Abbreviations", "Bindings", "History"]) {
    await search(page, section, String.raw`C:\Users`, "Users");
  }
  const pairs = `apple → red\n'blood orange' → '${MARKUP}'`;
  assert.deepEqual(await search(page, "Variables", "blood"), ["fruit", pairs, "global, map"]);
  await search(page, "History", MARKUP);
  await press(page, "Delete");
  await search(page, "Functions", "hello");
  await page.locator("summary").press("Enter");
  await page.locator("details .terminal", { hasText: MARKUP }).waitFor();
  assert.equal(await page.locator("main img, #notice img").count(), 0);
});
