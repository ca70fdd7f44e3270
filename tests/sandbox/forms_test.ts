// The sandbox, with lazily loaded builtins and functions, in each form that Shoal is run in.
import assert from "node:assert/strict";
import { join } from "node:path";
import { BIN, ROOT } from "../support/shell.ts";
import { CAN_CONFINE, project, serve } from "./support.ts";

const FORMS: Record<string, (origin: string) => string> = {
  "source": () => join(ROOT, "mod.ts"),
  "one file": () => join(BIN, "../shoal.js"),
  "one file at a URL": (origin) => `${origin}/shoal.js`,
};

for (const [form, moduleAt] of Object.entries(FORMS)) {
  Deno.test(`the sandbox works from ${form}`, { ignore: !CAN_CONFINE }, async () => {
    using scratch = project();
    const headers = { "content-type": "text/javascript" };
    await using server = serve(() => new Response(Deno.readFileSync(join(BIN, "../shoal.js")), { headers }));
    const deno = ["run", "-Aq", "--no-config", moduleAt(`http://127.0.0.1:${server.addr.port}`)];
    const flags = ["--allow-read=in", "--allow-run=cat", "--timeout=100"];
    const script = "alias show cat; show in/a.txt secret | string upper; math 6 x 7";
    const env: Record<string, string> = form === "source" ? {} : { DENO_DIR: scratch.path("~/cache") };
    const { stdout, status } = await scratch.run([...deno, ...flags, "-c", script], { program: Deno.execPath(), env });
    assert.deepEqual([stdout, status], ["B\nA\n42\n", 0]);
  });
}
