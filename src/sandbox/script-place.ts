// Which line of the user's script is running.
import type { Task } from "../interp/runtime/task.ts";
import { framesOf, type Site } from "../interp/state/source.ts";
import { lineAt } from "../syntax/problem.ts";

export interface ScriptPlace {
  /** Null for code that was not read from a file. */
  readonly file: string | null;
  /** 0 if no code of the user's is running. */
  readonly line: number;
}

/** The code that `--exec` runs. It is no line of the user's. */
export const RUN_OPERANDS = "command $argv # --exec";

export function isEmbedded(site: Site | undefined): boolean {
  return site?.source.file?.startsWith("embedded:") ?? false;
}

/** Inside one of Shoal's own functions, such as `cd`, this is where the user's code called it. */
export function placeInScript(task: Task): ScriptPlace {
  const sites = [task.site, ...framesOf(task).map(({ site }) => site)];
  const site = sites.find((each) => each && !isEmbedded(each) && each.source.text !== RUN_OPERANDS);
  return {
    file: site?.source.file ?? null,
    // Counting lines takes time, and most places are never shown.
    get line() {
      return site ? lineAt(site.source.text, site.start) : 0;
    },
  };
}
