import assert from "node:assert/strict";
import { exists } from "../../tools/files.ts";
import { packedArchive, packedFile } from "../../tools/pack.ts";
import { portableLauncher } from "../../tools/portable-launcher.ts";
import { which } from "../support/needs.ts";
import { Scratch, waitFor } from "../support/shell.ts";
import { assertPassesThrough, smoke } from "./shipping.ts";

Deno.test("the packed file", async (test) => {
  using scratch = new Scratch();
  const archive = await packedArchive();
  const program = scratch.write("a b/shoal", packedFile(archive), 0o755);
  const greet = async (env, path = program) => {
    const { stdout, stderr } = await scratch.run(["-N", "-c", "echo hello"], { program: path, env });
    return stdout + stderr;
  };
  const cache = scratch.path("~/.cache/shoal");
  const cached = () => exists(cache) ? [...Deno.readDirSync(cache)].map(({ name }) => name) : [];

  await test.step("recovers from being killed as it unpacks, while copies start together", async () => {
    const child = scratch.spawn([program, "-c", "true"], { program: "setsid" });
    await waitFor("unpacking to start", () => cached().length > 0);
    await scratch.run(["-c", `kill -KILL -${child.pid}`], { program: "/bin/sh" });
    await child.stdin.close();
    await child.output();
    const bare = { PATH: "/nowhere" };
    assert.deepEqual(await Promise.all([greet(bare), greet(bare), greet(bare)]), ["hello\n", "hello\n", "hello\n"]);
    assert.equal(cached().filter((name) => !name.startsWith("unpacking.")).length, 1);
    assert.equal(Deno.statSync(cache).mode & 0o777, 0o700);
  });

  await test.step("passes everything through", () => assertPassesThrough(scratch, program));
  await test.step("is whole", () => smoke(scratch, [program]));

  await test.step("passes all but odd variables through with the sh launcher", () => {
    return assertPassesThrough(scratch, scratch.write("portable", packedFile(archive, portableLauncher), 0o755), false);
  });

  await test.step("answers to the name of a link", async () => {
    Deno.symlinkSync(program, scratch.path("fish_indent"));
    assert.equal((await scratch.run([], { program: scratch.path("fish_indent"), stdin: "a|b" })).stdout, "a | b\n");
  });

  await test.step("unpacks into TMPDIR when HOME cannot be written", async () => {
    assert.equal(await greet({ HOME: "/dev/null" }), "hello\n");
    assert.ok(exists(`${scratch.env.TMPDIR}/shoal-${Deno.uid()}`));
  });

  const mounting = (script) => scratch.run(["-rm", "sh", "-ec", script, program], { program: "unshare" });
  await test.step({
    name: "leaves a noexec cache folder alone",
    ignore: !which("unshare") || (await mounting("true")).status !== 0,
    async fn() {
      const result = await mounting(`mkdir noexec; mount -t tmpfs -o noexec none noexec
        export XDG_CACHE_HOME=$PWD/noexec TMPDIR=$PWD
        "$0" -N -c 'echo hello'; ls noexec/shoal; rmdir noexec/shoal; "$0" -N -c 'echo again'; ls noexec`);
      assert.equal(result.stdout + result.stderr, "hello\nagain\n");
    },
  });

  await test.step("says so when it is cut short", async () => {
    const cut = scratch.write("cut", packedFile({ ...archive, id: "other" }).subarray(0, 100_000), 0o755);
    assert.match(await greet({}, cut), /^shoal: cannot unpack into .*\n$/);
  });
});
