// Finds the paths that a pattern matches.
import { type Folder, type FolderEntry, HostError } from "../host/host.ts";
import type { Wildcard } from "../syntax/tree.ts";
import { ANY_ONE, ANY_RUN, type Matcher, piecesMatcher } from "../text/glob.ts";
import type { MaybePromise } from "../text/maybe-promise.ts";
import { compareNaturally } from "../text/order.ts";
import { checkCount, type Surroundings } from "./surroundings.ts";

export type Pattern = readonly (string | Wildcard)[];

/** What stands between two slashes. */
interface Segment {
  /** Its text, if it has no wildcard. */
  readonly name: string | undefined;
  readonly matches: Matcher;
  readonly next: Segment | undefined;
  /** With `**`: the folders that it may reach into, and what is left to match inside them. */
  descent?: { readonly enters: Matcher; readonly inside: Segment };
  /** It is just `**`, which may also stand for no folder at all. */
  mayVanish?: boolean;
}

interface Visit {
  /** Empty, or ending in a slash. */
  readonly prefix: string;
  readonly segment: Segment;
  readonly parent: Visit | undefined;
  /** The way here led through a link, so any folder may be one that the walk is already inside. */
  readonly isPastLink?: boolean;
}

/** The matches, in natural order. */
export function matchPaths(pattern: Pattern, surroundings: Surroundings): MaybePromise<readonly string[]> {
  const walk = new Walk(surroundings.files, segmentsOf(pattern));
  const proceed = (): MaybePromise<readonly string[]> => {
    while (!surroundings.interrupt.signal) {
      if (!walk.step()) return [...walk.found].sort(compareNaturally);
      const turn = surroundings.yieldIfDue();
      if (turn) return turn.then(proceed);
    }
    return [];
  };
  return proceed();
}

function segmentsOf(pattern: Pattern): Segment {
  const segments: (string | Wildcard)[][] = [[]];
  for (const atom of pattern) {
    const pieces = typeof atom === "string" ? atom.split("/") : [atom];
    pieces.forEach((piece, index) => {
      if (index > 0 && (segments.length === 1 || segments.at(-1)!.length > 0)) segments.push([]);
      if (piece !== "") segments.at(-1)!.push(piece);
    });
  }
  return segments.reduceRight<Segment | undefined>((next, atoms) => segmentOf(atoms, next), undefined)!;
}

function segmentOf(atoms: Pattern, next: Segment | undefined, isInside = false): Segment {
  const name = atoms.every((atom) => typeof atom === "string") ? atoms.join("") : undefined;
  const segment: Segment = { name, matches: nameMatcher(atoms), next };
  const deep = atoms.findIndex((atom) => typeof atom !== "string" && atom.pattern === "**");
  if (deep < 0) return segment;
  const inside = isInside ? segment : segmentOf(atoms.slice(deep), next, true);
  segment.descent = { enters: nameMatcher(atoms.slice(0, deep + 1)), inside };
  segment.mayVanish = !isInside && atoms.length === 1 && next !== undefined;
  return segment;
}

/** A wildcard does not match the dot that hides a file. */
function nameMatcher(atoms: Pattern): Matcher {
  const matches = piecesMatcher(
    atoms.map((atom) => typeof atom === "string" ? atom : atom.pattern === "?" ? ANY_ONE : ANY_RUN),
  );
  return typeof atoms[0] === "string" ? matches : (name) => name.charCodeAt(0) !== 46 && matches(name);
}

class Walk {
  readonly found = new Set<string>();
  private readonly waiting: Visit[];

  constructor(private readonly files: Folder, segment: Segment) {
    this.waiting = [{ prefix: "", segment, parent: undefined }];
  }

  /** Looks at one folder; false when none is left. */
  step(): boolean {
    const visit = this.waiting.pop();
    if (!visit) return false;
    const { prefix, segment: { name, next, matches, descent, mayVanish } } = visit;
    if (name !== undefined) {
      if (next) this.waiting.push({ prefix: `${prefix}${name}/`, segment: next, parent: visit });
      else if (prefix + name !== "" && this.files.lstat(prefix + name)) this.found.add(prefix + name);
      return true;
    }
    if (mayVanish) this.waiting.push({ prefix, segment: next!, parent: visit, isPastLink: visit.isPastLink });
    for (const entry of this.entriesOf(prefix)) {
      const isMatch = matches(entry.name);
      if (isMatch && !next) this.found.add(prefix + entry.name);
      if (entry.kind !== "folder" && entry.kind !== "link") continue;
      const goesOn = isMatch && next !== undefined, descends = descent?.enters(entry.name);
      const isPastLink = visit.isPastLink || entry.kind === "link";
      if (!goesOn && !descends || isPastLink && !this.leadsSomewhereNew(visit, entry.name)) continue;
      const inner = `${prefix}${entry.name}/`;
      if (goesOn) this.waiting.push({ prefix: inner, segment: next, parent: visit, isPastLink });
      if (descends) this.waiting.push({ prefix: inner, segment: descent!.inside, parent: visit, isPastLink });
    }
    checkCount(this.found.size);
    return true;
  }

  /** A folder that cannot be read has no matches. */
  private entriesOf(prefix: string): readonly FolderEntry[] {
    try {
      return this.files.list(prefix || ".");
    } catch (error) {
      if (error instanceof HostError) return [];
      throw error;
    }
  }

  /** Whether an entry leads to a folder that the walk is not already inside. */
  private leadsSomewhereNew(from: Visit, name: string): boolean {
    const target = this.files.stat(from.prefix + name);
    if (target?.kind !== "folder") return false;
    for (let visit = from; visit.parent; visit = visit.parent) {
      if (visit.parent.segment.name !== undefined || visit.parent.prefix === visit.prefix) continue;
      const above = this.files.stat(visit.prefix);
      if (above?.inode === target.inode && above.device === target.device) return false;
    }
    return true;
  }
}
