// Where a path really leads, even if its end does not exist yet.
import { type Folder, orUndefined } from "../host/host.ts";
import { basename, dirname, joinPath, normalizePath } from "../text/paths.ts";

export { liesWithin } from "../text/paths.ts";

/** As many links as Linux follows. */
const MOST_LINKS = 40;

/** The absolute path after links and `..`. With `follows` false, a link at the very end stands for itself. */
export function destinationOf(folder: Folder, path: string, follows = true): string {
  let rest = path.split("\0", 1)[0];
  const missing: string[] = [];
  if (!follows && !/(^|\/)\.{0,2}$/.test(rest)) {
    missing.push(basename(rest));
    rest = dirname(rest);
  }
  for (let links = 0;;) {
    const real = orUndefined(() => folder.realPath(rest));
    const isTop = rest === "." || /^\/+$/.test(rest);
    // A folder that has been removed is nowhere, and nothing in it can be granted.
    if (real !== undefined || isTop) return normalizePath([real ?? "/\0", ...missing.reverse()].join("/"));
    const target = links < MOST_LINKS ? orUndefined(() => folder.readLink(rest)) : undefined;
    if (target === undefined) missing.push(basename(rest));
    else links++;
    rest = target === undefined ? dirname(rest) : joinPath(dirname(rest), target);
  }
}
