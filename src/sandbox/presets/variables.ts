// The variables and private files that presets bring into a sandbox.
import type { Folder } from "../../host/host.ts";
import { encode } from "../../text/bytes.ts";
import { entriesOf, type Grants } from "../grants.ts";
import type { Policy } from "../policy.ts";
import { destinationOf } from "../real-paths.ts";
import type { Expansion } from "./expand.ts";
import { gitIdentity, gitSettingsFiles } from "./git-identity.ts";

export { expandPresets } from "./expand.ts";

interface Setting {
  readonly folder: Folder;
  /** The variables outside the sandbox. */
  readonly environment: ReadonlyMap<string, string>;
  /** What the user granted, without the presets. */
  readonly given: Grants;
  readonly policy: Policy;
  /** The sandbox's private folder. */
  readonly scratch: string | undefined;
}

/** A variable that the user lets in by name keeps its value, and git keeps settings that it may read. */
export async function presetVariables(expansion: Expansion, setting: Setting): Promise<Map<string, string>> {
  const { folder, environment, given, policy, scratch } = setting;
  const variables = new Map<string, string>();
  for (const [name, value] of expansion.variables) {
    if (entriesOf(given.env).includes(name) && environment.has(name)) continue;
    if (scratch !== undefined || !value.includes("$TMPDIR")) {
      variables.set(
        name,
        value.replaceAll("$TMPDIR", () => scratch!),
      );
    }
  }
  const privateSettings = variables.get("GIT_CONFIG_GLOBAL");
  if (privateSettings === undefined) return variables;
  const usual = gitSettingsFiles(new Map([["HOME", environment.get("HOME") ?? ""]]));
  const own = gitSettingsFiles(environment).filter((path) => folder.stat(path));
  if (
    own.length > 0 && own.every((path) => usual.includes(path) && policy.allows("read", destinationOf(folder, path)))
  ) {
    variables.delete("GIT_CONFIG_GLOBAL");
    return variables;
  }
  const file = await folder.open(privateSettings, "create");
  try {
    await file.write(encode(gitIdentity(folder, environment)));
  } finally {
    file.close();
  }
  return variables;
}
