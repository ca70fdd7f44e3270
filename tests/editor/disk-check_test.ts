import assert from "node:assert/strict";
import { DiskCheck } from "../../src/editor/loop/disk-check.ts";

Deno.test("a line may use the disk only once all of its paths have answered", async () => {
  const asked = [];
  const probe = (path) => {
    asked.push(path);
    return path.startsWith("/home/me/dead") ? new Promise(() => {}) : Promise.resolve();
  };
  const task = { folder: { files: { probe } }, text: () => "/home/me", values: () => ["/bin"] };
  const disk = new DiskCheck(() => {});
  const settled = async (line) => {
    disk.ask(task, line);
    await new Promise((resolve) => setTimeout(resolve));
    return disk.ask(task, line);
  };
  assert.equal(disk.ask(task, "ls 'a b'"), false);
  assert.equal(await settled("ls 'a b'"), true);
  assert.deepEqual(asked.splice(0), [".", "/bin", "ls", "a b"]);

  assert.equal(await settled("ls ~/dead/x"), false);
  assert.equal(await settled("ls ~/dead/xy"), false);
  assert.deepEqual(asked, ["/home/me/dead"]);
  assert.equal(disk.holdsUp(task, "cat $HOME/dead/z"), true);
  assert.equal(await settled("ls ~/alive"), true);
});
