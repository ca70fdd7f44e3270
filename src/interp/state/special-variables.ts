// Variables that the shell computes or guards.
import type { Variable } from "./scope.ts";
import type { Task } from "../runtime/task.ts";

const list = (values: string[]): Variable => ({ values, exported: false, isPath: false });
const supplied = (name: string) => (task: Task, most?: number) =>
  list(task.shell.variables.suppliers.get(name)?.(most) ?? []);

export const COMPUTED: ReadonlyMap<string, (task: Task, most?: number) => Variable> = new Map([
  ["status", (task) => list([String(task.status)])],
  ["pipestatus", (task) => list((task.pipestatus ?? [task.status]).map(String))],
  ["status_generation", (task) => list([String(task.shell.statusGeneration)])],
  ["fish_kill_signal", (task) => list([String(task.killSignal)])],
  ["umask", (task) => list(["0" + task.shell.umask.toString(8).padStart(3, "0")])],
  ["_", (task) => list([task.shell.isInteractive ? task.shell.currentCommand : ""])],
  ["history", supplied("history")],
  ["fish_killring", supplied("fish_killring")],
]);

export const READ_ONLY: ReadonlySet<string> = new Set([
  ...[...COMPUTED.keys()].filter((name) => name !== "umask"),
  ..."PWD SHLVL FISH_VERSION version shoal_version fish_pid hostname fish_terminal_color_theme".split(" "),
  ..."bin cache config data help man sysconf user_data".split(" ").map((kind) => `__fish_${kind}_dir`),
]);

export const SPECIAL: ReadonlySet<string> = new Set([...READ_ONLY, "umask"]);

export function isSpecial(name: string): boolean {
  return SPECIAL.has(name);
}
