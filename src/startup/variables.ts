// The variables that a shell starts with.
import { followLocaleVariables, loadCatalogs } from "../interp/runtime/translator.ts";
import { DEFAULT_PATH } from "../interp/runtime/programs.ts";
import type { Shell } from "../interp/runtime/shell.ts";
import { isSpecial } from "../interp/state/special-variables.ts";
import type { Task } from "../interp/runtime/task.ts";
import { FISH_VERSION, SHOAL_VERSION } from "../interp/state/version.ts";
import { dirname } from "../text/paths.ts";

const GLOBAL = { scope: "global", silent: true } as const;
const EXPORTED = { scope: "global", silent: true, exported: true } as const;

export function setGlobal(shell: Shell, name: string, values: string | string[], exported = false): void {
  shell.variables.store(shell.main, name, typeof values === "string" ? [values] : values, exported ? EXPORTED : GLOBAL);
}

export function defineStartingVariables(shell: Shell, environment: ReadonlyMap<string, string>): void {
  const { host, variables, main } = shell;
  variables.inherited = environment;
  for (const [name, value] of environment) {
    if (name === "SHLVL" || !isSpecial(name) && name !== "fish_user_paths") setGlobal(shell, name, value, true);
  }
  const user = host.process.effectiveUser();
  if (!main.text("USER") && !shell.options.isIsolated) setGlobal(shell, "USER", host.findUser(user)?.name ?? [], true);
  if (!main.text("HOME") && !shell.options.isIsolated) setGlobal(shell, "HOME", host.findUser(user)?.home ?? [], true);
  if (!environment.has("PATH")) setGlobal(shell, "PATH", [...DEFAULT_PATH], true);
  const size = shell.streams[0]!.descriptor?.terminal()?.size();
  const dimension = (name: string, actual: number | undefined, usual: string) => {
    const given = environment.get(name);
    return given && /^[1-9]\d*$/.test(given) ? given : actual ? String(actual) : usual;
  };
  const plain: Record<string, string | string[]> = {
    IFS: "\n \t",
    EUID: String(user),
    CMD_DURATION: "0",
    COLUMNS: dimension("COLUMNS", size?.columns, "80"),
    LINES: dimension("LINES", size?.rows, "24"),
    FISH_VERSION,
    version: FISH_VERSION,
    shoal_version: SHOAL_VERSION,
    fish_pid: String(host.process.pid),
    hostname: host.process.hostname(),
    fish_bind_mode: "default",
    fish_terminal_color_theme: [],
    __fish_bin_dir: dirname(shell.options.executable),
    __fish_sysconf_dir: "/etc/fish",
    __fish_data_dir: [],
  };
  for (const name in plain) setGlobal(shell, name, plain[name]);
  tieVariables(shell);
  shell.scheduler.defer(loadCatalogs(main));
}

/** Makes the variables that mean something to the shell take effect when they are set. */
export function tieVariables(shell: Shell): void {
  shell.variables.watch("fish_function_path", () => shell.functions.pathChanged());
  shell.variables.watch("fish_user_paths", applyUserPaths);
  followLocaleVariables(shell);
}

/** Puts `$fish_user_paths` at the front of `$PATH`, and takes out what it put there before. */
export function applyUserPaths(task: Task): void {
  const { variables } = task.shell;
  const path = [...variables.globals.get("PATH")?.values ?? task.values("PATH") ?? []];
  const remove = (folder: string) => path.includes(folder) && path.splice(path.indexOf(folder), 1);
  task.values("__fish_added_user_paths")?.forEach(remove);
  const added: string[] = [];
  for (const folder of (task.values("fish_user_paths") ?? []).flatMap((value) => value.split(":")).reverse()) {
    if (!remove(folder)) added.push(folder);
    path.unshift(folder);
  }
  variables.store(task, "__fish_added_user_paths", added, GLOBAL);
  variables.store(task, "PATH", path, { scope: "global", exported: true });
}
