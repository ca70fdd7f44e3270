// The log that `--audit` names: one line of JSON for each decision.
import { type Folder, HostError } from "../host/host.ts";
import { msg } from "../i18n/message.ts";
import type { Shell } from "../interp/runtime/shell.ts";
import { encode } from "../text/bytes.ts";
import { GrantError } from "./grants.ts";
import type { Decision, Policy } from "./policy.ts";
import { destinationOf } from "./real-paths.ts";
import { placeInScript } from "./script-place.ts";

export interface AuditLog {
  record(decision: Decision, shell: Shell): void;
  /** Resolves when every line has been written. */
  settled(): Promise<void> | void;
  close(): void;
}

export function auditEntry(decision: Decision, shell: Shell): Decision & { readonly time: string } {
  const place = decision.program === undefined ? placeInScript(shell.activity.running) : {};
  return { ...decision, ...place, time: new Date().toISOString() };
}

/** Opens the log for appending, and takes it out of the script's reach. */
export async function openAuditLog(folder: Folder, path: string, policy: Policy, umask: number): Promise<AuditLog> {
  const destination = destinationOf(folder, path);
  const isStream = /^\/dev\/(std(out|err)|fd\/\d+)$/.test(path);
  if (!isStream && policy.grantsPrograms && policy.allows("write", destination)) {
    throw new GrantError(msg("the audit log '%s' must lie outside --allow-write, or programs could alter it", path));
  }
  if (!isStream) policy.protect(destination);
  const file = await folder.open(path, "append", 0o666 & ~umask);
  let writing: Promise<void> | void;
  return {
    record(decision, shell) {
      const entry = JSON.stringify(auditEntry(decision, shell));
      const explain = (error: Error) =>
        HostError.saying("DENIED", msg("Cannot write the audit log: %s", error.message));
      try {
        const waiting = file.write(encode(entry + "\n"));
        if (waiting) writing = waiting.catch((error) => shell.warn(explain(error).words!));
      } catch (error) {
        // What cannot be logged does not happen. A program's call has been refused already.
        if (decision.program === undefined) throw explain(error as Error);
      }
    },
    settled: () => writing,
    close: () => file.close(),
  };
}
