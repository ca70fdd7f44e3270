// The environment variables by which a launcher speaks to the runtime and to launch.ts.

/** Unless these are on, the runtime asks the network for a newer self, and puts a `node` of its own on PATH. */
export const RUNTIME_SWITCHES: readonly string[] = ["DENO_NO_UPDATE_CHECK", "DENO_DISABLE_NODE_SHIM"];
/** Spelled so that it can be told from a user's own value. */
export const SWITCH_ON = "yEs";

export const LAUNCH_VARIABLES = {
  /** argv[0]. */
  name: "_SHOAL_NAME",
  path: "_SHOAL_PATH",
  /**
   * A digit for each descriptor that was opened only to keep the runtime from taking it. One past "9" is the working
   * folder, which has been deleted: the runtime would refuse to start there.
   */
  placeholders: "_SHOAL_FDS",
  /** HOME, when it is not a folder: the runtime would refuse to start, for want of a readable .npmrc in it. */
  home: "_OME",
} as const;

/** Where a script launcher keeps the user's own value of a switch; short, because a `#!` line is. */
export function savedName(index: number): string {
  return `_S${index}`;
}

/** Reads a variable, and takes it out of the environment. */
export function take(variable: string): string | undefined {
  try {
    return Deno.env.get(variable);
  } catch {
    return undefined; // It is not UTF-8.
  } finally {
    Deno.env.delete(variable);
  }
}
