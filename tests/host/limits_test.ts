import assert from "node:assert/strict";
import { CAN_CONFINE } from "../sandbox/support.ts";
import { runShell } from "../support/shell.ts";

const SCRIPT = `set show 'echo $0 $(ulimit -Sn) $(ulimit -Hn) $(ulimit -t) $(umask)'
  ulimit -n 200; ulimit -t 50; umask 027; sh -c $show
  ulimit -Sn 100; umask 077; sh -c $show`;

for (const flags of [[], ["--allow-run=sh"]]) {
  const ignore = flags.length > 0 ? !CAN_CONFINE : Deno.build.os !== "linux";
  Deno.test(`ulimit and umask bind programs${flags.length > 0 ? " in a sandbox" : ""}`, { ignore }, async () => {
    const { stdout, stderr } = await runShell([...flags, "--no-config", "-c", SCRIPT]);
    assert.equal(stdout + stderr, "sh 200 200 50 0027\nsh 100 200 50 0077\n");
  });
}
