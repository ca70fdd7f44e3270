import { join } from "node:path";
import { exists } from "../../tools/files.ts";

/** The path in $FISH, or else the first `fish` on PATH that is not Shoal. */
export function findRealFish(): string | undefined {
  const isReal = (path: string) =>
    new Deno.Command(path, { args: ["--no-config", "-c", "set -q shoal_version"] }).outputSync().code === 1;
  return Deno.env.get("FISH") ??
    Deno.env.get("PATH")?.split(":").map((folder) => join(folder, "fish")).find((path) => exists(path) && isReal(path));
}
