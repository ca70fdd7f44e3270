// From what a user granted to the host that a shell runs on, for the command line and the API alike.
import type { Host } from "../host/host.ts";
import { type Message, msg } from "../i18n/message.ts";
import { makeSandbox, type SandboxRequest } from "./enclose.ts";
import { type Grants, inheritedBy, mergeGrants } from "./grants.ts";
import { EnclosedHost } from "./host.ts";
import { warningsAbout } from "./warnings.ts";

export interface EnclosureRequest extends Omit<SandboxRequest, "grants"> {
  /** Undefined for no sandbox. */
  readonly grants: Grants | undefined;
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

/** The warnings are about grants that are likely to be mistakes. */
export async function prepareHost(
  outer: Host,
  request: EnclosureRequest,
): Promise<{ readonly host: EnclosedHost; readonly warnings: readonly Message[] }> {
  const { grants: given, folder } = request, environment = overridden(request.environment, request);
  if (!given) return { host: new EnclosedHost(outer, { folder, environment, sandbox: undefined }), warnings: [] };
  const searchPath = environment.get("PATH");
  const presets = given.preset.length > 0 ? await import("./presets/variables.ts") : undefined;
  const expansion = await presets?.expandPresets(given.preset, folder, environment);
  const grants = mergeGrants(given, expansion?.grants ?? {});
  const sandbox = await makeSandbox(outer, { ...request, grants, environment });
  const { policy, scratch } = sandbox;
  const variables = await presets?.presetVariables(expansion!, { folder, environment, given, policy, scratch });
  const temporary = scratch ? [["TMPDIR", scratch] as const] : [];
  const inside = overridden(new Map([...inheritedBy(grants, environment), ...temporary, ...variables ?? []]), request);
  return {
    host: new EnclosedHost(outer, { folder, environment: inside, sandbox }),
    warnings: [
      ...warningsAbout(given, folder, searchPath),
      ...(expansion?.absent ?? []).map((name) => msg("no program of the preset '%s' is on PATH", name)),
    ],
  };
}
