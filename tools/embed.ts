// `deno task embed`: writes the modules that list the shipped text, so that a plain checkout needs no build step.
import { join } from "node:path";
import type { EmbeddedKind } from "../src/embedded/index.ts";
import { filesUnder, replaceFile, ROOT } from "./files.ts";

export const EXTENSIONS: Readonly<Record<EmbeddedKind, string>> = {
  functions: ".fish",
  completions: ".fish",
  themes: ".theme",
  prompts: ".fish",
  presets: ".toml",
  docs: ".md",
  web: "",
};
const HEADER = "// Written by `deno task embed`. Do not edit.\n";

/** Where a kind of text lies in the checkout. */
export function folderOf(kind: EmbeddedKind): string {
  return ["themes", "prompts", "presets", "web"].includes(kind) ? `assets/${kind}` : kind;
}

export function namesOf(kind: EmbeddedKind): string[] {
  const extension = EXTENSIONS[kind];
  return filesUnder(join(ROOT, folderOf(kind))).filter((path) => path.endsWith(extension))
    .map((path) => path.slice(0, path.length - extension.length)).sort();
}

function textModule(kind: EmbeddedKind): string {
  const names = namesOf(kind), extension = EXTENSIONS[kind];
  const imports = names.map((name, index) =>
    `import text${index} from ${
      JSON.stringify(`../../../${folderOf(kind)}/${name}${extension}`)
    } with { type: "text" };\n`
  );
  const entries = names.map((name, index) => `  [${JSON.stringify(name)}, text${index}],\n`);
  return `${HEADER}${imports.join("")}\nexport const TEXTS: ReadonlyMap<string, string> = new Map([\n${
    entries.join("")
  }]);\n`;
}

/** What each generated module should hold, by absolute path. */
export function generatedModules(): Map<string, string> {
  const pathOf = (name: string) => join(ROOT, `src/embedded/generated/${name}.ts`);
  const modules = new Map(Object.keys(EXTENSIONS).map((kind) => [pathOf(kind), textModule(kind as EmbeddedKind)]));
  const names = namesOf("functions").map((name) => `  ${JSON.stringify(name)},\n`).join("");
  return modules.set(
    pathOf("function-names"),
    `${HEADER}export const FUNCTION_NAMES: readonly string[] = [\n${names}];\n`,
  );
}

if (import.meta.main) {
  for (const [path, source] of generatedModules()) replaceFile(path, source);
}
