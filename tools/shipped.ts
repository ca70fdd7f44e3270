// The files of a Shoal that brings its own runtime.
import { createHash } from "node:crypto";
import { splitBundle } from "./bundle.ts";
import { CODE_CACHE, LICENSE_FILE } from "./files.ts";
import { runtimeNotice } from "./licenses.ts";
import { buildCodeCache } from "./warm-up.ts";

export interface Shipped {
  readonly files: ReadonlyMap<string, string | Uint8Array>;
  /** Names a folder for this build alone: a running shell loads modules late, and must still find its own. */
  readonly id: string;
}

export async function shippedFiles(): Promise<Shipped> {
  const files = await splitBundle();
  files.set(LICENSE_FILE, files.get(LICENSE_FILE) + runtimeNotice());
  const hash = createHash("sha256").update(JSON.stringify([Deno.version.deno, Deno.build.target, ...files]));
  const withCode = new Map<string, string | Uint8Array>(files).set(CODE_CACHE, await buildCodeCache(files));
  return { files: withCode, id: hash.digest("hex").slice(0, 16) };
}
