import type { Folder, SpawnRequest } from "../host/host.ts";
import type { Policy } from "./policy.ts";
import { destinationOf } from "./real-paths.ts";

/** git gives up if its user's settings exist and cannot be read, so a confined program is told to do without them. */
export function environmentFor({ environment }: SpawnRequest, folder: Folder, policy: Policy): readonly string[] {
  const valueOf = (name: string) => environment.find((entry) => entry.startsWith(`${name}=`))?.slice(name.length + 1);
  if (valueOf("GIT_CONFIG_GLOBAL") !== undefined) return environment;
  const home = valueOf("HOME"), config = valueOf("XDG_CONFIG_HOME") || home && `${home}/.config`;
  const existing = [home && `${home}/.gitconfig`, config && `${config}/git/config`].filter((path) =>
    path && folder.stat(path)
  );
  const readable = existing.filter((path) => policy.allows("read", destinationOf(folder, path!)));
  if (readable.length === existing.length) return environment;
  return [...environment, `GIT_CONFIG_GLOBAL=${readable[0] ?? "/dev/null"}`];
}
