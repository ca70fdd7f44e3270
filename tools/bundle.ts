// Turns the source into minified ASCII code. Deno charges for every byte that it loads, so what most scripts need is
// one piece and the rest stays out of sight until it is imported.
import { isBuiltin } from "node:module";
import { basename, join } from "node:path";
import { type OutputChunk, type OutputOptions, type Plugin, rolldown } from "npm:rolldown@1.5.1";
import type { EmbeddedKind } from "../src/embedded/index.ts";
import { EXTENSIONS, folderOf, generatedModules, namesOf } from "./embed.ts";
import { LICENSE_FILE, MAIN_MODULE, ROOT } from "./files.ts";
import { licenses } from "./licenses.ts";
import { dependencyOf, resolvePackage } from "./packages.ts";
import { GROUPS, piecesInKit } from "./pieces.ts";
import { requireRuntime } from "../src/boot/runtime-version.ts";
import { KITS, READ } from "../src/boot/script-format.ts";
import { asKit, asScript, checkOrder } from "./scripts.ts";

/** Rewrites a generated module that imports shipped text. */
type TextLoader = (source: string, id: string) => string;

export const withTextsInside: TextLoader = (source, id) =>
  source.replace(/^import (\w+) from (".*") with .*/gm, (_, name: string, path: string) => {
    return `const ${name} = ${JSON.stringify(Deno.readTextFileSync(join(id, "..", JSON.parse(path))))};`;
  });

const withTextsBeside: TextLoader = (source, id) => {
  const kind = basename(id, ".ts") as EmbeddedKind;
  if (!Object.hasOwn(EXTENSIONS, kind)) return source;
  return `const names = ${JSON.stringify(namesOf(kind))};
    export const TEXTS = {
      keys: () => names,
      get: (name) => names.includes(name) ? ${READ}("${kind}/" + name + "${EXTENSIONS[kind]}") : undefined,
    };`;
};

/** Resolves `npm:` specifiers as Deno does, and loads shipped text. */
function denoModules(loadTexts: TextLoader): Plugin {
  const generated = generatedModules();
  return {
    name: "deno-modules",
    resolveId: {
      filter: { id: { exclude: /^\.\.?\/.*\.ts$/ } },
      handler(specifier, importer) {
        if (isBuiltin(specifier)) return { id: specifier.replace(/^(node:)?/, "node:"), external: true };
        if (specifier.startsWith("npm:")) return resolvePackage(specifier);
        if (importer && /^[@a-z][^:]*$/.test(specifier)) return resolvePackage(dependencyOf(importer, specifier));
      },
    },
    load: {
      filter: { id: /\/embedded\/generated\// },
      handler: (id) => generated.has(id) ? loadTexts(generated.get(id)!, id) : undefined,
    },
  };
}

async function generate(entry: string, output: OutputOptions, loadTexts = withTextsInside): Promise<OutputChunk[]> {
  const build = await rolldown({
    input: { main: join(ROOT, entry) },
    cwd: ROOT,
    preserveEntrySignatures: "allow-extension",
    platform: "neutral",
    resolve: { mainFields: ["module", "main"] },
    tsconfig: false,
    // Fields set in the constructor spare V8 a function for each class.
    transform: {
      assumptions: { setPublicClassFields: true },
      typescript: { removeClassFieldsWithoutInitializer: true },
    },
    plugins: [denoModules(loadTexts)],
    onLog(level, { code = "", message }) {
      if (code === "UNRESOLVED_IMPORT") throw new Error(message);
      if (level === "warn" && !/INEFFECTIVE_DYNAMIC_IMPORT|TIMINGS/.test(code)) console.warn(message);
    },
  });
  const result = await build.generate({ format: "esm", minify: true, comments: false, charset: "ascii", ...output });
  await build.close();
  return result.output.filter((file) => file.type === "chunk");
}

/** The program as a loader with its scripts, shipped text and licences, by path. */
export async function splitBundle(): Promise<Map<string, string>> {
  const names = { entryFileNames: "[name].js", chunkFileNames: "[name].js", codeSplitting: { groups: GROUPS } };
  const [[loader], chunks] = await Promise.all([
    generate("src/boot/loader.ts", {}),
    generate("src/boot/launch.ts", names, withTextsBeside),
  ]);
  checkOrder(new Map(chunks.map(({ fileName, imports }) => [fileName, imports])));
  const files = new Map(chunks.map(({ fileName, code }) => [fileName, asScript(code)]));
  for (const kit of Object.keys(KITS) as (keyof typeof KITS)[]) {
    files.set(KITS[kit], asKit(new Map([...piecesInKit(kit, chunks)].map((name) => [name, files.get(name)!]))));
  }
  for (const kind of Object.keys(EXTENSIONS) as EmbeddedKind[]) {
    for (const name of namesOf(kind).map((name) => name + EXTENSIONS[kind])) {
      files.set(`${kind}/${name}`, Deno.readTextFileSync(join(ROOT, folderOf(kind), name)));
    }
  }
  return files.set(MAIN_MODULE, loader.code).set(
    LICENSE_FILE,
    licenses(chunks.flatMap((chunk) => chunk.moduleIds)),
  );
}

/** mod.ts as one module, with the licences at its end. */
export async function singleBundle(): Promise<string> {
  const [{ code, moduleIds }] = await generate("mod.ts", { codeSplitting: false });
  const notices = licenses(moduleIds).replaceAll("*/", "* /").replace(/[^\0-\x7f]/g, "?");
  return `// @ts-self-types="./shoal.d.ts"\nif (import.meta.main) (${requireRuntime})();\n${code}\n/*!\n${notices}*/\n`;
}
