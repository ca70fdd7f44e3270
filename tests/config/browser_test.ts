// The web page in Chromium: $CHROMIUM, or `chromium` on the PATH.
import assert from "node:assert/strict";
import type { Page } from "npm:playwright-core@1.66.1";
import { ServedPage } from "./page.ts";

const CHROMIUM = Deno.env.get("CHROMIUM") ??
  Deno.env.get("PATH")?.split(":").map((folder) => `${folder}/chromium`).find((path) => {
    try {
      return Deno.statSync(path).isFile;
    } catch {
      return false;
    }
  });
const ignore = !CHROMIUM && !Deno.env.get("SHOAL_REQUIRE_ALL");
if (ignore) console.warn("Skipping the tests of the web page: Chromium is not installed.");

const MARKUP = "<img src=x onerror=alert(1)>";
const SETUP = `
  function greet; echo '${MARKUP}'; end
  set -g marked '${MARKUP}'
  abbr --add gco 'git checkout'
  bind ctrl-g greet
  builtin history append 'echo keep' 'echo secret ${MARKUP}'`;
const OWN_PROMPT = { "~/.config/fish/functions/fish_prompt.fish": "function fish_prompt; echo 'mine> '; end\n" };

async function openSection(page: Page, name: string): Promise<void> {
  await page.getByRole("link", { name }).press("Enter");
  await page.getByRole("heading", { name, level: 1 }).waitFor();
}

Deno.test({ name: "the web page", ignore, sanitizeOps: false, sanitizeResources: false }, async (test) => {
  assert(CHROMIUM, "Chromium is required");
  const { chromium } = await import("npm:playwright-core@1.66.1");
  await using served = await ServedPage.start(SETUP, "builtin history; echo $fish_color_quote", OWN_PROMPT);
  await using browser = await chromium.launch({ executablePath: CHROMIUM });
  const page = await browser.newPage();
  page.setDefaultTimeout(120_000);
  const problems: string[] = [];
  page.on("pageerror", (error) => problems.push(error.message));
  page.on("console", (message) => message.type() === "error" && problems.push(message.text()));
  await page.goto(served.scratch.read("opened").trim());

  await test.step("a theme is chosen, edited with a live preview, and saved", async () => {
    const quote = page.locator(".preview [title=fish_color_quote]").first();
    const shown = () => quote.getAttribute("style");
    await page.getByRole("radio", { name: "Nord" }).press("Space");
    assert.match((await shown())!, /rgb\(163, 190, 140\)/);
    await quote.click();
    await page.getByRole("textbox", { name: "Text color", exact: true }).fill("f80");
    await page.getByRole("checkbox", { name: "bold" }).press("Space");
    assert.match((await shown())!, /rgb\(255, 136, 0\).*bold/);
    await page.getByRole("button", { name: "Save colors" }).press("Enter");
    await page.getByText("Saved in").waitFor();
    const saved = served.scratch.read("~/.config/fish/conf.d/fish_frozen_theme.fish");
    assert.match(saved, /^set --global fish_color_command 88c0d0$/m);
  });

  await test.step("a prompt is chosen, and the old one backed up", async () => {
    await openSection(page, "Prompt");
    await page.getByText("mine>").waitFor();
    await page.getByRole("button", { name: "Use scales" }).press("Enter");
    await page.locator(".current").getByText("(((°>").waitFor();
    const path = "~/.config/fish/functions/fish_prompt.fish";
    assert.equal(served.scratch.read(`${path}.bak`), OWN_PROMPT[path]);
    assert.match(served.scratch.read(path), /°>/);
  });

  await test.step("lists can be searched, and show markup as text", async () => {
    const searches = [["Variables", "marked", MARKUP], ["Bindings", "greet", "ctrl-g"], [
      "Abbreviations",
      "gco",
      "git",
    ]];
    for (const [section, search, found] of [...searches, ["Functions", "greet", "greet"]]) {
      await openSection(page, section);
      await page.keyboard.type(`/${search}`);
      await page.locator("tbody tr:first-child", { hasText: search }).getByText(found).waitFor();
    }
    await page.getByRole("searchbox").fill("");
    await page.getByText("alias", { exact: true }).waitFor();
    await page.getByText("greet", { exact: true }).press("Enter");
    await page.locator("details .terminal", { hasText: MARKUP }).waitFor();
    assert.equal(await page.locator("main img").count(), 0);
  });

  await test.step("a command is deleted from the history", async () => {
    await openSection(page, "History");
    const row = page.getByRole("row", { name: "secret" });
    await row.getByRole("button", { name: "Delete" }).press("Enter");
    await row.waitFor({ state: "detached" });
  });

  await test.step("it follows the system's light or dark setting", async () => {
    const background = async (colorScheme: "light" | "dark") => {
      await page.emulateMedia({ colorScheme });
      return page.evaluate("getComputedStyle(document.body).backgroundColor");
    };
    assert.notEqual(await background("light"), await background("dark"));
  });

  assert.deepEqual(problems, []);
  assert.equal(await served.stop(), "echo keep\nff8800 --bold\n");
});
