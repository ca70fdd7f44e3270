// The variables and private files that presets bring into a sandbox.
import type { Folder } from "../../host/host.ts";
import { encode } from "../../text/bytes.ts";
import { entriesOf, type Grants } from "../grants.ts";
import type { Policy } from "../policy.ts";
import { destinationOf } from "../real-paths.ts";
import type { Preset } from "./expand.ts";
import { gitIdentity } from "./git-identity.ts";

export { offerBlanks } from "./blanks.ts";
export { loadPresets } from "./expand.ts";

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

/** A variable that the user lets in by name keeps its value, and a tool keeps the settings that it may read. */
export async function presetVariables(presets: readonly Preset[], setting: Setting): Promise<Map<string, string>> {
  const { folder, environment, given, policy, scratch } = setting;
  const result = new Map<string, string>();
  for (const { variables, settings } of presets) {
    for (const [name, value] of variables) {
      const own = environment.has(name) && settings.has(name) ? [environment.get(name)!] : settings.get(name) ?? [];
      const isReadable = own.length > 0 && own.every((path) => policy.allows("read", destinationOf(folder, path)));
      if (isReadable || entriesOf(given.env).includes(name)) {
        if (environment.has(name)) result.set(name, environment.get(name)!);
        if (isReadable || environment.has(name)) continue;
      }
      if (scratch !== undefined || !value.includes("$TMPDIR")) {
        result.set(
          name,
          value.replaceAll("$TMPDIR", () => scratch!),
        );
      }
    }
  }
  const gitSettings = result.get("GIT_CONFIG_GLOBAL");
  if (gitSettings === undefined || gitSettings === environment.get("GIT_CONFIG_GLOBAL")) return result;
  const file = await folder.open(gitSettings, "create");
  try {
    await file.write(encode(gitIdentity(folder, environment).text));
  } finally {
    file.close();
  }
  return result;
}
