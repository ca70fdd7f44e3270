// Writes what was learned as a permissions file that a person can check.
import { compareCodePoints } from "../../text/order.ts";
import { dirname, liesWithin, withTilde } from "../../text/paths.ts";
import { asText } from "../explanation.ts";
import { type Grants, isPath, KINDS } from "../grants.ts";
import type { Needs } from "./conclude.ts";
import { EVERYTHING } from "./network.ts";
import { Uses } from "./record.ts";

const MOST_NAMES = 5;

/** Real paths. */
export interface Places {
  /** The folder of the permissions file. */
  readonly base: string;
  /** Where the job started. */
  readonly start: string;
  readonly home: string | undefined;
}

function relativePath(base: string, path: string): string {
  if (liesWithin(path, base)) return path.slice(base.length).replace(/^\//, "") || ".";
  const rest = relativePath(dirname(base), path);
  return rest === "." ? ".." : `../${rest}`;
}

/** Relative inside the project, so that the file still fits when the project moves. */
function spell(path: string, { base, start, home }: Places, needsSlash: boolean): string {
  const project = liesWithin(base, start) ? start : base;
  const isInProject = project !== "/" && liesWithin(path, project);
  if (!isInProject) return path === home ? "~" : withTilde(path, home);
  const relative = relativePath(base, path);
  return relative.startsWith("~") || needsSlash && !isPath(relative) ? `./${relative}` : relative;
}

function quote(text: string): string {
  return JSON.stringify(text).replaceAll("\x7f", "\\u007f");
}

function comment(programs: ReadonlySet<string>): string {
  const names = [...programs].sort(compareCodePoints);
  return `# ${asText([...names.slice(0, MOST_NAMES), ...names.length > MOST_NAMES ? ["..."] : []].join(", "))}`;
}

/** @param given What the command line granted, which is kept. */
export function permissionsText(needs: Needs, given: Grants, places: Places): string {
  const lines = ["# Written by shoal --learn. Each comment names what needed the grant."];
  const order = [...new Set(["preset", "run", ...KINDS] as const)];
  for (const kind of order) {
    const uses = new Uses(kind in needs ? needs[kind as keyof Needs] : []), own = given[kind];
    for (const entry of own === true ? [EVERYTHING] : own) if (!uses.has(entry)) uses.add(entry, ["the command line"]);
    if (uses.has(EVERYTHING)) lines.push("", `${kind} = true ${comment(uses.get(EVERYTHING)!)}`);
    if (uses.has(EVERYTHING) || uses.size === 0) continue;
    const entries = [...uses].map(([entry, programs]) =>
      `  ${quote(entry.startsWith("/") ? spell(entry, places, kind === "run") : entry)}, ${comment(programs)}`
    ).sort(compareCodePoints);
    lines.push("", `${kind} = [`, ...entries, "]");
  }
  if (needs.doubtful.size > 0) {
    lines.push("", "# Toolchains also read these, but seldom need to. Add one to `read` if the job misses it.");
  }
  for (const [path, programs] of needs.doubtful) {
    lines.push(`#   ${asText(spell(path, places, false))} ${comment(programs)}`);
  }
  for (const [path, programs] of needs.sockets) {
    lines.push("", `# No grant opens the socket ${asText(path)}, which was used by: ${comment(programs).slice(2)}`);
  }
  return `${lines.join("\n")}\n`;
}
