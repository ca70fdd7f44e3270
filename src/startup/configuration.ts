// Finds the user's folders, opens the universal variables, and reads the configuration in fish's order.
import { HostError } from "../host/host.ts";
import { SIGNALS } from "../host/signals.ts";
import { msg } from "../i18n/message.ts";
import { sourceFile } from "../interp/compile/evaluate.ts";
import type { Shell } from "../interp/runtime/shell.ts";
import { joinValues } from "../interp/state/variables.ts";
import { makeFolders } from "../store/folders.ts";
import type { StorePlaces } from "../store/places.ts";
import { openUniversalStore } from "../store/universal.ts";
import { compareNaturally } from "../text/order.ts";
import { withoutLastSlashes } from "../text/paths.ts";
import { applyUserPaths, setGlobal } from "./variables.ts";

const BASES = {
  data: { variable: "XDG_DATA_HOME", usual: ".local/share", holds: msg("can not save history") },
  config: {
    variable: "XDG_CONFIG_HOME",
    usual: ".config",
    holds: msg("can not save universal variables or functions"),
  },
  cache: { variable: "XDG_CACHE_HOME", usual: ".cache", holds: msg("can not save caching data") },
};

function baseFolder({ main }: Shell, kind: keyof typeof BASES): string {
  return main.text(BASES[kind].variable) || `${main.text("HOME") ?? ""}/${BASES[kind].usual}`;
}

export function storePlaces(shell: Shell): StorePlaces {
  return {
    get files() {
      return shell.main.files;
    },
    configHome: baseFolder(shell, "config"),
    dataHome: baseFolder(shell, "data"),
    warn: (message) => shell.warn(message),
  };
}

export function defineFolders(shell: Shell): void {
  setGlobal(shell, "__fish_config_dir", `${baseFolder(shell, "config")}/fish`);
  setGlobal(shell, "__fish_user_data_dir", `${baseFolder(shell, "data")}/fish`);
  setGlobal(shell, "__fish_cache_dir", `${baseFolder(shell, "cache")}/fish`);
}

/** Makes fish's own folders, which scripts and plugin managers expect to find. */
function makeOwnFolders(shell: Shell): void {
  for (const kind of ["data", "config", "cache"] as const) {
    const path = `${baseFolder(shell, kind)}/fish`;
    try {
      makeFolders(shell.main.files, path);
    } catch (error) {
      if (!(error instanceof HostError)) throw error;
      if (error.code !== "DENIED" && error.code !== "EEXIST" && shell.diagnostics.categories.has("warning-path")) {
        warnOfFolder(shell, kind, path, error);
      }
    }
  }
}

function warnOfFolder(shell: Shell, kind: keyof typeof BASES, path: string, error: HostError): void {
  const { variable, holds } = BASES[kind];
  const from = shell.main.text(variable) ? variable : "HOME";
  const number =
    ({ EPERM: 1, ENOENT: 2, EACCES: 13, ENOTDIR: 20, ENOSPC: 28, EROFS: 30 } as Record<string, number>)[error.code];
  shell.warn(msg("error: %s", holds));
  for (
    const line of [
      msg("Unable to locate %s directory derived from $%s: '%s'.", kind, from, path),
      msg("The error was '%s'.", number ? `${error.message} (os error ${number})` : error.message),
      msg("Please set $%s to a directory where you have write access.", from),
    ]
  ) shell.diagnostics.debug("warning-path", shell.main.translate(line));
}

export async function openUniversalVariables(shell: Shell): Promise<void> {
  const { variables } = shell;
  makeOwnFolders(shell);
  const store = variables.universal = await openUniversalStore(storePlaces(shell));
  let hasAbbreviations = false;
  for (const [name, variable] of store.variables) {
    // What a parent shell exported from the store must not hide later changes to it.
    if (variable.exported && variables.inherited.get(name) === joinValues(variable)) {
      variables.erase(shell.main, name, { scope: "global", silent: true });
    }
    hasAbbreviations ||= name.startsWith("_fish_abbr_");
  }
  if (hasAbbreviations) (await import("../builtins/abbreviations.ts")).abbreviationsOf(shell).importUniversal();
}

export async function readConfiguration(shell: Shell): Promise<void> {
  const { main } = shell;
  const own = [main.text("__fish_config_dir")!, main.text("__fish_sysconf_dir")!];
  // Packages install under /usr/share even where a terminal or a session leaves it out of $XDG_DATA_DIRS.
  const shared = [...(main.text("XDG_DATA_DIRS") || "/usr/local/share").split(":").filter(Boolean), "/usr/share"];
  if (shell.host.process.os === "darwin") {
    const darwin = await import("./darwin.ts");
    shared.push(...darwin.homebrewDataFolders(shell));
    if (shell.options.isLogin) darwin.readSystemPaths(shell);
  }
  const vendors = [main.text("__fish_user_data_dir")!, ...shared.map((folder) => `${withoutLastSlashes(folder)}/fish`)];
  const foldersFor = (kind: string, vendorVariable: string) => {
    const vendorFolders = [...new Set(vendors)].map((folder) => `${folder}/vendor_${kind.replace(".d", "")}.d`);
    setGlobal(shell, vendorVariable, vendorFolders);
    return [...own.map((folder) => `${folder}/${kind}`), ...vendorFolders];
  };
  const setUnlessGiven = (name: string, folders: string[]) => main.variable(name) || setGlobal(shell, name, folders);
  setUnlessGiven("fish_function_path", foldersFor("functions", "__fish_vendor_functionsdirs"));
  const generated = `${main.text("__fish_cache_dir")}/generated_completions`;
  setUnlessGiven("fish_complete_path", [...foldersFor("completions", "__fish_vendor_completionsdirs"), generated]);
  if (main.variable("fish_user_paths")) applyUserPaths(main);
  shell.events.setTriggers("fish_sigtrap_handler", [{ type: "signal", subject: SIGNALS.TRAP }]);

  const snippets = new Map<string, string>();
  for (const folder of foldersFor("conf.d", "__fish_vendor_confdirs")) {
    for (const name of scriptsIn(shell, folder)) if (!snippets.has(name)) snippets.set(name, `${folder}/${name}`);
  }
  shell.activity.isStartingUp = true;
  for (const file of [...snippets.values(), ...own.reverse().map((folder) => `${folder}/config.fish`)]) {
    if (
      main.interrupt.signal || shell.main.files.stat(file)?.kind !== "file" || !shell.main.files.canAccess(file, "read")
    ) {
      continue;
    }
    shell.diagnostics.debug("config", `sourcing ${file}`);
    const start = Date.now();
    await sourceFile(main, file, []);
    shell.diagnostics.debug("config", `took ${Date.now() - start} ms`);
  }
  shell.activity.isStartingUp = false;
}

function scriptsIn({ main: { files } }: Shell, folder: string): string[] {
  try {
    const names = files.stat(folder) ? files.list(folder).map(({ name }) => name) : [];
    return names.filter((name) => /^[^.].*\.fish$/s.test(name)).sort(compareNaturally);
  } catch (error) {
    if (!(error instanceof HostError)) throw error;
    return [];
  }
}
