// Reduces the paths that a job used to a few that would serve it again.
import type { Folder } from "../../host/host.ts";
import { hasRawBytes } from "../../text/bytes.ts";
import { basename, dirname, joinPath, liesWithin } from "../../text/paths.ts";
import { Uses } from "./record.ts";

/** With this many entries used, their folder is granted in their place. */
const MANY = 4;
/** Folders that hold other people's things. A number of files in them is no reason to grant them whole. */
const SHARED = /^\/([^/]*|(var|usr)\/[^/]+|dev\/shm)$/;
const SHARED_IN_HOME = [".config", ".local/share", ".local/state", ".cache", ".ssh", ".gnupg", ".aws"];

/** The path and the folders above it, the root first. */
export function lineage(path: string): string[] {
  return path === "/" ? [path] : [...lineage(dirname(path)), path];
}

export function isCovered(path: string, roots: { has(path: string): boolean }): boolean {
  return lineage(path).some((each) => roots.has(each));
}

/** Leaves out what lies within another entry, which takes over its programs. */
export function outermost(uses: Uses): Uses {
  const result = new Uses();
  for (const [path, programs] of uses) result.add(lineage(path).find((each) => uses.has(each))!, programs);
  return result;
}

export class PathReducer {
  constructor(
    private readonly files: Folder,
    private readonly created: ReadonlySet<string>,
    private readonly home: string | undefined,
  ) {}

  isShared(folder: string): boolean {
    const { home } = this;
    return SHARED.test(folder) ||
      home !== undefined && SHARED_IN_HOME.some((name) => liesWithin(joinPath(home, name), folder));
  }

  /** The topmost name on the way to a path that the job itself made. */
  firstCreated(path: string): string | undefined {
    return lineage(path).find((each) => this.created.has(each));
  }

  /** The path, or the nearest folder above it that the next run will know by the same name. */
  stable(path: string): string {
    if (/^\/proc\/\d/.test(path)) return "/proc";
    const made = this.firstCreated(path);
    // A name that is gone again was a temporary one, and a long number is a time or a process.
    const varies = made !== undefined && (!this.files.lstat(made) || /\d{4}/.test(basename(made)));
    // A grant follows a link that it finds, so a link is made under a grant for its folder.
    const isLink = this.files.lstat(made ?? path)?.kind === "link";
    const place = varies || isLink ? dirname(made ?? path) : made ?? path;
    // TOML cannot spell bytes that are not UTF-8.
    return lineage(place).findLast((each) => !hasRawBytes(each))!;
  }

  reduce(uses: Uses): Uses {
    let result = new Uses();
    for (const [path, programs] of uses) result.add(this.stable(path), programs);
    for (let isSettled = false; !isSettled;) {
      result = outermost(result);
      const crowded = [...Map.groupBy(result.keys(), dirname)]
        .filter(([folder, entries]) => entries.length >= MANY && !this.isShared(folder));
      for (const [folder] of crowded) result.add(folder, []);
      isSettled = crowded.length === 0;
    }
    return result;
  }
}
