// From what a user granted to the host that a shell runs on, for the command line and the API alike.
import type { Folder, Host } from "../host/host.ts";
import { type Message, msg } from "../i18n/message.ts";
import { makeSandbox, type SandboxRequest } from "./enclose.ts";
import { entriesOf, type Grants, inheritedBy, isPath, mergeGrants } from "./grants.ts";
import { EnclosedHost } from "./host.ts";
import { programsCalled, searchedFolders } from "./programs.ts";
import { destinationOf } from "./real-paths.ts";
import { warningsAbout } from "./warnings.ts";

export interface EnclosureRequest extends Omit<SandboxRequest, "grants"> {
  /** Undefined for no sandbox. */
  readonly grants: Grants | undefined;
  /** Enforce nothing, and only tell the overseer. */
  readonly watchOnly?: boolean;
  /** Variables to set inside, whatever was granted, or to remove. */
  readonly overrides?: Readonly<Record<string, string | undefined>>;
}

function overridden(
  environment: ReadonlyMap<string, string>,
  { overrides = {} }: EnclosureRequest,
): Map<string, string> {
  const result = new Map(environment);
  for (const [name, value] of Object.entries(overrides)) {
    if (value === undefined) result.delete(name);
    else result.set(name, value);
  }
  return result;
}

/** In `--allow-write=out --allow-run=out`, the name is that of a folder, even if it does not exist yet. */
function withOutputFolders(grants: Grants, folder: Folder, searchPath: string | undefined): Grants {
  if (grants.run === true) return grants;
  const written = entriesOf(grants.write).map((path) => destinationOf(folder, path));
  const isOutput = (name: string) =>
    !isPath(name) && written.includes(destinationOf(folder, name)) &&
    programsCalled(folder, name, searchedFolders(searchPath)).length === 0;
  return { ...grants, run: grants.run.map((entry) => isOutput(entry) ? destinationOf(folder, entry) : entry) };
}

function onlyWatching(host: Host): Host {
  const confine: Host["confine"] = host.confine &&
    ((rules, overseer) => host.confine!({ ...rules, watchOnly: true }, overseer));
  return Object.create(host, { confine: { value: confine } });
}

/** The warnings are about grants that are likely to be mistakes. */
export async function prepareHost(
  outer: Host,
  request: EnclosureRequest,
): Promise<{ readonly host: EnclosedHost; readonly warnings: readonly Message[] }> {
  const { grants: asked, folder, limits } = request, environment = overridden(request.environment, request);
  if (!asked) {
    return { host: new EnclosedHost(outer, { folder, environment, sandbox: undefined, limits }), warnings: [] };
  }
  const searchPath = environment.get("PATH"), given = withOutputFolders(asked, folder, searchPath);
  const module = given.preset.length > 0 ? await import("./presets/variables.ts") : undefined;
  const byName = await module?.loadPresets(given.preset, folder, environment), presets = [...byName?.values() ?? []];
  const grants = presets.reduce((sum, preset) => mergeGrants(sum, preset.grants), given);
  const sandbox = await makeSandbox(request.watchOnly ? onlyWatching(outer) : outer, {
    ...request,
    grants,
    environment,
  });
  const { policy, scratch } = sandbox;
  const variables = await module?.presetVariables(presets, { folder, environment, given, policy, scratch });
  await module?.offerBlanks(presets, folder, sandbox);
  const inside = overridden(new Map([...inheritedBy(grants, environment), ...variables ?? []]), request);
  // A folder that came in, and that the script may write, is the user's choice. Under --learn all come in.
  const chosen = request.watchOnly ? undefined : inside.get("TMPDIR");
  if (scratch && !(chosen && policy.allows("write", destinationOf(folder, chosen)))) inside.set("TMPDIR", scratch);
  return {
    host: new EnclosedHost(outer, { folder, environment: inside, sandbox, limits }),
    warnings: [
      ...warningsAbout(given, folder, searchPath),
      ...given.preset.filter((name) => byName!.get(name)!.programs.size === 0).map((name) =>
        msg("no program of the preset '%s' is on PATH", name)
      ),
    ],
  };
}
