// The environment variables by which a launcher speaks to the runtime and to launch.ts.

/** Unless these are 1, the runtime asks the network for a newer self, and puts a `node` of its own on PATH. */
export const RUNTIME_SWITCHES: readonly string[] = ["DENO_NO_UPDATE_CHECK", "DENO_DISABLE_NODE_SHIM"];
export const NAME_VARIABLE = "_SHOAL_NAME";
export const PATH_VARIABLE = "_SHOAL_PATH";

/** Holds the user's own value of a switch; short, because a `#!` line is. */
export function savedName(index: number): string {
  return `_S${index}`;
}
