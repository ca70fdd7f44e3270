// Variables that the shell computes or guards.
import { Variable } from "../../store/variable.ts";
import type { Task } from "../runtime/task.ts";

const list = (values: string[]): Variable => new Variable(values);

export const COMPUTED: ReadonlyMap<string, (task: Task, most?: number) => Variable> = new Map<
  string,
  (task: Task, most?: number) => Variable
>([
  ["status", (task) => list([String(task.status)])],
  ["pipestatus", (task) => list((task.pipestatus ?? [task.status]).map(String))],
  ["status_generation", (task) => list([String(task.shell.activity.statusGeneration)])],
  ["fish_kill_signal", (task) => list([String(task.killSignal)])],
  ["umask", (task) => list(["0" + task.shell.state.umask.toString(8).padStart(3, "0")])],
  ["_", (task) => list([task.shell.options.isInteractive ? task.shell.activity.currentCommand : ""])],
  ["PWD", (task) => new Variable([task.pwd], true)],
  ["history", (task, most) => list(task.shell.frontend.history(task, most))],
  ["fish_killring", (task) => list(task.shell.frontend.killRing())],
]);

export const READ_ONLY: ReadonlySet<string> = new Set([
  ...[...COMPUTED.keys()].filter((name) => name !== "umask"),
  ..."SHLVL FISH_VERSION version shoal_version fish_pid hostname fish_terminal_color_theme".split(" "),
  ..."bin cache config data help man sysconf user_data".split(" ").map((kind) => `__fish_${kind}_dir`),
]);

export const SPECIAL: ReadonlySet<string> = new Set([...READ_ONLY, "umask"]);

export function isSpecial(name: string): boolean {
  return SPECIAL.has(name);
}
