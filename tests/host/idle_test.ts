import assert from "node:assert/strict";
import { terminalTest } from "../editor/terminal.ts";
import { HOSTS } from "../support/shell.ts";
import { FileWatch } from "../../src/store/file-watch.ts";

const init = "function show --on-variable shared; commandline $shared; end";

for (const host of HOSTS) {
  terminalTest(`an idle prompt follows the variables file wherever it goes (${host} host)`, {
    init,
    env: { SHOAL_HOST: host },
  }, async (t) => {
    const elsewhere = async (script: string, value: string) => {
      assert.equal((await t.scratch.run(["-c", `cd ~/.config; ${script}; set -U shared ${value}`])).stderr, "");
      await t.shows(`> ${value}‸`);
    };
    await elsewhere("true", "echo");
    await elsewhere("true", "true");
    await elsewhere("rm -r shoal", "false");
    const link = "mv shoal/variables.v1.json ~/kept; ln -s ~/kept shoal/variables.v1.json";
    // Deno does not report the link, and the test should not have to wait for the host's next look.
    await elsewhere(host === "deno" ? `${link}; touch shoal/other` : link, "count");
    await elsewhere("true", "math");
  });
}

Deno.test("a watched file needs looking at only after a change, and an unwatched one every time", () => {
  const files = { stat: () => ({ kind: "folder" }), lstat() {} };
  let notify;
  const watch = new FileWatch({ watchFolder: (_, onChange) => (notify = onChange, () => {}) }, "/a/b", () => {});
  assert.deepEqual([watch.takeChange(files), watch.takeChange(files), watch.isWatching], [true, false, true]);
  notify();
  assert.deepEqual([watch.takeChange(files), watch.takeChange(files)], [true, false]);
  const polled = new FileWatch({}, "/a/b", () => {});
  assert.deepEqual([polled.takeChange(files), polled.takeChange(files), polled.isWatching], [true, true, false]);
});
