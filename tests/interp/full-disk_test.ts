import assert from "node:assert/strict";
import { which } from "../support/needs.ts";
import { HOSTS, Scratch, SHOAL } from "../support/shell.ts";

const PRIVATE_MOUNTS = ["--user", "--map-root-user", "--mount"];
const canMount = which("unshare") !== undefined &&
  new Deno.Command("unshare", { args: [...PRIVATE_MOUNTS, "mount", "-t", "tmpfs", "none", "/mnt"] }).outputSync()
    .success;

for (const host of HOSTS) {
  const name = `a full file system does not replace good data (${host} host; needs to mount one)`;
  Deno.test(name, { ignore: !canMount }, async () => {
    using scratch = new Scratch();
    const script = `echo good >real
      function gen; for i in (seq 3000); echo line $i of the report; end; end
      gen >tmp; and mv tmp real
      string repeat -n 100000 x >tmp; and mv tmp real
      cat real`;
    const mount = 'mkdir small && mount -t tmpfs -o size=16k none small && cd small && exec "$0" -N -c "$1"';
    const args = [...PRIVATE_MOUNTS, "sh", "-c", mount, SHOAL, script];
    const { stdout, stderr } = await scratch.run(args, { program: "unshare", host });
    assert.equal(stdout, "good\n");
    assert.match(stderr, /^write: No space left on device/);
  });
}
