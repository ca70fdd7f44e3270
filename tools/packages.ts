// Finds npm packages in Deno's cache, which has no node_modules folders for a bundler to search.
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { exists } from "./files.ts";

export interface Package {
  readonly folder: string;
  readonly name: string;
  readonly version: string;
  readonly license?: string;
  readonly dependencies?: Record<string, string>;
}

/** The file behind an `npm:` specifier. */
export async function resolvePackage(specifier: string): Promise<string> {
  // Importing downloads the package if need be; only then is it sure to resolve to a file.
  await import(specifier);
  return fileURLToPath(import.meta.resolve(specifier));
}

/** The package that a file belongs to, if any. */
export function packageOf(file: string): Package | undefined {
  for (let folder = dirname(file); folder !== dirname(folder); folder = dirname(folder)) {
    const path = join(folder, "package.json");
    const manifest = exists(path) && JSON.parse(Deno.readTextFileSync(path));
    if (manifest?.name) return { ...manifest, folder };
  }
}

/** The `npm:` specifier for a bare import inside a package. */
export function dependencyOf(importer: string, specifier: string): string {
  const [, name, subpath] = /^((?:@[^/]+\/)?[^/]+)(.*)$/.exec(specifier)!;
  const range = packageOf(importer)?.dependencies?.[name];
  if (!range) throw new Error(`${importer} imports ${specifier}, which it does not declare`);
  return `npm:${name}@${range}${subpath}`;
}
