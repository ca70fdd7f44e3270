// Reduces the paths that a job used to a few that would serve it again.
import type { Folder } from "../../host/host.ts";
import { hasRawBytes } from "../../text/bytes.ts";
import { basename, dirname, joinPath, liesWithin } from "../../text/paths.ts";
import { Uses } from "./record.ts";

/** A folder is granted whole if this many of its entries were used, or this many paths anywhere beneath it. */
const MANY = 4, MANY_IN_ALL = 10;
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
    const stable = new Uses(), children = new Uses(), start = this.files.realPath(".");
    for (const [path, programs] of uses) stable.add(this.stable(path), programs);
    const result = outermost(stable);
    for (const path of [...result.keys()].flatMap(lineage)) if (path !== "/") children.add(dirname(path), [path]);
    /** How many grants it takes for a path and what lies beneath it. */
    const count = (path: string): number => {
      const inner = [...children.get(path) ?? []], total = inner.reduce((sum, child) => sum + count(child), 0);
      // The top of a project is where its secrets lie, so it takes more.
      const isCrowded = total >= MANY_IN_ALL || inner.length >= MANY && path !== start;
      if (!isCrowded || this.isShared(path)) return total || 1;
      result.add(path, []);
      return 1;
    };
    count("/");
    return outermost(result);
  }
}
