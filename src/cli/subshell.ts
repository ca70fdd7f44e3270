// A subshell in the background that asks for no sandbox of its own. `sandbox/command-line.ts` runs those that do.
import type { Host } from "../host/host.ts";
import { createShell } from "../startup/create-shell.ts";
import { exitShell } from "../startup/finish.ts";
import { receive, resume } from "../startup/resume.ts";
import type { Launch } from "./main.ts";

export async function runSubshell(system: Host, descriptor: string, { path, onExit }: Launch): Promise<never> {
  const resumption = receive(system, descriptor);
  const { name, sandboxes, permissions, environment, descriptors } = resumption;
  const isIsolated = sandboxes.length > 0;
  const host = isIsolated ? (await import("../sandbox/nested.ts")).withinSandboxes(system, system, sandboxes) : system;
  const options = { name, executable: path, ownsProcess: true, isIsolated, permissions, onExit };
  const shell = createShell(host, { ...options, environment, descriptors });
  return exitShell(shell, await resume(shell, resumption, false));
}
