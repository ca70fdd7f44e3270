import assert from "node:assert/strict";
import { parse, run } from "../../mod.ts";
import { BIN, Scratch } from "../support/shell.ts";
import { examplesOf, PAGES } from "./manual.ts";

/** These would lead a shell out of its scratch folder. */
const UNSET = Object.fromEntries(
  Object.keys(Deno.env.toObject()).filter((name) => /^(XDG_|GIT_|LC_|LANGUAGE|CDPATH|fish_)/.test(name))
    .map((name) => [name, undefined]),
);

for (const page of PAGES.keys()) {
  const examples = examplesOf(page);
  if (examples.length === 0) continue;
  Deno.test(`the examples in ${page} parse, and print what they show`, async () => {
    for (const { code, output } of examples) {
      assert.deepEqual(parse(code).errors, [], code);
      if (!output) continue;
      using scratch = new Scratch();
      const env = { ...UNSET, ...scratch.env, PATH: `${BIN}:${scratch.env.PATH}` };
      const { stdout, stderr } = await run(code, { cwd: scratch.cwd, env, loadConfig: true });
      assert.deepEqual({ code, stdout, stderr }, { code, stdout: output, stderr: "" });
    }
  });
}
