// Chromium, for the tests of the web page.
import assert from "node:assert/strict";
import type { Page } from "npm:playwright-core@1.66.1";
import { which } from "../support/needs.ts";
import { ServedPage } from "./page.ts";

export const CHROMIUM = Deno.env.get("CHROMIUM") ?? "chromium";

export interface Visit {
  /** Runs in the shell before and after the page is served. */
  before?: string;
  after?: string;
  files?: Record<string, string>;
  width?: number;
}

export async function launch() {
  const { chromium } = await import("npm:playwright-core@1.66.1");
  const browser = await chromium.launch({ executablePath: CHROMIUM.includes("/") ? CHROMIUM : which(CHROMIUM) });
  return {
    /** Serves the page from `shoal -c`, opens it, and fails on any error in its scripts. */
    async visit({ before, after, files, width = 1280 }: Visit, use: (page: Page, served: ServedPage) => Promise<void>) {
      await using served = await ServedPage.start(before, after, files);
      await using page = await browser.newPage({ viewport: { width, height: 800 } });
      page.setDefaultTimeout(100_000);
      const problems: string[] = [];
      page.on("pageerror", (error) => problems.push(error.message));
      page.on("console", (message) => {
        if (message.type() === "error" && !message.text().includes("400 (Bad Request)")) problems.push(message.text());
      });
      await page.goto(served.scratch.read("opened").trim());
      await page.getByRole("heading", { name: "Colors" }).waitFor();
      await use(page, served);
      assert.deepEqual(problems, []);
    },
    [Symbol.asyncDispose]: () => browser.close(),
  };
}

export async function openSection(page: Page, name: string): Promise<void> {
  await page.getByRole("link", { name }).press("Enter");
  await page.getByRole("heading", { name, level: 1 }).waitFor();
}

/** Presses a button from the keyboard, waits for what it does, and gives the notice. */
export async function press(page: Page, name: string): Promise<string> {
  const button = page.getByRole("button", { name, exact: true });
  await button.press("Enter");
  await page.locator("button[aria-disabled]").waitFor({ state: "detached" });
  return (await page.locator("#notice p").textContent())!;
}

/** Searches a section from the keyboard, and gives the cells of the one row found, which has the wanted text. */
export async function search(page: Page, section: string, text: string, wanted = text): Promise<string[]> {
  await openSection(page, section);
  await page.keyboard.type(`/${text}`);
  const row = page.locator("tbody tr:only-child", { hasText: wanted });
  await row.waitFor();
  return await row.locator("td").allTextContents();
}
