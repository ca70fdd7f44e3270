// Sets up the host for a shell that runs under grants.
import { type Folder, type Host, HostError } from "../host/host.ts";
import { makePrivateFolder } from "../host/private-folder.ts";
import { type Message, msg } from "../i18n/message.ts";
import { describeGrants, type Grants } from "./grants.ts";
import type { Sandbox } from "./host.ts";
import { Oversight } from "./oversight.ts";
import { Policy } from "./policy.ts";

export interface SandboxRequest {
  readonly grants: Grants;
  /** Where the script starts. */
  readonly folder: Folder;
  /** The variables outside, for `PATH`, `TMPDIR` and `HOME`. */
  readonly environment: ReadonlyMap<string, string>;
  readonly scriptFile?: string;
  /** Start programs even if the kernel cannot confine them. */
  readonly unconfinedPrograms: boolean;
  /** Leave the files that programs read unwatched. */
  readonly noExplain?: boolean;
  /** The shell writes to the process's own standard streams. */
  readonly usesProcessStreams: boolean;
}

export async function makeSandbox(host: Host, request: SandboxRequest): Promise<Sandbox> {
  const { grants, folder, environment } = request;
  const scratch = makePrivateFolder(folder, environment.get("TMPDIR") || "/tmp") ?? makePrivateFolder(folder, "/tmp");
  const policy = new Policy(grants, folder, environment.get("PATH"), request.scriptFile, scratch);
  const oversight = new Oversight(policy, folder),
    common = { policy, oversight, scratch, home: environment.get("HOME") };
  let reason: Message | string = msg("that needs Linux with glibc, and deno run -A");
  try {
    const rules = { ...policy.kernelRules(request.usesProcessStreams), skipsReads: request.noExplain };
    const confinement = await host.confine?.(rules, oversight);
    if (confinement) return { ...common, confinement, programsRefused: undefined };
  } catch (error) {
    if (!(error instanceof HostError)) throw error;
    reason = error.words ?? error.message;
  }
  const refusal = msg(
    "The sandbox cannot confine programs here (%s); --unconfined-programs starts them anyway",
    reason,
  );
  return { ...common, confinement: undefined, programsRefused: request.unconfinedPrograms ? undefined : refusal };
}

/** For `status permissions`: the flags that would give this sandbox. */
export function describeSandbox({ policy, confinement, programsRefused }: Sandbox): string[] {
  const isUnconfined = !confinement && !programsRefused;
  return ["--sandbox", ...describeGrants(policy.grants), ...isUnconfined ? ["--unconfined-programs"] : []];
}
