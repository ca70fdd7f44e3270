// Overlays: a folder is shown with a layer over it, which takes every write. Paths here are absolute.
import type { Host } from "./host.ts";

/** Undefined where the host has none. */
export async function overlaysOf(host: Host): Promise<Overlays | undefined> {
  return host.name === "posix" ? (await import("./posix/linux/overlays.ts")).OVERLAYS : undefined;
}

export interface Overlays {
  /**
   * The words to put before a command, so that it runs with mounts of its own and may add to them. Throws UNSUPPORTED
   * with the reason if that is known to fail.
   */
  launcher(): string[];
  /** Whether files of every owner and group can be changed under an overlay, and not only the user's own. */
  readonly coversAllOwners: boolean;
  /** Differs between processes that have different mounts. */
  namespace(): string;
  mountPoints(): string[];
  /** Whether the file system of this folder can keep a layer. */
  canHoldLayer(folder: string): boolean;
  /** For a process that `launcher` started. `work` is an empty folder beside `layer`. */
  mount(target: string, layer: string, work: string): void;
  /** Gives up the power to mount, enters the working folder again, and has the process told if its parent ends. */
  finishMounting(workingFolder: string): void;
  /**
   * An overlay refuses to rename a folder that has a part beneath the layer. This moves all of it into the layer.
   * @param mayChange Judges the folder's real path, once nobody can change where that leads.
   */
  makeMovable(folder: string, mayChange: (path: string) => boolean): void;
  /** Whether a folder in a layer replaces the one beneath it, rather than adding to it. */
  isOpaque(folder: string): boolean;
  /** Copies the times and extended attributes, except those of the overlay itself. Links are not followed. */
  copyAttributes(from: string, to: string): void;
  /** Links are not followed. */
  setOwner(path: string, user: number, group: number): void;
  makePipe(path: string): void;
}
