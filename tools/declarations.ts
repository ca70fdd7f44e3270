// The types of mod.ts as one file, to lie beside shoal.js.
import { join } from "node:path";
import { isolatedDeclarationSync } from "npm:rolldown@1.5.1/experimental";
import { ROOT } from "./files.ts";

const LINK = /^(?:import|export) [^;(]*? from "(\.[^"]+)";\n/gm;

function declarationsOf(path: string): string {
  const { code, errors } = isolatedDeclarationSync(path, Deno.readTextFileSync(path));
  if (errors.length > 0) throw new Error(`${path}: ${errors[0].message}`);
  return code;
}

/** The modules that the API's types reach are joined end to end, so their names must differ. */
export function singleDeclarations(): string {
  const entry = join(ROOT, "mod.ts"), paths = new Set([entry]);
  let joined = "";
  for (const path of paths) {
    const code = declarationsOf(path);
    for (const [, specifier] of code.matchAll(LINK)) paths.add(join(path, "..", specifier));
    joined += path === entry
      ? code.replace(/ from "\.[^"]+";$/gm, ";")
      : code.replace(LINK, "").replace(/^export (\{\};\n)?/gm, "");
  }
  return joined;
}
