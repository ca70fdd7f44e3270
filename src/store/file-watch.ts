// Tells when a file may have changed. Its folder is watched, since a stored file is replaced and not rewritten.
import type { Folder, Host } from "../host/host.ts";
import { dirname } from "../text/paths.ts";

export class FileWatch {
  /** False where the host cannot watch. The file then always seems to have changed, and the caller must poll. */
  isWatching = false;
  #mayHaveChanged = true;
  #stops: ((() => void) | undefined)[] = [];

  constructor(private readonly host: Host, private readonly path: string, private readonly onChange: () => void) {}

  /** Whether the file may have changed since the last call. The watch begins with the first. */
  takeChange(files: Folder): boolean {
    if (!this.#mayHaveChanged) return false;
    // Folders may have been made, removed or linked elsewhere, so the watches are set afresh.
    this.close();
    const notice = (): void => {
      this.#mayHaveChanged = true;
      this.onChange();
    };
    this.#stops = [...foldersOf(files, this.path)].map((folder) => this.host.watchFolder?.(folder, notice));
    this.isWatching = this.path.startsWith("/") && !this.#stops.includes(undefined);
    this.#mayHaveChanged = !this.isWatching;
    return true;
  }

  close(): void {
    for (const stop of this.#stops.splice(0)) stop?.();
  }
}

/** The nearest folder that exists above the path, and above the file that it links to. */
function foldersOf(files: Folder, path: string): Set<string> {
  const isLink = files.lstat(path)?.kind === "link" && files.stat(path) !== undefined;
  return new Set((isLink ? [path, files.realPath(path)] : [path]).map((file) => {
    let folder = dirname(file);
    while (files.stat(folder)?.kind !== "folder" && folder !== dirname(folder)) folder = dirname(folder);
    return folder;
  }));
}
