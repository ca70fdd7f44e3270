// A launcher renames the variables that Deno would act on, such as NODE_OPTIONS and HOME, and adds some of its own.
// They stay so for the life of the process, because Deno reads some of them late. The shell sees the originals.

const OWN_PREFIX = "_SHOAL_";
/** In front of the name of each variable that was renamed. */
export const RENAMED = `${OWN_PREFIX}ENV_`;

/** What a launcher tells the program. */
export const LAUNCH_VARIABLES = {
  /** argv[0]. */
  name: "_SHOAL_NAME",
  /** The launcher's own file. Every launcher sets this. */
  path: "_SHOAL_PATH",
  /** The folder that holds fish's names, if the install has one. */
  names: "_SHOAL_NAMES",
  /** The soft limit on open files, before Deno raised it. */
  openFiles: "_SHOAL_OPEN_FILES",
  /** A digit for each descriptor that was opened only to keep Deno from taking it. */
  placeholders: "_SHOAL_PLACEHOLDERS",
  /** A descriptor for the working folder, if that has no path and so had to be left. */
  folder: "_SHOAL_FOLDER",
  /** Set while the code cache is being built. */
  warmUp: "_SHOAL_WARM_UP",
} as const;

function isLaunchers(name: string): boolean {
  return name.startsWith(OWN_PREFIX) || name.startsWith("DENO_") || name === "HOME" || name === "GLIBC_TUNABLES";
}

/** The environment that the user gave, from that of the process. */
export function usersEnvironment(variables: ReadonlyMap<string, string>): ReadonlyMap<string, string> {
  if (!variables.has(LAUNCH_VARIABLES.path)) return variables;
  const given = new Map<string, string>();
  for (const [name, value] of variables) {
    if (name.startsWith(RENAMED)) given.set(name.slice(RENAMED.length), value);
    else if (!isLaunchers(name)) given.set(name, value);
  }
  return given;
}
