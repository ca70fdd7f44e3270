// Asks a new Shoal what the configuration gives it. That takes a process, since a configuration may `exec` or `exit`.
import { ask } from "../../complete/discover/run.ts";
import { shoalCommand } from "../../host/self.ts";
import type { Task } from "../../interp/runtime/task.ts";
import { decode } from "../../text/bytes.ts";
import { type Inventory, type Kind, REPORT_MARK } from "./inventory.ts";

const TIME_LIMIT_MS = 20_000;
const MOST_BYTES = 64 << 20;

/** Undefined if the new shell ends or hangs before it answers. */
export async function askNewShell(
  task: Task,
  mode: "interactive" | "script",
  kinds: readonly Kind[],
): Promise<Inventory | undefined> {
  const { options, variables } = task.shell;
  const [path, ...words] = shoalCommand(options.executable) ?? [];
  // Only under --no-config are there no universal variables, and then the configuration must not run.
  if (!path || !variables.universal) return undefined;
  const flags = [...mode === "interactive" ? ["--interactive"] : [], ...options.isLogin ? ["--login"] : []];
  const answer = await ask(task, {
    path,
    args: [...words, ...flags, "--command", `builtin __shoal_inventory ${kinds.join(" ")}`],
    // A configuration may export a variable to keep itself from running twice.
    environment: variables.inherited,
    confinement: "none",
    inWorkingFolder: true,
    outputs: [1],
    mostBytes: MOST_BYTES,
    timeLimitMs: TIME_LIMIT_MS,
  });
  const report = answer && decode(answer.output).split("\n").slice(0, -1).find((line) => line.startsWith(REPORT_MARK));
  return report ? JSON.parse(report.slice(REPORT_MARK.length)) : undefined;
}
