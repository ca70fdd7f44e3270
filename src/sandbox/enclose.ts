// Sets up the host for a shell that runs under grants.
import { type Folder, type Host, HostError } from "../host/host.ts";
import { makePrivateFolder } from "../host/private-folder.ts";
import { type Message, msg } from "../i18n/message.ts";
import type { Asking } from "./asking.ts";
import { describeGrants, entriesOf, type Grants, mergeGrants } from "./grants.ts";
import type { Sandbox } from "./host.ts";
import type { Limits } from "./limits.ts";
import { Oversight } from "./oversight.ts";
import { Policy } from "./policy.ts";
import { destinationOf, liesWithin } from "./real-paths.ts";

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
  /** Asked about what is not granted. */
  readonly asking?: Asking;
  readonly limits?: Limits;
  /** The shell writes to the process's own standard streams. */
  readonly usesProcessStreams: boolean;
}

/**
 * Shoal may run from its folder in ~/.cache, which is tempting to grant whole. One who grants all of home has given
 * away more than that.
 */
function endangeredCache({ grants, folder, environment }: SandboxRequest): string[] {
  const home = environment.get("HOME"), caches = environment.get("XDG_CACHE_HOME") || home && `${home}/.cache`;
  if (!caches || !folder.stat(`${caches}/shoal`)) return [];
  const isWritable = (path: string): boolean =>
    entriesOf(grants.write).some((grant) => liesWithin(destinationOf(folder, path), destinationOf(folder, grant)));
  return isWritable(`${caches}/shoal`) && !(home && isWritable(home)) ? [destinationOf(folder, `${caches}/shoal`)] : [];
}

export async function makeSandbox(host: Host, request: SandboxRequest): Promise<Sandbox> {
  const { folder, environment } = request;
  const grants = mergeGrants(request.grants, { "deny-write": endangeredCache(request) });
  const scratch = makePrivateFolder(folder, environment.get("TMPDIR") || "/tmp") ?? makePrivateFolder(folder, "/tmp");
  const policy = new Policy(grants, folder, environment.get("PATH"), request.scriptFile, scratch);
  policy.asking = request.asking;
  const mayFork = request.limits?.limitsProcesses ? request.limits.mayFork : undefined;
  const oversight = new Oversight(policy, folder, mayFork),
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
  return {
    ...common,
    confinement: undefined,
    whyUnconfined: reason,
    programsRefused: request.unconfinedPrograms ? undefined : refusal,
  };
}

/** For `status permissions`: the flags that would give this sandbox. */
export function describeSandbox({ policy, confinement, programsRefused }: Sandbox): string[] {
  const isUnconfined = !confinement && !programsRefused;
  return ["--sandbox", ...describeGrants(policy.grants), ...isUnconfined ? ["--unconfined-programs"] : []];
}
