import assert from "node:assert/strict";
import { join } from "node:path";
import { exists } from "../../tools/files.ts";
import { ROOT, Scratch } from "../support/shell.ts";
import { smoke, taskEnvironment } from "./shipping.ts";

/** Serves files as a plain host does, with no help in telling their types. */
function serve(isServed) {
  return Deno.serve({ hostname: "127.0.0.1", port: 0, onListen() {} }, async ({ url }) => {
    const path = decodeURIComponent(new URL(url).pathname);
    if (!isServed(path) || !exists(join(ROOT, path))) return new Response("", { status: 404 });
    return new Response(await Deno.readFile(join(ROOT, path)), { headers: { "content-type": "text/plain" } });
  });
}

const FORMS = {
  "/mod.ts": (path) => !path.startsWith("/dist/"),
  "/dist/shoal.js": (path) => /^\/dist\/shoal\.(js|d\.ts)$/.test(path),
};

for (const [entry, isServed] of Object.entries(FORMS)) {
  Deno.test(`${entry} runs and can be imported from a URL`, async () => {
    using scratch = new Scratch();
    await using server = serve(isServed);
    const url = `http://127.0.0.1:${server.addr.port}${entry}`;
    // A cache of its own, since a port may come round again; only the npm packages are shared.
    const env = { ...taskEnvironment(), DENO_DIR: scratch.path("deno") };
    Deno.mkdirSync(env.DENO_DIR);
    if (entry === "/mod.ts") Deno.symlinkSync(join(scratch.env.DENO_DIR, "npm"), join(env.DENO_DIR, "npm"));
    await smoke(scratch, [Deno.execPath(), "run", "-Aq", url], env);

    const user = scratch.write("user.ts", `import { Shell } from "${url}"; console.log(typeof Shell);`);
    const { stdout, stderr } = await scratch.run(["run", "-Aq", user], { program: Deno.execPath(), env });
    assert.equal(stdout + stderr, "function\n");
  });
}
