// A subshell that a sandboxed Shoal starts is confined by the kernel as any program there is. It also takes over the
// checks that the outer shell makes for its own builtins, and the list of programs.
import type { Host } from "../host/host.ts";
import type { Message } from "../i18n/message.ts";
import type { Grants } from "./grants.ts";
import { EnclosedHost } from "./host.ts";
import { Oversight } from "./oversight.ts";
import { Policy } from "./policy.ts";

/** What `Host.sandboxes` holds. */
export interface OuterSandbox {
  readonly grants: Grants;
  readonly searchPath: string | undefined;
  readonly scratch: string | undefined;
  readonly programsRefused: Message | undefined;
}

/** A host that allows only what `host` and each of the sandboxes do. `system` is the one that `host` wraps, if any. */
export function withinSandboxes(host: Host, system: Host, sandboxes: readonly object[]): Host {
  return (sandboxes as readonly OuterSandbox[]).reduce((inner, { grants, searchPath, scratch, programsRefused }) => {
    const folder = system.startingFolder(), policy = new Policy(grants, folder, searchPath, undefined, scratch);
    // The private folder is the outer shell's to remove.
    const unowned = { scratch: undefined, home: undefined, confinement: undefined };
    const sandbox = { ...unowned, policy, oversight: new Oversight(policy, folder), programsRefused };
    return new EnclosedHost(inner, {
      folder: inner.startingFolder(),
      environment: inner.process.environment(),
      sandbox,
    });
  }, host);
}
