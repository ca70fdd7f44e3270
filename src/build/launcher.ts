// The small executable files that start the bundle under each of its names.
import { pathToFileURL } from "node:url";

export const PROGRAM_NAMES: readonly string[] = ["shoal", "fish", "fish_indent", "fish_key_reader"];

/** Linux reads no more of a `#!` line. */
const LONGEST_FIRST_LINE = 255;

/** Unless these are 1, the runtime asks the network for a newer self, and puts a `node` of its own on PATH. */
const RUNTIME_SWITCHES = ["DENO_NO_UPDATE_CHECK", "DENO_DISABLE_NODE_SHIM"];
const RUNTIME_ARGUMENTS = "run -Aq --no-config --ext=mjs";

function quoteForEnv(word: string): string {
  return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replace(/['\\]/g, "\\$&")}'`;
}

function firstLine(runtime: string): string {
  const saved = RUNTIME_SWITCHES.map((name, index) => `_S${index}=\${${name}}`);
  const switches = RUNTIME_SWITCHES.map((name) => `${name}=1`);
  const line = [[...saved, ...switches], switches]
    .map((settings) => `#!/usr/bin/env -S ${settings.join(" ")} ${quoteForEnv(runtime)} ${RUNTIME_ARGUMENTS}`)
    .find((line) => new TextEncoder().encode(line).length <= LONGEST_FIRST_LINE);
  if (!line) throw new Error(`the path of Deno is too long for a #! line: ${runtime}`);
  return line;
}

/** A script that runs `mainModule` on the Deno at `runtime`, with the arguments and environment that it was given. */
export function launcherScript(runtime: string, mainModule: string, name: string): string {
  return `${firstLine(runtime)}
import { main } from ${JSON.stringify(pathToFileURL(mainModule).href)};
${JSON.stringify(RUNTIME_SWITCHES)}.forEach((name, index) => {
  const saved = Deno.env.get("_S" + index);
  Deno.env.delete("_S" + index);
  if (saved) Deno.env.set(name, saved);
  else Deno.env.delete(name);
});
main({ name: ${JSON.stringify(name)}, path: import.meta.filename });
`;
}
