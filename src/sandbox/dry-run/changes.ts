// Finds what a dry run changed. It walks the layers alone, so the cost follows the changes and not the tree.
import { type FileInfo, type Folder, HostError } from "../../host/host.ts";
import { msg } from "../../i18n/message.ts";
import { compareCodePoints } from "../../text/order.ts";
import { joinPath } from "../../text/paths.ts";
import { asText } from "../explanation.ts";
import type { Ownership, Stage } from "./stage.ts";
import { type System, withFile } from "./system.ts";

/** Plain data, since a plan is saved. A folder comes before its contents, and a removal before what replaces it. */
export interface Change extends Ownership {
  /** A file that was `touched` has only new times. It is applied along with the rest, but not listed. */
  readonly kind: "added" | "changed" | "removed" | "touched";
  readonly path: string;
  readonly type: FileInfo["kind"];
  /** The new version, in a layer. */
  readonly source?: string;
  /** The real file as it was when the change was listed. */
  readonly before?: Fingerprint;
  /** The real file was changed while the script ran. */
  readonly isStale?: boolean;
}

export interface Fingerprint {
  readonly inode: string;
  readonly state: string;
  /** The time of the last change of any kind, which also moves when another link to the file comes or goes. */
  readonly changed: string;
}

const BLOCK = 1 << 20;

/** A folder's size and times follow its contents, which are judged one by one. */
export function fingerprintOf({ kind, inode, permissions, size, modified, changed }: FileInfo): Fingerprint {
  return kind === "folder"
    ? { inode: String(inode), state: `${kind} ${permissions}`, changed: "" }
    : { inode: String(inode), state: `${kind} ${permissions} ${size} ${modified}`, changed: String(changed) };
}

/** Whether two files, links or pipes of one kind hold the same. */
export function haveSameContents(files: Folder, paths: readonly [string, string]): boolean {
  const [first, second] = paths.map((path) => files.lstat(path));
  if (!first || first.kind !== second?.kind) return false;
  if (first.kind === "link") return files.readLink(paths[0]) === files.readLink(paths[1]);
  if (first.kind !== "file") return true;
  if (first.size !== second.size || !paths.every((path) => files.canAccess(path, "read"))) return false;
  return withFile(files, paths[0], "read", (one) =>
    withFile(files, paths[1], "read", (other) => {
      for (let at = 0; at < first.size; at += BLOCK) {
        const [some, more] = [one, other].map((file) => file.readAt(at, Math.min(BLOCK, first.size - at)));
        if (some.length !== more.length) return false;
        for (let index = 0; index < some.length; index++) if (some[index] !== more[index]) return false;
      }
      return true;
    }));
}

function haveSameOwnership(first: Ownership, second: Ownership): boolean {
  return first.permissions === second.permissions && first.user === second.user && first.group === second.group;
}

function unlistable(path: string, { code, message }: HostError): HostError {
  return HostError.saying(code, msg("cannot list the changes, so none was applied: %s: %s", asText(path), message));
}

class Walk {
  readonly changes: Change[] = [];
  readonly #files: Folder;

  constructor(private readonly system: System, private readonly began: bigint) {
    this.#files = system.files;
  }

  #namesIn(folder: string): string[] {
    try {
      return this.#files.list(folder).map(({ name }) => name).sort(compareCodePoints);
    } catch (error) {
      throw error instanceof HostError ? unlistable(folder, error) : error;
    }
  }

  /** A path that cannot be examined must not pass for one that is absent. */
  #lookAt(path: string): FileInfo | undefined {
    const info = this.#files.lstat(path), error = info ? undefined : this.#files.whyMissing(path);
    if (error && error.code !== "ENOENT") throw unlistable(path, error);
    return info;
  }

  record(kind: Change["kind"], path: string, real: FileInfo | undefined, source?: string, staged?: FileInfo): void {
    const { kind: type, permissions, user, group } = staged ?? real!;
    const isStale = real && real.changed > this.began && (real.kind !== "folder" || real.changed !== real.modified);
    this.changes.push({
      kind,
      path,
      type,
      permissions,
      user,
      group,
      source,
      before: real && fingerprintOf(real),
      isStale,
    });
  }

  #remove(path: string, real: FileInfo | undefined): void {
    if (!real) return;
    this.record("removed", path, real);
    for (const name of real.kind === "folder" ? this.#namesIn(path) : []) {
      this.#remove(joinPath(path, name), this.#lookAt(joinPath(path, name)));
    }
  }

  /** The script may have closed its own files to itself. Their modes are on record by now. */
  open(source: string, { kind, permissions }: FileInfo): void {
    const needed = kind === "folder" ? 0o700 : kind === "file" ? 0o400 : 0;
    if ((permissions & needed) !== needed) this.#files.setPermissions(source, permissions | needed);
  }

  /**
   * @param real Whether the real folder exists, and if so whether the layer adds to it or replaces it. Inside a folder
   *   that replaces, every folder does.
   */
  visitFolder(source: string, path: string, real: "absent" | "merged" | "replaced"): void {
    const staged = new Set(this.#namesIn(source));
    const names = real === "replaced"
      ? [...new Set([...staged, ...this.#namesIn(path)])].sort(compareCodePoints)
      : staged;
    for (const name of names) {
      const inner = joinPath(path, name), existing = real === "absent" ? undefined : this.#lookAt(inner);
      if (staged.has(name)) this.#visit(joinPath(source, name), inner, existing, real === "replaced");
      else this.#remove(inner, existing);
    }
  }

  #visit(source: string, path: string, existing: FileInfo | undefined, replaces: boolean): void {
    const staged = this.#lookAt(source)!, isFolder = staged.kind === "folder";
    // A layer marks a removal with a device. A socket is of no use once its program has ended.
    if (staged.kind === "character" || staged.kind === "socket") return this.#remove(path, existing);
    const real = existing && isFolder === (existing.kind === "folder") ? existing : undefined;
    if (!real) this.#remove(path, existing);
    this.open(source, staged);
    if (!real) this.record("added", path, real, source, staged);
    else if (!haveSameOwnership(staged, real) || !isFolder && !haveSameContents(this.#files, [source, path])) {
      this.record("changed", path, real, source, staged);
    } else if (!isFolder) this.record("touched", path, real, source, staged);
    if (!isFolder) return;
    const isOpaque = () => replaces || this.system.overlays.isOpaque(source);
    this.visitFolder(source, path, !real ? "absent" : isOpaque() ? "replaced" : "merged");
  }
}

/** Call once, after all of the script's programs have ended. */
export function findChanges(stage: Stage): Change[] {
  const { files } = stage.system, walk = new Walk(stage.system, stage.began);
  for (const { upper, target, base } of stage.manifest.layers) {
    const staged = files.stat(upper)!, real = files.lstat(target);
    if (real && !haveSameOwnership(staged, base)) walk.record("changed", target, real, upper, staged);
    walk.open(upper, staged);
    walk.visitFolder(upper, target, "merged");
  }
  return walk.changes;
}

export function isListed({ kind }: Change): boolean {
  return kind !== "touched";
}
