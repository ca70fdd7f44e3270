// Turns the source into minified ASCII modules. Deno charges for every module and every byte that it loads, so what
// most scripts need is one module and the rest stays out of sight until it is imported.
import { isBuiltin } from "node:module";
import { join, relative } from "node:path";
import { type OutputChunk, type OutputOptions, type Plugin, rolldown } from "npm:rolldown@1.5.1";
import { generatedModules } from "./embed.ts";
import { ROOT } from "./files.ts";
import { dependencyOf, resolvePackage } from "./packages.ts";

/** The module of a split bundle that exports `main`. */
export const MAIN_MODULE = "main.mjs";

/** These modules and their static imports make up the first module loaded. */
const COMMON_PATH = [
  /^src\/cli\/main\.ts$/,
  /^src\/builtins\/(set|echo|test|count|contains|true|false|return|function|source|status)\.ts$/,
];

/** Resolves `npm:` specifiers as Deno does, and loads shipped text as strings. */
function denoModules(): Plugin {
  const generated = generatedModules();
  const texts = new Set<string>();
  return {
    name: "deno-modules",
    async resolveId(specifier, importer) {
      if (specifier.startsWith("npm:")) return await resolvePackage(specifier);
      if (importer && /^[@a-z][^:]*$/.test(specifier)) return await resolvePackage(dependencyOf(importer, specifier));
      if (!importer || !generated.has(importer)) return null;
      const id = `${join(importer, "..", specifier)}?text`;
      texts.add(id);
      return id;
    },
    load(id) {
      if (texts.has(id)) return { code: Deno.readTextFileSync(id.slice(0, -"?text".length)), moduleType: "text" };
      return generated.get(id)?.replaceAll(' with { type: "text" }', "");
    },
  };
}

async function generate(output: OutputOptions): Promise<OutputChunk[]> {
  const build = await rolldown({
    input: { main: join(ROOT, "src/cli/main.ts") },
    cwd: ROOT,
    platform: "neutral",
    external: (id) => id.startsWith("node:") || isBuiltin(id),
    preserveEntrySignatures: "allow-extension",
    tsconfig: false,
    plugins: [denoModules()],
    onLog(level, log) {
      if (log.code === "UNRESOLVED_IMPORT") throw new Error(log.message);
      if (level === "warn" && !/INEFFECTIVE_DYNAMIC_IMPORT|PLUGIN_TIMINGS/.test(log.code ?? "")) {
        console.warn(log.message);
      }
    },
  });
  const result = await build.generate({ format: "esm", minify: true, comments: false, charset: "ascii", ...output });
  await build.close();
  return result.output.filter((file) => file.type === "chunk");
}

/** Deno loads the target of a literal `import()` at start-up, whether it runs or not. */
function hideDynamicImports(chunk: OutputChunk): string {
  return chunk.code.replace(/\bimport\((["`](?:\.\/[\w.-]+\.mjs|node:[\w/]+)["`])\)/g, "import(String($1))");
}

/** The program as modules, by file name. */
export async function splitBundle(): Promise<Map<string, string>> {
  const isCommon = (id: string) => COMMON_PATH.some((pattern) => pattern.test(relative(ROOT, id)));
  const chunks = await generate({
    entryFileNames: "[name].mjs",
    chunkFileNames: "[name].mjs",
    codeSplitting: { groups: [{ name: "main", test: isCommon }] },
  });
  return new Map(chunks.map((chunk) => [chunk.fileName, hideDynamicImports(chunk)]));
}
