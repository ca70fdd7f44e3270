// A Shoal with flags of its own, started inside a sandbox.
import assert from "node:assert/strict";
import { SHOAL } from "../support/shell.ts";
import { PYTHON, supervised } from "./supervised.ts";

function nested(scratch, outer: string[], inner: string[], script: string) {
  return scratch.run([...outer, "--exec", SHOAL, ...inner, "-c", script]);
}

supervised("an inner sandbox narrows the outer and cannot widen it, and each says what it knows", async (scratch) => {
  const script = "cat in/a.txt secret; touch out/f in/f";
  const narrow = await nested(scratch, ["--allow-read=.", "--allow-write=."], [
    "--allow-run",
    "--allow-read=in",
    "--allow-write=out",
  ], script);
  assert.equal(narrow.stdout, "a\n");
  assert.equal(narrow.stderr.match(/cannot be shown here/g).length, 1);
  const wide = await nested(scratch, ["--allow-read=in", "--allow-write=out"], [
    "--allow-run",
    "--allow-read",
    "--allow-write",
  ], script);
  assert.equal(wide.stdout, "a\n");
  assert.match(wide.stderr, /cat: reading '[^']*secret'/);
  assert.equal(scratch.read("out/f"), "");
  assert.throws(() => scratch.read("in/f"));
});

supervised("the outer supervisor makes no call that the inner sandbox would refuse", async (scratch) => {
  for (const outer of [["--allow-write=new"], ["--allow-write=.", "--deny-write=in"]]) {
    await nested(scratch, outer, ["--allow-run"], "mkdir new");
    assert.throws(() => Deno.statSync(scratch.path("new")));
  }
});

supervised("an inner sandbox that cannot be enforced refuses programs, with the reason", async (scratch) => {
  const cases = [
    [["--allow-read=."], ["--deny-read=secret"], /--deny-write need the supervisor/],
    [["--allow-net"], ["--allow-net=self"], /limiting hosts needs the supervisor/],
    [["--allow-read=.", "--deny-read=in"], [], /cannot be narrowed/],
    [["--allow-net=:1-9"], ["--allow-net=:1"], /cannot be narrowed|needs Linux 6.7/],
  ];
  for (const [outer, inner, reason] of cases) {
    const { stdout, stderr } = await nested(
      scratch,
      outer,
      ["--allow-run", ...inner],
      `echo builtin; ${PYTHON} -c 'print(1)'`,
    );
    assert.equal(stdout, "builtin\n", stderr);
    assert.match(stderr, reason);
  }
});

supervised(
  "an inner Shoal's own start is blamed for nothing, and its programs have the public settings",
  async (scratch) => {
    const script = "confine --allow-run=grep grep -c ^root: /etc/passwd; confine false";
    const { stdout, stderr } = await scratch.run(["--allow-run=grep", "-c", script]);
    assert.deepEqual([stdout, stderr], ["1\n", ""]);
  },
);

supervised(
  "a confined command's refusal is told under its own name, with no notices about the way to it",
  async (scratch) => {
    const { stderr } = await scratch.run(["--allow-run=cat", "-c", "confine cat secret"]);
    assert.match(
      stderr,
      /^cat: secret.*\n.*cannot be shown here.*\nshoal: line 1: 'confine' failed.*\n {2}cat: reading.*\n$/,
    );
  },
);
