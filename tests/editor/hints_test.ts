import assert from "node:assert/strict";
import { exists } from "../../tools/files.ts";
import { terminalTest } from "./terminal.ts";

const size = { columns: 100, rows: 24 };

terminalTest("a bash block is shown rewritten, and a key takes it without running it", size, async (t) => {
  const line = "for i in 1 2; do echo $i; done";
  await t.gives(
    `${line}<enter>`,
    `> ${line}\nThat looks like bash. In Shoal it is:\n    for i in 1 2; echo $i; end\n` +
      `Press alt-x to put that in the command line.\n> ${line}‸`,
  );
  await t.gives("<alt-x>", /\n> for i in 1 2; echo \$i; end‸$/);
  await t.gives("<enter>", /end\n1\n2\n> ‸$/);
});

terminalTest("Enter again goes on with an unfinished line, and other open blocks get no hint", size, async (t) => {
  await t.gives("if true; then<enter>", /\n {4}if true\n.*\n> if true; then‸$/);
  await t.gives("<enter>", /\n> if true; then\n +‸$/);
  await t.gives("<ctrl-c><ctrl-l>if true<enter>", /^> if true\n +‸$/);
});

terminalTest("a syntax error keeps its message and the line, and gains the hint", size, async (t) => {
  await t.gives("echo $((1+2))<enter>", /not allowed[^]*\n {4}echo \$\(math "1 \+ 2"\)\n.*\n> echo \$\(\(1\+2\)\)‸$/);
  await t.gives(
    "<ctrl-c>echo ${a:=b}<enter>",
    /For bash's `\$\{name:-fallback\}`, Shoal has: `test -n[^]*\nSee `help from-bash`/,
  );
});

terminalTest("bash's commands get the hint after they fail", size, async (t) => {
  await t.gives("unset A; true<enter>", /\n {4}set -e A; true\n.*\n> ‸$/);
  await t.gives("[[ -d / ]]<enter>", /\n {4}test -d \/\n.*\n> ‸$/);
  await t.gives("echo $status<enter>", /\n127\n> ‸$/);
  await t.gives("export NEWPATH=$NEWPATH:/x >/dev/null<enter>", /\n {4}export NEWPATH="\$NEWPATH:\/x" >\/dev\/null\n/);
  await t.gives("<ctrl-l>function unset; end; unset A<enter>", /^> function unset; end; unset A\n> ‸$/);
});

terminalTest("sourcing a bash script names the file or the option to use", {
  ...size,
  files: { "venv/bin/activate": "A=1\n", "venv/bin/activate.fish": "", "env.sh": "A=1\n", "plain": "false" },
}, async (t) => {
  await t.gives("source venv/bin/activate<enter>", /\n {4}source venv\/bin\/activate\.fish\n/);
  await t.gives(". ./env.sh a<enter>", /\n {4}source --bash \.\/env\.sh a\n/);
  await t.gives("<ctrl-l>source plain<enter>", /^> source plain\n> ‸$/);
});

terminalTest("an unknown command gets the nearest name, which is not run", {
  ...size,
  init: "function deploy; true >deployed; end; function fish_command_not_found; echo unknown; end",
}, async (t) => {
  await t.gives("true | depoly now<enter>", /\nDid you mean `deploy`\? Press alt-x .*\n> ‸$/);
  await t.gives("<alt-x>", /\n> true \| deploy now‸$/);
  assert.ok(!exists(t.scratch.path("deployed")));
  await t.gives("<ctrl-c>sl<enter>", /\nDid you mean `ls`\?.*\n> ‸$/);
  await t.gives("<ctrl-l>qqzzqq<enter>", /^> qqzzqq\nunknown\n> ‸$/);
  await t.gives("<alt-x>x", /\n> x‸$/);
});
