// The inner Shoal of a dry run. It mounts the overlays, and then runs the script as any sandbox would.
import { type Folder, type Host, HostError } from "../../host/host.ts";
import { msg } from "../../i18n/message.ts";
import { basename, dirname } from "../../text/paths.ts";
import type { Sandbox } from "../host.ts";
import { destinationOf, liesWithin } from "../real-paths.ts";
import { naming, type Settings } from "../settings.ts";
import { hideQuirks } from "./quirks.ts";
import { Stage } from "./stage.ts";
import { impossible, systemOf } from "./system.ts";

export interface InnerRun {
  readonly settings: Settings;
  /** The way to the real audit log, if an overlay covers it. */
  readonly realLog: { readonly from: Folder; readonly path: string } | undefined;
  begin(sandbox: Sandbox): void;
}

/** Call before any thread is started. Folders that are open already go on showing the real files. */
export function enterStage(stage: Stage, workingFolder: string): void {
  const { overlays } = stage.system;
  let place = stage.path;
  try {
    const { namespace, layers } = stage.manifest;
    stage.write("entered");
    if (namespace === overlays.namespace()) throw impossible(msg("the system refused a mount namespace"));
    for (const { target, upper, work } of layers) overlays.mount(place = target, upper, work);
    overlays.finishMounting(place = workingFolder);
  } catch (error) {
    if (!(error instanceof HostError)) throw error;
    throw impossible(msg("the system refused an overlay on '%s': %s", place, error.words ?? error.message));
  }
}

/** Call once the sandbox is made. Only the kernel keeps a program from writing where there is no overlay. */
export function beginDryRun(stage: Stage, { policy, confinement, oversight }: Sandbox): void {
  if (!confinement && policy.grantsPrograms) throw impossible(msg("this kernel cannot confine programs"));
  hideQuirks(stage, oversight);
  stage.write("began");
}

/** For the command line. */
export function enterDryRun(host: Host, path: string): Promise<InnerRun> {
  return naming(path, async () => {
    const files = host.startingFolder(), stage = new Stage(await systemOf(host, files), path);
    const { request, layers } = stage.manifest, settings = request as Settings;
    const log = settings.audit === undefined ? undefined : destinationOf(files, settings.audit);
    const realLog = log !== undefined && layers.some(({ target }) => liesWithin(log, target))
      ? { from: await naming(log, () => files.enter(dirname(log))), path: basename(log) }
      : undefined;
    enterStage(stage, files.realPath("."));
    return { settings, realLog, begin: (sandbox) => beginDryRun(stage, sandbox) };
  });
}
