// Completes paths. Each segment may be abbreviated, or hold wildcards.
import { type Folder, type FolderEntry, HostError } from "../host/host.ts";
import { msg } from "../i18n/message.ts";
import { joinPath, normalizePath } from "../text/paths.ts";
import { ANY_MARK, expandQuietly, MARKS } from "./expansion.ts";
import { matcher, rank } from "./match.ts";
import { nameMatcher, wildcardMatcher } from "./patterns.ts";
import type { Search } from "./search.ts";
import type { Match } from "./types.ts";

export interface PathRequest {
  /** What to offer: `commands` are programs and folders. */
  readonly kinds: "all" | "folders" | "programs" | "commands";
  /** Say what kind of file each is. */
  readonly describes?: boolean;
  /** The folder that a relative path starts in, if not the working one. */
  readonly base?: string;
  /** `..` undoes the segment before it, as it does for `cd`. */
  readonly isLogical?: boolean;
  /** Go on into a folder whose only entry is another. */
  readonly descends?: boolean;
  readonly onlyStarts?: boolean;
  /** The value of the word's part before the path, such as `--file=`. */
  readonly before?: string;
  readonly describeProgram?: (name: string) => string | undefined;
}

/** `source` is the path as it was typed. */
export async function completePath(search: Search, source: string, request: PathRequest): Promise<void> {
  const tilde = /^~[^/]*/.exec(source)?.[0];
  const [home] = tilde ? await expandQuietly(search.task, tilde) : [];
  const restoreTilde = (path: string) => home && path.startsWith(home) ? tilde + path.slice(home.length) : path;
  for (const pattern of await expandQuietly(search.task, source)) {
    if (pattern.includes(MARKS["**"])) continue;
    await new PathWalk(search, pattern.split("/"), request, restoreTilde).visit("", 0, undefined);
  }
}

class PathWalk {
  private readonly files: Folder;
  private readonly fuzzy: boolean;

  constructor(
    private readonly search: Search,
    private readonly segments: readonly string[],
    private readonly request: PathRequest,
    private readonly restoreTilde: (path: string) => string,
  ) {
    this.files = search.task.files;
    this.fuzzy = !search.forSuggestion && !request.onlyStarts;
  }

  /** `folder` is empty or ends in a slash. `guess` is the worst match among the segments that were abbreviated. */
  async visit(folder: string, index: number, guess: Match | undefined): Promise<void> {
    await this.search.task.yieldIfDue();
    if (this.search.isCancelled || guess && !this.search.wants(guess)) return;
    const segment = this.segments[index];
    if (index === this.segments.length - 1) return this.offerEntries(folder, segment, guess);

    const hasWildcard = ANY_MARK.test(segment);
    if (segment === "" || !hasWildcard && this.files.stat(this.locate(folder + segment))) {
      return this.visit(`${folder}${segment}/`, index + 1, guess);
    }
    if (!hasWildcard && !this.fuzzy) return;
    const isExpansion = wildcardMatcher(segment);
    const compare = matcher(segment, true);
    for (const entry of this.list(folder, segment)) {
      const match = hasWildcard ? undefined : compare(entry.name);
      if (!(match ?? (hasWildcard && isExpansion(entry.name))) || !this.isFolder(folder, entry)) continue;
      await this.visit(`${folder}${entry.name}/`, index + 1, match ? worse(match, guess) : guess);
    }
  }

  private async offerEntries(folder: string, typed: string, guess: Match | undefined): Promise<void> {
    const { search, request } = this;
    const compare = nameMatcher(typed, this.fuzzy);
    const entries = this.list(folder, typed);
    if (/^\.\.?$/.test(typed) && request.kinds !== "programs" && !search.forSuggestion) {
      entries.push({ name: ".", kind: "folder" }, { name: "..", kind: "folder" });
    }
    const matches = entries.flatMap((entry) => {
      const found = compare(entry.name);
      return found ? [{ entry, rest: guess ? undefined : found.rest, match: worse(found.match, guess) }] : [];
    });
    // With the best first, the others need no look at the disk.
    for (const { entry, rest, match } of matches.sort((a, b) => rank(a.match) - rank(b.match))) {
      const pause = search.task.yieldIfDue();
      if (pause) await pause;
      if (!search.wants(match) || search.isCancelled) return;
      const isFolder = this.isFolder(folder, entry);
      if (!this.accepts(folder + entry.name, isFolder)) continue;
      const slash = isFolder && !typed.endsWith(MARKS["*"]) ? "/" : "";
      const below = isFolder && request.descends ? this.onlyWayDown(`${folder}${entry.name}/`) : "";
      const whole = (request.before ?? "") + this.restoreTilde(folder + entry.name);
      search.add({
        text: (rest ?? whole) + slash + below,
        description: this.describe(entry, isFolder),
        match,
        replacesToken: rest === undefined,
        noSpace: slash !== "",
      });
    }
  }

  /** Links are not followed, so the way has an end. */
  private onlyWayDown(folder: string): string {
    const [only, other] = this.list(folder, "");
    return only?.kind === "folder" && !other ? `${only.name}/${this.onlyWayDown(`${folder}${only.name}/`)}` : "";
  }

  private accepts(path: string, isFolder: boolean): boolean {
    const { kinds } = this.request;
    if (isFolder) return kinds !== "programs";
    return kinds === "all" || kinds !== "folders" && this.files.canAccess(this.locate(path), "execute");
  }

  private describe({ name, kind }: FolderEntry, isFolder: boolean): string {
    const { describes, describeProgram } = this.request;
    if (this.search.forSuggestion || !describes) return "";
    const { task } = this.search;
    if (isFolder) return task.translate(kind === "link" ? msg("dir symlink") : msg("directory"));
    return describeProgram?.(name) ?? task.translate(kind === "link" ? msg("command link") : msg("command"));
  }

  /** Hidden entries are listed only once a dot has been typed. */
  private list(folder: string, typed: string): FolderEntry[] {
    try {
      const path = this.locate(folder), entries = this.files.listCached?.(path) ?? this.files.list(path);
      return entries.filter(({ name }) => name[0] !== "." || typed[0] === ".");
    } catch (error) {
      if (error instanceof HostError) return [];
      throw error;
    }
  }

  private isFolder(folder: string, { name, kind }: FolderEntry): boolean {
    return (kind === "link" ? this.files.stat(this.locate(folder + name))?.kind : kind) === "folder";
  }

  private locate(path: string): string {
    const joined = joinPath(this.request.base ?? "", path) || ".";
    return this.request.isLogical ? normalizePath(joined) : joined;
  }
}

function worse(match: Match, other: Match | undefined): Match {
  return other && rank(other) > rank(match) ? other : match;
}
