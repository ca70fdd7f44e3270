import assert from "node:assert/strict";
import { join } from "node:path";
import { filesUnder } from "../../tools/files.ts";
import { HAS_NATIVE_LAUNCHER } from "../../tools/launcher.ts";
import { ROOT, Scratch } from "../support/shell.ts";
import { assertPassesThrough, runTask, smoke } from "./shipping.ts";

/** Clones a repository made of the working tree, so that changes not yet committed are tested too. */
async function cloneTo(scratch, folder) {
  const script = `git init -q origin && cd origin &&
    git --work-tree="$0" add -A && git -c user.name=test -c user.email=test@example.org commit -qm all &&
    git clone -q "file://$PWD" "$1"`;
  const { status, stderr } = await scratch.run(["-c", script, ROOT, folder], { program: "/bin/sh" });
  assert.equal(status, 0, stderr);
}

Deno.test("an install from a git URL", async (test) => {
  using scratch = new Scratch();
  const [root, clone] = [scratch.path("it's here"), scratch.path("clone")];
  const program = join(root, "bin/shoal");
  const task = (...args) => runTask(scratch, args, { cwd: clone, env: { DENO_INSTALL_ROOT: root } });
  await cloneTo(scratch, clone);

  await test.step("never replaces a real fish", async () => {
    const fish = scratch.write("it's here/bin/fish", "real");
    const { status, stderr } = await task("install", "--fish");
    assert.deepEqual([status, filesUnder(root), Deno.readTextFileSync(fish)], [1, ["bin/fish"], "real"]);
    assert.match(stderr, /bin\/fish exists and was not installed by Shoal/);
    Deno.removeSync(fish);
  });

  await test.step("can be repeated, and is whole with the clone gone", async () => {
    for (const args of [[], ["--fish"]]) assert.equal((await task("install", ...args)).stderr, "");
    Deno.removeSync(clone, { recursive: true });
    await smoke(scratch, [program], { DENO_DIR: scratch.path("empty") });
    assert.match(Deno.readTextFileSync(join(root, "share/man/man1/shoal.1")), /^\.TH SHOAL 1[^]*\\-\\-allow\\-read/);
  });

  await test.step("keeps fish's names in a folder of its own, and puts that first at the prompt", async () => {
    const names = join(root, "lib/shoal/bin");
    const { stdout } = await scratch.run(["-ic", "command -v fish; fish -v"], { program: join(names, "fish") });
    assert.match(stdout.replace(names, "names"), /^names\/fish\nfish, version/);
  });

  await test.step("passes everything through", () => assertPassesThrough(scratch, program));

  await test.step("serves in a #! line and under fish's names", async () => {
    const script = scratch.write("script", "#!/usr/bin/env shoal\necho 'a|b' | command fish_indent", 0o755);
    const env = { PATH: `${root}/bin:/usr/bin:/bin` };
    assert.equal((await scratch.run([], { program: script, env })).stdout, "a | b\n");
  });

  await test.step({
    name: "is a login shell when its name starts with a dash",
    ignore: !HAS_NATIVE_LAUNCHER,
    async fn() {
      const script = `for name in -shoal shoal; do (exec -a $name "$0" -c 'status is-login; echo $status'); done`;
      assert.equal((await scratch.run(["-c", script, program], { program: "bash" })).stdout, "0\n1\n");
    },
  });

  await test.step("can be undone, leaving what is not its own", async () => {
    Deno.removeSync(join(root, "bin/fish"));
    scratch.write("it's here/bin/fish", "real");
    assert.equal((await runTask(scratch, ["uninstall"], { env: { DENO_INSTALL_ROOT: root } })).status, 0);
    assert.deepEqual(filesUnder(root), ["bin/fish"]);
  });
});
