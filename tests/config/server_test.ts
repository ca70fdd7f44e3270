import assert from "node:assert/strict";
import { admit } from "../../src/config/web/guard.ts";
import { ServedPage } from "./page.ts";

const FROZEN = "~/.config/fish/conf.d/fish_frozen_theme.fish";

async function statusOf(answer: Promise<Response>): Promise<number> {
  const response = await answer;
  await response.text();
  return response.status;
}

Deno.test("a request needs the token, our host and our origin", () => {
  const path = (address: string, headers: Record<string, string>, method = "GET") =>
    admit(new Request(`http://127.0.0.1:7000${address}`, { method, headers }), "abc", 7000);
  const host = "127.0.0.1:7000";
  assert.equal(path("/abc/main.js", { host }), "main.js");
  assert.equal(path("/abc/x", { host, origin: `http://${host}` }, "POST"), "x");
  for (const address of ["/", "/abc", "/abd/", "/abcd/", "/abc/../x"]) assert.equal(path(address, { host }), undefined);
  assert.equal(path("/abc/", { host: "elsewhere.invalid:7000" }), undefined);
  assert.equal(path("/abc/", { host, origin: "http://elsewhere.invalid" }), undefined);
  assert.equal(path("/abc/", { host, origin: "null" }), undefined);
  assert.equal(path("/abc/x", { host }, "POST"), undefined);
});

Deno.test("the browser gets a private file in place of the token, and Enter ends it all", async () => {
  await using page = await ServedPage.start("", "echo ended $status");
  const { origin, pathname, hostname } = new URL(page.address);
  const signpost = new URL(page.scratch.read("opened").trim());
  assert.equal(hostname, "127.0.0.1");
  assert(!signpost.href.includes(pathname.slice(1, -1)));
  assert.equal(Deno.statSync(signpost).mode! & 0o777, 0o600);
  assert(Deno.readTextFileSync(signpost).includes(page.address));

  assert.equal(await statusOf(fetch(page.address)), 200);
  assert.equal(await statusOf(fetch(`${origin}/main.js`)), 403);
  assert.equal(await statusOf(fetch(`${page.address}nothing.js`)), 404);
  assert.equal(await statusOf(page.post("prompt", { name: "disco" }, "http://elsewhere.invalid")), 403);
  assert.equal(await page.stop(), "ended 0\n");
  assert.throws(() => Deno.statSync(signpost), Deno.errors.NotFound);
});

Deno.test("saved colours stay text, and a file that someone else wrote is kept", async () => {
  await using page = await ServedPage.start("", "printf '%s\\n' $fish_color_end; count ran*", { [FROZEN]: "# mine\n" });
  for (const colors of [null, { PATH: ["/"] }, { "fish_color_x; touch ran": [] }, { fish_color_end: "red" }]) {
    assert.equal(await statusOf(page.post("colors", { colors })), 400);
  }
  assert.equal(page.scratch.read(FROZEN), "# mine\n");
  assert.equal(await statusOf(page.post("colors", { colors: { fish_color_end: ["'(touch ran)\\", "-o"] } })), 200);
  assert.equal(page.scratch.read(`${FROZEN}.bak`), "# mine\n");
  assert.equal(await page.stop(), "'(touch ran)\\\n-o\n0\n");
});

Deno.test("a mistyped colour is refused", async () => {
  await using page = await ServedPage.start();
  const answer = await page.post("colors", { colors: { fish_color_end: ["red", "--background=12345"] } });
  assert.deepEqual(await answer.json(), { message: "fish_color_end: '12345' is not a color. Nothing was saved." });
  assert.equal(answer.status, 400);
});

Deno.test("a configuration that replaces every interactive shell leaves the default colours to edit", async () => {
  const files = { "~/.config/fish/config.fish": "status is-interactive; and exec true\nset -g fish_color_end blue" };
  await using page = await ServedPage.start("", "", files);
  const { fish_color_end, fish_color_param } = (await page.get("colors")).themes[0].colors;
  assert.deepEqual([fish_color_end.words, fish_color_param.words], [["blue"], ["cyan"]]);
  const { message } = await (await page.post("colors", { colors: {} })).json();
  assert.match(message, /config.fish:2 may override this in new shells/);
});

Deno.test("colours of no known theme get a background on which they show", async () => {
  for (const [color, scheme] of [["eeeecc", "dark"], ["202040", "light"]]) {
    await using page = await ServedPage.start(`set -g fish_color_command ${color}; set -g fish_color_param ${color}`);
    assert.deepEqual(await page.get("look"), { scheme });
  }
});
