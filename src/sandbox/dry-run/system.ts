// What the parts of a dry run use of the system, outside any sandbox.
import { type Descriptor, type Folder, type Host, HostError, type OpenMode } from "../../host/host.ts";
import { type Overlays, overlaysOf } from "../../host/overlays.ts";
import { type Message, msg } from "../../i18n/message.ts";
import { GrantError } from "../grants.ts";

export interface System {
  readonly host: Host;
  /** For absolute paths. */
  readonly files: Folder;
  readonly overlays: Overlays;
}

/** The error for a dry run that cannot be had. */
export function impossible(reason: Message | HostError): GrantError {
  const words = reason instanceof HostError ? reason.words ?? reason.message : reason;
  return new GrantError(msg("A dry run is not possible here, so nothing was run: %s", words));
}

export async function systemOf(host: Host, files: Folder): Promise<System> {
  const overlays = await overlaysOf(host);
  if (!overlays) throw impossible(msg("that needs Linux with glibc, and deno run -A"));
  return { host, files, overlays };
}

/** Only for regular files, which neither open nor take writes with a wait. */
export function withFile<T>(files: Folder, path: string, mode: OpenMode, use: (file: Descriptor) => T): T {
  const file = files.open(path, mode, 0o600) as Descriptor;
  try {
    return use(file);
  } finally {
    file.close();
  }
}
