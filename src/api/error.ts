import type { Result } from "./results.ts";

/**
 * A script failed, under `throws` or for `text`, `json` or `lines`. The message has the command, its status, the end
 * of its standard error and its denials.
 *
 * @example
 * ```ts
 * import { $, RunError } from "@shoal/shoal";
 *
 * const error = await $`echo no luck >&2; exit 3`.text().catch((error) => error);
 * console.assert(error instanceof RunError && error.result.status === 3 && error.message.endsWith("no luck"));
 * ```
 */
export class RunError extends Error {
  /** Its class's name, which a bundler may change. */
  override name = "RunError";
  /** What the run would have given. */
  declare readonly result: Result;

  /** Made by Shoal. */
  constructor(message: string, result: Result) {
    super(message);
    // An error that nobody catches is printed with its fields, and this one may hold megabytes.
    Object.defineProperty(this, "result", { value: result, enumerable: false });
  }
}
