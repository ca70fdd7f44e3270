// Gets a dry run ready: its stage, and the command that starts the inner Shoal.
import { HostError } from "../../host/host.ts";
import { msg } from "../../i18n/message.ts";
import type { GrantError, Grants } from "../grants.ts";
import { foldersToCover } from "./layers.ts";
import { Stage } from "./stage.ts";
import { impossible, type System } from "./system.ts";

/**
 * @param shoal The words that start Shoal.
 * @param request What the inner Shoal is to do, as plain data.
 */
export function stageFor(
  system: System,
  grants: Grants,
  shoal: readonly string[] | undefined,
  request: unknown,
): { readonly stage: Stage; readonly command: string[] } {
  try {
    if (!shoal) throw impossible(msg("Shoal cannot find its own program"));
    const command = [...system.overlays.launcher(), ...shoal];
    return { stage: Stage.create(system, foldersToCover(system, grants), request), command };
  } catch (error) {
    throw error instanceof HostError ? impossible(error) : error;
  }
}

/** For when the inner Shoal never began. */
export function noNamespace(): GrantError {
  return impossible(
    msg("the system refused a user namespace, as Docker and Ubuntu 24.04 do by default (see 'help dry-run')"),
  );
}
