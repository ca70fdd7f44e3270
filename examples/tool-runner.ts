// An agent's tool runner: `deno run -A tool-runner.ts COMMAND...` tries each bash command in the working folder, and
// prints what the model would be told. The command is limited and confined, and its changes are reviewed first.
import { type Change, exec } from "@shoal/shoal";

/** Put your own rule here, or ask the user. */
function isAcceptable({ kind, path }: Change): boolean {
  return kind !== "removed" && !path.endsWith(".lock");
}

export async function bashTool(command: string, cwd: string, timeout = 60_000) {
  using result = await exec("bash", ["-c", command], {
    cwd,
    permissions: { read: ["."], write: ["."], denyRead: [".env"], denyWrite: [".git"], run: true },
    dryRun: true,
    timeout,
    maxMemory: "1G",
    maxProcesses: 64,
    maxOutput: 10_000,
  });
  const { status, stdout, stderr, timedOut, truncated, denials, changes } = result;

  // Half of a command's changes may make no sense alone, so all are applied or none.
  const isAccepted = status === 0 && changes.every(isAcceptable);
  const conflicts = isAccepted ? await result.apply() : [];
  return {
    status,
    stdout,
    stderr,
    timedOut,
    truncated,
    denied: denials.map(({ permission, target }) => `${permission} ${target}`),
    changes: changes.map(({ kind, path }) => `${kind} ${path}`),
    applied: isAccepted,
    conflicts: conflicts.map(({ path, reason }) => `${path}: ${reason}`),
  };
}

if (import.meta.main) {
  for (const command of Deno.args) console.log(JSON.stringify(await bashTool(command, Deno.cwd())));
}
