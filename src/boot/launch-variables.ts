// The environment variables by which a launcher speaks to the runtime and to launch.ts.

/** Unless these are on, the runtime asks the network for a newer self, and puts a `node` of its own on PATH. */
export const RUNTIME_SWITCHES: readonly string[] = ["DENO_NO_UPDATE_CHECK", "DENO_DISABLE_NODE_SHIM"];
/** Spelled so that it can be told from a user's own value. */
export const SWITCH_ON = "yEs";

/**
 * Has glibc grow its heap in large steps and use freed memory again, since fresh pages are slow to come. The native
 * launcher sets it after any value of the user's, and glibc reads both. Huge pages would save a little more, but in a
 * virtual machine that gives idle memory back, each can take 4 ms.
 */
export const HEAP_TUNING = {
  variable: "GLIBC_TUNABLES",
  value: "glibc.malloc.top_pad=4194304:glibc.malloc.mmap_threshold=16777216:glibc.malloc.trim_threshold=25165824",
} as const;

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
