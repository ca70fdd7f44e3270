// The private folder that holds a dry run's layers, and then the plan for applying them.
import { type Descriptor, type FileInfo, type Folder, HostError, orUndefined } from "../../host/host.ts";
import { msg } from "../../i18n/message.ts";
import { decode, encode } from "../../text/bytes.ts";
import { joinPath } from "../../text/paths.ts";
import { liesWithin } from "../real-paths.ts";
import { impossible, type System, withFile } from "./system.ts";

const PREFIX = "shoal-changes-";

export type Ownership = Pick<FileInfo, "permissions" | "user" | "group">;

export interface Layer {
  /** The real folder. */
  readonly target: string;
  readonly upper: string;
  readonly work: string;
  /** The top of `upper` before the run. It stands for the target, but could not always be given its owner. */
  readonly base: Ownership;
}

export interface Manifest {
  /** That of the process that made the stage, where nothing may be mounted. */
  readonly namespace: string;
  readonly layers: readonly Layer[];
  /** What the inner Shoal is to do. It must not read the grants anew, since they may have changed. */
  readonly request: unknown;
}

/**
 * The small files of a stage. `entered`, `began` and `outcome` tell how far the inner Shoal got, `plan` is being
 * applied, and `kept` forbids sweeping.
 */
type Note = "manifest" | "entered" | "began" | "outcome" | "plan" | "kept";

/** Those that outlast a restart come first, so that applying can be finished after one. */
function placesFor({ host, files }: System): string[] {
  const places = [host.process.environment().get("TMPDIR") ?? "", "/var/tmp", "/tmp", "/dev/shm"];
  return [
    ...new Set(places.flatMap((place) => place.startsWith("/") && orUndefined(() => files.realPath(place)) || [])),
  ];
}

function removeTree(files: Folder, path: string): void {
  orUndefined(() => files.setPermissions(path, 0o700));
  for (const { name, kind } of files.list(path)) {
    if (kind === "folder") removeTree(files, joinPath(path, name));
    else files.remove(joinPath(path, name));
  }
  files.remove(path);
}

export class Stage {
  /** Held for as long as the stage is in use, so that one which a kill left behind can be told apart. */
  #lock: Descriptor | undefined;

  constructor(readonly system: System, readonly path: string) {}

  /** Makes a layer for each folder, in a place outside them all. */
  static create(system: System, targets: readonly string[], request: unknown): Stage {
    for (const place of placesFor(system).filter((each) => !targets.some((target) => liesWithin(each, target)))) {
      const stage = new Stage(system, joinPath(place, PREFIX + crypto.randomUUID().slice(-12)));
      if (orUndefined(() => stage.#fill(targets, request))) return stage;
      stage.remove();
    }
    throw impossible(msg("the changes need a place on a local disk outside the granted folders; set TMPDIR to one"));
  }

  #fill(targets: readonly string[], request: unknown): boolean {
    const { files, overlays } = this.system;
    files.makeFolder(this.path, 0o700);
    if (!overlays.canHoldLayer(this.path) || !this.#takeLock("create")) return false;
    const layers = targets.map((target, index) => {
      const [upper, work] = ["layer", "work"].map((name) => joinPath(this.path, `${name}-${index}`));
      for (const folder of [upper, work]) files.makeFolder(folder, 0o700);
      const real = files.stat(target)!;
      if (overlays.coversAllOwners) files.setOwner(upper, real.user, real.group);
      files.setPermissions(upper, real.permissions);
      const { permissions, user, group } = files.stat(upper)!;
      return { target, upper, work, base: { permissions, user, group } };
    });
    this.write("manifest", { namespace: overlays.namespace(), layers, request } satisfies Manifest);
    return true;
  }

  #takeLock(mode: "create" | "read"): boolean {
    this.#lock = this.system.files.open(joinPath(this.path, "lock"), mode, 0o600) as Descriptor;
    return this.#lock.tryLock();
  }

  /** Removes the user's stages that nobody holds, and gives those that were being applied, now held. */
  static sweep(system: System): Stage[] {
    const { files, host } = system;
    const paths = placesFor(system).flatMap((place) =>
      (orUndefined(() => files.list(place)) ?? []).filter(({ name }) => name.startsWith(PREFIX))
        .map(({ name }) => joinPath(place, name))
    );
    return paths.flatMap((path) => {
      const info = files.lstat(path), stage = new Stage(system, path);
      const isOwn = info?.kind === "folder" && info.user === host.process.effectiveUser() && info.permissions === 0o700;
      const isLeft = isOwn && stage.has("manifest") && !stage.has("kept") && orUndefined(() => stage.#takeLock("read"));
      if (isLeft && stage.has("plan")) return stage;
      if (isLeft) stage.remove();
      stage.release();
      return [];
    });
  }

  get manifest(): Manifest {
    return this.read("manifest") as Manifest;
  }

  /** When the dry run began, by the clock that stamps files. */
  get began(): bigint {
    return this.system.files.stat(joinPath(this.path, "manifest"))!.changed;
  }

  has(note: Note): boolean {
    return this.system.files.lstat(joinPath(this.path, note))?.kind === "file";
  }

  read(note: Note): unknown {
    const path = joinPath(this.path, note);
    try {
      return JSON.parse(decode(this.system.files.readFile(path)));
    } catch (error) {
      throw error instanceof SyntaxError ? HostError.saying("EIO", msg("'%s' is damaged", path)) : error;
    }
  }

  /** The note appears whole or not at all. */
  write(note: Note, value: unknown = true): void {
    const { files } = this.system, path = joinPath(this.path, note);
    withFile(files, `${path}.new`, "write", (file) => file.write(encode(JSON.stringify(value))));
    files.rename(`${path}.new`, path);
  }

  /** Leaves the layers for the user to look at and remove. */
  keep(): void {
    this.write("kept");
    this.release();
  }

  release(): void {
    this.#lock?.close();
    this.#lock = undefined;
  }

  remove(): void {
    const { files } = this.system;
    // The plan goes first, since it must not be resumed from what a kill leaves of the layers.
    orUndefined(() => files.remove(joinPath(this.path, "plan")));
    orUndefined(() => removeTree(files, this.path));
    this.release();
  }
}
