// The start of a Shoal that has no launcher: `deno run mod.ts`, or the same from a URL.
import { LAUNCH_VARIABLES } from "../host/environment.ts";
import { shoalCommand } from "../host/self.ts";
import { basename } from "../text/paths.ts";
import type { Launch } from "./main.ts";

const EVERY_PERMISSION = ["read", "write", "run", "env", "net", "sys", "ffi"] as const;

export function launchFromSource(): Launch {
  const isUnlimited = EVERY_PERMISSION.map((name) => Deno.permissions.querySync({ name }))
    .every(({ state, partial }) => state === "granted" && !partial);
  // A command that gave the next Shoal more than this one has would be a way out of Deno's own sandbox.
  if (!isUnlimited) return { name: "shoal", path: "shoal" };
  // The scripts that stand in for fish's names give theirs this way.
  const script = Deno.env.get(LAUNCH_VARIABLES.name);
  Deno.env.delete(LAUNCH_VARIABLES.name);
  return { name: basename(script ?? "shoal"), path: script ?? "shoal", command: shoalCommand() };
}
