// Where an overlay differs from a disk in a way that real programs notice, the supervisor makes up for it.
import { orUndefined } from "../../host/host.ts";
import type { Attempt } from "../../host/supervision.ts";
import { andThen } from "../../text/maybe-promise.ts";
import { liesWithin } from "../../text/paths.ts";
import type { Oversight } from "../oversight.ts";
import type { Stage } from "./stage.ts";

export function hideQuirks({ system: { files, overlays }, manifest: { layers } }: Stage, oversight: Oversight): void {
  const isBeneathLayer = (path: string) =>
    layers.some(({ target, upper }) => liesWithin(path, target) && !files.lstat(upper + path.slice(target.length)));
  const mayProceed = (attempt: Attempt): boolean => {
    if (attempt.kind !== "write" || attempt.source === undefined) return true;
    const { action, source, caller } = attempt;
    // A new link to a real file may show another inode number, which stops `git clone`. Refused the link, git copies.
    if (action === "link-in") {
      return !(caller.program === "git" && source.includes("/objects/") && isBeneathLayer(source));
    }
    if (!caller.isNested && files.lstat(source)?.kind === "folder") {
      // If this fails, the program is told that the folder is on another disk, and may cope with that.
      orUndefined(() => overlays.makeMovable(source, (path) => path === source));
    }
    return true;
  };
  const judge = oversight.judge.bind(oversight);
  oversight.judge = (attempt) => andThen(judge(attempt), (isAllowed) => isAllowed && mayProceed(attempt));
}
