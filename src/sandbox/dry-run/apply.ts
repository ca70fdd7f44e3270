// Brings a dry run's changes to the real files. Each step is atomic and can be repeated, so after a kill the saved
// plan is simply carried out again.
import { type FileInfo, type Folder, HostError, orUndefined } from "../../host/host.ts";
import { type Message, msg } from "../../i18n/message.ts";
import { basename, dirname, joinPath } from "../../text/paths.ts";
import { type Change, fingerprintOf, haveSameContents } from "./changes.ts";
import type { Stage } from "./stage.ts";
import { withFile } from "./system.ts";

export interface Plan {
  readonly changes: readonly Change[];
  /** Real folders that their owner may not write, with their modes. They are opened while the plan is carried out. */
  readonly closed: readonly (readonly [path: string, permissions: number])[];
}

export interface Skipped {
  readonly change: Change;
  readonly reason: Message | string;
}

const BLOCK = 1 << 20, OWNER_MAY_CHANGE = 0o300;

function changedMeanwhile(): HostError {
  return HostError.saying("ESTALE", msg("it changed meanwhile"));
}

export function planFor({ system: { files, host } }: Stage, changes: readonly Change[]): Plan {
  const closed = [...new Set(changes.map(({ path }) => dirname(path)))].flatMap((path) => {
    const info = files.lstat(path);
    const isClosed = info?.kind === "folder" && info.user === host.process.effectiveUser() &&
      (info.permissions & OWNER_MAY_CHANGE) !== OWNER_MAY_CHANGE;
    return isClosed ? [[path, info.permissions] as const] : [];
  });
  return { changes, closed };
}

class Applier {
  readonly skipped = new Map<Change, Message | string>();
  readonly #files: Folder;
  readonly #closed: ReadonlyMap<string, number>;
  /** The real files that the plan reaches by more than one name. */
  readonly #sharedInodes = new Set<string>();
  /** Where each file of the layers has been put, by its inode, so that hard links stay such. */
  readonly #placed = new Map<string, string>();
  readonly #added: ReadonlyMap<string, Change>;

