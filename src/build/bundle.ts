// Turns the source into minified ASCII modules. Deno charges for every module and every byte that it loads, so what
// most scripts need is one module and the rest stays out of sight until it is imported.
import { isBuiltin } from "node:module";
import { join } from "node:path";
import { type OutputChunk, type OutputOptions, type Plugin, rolldown } from "npm:rolldown@1.5.1";
import { generatedModules } from "./embed.ts";
import { LICENSE_FILE, ROOT } from "./files.ts";
import { licenses } from "./licenses.ts";
import { dependencyOf, resolvePackage } from "./packages.ts";

const EMBEDDED_TEXT = /\/embedded\/generated\/(?!function-names)/;

/** Resolves `npm:` specifiers as Deno does, and loads shipped text as strings. */
function denoModules(): Plugin {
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
      handler: (id) =>
        generated.get(id)?.replace(/^import (\w+) from (".*") with .*/gm, (_, name: string, path: string) => {
          return `const ${name} = ${JSON.stringify(Deno.readTextFileSync(join(id, "..", JSON.parse(path))))};`;
        }),
    },
  };
}

async function generate(entry: string, output: OutputOptions): Promise<OutputChunk[]> {
  const build = await rolldown({
    input: { main: join(ROOT, entry) },
    cwd: ROOT,
    preserveEntrySignatures: "allow-extension",
    platform: "neutral",
    resolve: { mainFields: ["module", "main"] },
    tsconfig: false,
    plugins: [denoModules()],
    onLog(level, { code = "", message }) {
      if (code === "UNRESOLVED_IMPORT") throw new Error(message);
      if (level === "warn" && !/INEFFECTIVE_DYNAMIC_IMPORT|TIMINGS/.test(code)) console.warn(message);
    },
  });
  const result = await build.generate({ format: "esm", minify: true, comments: false, charset: "ascii", ...output });
  await build.close();
  return result.output.filter((file) => file.type === "chunk");
}

/** Deno loads the target of a literal `import()` at start-up, whether it runs or not. */
function hideDynamicImports({ code, moduleIds }: OutputChunk): string {
  if (moduleIds.some((id) => EMBEDDED_TEXT.test(id))) return code;
  return code.replace(/\bimport\((["`](?:\.\/[\w.-]+\.mjs|node:[\w/]+)["`])\)/g, "import(String($1))");
}

/** The program as modules, and their licences, by file name. */
export async function splitBundle(): Promise<Map<string, string>> {
  const chunks = await generate("src/build/launch.ts", {
    entryFileNames: "[name].mjs",
    chunkFileNames: "[name].mjs",
  });
  const files = new Map(chunks.map((chunk) => [chunk.fileName, hideDynamicImports(chunk)]));
  return files.set(LICENSE_FILE, licenses(chunks.flatMap((chunk) => chunk.moduleIds)));
}

/** mod.ts as one module, with the licences at its end. */
export async function singleBundle(): Promise<string> {
  const [{ code, moduleIds }] = await generate("mod.ts", { codeSplitting: false });
  const notices = licenses(moduleIds).replaceAll("*/", "* /").replace(/[^\0-\x7f]/g, "?");
  return `${code}\n/*!\n${notices}*/\n`;
}
