// Sets up the host for a shell that runs under grants.
import { type Folder, type Host, HostError } from "../host/host.ts";
import { type Message, msg } from "../i18n/message.ts";
import { describeGrants, type Grants } from "./grants.ts";
import type { Sandbox } from "./host.ts";
import { Policy } from "./policy.ts";

export interface SandboxRequest {
  readonly grants: Grants;
  /** Where the script starts. */
  readonly folder: Folder;
  readonly searchPath: string | undefined;
  readonly scriptFile?: string;
  /** Start programs even if the kernel cannot confine them. */
  readonly unconfinedPrograms: boolean;
  /** The shell writes to the process's own standard streams. */
  readonly usesProcessStreams: boolean;
}

export async function makeSandbox(host: Host, request: SandboxRequest): Promise<Sandbox> {
  const policy = new Policy(request.grants, request.folder, request.searchPath, request.scriptFile);
  let reason: Message | string = msg("that needs Linux with glibc, and deno run -A");
  try {
    const confinement = await host.confine?.(policy.kernelRules(request.usesProcessStreams));
    if (confinement) return { policy, confinement, programsRefused: undefined };
  } catch (error) {
    if (!(error instanceof HostError)) throw error;
    reason = error.words ?? error.message;
  }
  const refusal = msg(
    "The sandbox cannot confine programs here (%s); --unconfined-programs starts them anyway",
    reason,
  );
  return { policy, confinement: undefined, programsRefused: request.unconfinedPrograms ? undefined : refusal };
}

/** For `status permissions`: the flags that would give this sandbox. */
export function describeSandbox({ policy, confinement, programsRefused }: Sandbox): string[] {
  const isUnconfined = !confinement && !programsRefused;
  return ["--sandbox", ...describeGrants(policy.grants), ...isUnconfined ? ["--unconfined-programs"] : []];
}
