import type { Limits } from "../../host/host.ts";
import { Features } from "./features.ts";
import type { WorkingFolder } from "./folder.ts";
import { Functions } from "./functions.ts";
import { Variables } from "./variables.ts";

/** All that a script can change and the interpreter reads, apart from local variables, which a task holds. */
export class State {
  /** The languages chosen by `status language set`, over those of the locale variables. */
  languages: readonly string[] | undefined = undefined;

  /** The limits that `ulimit` has set for programs. The map is replaced, and never changed. */
  limits: Limits = new Map();

  constructor(
    readonly folder: WorkingFolder,
    public umask: number,
    readonly variables: Variables = new Variables(),
    readonly functions: Functions = new Functions(),
    readonly features: Features = new Features(),
    /** The commands whose completions a command borrows, from `function --wraps` and `complete --wraps`. */
    readonly wraps: Map<string, string[]> = new Map(),
  ) {}

  /** A state that starts as this one does, in `folder`. The two share only the universal variables. */
  copy(folder: WorkingFolder): State {
    const { umask, variables, functions, features, wraps } = this;
    const copy = new State(folder.copy(), umask, variables.copy(), functions.copy(), features, new Map(wraps));
    copy.languages = this.languages;
    copy.limits = this.limits;
    return copy;
  }
}
