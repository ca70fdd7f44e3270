// A subshell in a process of its own: a new Shoal, which inherits a snapshot. `startup/resume.ts` reads it.
import { type Child, HostError, type SpawnRequest } from "../../host/host.ts";
import { shoalCommand } from "../../host/self.ts";
import { msg } from "../../i18n/message.ts";
import type { Statement } from "../../syntax/tree.ts";
import type { Redirected } from "../builtin/call.ts";
import type { Program } from "../runtime/programs.ts";
import type { Task } from "../runtime/task.ts";
import type { Site } from "../state/source.ts";
import { type Snapshot, takeSnapshot } from "./snapshot.ts";

/** The block at the snapshot's site, or a command whose words have been expanded. */
export type Work =
  | { readonly block: Statement["kind"]; readonly isStrict: boolean }
  | { readonly name: string; readonly args: readonly string[] };

export interface Handover {
  readonly snapshot: Snapshot;
  readonly work: Work;
  readonly redirected: Redirected;
  /** The name that messages give the shell. */
  readonly name: string;
  /** As `Host.sandboxes` and `ShellOptions.permissions` have them. */
  readonly sandboxes: readonly object[];
  readonly permissions: readonly string[] | undefined;
}

/** The subshell as a program for a pipeline. With `flags`, it runs under those of the sandbox. */
export function subshellProcess(task: Task, site: Site, work: Work, flags: readonly string[] = []): Program {
  const { host, options } = task.shell;
  const snapshot = takeSnapshot(task, site, flags.length > 0);
  const { name, permissions } = options, { sandboxes = [] } = host;
  const start = (request: SpawnRequest, redirected: Redirected): Child => {
    const handover: Handover = { snapshot, work, redirected, name, sandboxes, permissions };
    // JSON escapes the lone surrogates that stand for other bytes than UTF-8.
    const bytes = new TextEncoder().encode(JSON.stringify(handover));
    const command = shoalCommand(options.executable, sandboxes.length > 0);
    if (!command) throw HostError.saying("UNSUPPORTED", msg("Starting a new Shoal needs deno run -A"));
    const file = host.namelessFile(bytes), descriptors = [...request.descriptors];
    let number = 3;
    while (descriptors[number]) number++;
    descriptors[number] = file;
    try {
      return host.spawn({
        ...request,
        path: command[0],
        argv: [...command, ...flags, `--resume=${number}`],
        // The script's variables and limits are for its programs, and could keep Shoal itself from starting.
        environment: [...host.process.environment()].map(([name, value]) => `${name}=${value}`),
        limits: undefined,
        descriptors,
        subshellName: "name" in work && flags.length > 0 ? "confine" : "begin",
      });
    } finally {
      file.close();
    }
  };
  return { kind: "program", path: options.executable, start };
}