  constructor(private readonly stage: Stage, private readonly plan: Plan) {
    this.#files = stage.system.files;
    this.#closed = new Map(plan.closed);
    this.#added = new Map(plan.changes.filter(({ kind }) => kind === "added").map((change) => [change.path, change]));
    const seen = new Set<string>();
    for (const { before } of plan.changes) {
      if (before) (seen.has(before.inode) ? this.#sharedInodes : seen).add(before.inode);
    }
  }

  run(): void {
    const { changes, closed } = this.plan, backwards = changes.toReversed();
    const setModes = (extra: number) => {
      for (const [path, mode] of closed) {
        orUndefined(() => this.#current(path)?.kind === "folder" && this.#files.setPermissions(path, mode | extra));
      }
    };
    setModes(OWNER_MAY_CHANGE);
    for (const change of changes) if (change.kind === "touched") orUndefined(() => this.#touch(change));
    for (const change of backwards) if (change.kind === "removed") this.#attempt(change, () => this.#remove(change));
    for (const change of changes.filter(({ kind }) => kind === "added" || kind === "changed")) {
      this.#attempt(change, () => change.type === "folder" ? this.#makeFolder(change) : this.#put(change));
    }
    setModes(0);
    // Last, because a folder's own mode may forbid filling it.
    for (const change of backwards.filter(({ type, source }) => type === "folder" && source)) {
      if (!this.skipped.has(change)) this.#attempt(change, () => this.#dress(change, change.path));
    }
  }

  #attempt(change: Change, step: () => void): void {
    try {
      step();
    } catch (error) {
      if (!(error instanceof HostError)) throw error;
      this.skipped.set(change, error.code === "ENOTEMPTY" ? msg("it is not empty") : error.words ?? error.message);
    }
  }

  /** What is at the path now. A link on the way there would lead somewhere that was never reviewed. */
  #current(path: string): FileInfo | undefined {
    const parent = orUndefined(() => this.#files.realPath(dirname(path)));
    if (parent !== undefined && parent !== dirname(path)) throw changedMeanwhile();
    return this.#files.lstat(path);
  }

  #isAsListed({ before, isStale, path }: Change, current: FileInfo | undefined): boolean {
    if (!before || !current) return !before && !current;
    const now = fingerprintOf({ ...current, permissions: this.#closed.get(path) ?? current.permissions });
    return !isStale && now.inode === before.inode && now.state === before.state &&
      (now.changed === before.changed || this.#sharedInodes.has(now.inode));
  }

  #noteAsPlaced({ source, path }: Change): void {
    const { device, inode } = this.#files.lstat(source!)!;
    this.#placed.set(`${device} ${inode}`, path);
  }

  #touch(change: Change): void {
    const current = this.#current(change.path);
    if (this.#isAsListed(change, current)) {
      const isNewer = this.#files.lstat(change.source!)?.modified !== current!.modified;
      if (isNewer) this.stage.system.overlays.copyAttributes(change.source!, change.path);
    } else if (!this.#isDone(change, current)) return;
    this.#noteAsPlaced(change);
  }

  #remove(change: Change): void {
    const replacement = this.#added.get(change.path);
    const current = orUndefined(() => this.#files.lstat(change.path)) && this.#current(change.path);
    if (!current || current.kind === replacement?.type) return;
    if (!this.#isAsListed(change, current)) throw changedMeanwhile();
    this.#files.remove(change.path);
  }

  #makeFolder(change: Change): void {
    const current = this.#current(change.path);
    if (change.kind === "changed") {
      const isDone = current?.kind === "folder" && current.permissions === change.permissions;
      if (!isDone && !this.#isAsListed(change, current)) throw changedMeanwhile();
    } else if (!current) this.#files.makeFolder(change.path, 0o700);
    else if (current.kind !== "folder") throw changedMeanwhile();
  }

  #isDone({ source, path, type, permissions }: Change, current: FileInfo | undefined): boolean {
    if (current?.kind !== type || current.permissions !== permissions) return false;
    if (type !== "file" || this.#files.canAccess(path, "read")) return haveSameContents(this.#files, [source!, path]);
    const staged = this.#files.lstat(source!);
    return current.size === staged?.size && current.modified === staged.modified;
  }

  #put(change: Change): void {
    const { path } = change, files = this.#files, current = this.#current(path);
    const temporary = joinPath(dirname(path), `.${basename(this.stage.path)}`);
    const clear = () => files.lstat(temporary) && files.remove(temporary);
    clear();
    if (!this.#isAsListed(change, current)) {
      if (!this.#isDone(change, current)) throw changedMeanwhile();
      return this.#noteAsPlaced(change);
    }
    try {
      this.#create(change, temporary);
      // Copying a large file takes time.
      if (!this.#isAsListed(change, this.#current(path))) throw changedMeanwhile();
      files.rename(temporary, path);
    } finally {
      orUndefined(clear);
    }
    this.#noteAsPlaced(change);
  }

  #create(change: Change, path: string): void {
    const files = this.#files, source = change.source!, staged = files.lstat(source);
    if (!staged) throw HostError.saying("ENOENT", msg("'%s' is damaged", this.stage.path));
    const twin = this.#placed.get(`${staged.device} ${staged.inode}`);
    if (twin !== undefined) return files.link(twin, path, "hard");
    if (change.type === "link") files.link(files.readLink(source), path, "symbolic");
    else if (change.type === "pipe") this.stage.system.overlays.makePipe(path);
    else {
      withFile(files, source, "read", (from) =>
        withFile(files, path, "create", (to) => {
          for (let at = 0; at < staged.size; at += BLOCK) to.write(from.readAt(at, Math.min(BLOCK, staged.size - at)));
          // A crash must not leave an empty file where there was a whole one.
          if (change.before) to.sync();
        }));
    }
    this.#dress(change, path);
  }

  /** Gives it its owner, attributes, times and mode. */
  #dress({ source, type, kind, permissions, user, group }: Change, path: string): void {
    const { overlays, host } = this.stage.system;
    if (this.#current(path)?.kind !== type) throw changedMeanwhile();
    if (host.process.effectiveUser() === 0) overlays.setOwner(path, user, group);
    if (type !== "folder" || kind === "added") overlays.copyAttributes(source!, path);
    if (type !== "link") this.#files.setPermissions(path, permissions);
  }
}

/** Carries out a plan, and gives what was left alone. The stage is then removed, unless it holds a version of that. */
export function applyPlan(stage: Stage, plan: Plan): Skipped[] {
  stage.write("plan", plan);
  const applier = new Applier(stage, plan);
  applier.run();
  const skipped = plan.changes.filter((change) => applier.skipped.has(change))
    .map((change) => ({ change, reason: applier.skipped.get(change)! }));
  // The script may have moved the file there, in which case the layer has its only copy.
  if (skipped.some(({ change }) => change.type === "file" && change.source)) stage.keep();
  else stage.remove();
  return skipped;
}
