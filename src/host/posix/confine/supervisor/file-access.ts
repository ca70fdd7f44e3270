// Decides who makes a call on files: the kernel, the supervisor, or nobody.
import { andThen, type MaybePromise } from "../../../../text/maybe-promise.ts";
import { dirname } from "../../../../text/paths.ts";
import type { FileAction, FileAttempt } from "../../../supervision.ts";
import { EACCES } from "../../libc.ts";
import type { Context } from "./context.ts";
import { type Answer, CONTINUE, type WatchedCall } from "./listener.ts";
import { isNameless, type Place } from "./places.ts";

export interface Use {
  readonly kind: FileAttempt["kind"];
  readonly action: FileAction;
  readonly place: Place;
  readonly source?: string;
}

export interface Options {
  /** Landlock would not decide this rightly even where it has a rule. */
  readonly mustAct?: boolean;
  /** The error for a refusal. */
  readonly refusal?: number;
}

function isCovered({ setting: { coverages } }: Context, { kind, action, place: { path } }: Use): boolean {
  if (kind !== "write") return coverages.read.rootOf(path) !== undefined;
  if (action === "metadata") return coverages.granted.rootOf(path) !== undefined;
  // To make, remove or move a name is to change its folder.
  return coverages.write.rootOf(action === "open" ? path : dirname(path)) !== undefined;
}

/** Has the overseer judge the uses. If it allows them and Landlock would not, `act` makes the call. */
export function route(
  context: Context,
  call: WatchedCall,
  uses: readonly Use[],
  act: () => MaybePromise<Answer>,
  { mustAct = false, refusal = EACCES }: Options = {},
): MaybePromise<Answer> {
  const attempts: FileAttempt[] = [], { caller } = call;
  for (const use of uses) {
    const { kind, action, place, source } = use;
    if (isNameless(place)) continue;
    attempts.push({ kind, action, path: place.path, source, caller, isGranted: isCovered(context, use) });
  }
  return andThen(context.judge(attempts), (isAllowed) => {
    if (context.plan.rules.watchOnly) return CONTINUE;
    if (!isAllowed) return -refusal;
    if (attempts.every(({ isGranted }) => isGranted)) return mustAct ? act() : CONTINUE;
    // The Landlock of a sandbox inside this one does not bind what we do.
    return caller.isNested ? -refusal : act();
  });
}
