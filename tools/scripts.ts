// Turns the bundler's modules into scripts for loader.ts. A script loads at once, where Deno takes milliseconds over
// each `import()`, and its compiled code can be kept.
import { createHash } from "node:crypto";
import { LOAD, READ } from "../src/boot/script-format.ts";

const IMPORT = /import(?:\{([^}]*)\}from)?"\.\/([\w.-]+)";/y;
const EXPORT = /export\{([^}]*)\};?\s*$/;
const LATE_IMPORT = /\bimport\(["`]\.\/([\w.-]+)["`]\)/g;

/** Imported values are copied, so a module must not export a variable that changes, nor import in a circle. */
export function asScript(module: string): string {
  let head = "", start = 0;
  for (let match; (IMPORT.lastIndex = start, match = IMPORT.exec(module)); start += match[0].length) {
    head += `${match[1] ? `const{${match[1].replaceAll(" as ", ":")}}=` : ""}${LOAD}("${match[2]}");`;
  }
  const body = head + module.slice(start)
    .replace(EXPORT, (_, names: string) => `;return{${names.replace(/([\w$]+) as ([\w$]+)/g, "$2:$1")}}`)
    .replace(LATE_IMPORT, (_, name: string) => `Promise.resolve("${name}").then(${LOAD})`);
  // This throws if any module syntax is left.
  new Function(body);
  return withHash(`(function(${LOAD},${READ}){"use strict";${body}})`);
}

/** `scripts` are as `asScript` made them, by name. */
export function asKit(scripts: ReadonlyMap<string, string>): string {
  const entries = [...scripts].map(([name, script]) => `"${name}":${script.slice(script.indexOf("\n"))}`);
  return withHash(`({${entries.join(",")}})`);
}

function withHash(expression: string): string {
  return `//${createHash("sha256").update(expression).digest("hex").slice(0, 16)}\n${expression}`;
}

/** Throws if the modules, given with what each imports, import in a circle. */
export function checkOrder(imports: ReadonlyMap<string, readonly string[]>): void {
  const sound = new Set<string>();
  const visit = (name: string, above: readonly string[]): void => {
    if (above.includes(name)) throw new Error(`the bundle imports in a circle: ${[...above, name].join(", ")}`);
    if (!sound.has(name)) { for (const next of imports.get(name)!) visit(next, [...above, name]); }
    sound.add(name);
  };
  for (const name of imports.keys()) visit(name, []);
}
