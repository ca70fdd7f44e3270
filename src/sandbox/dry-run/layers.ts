// Chooses the folders to put overlays on, so that every write that is granted lands in a layer.
import { msg } from "../../i18n/message.ts";
import { dirname } from "../../text/paths.ts";
import type { Grants } from "../grants.ts";
import { destinationOf, liesWithin } from "../real-paths.ts";
import { impossible, type System } from "./system.ts";

/** The folder itself, or the nearest one above a file or a path that does not exist yet. */
function nearestFolder({ files }: System, path: string): string {
  let folder = path;
  while (folder !== "/" && files.stat(folder)?.kind !== "folder") folder = dirname(folder);
  return folder;
}

function outermost(folders: readonly string[]): string[] {
  return [...new Set(folders)].filter((folder, _, all) =>
    !all.some((other) => other !== folder && liesWithin(folder, other))
  );
}

export function foldersToCover(system: System, { write }: Grants): string[] {
  const { files, overlays, host: { process } } = system;
  if (write === true) throw impossible(msg("--allow-write must name the folders"));
  // A device or a pipe holds no contents to protect.
  const granted = write.map((path) => destinationOf(files, path))
    .filter((path) => ["folder", "file"].includes(files.stat(path)?.kind ?? "folder"));
  const mounts = overlays.mountPoints();
  const mountInside = (folder: string) => mounts.find((mount) => mount !== folder && liesWithin(mount, folder));
  const isOwn = (folder: string) => {
    const { user, group } = files.stat(folder)!;
    return user === process.effectiveUser() && group === process.effectiveGroup();
  };
  const folders = outermost(granted.map((path) => nearestFolder(system, path)));
  for (const folder of folders) {
    const mount = mountInside(folder);
    if (mount) throw impossible(msg("an overlay on '%s' would hide the file system mounted at '%s'", folder, mount));
    const { permissions, group } = files.stat(folder)!, SET_GROUP = 0o2000;
    if (!overlays.coversAllOwners && permissions & SET_GROUP && group !== process.effectiveGroup()) {
      throw impossible(msg("the files in '%s' belong to a group other than your main one", folder));
    }
  }
  // Nothing can be renamed from one overlay to another, so neighbours share that of the folder above them.
  return outermost(folders.map((folder) => {
    for (let above = folder; above !== "/" && isOwn(above) && !mountInside(dirname(above)); above = dirname(above)) {
      const parent = dirname(above), isShared = (files.stat(parent)!.permissions & 0o002) !== 0;
      if (isShared) break;
      if (folders.some((other) => other !== folder && liesWithin(other, parent))) return parent;
    }
    return folder;
  }));
}
