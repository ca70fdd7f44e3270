import { Scratch } from "../support/shell.ts";

export const MODULE = new URL("../../mod.ts", import.meta.url).href;

/** Runs code in a process of its own, with the API's exports at hand. */
export async function runModule(code: string, { module = MODULE, ...options } = {}) {
  using scratch = new Scratch();
  const file = scratch.write("main.js", `import { $, exec, run, Shell } from "${module}";\n${code}`);
  return await scratch.run(["run", "-Aq", file], { program: Deno.execPath(), ...options });
}
