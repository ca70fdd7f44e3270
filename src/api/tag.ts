// The type of `$`.
import type { DryRunResult, Result, Running } from "./results.ts";
import type { Options, RunOptions } from "./types.ts";

type Item = string | number | bigint | URL | Result;

/** What `$` takes between `${` and `}`. */
export type Value = Item | readonly Item[];

/**
 * `$`, or a `$` with options.
 *
 * @example
 * ```ts
 * import { $, type Tag } from "@shoal/shoal";
 *
 * const folderOf = (sh: Tag) => sh`pwd`.text();
 * console.assert(await folderOf($({ cwd: "/" })) === "/");
 * ```
 */
export interface Tag<Outcome extends Result = Result> {
  /** Gives a `$` that makes dry runs. */
  (options: Options & { readonly dryRun: true }): Tag<DryRunResult>;
  /** Gives a `$` that has real effects. */
  (options: Options & { readonly dryRun: false }): Tag;
  /** Gives a `$` with these options on top of its own. */
  (options: Options): Tag<Outcome>;
  /** Runs the template. */
  (pieces: TemplateStringsArray, ...values: Value[]): Running<Outcome>;
}

/** The `$` of a `Shell`, with options. */
export interface ShellTag {
  /** Gives a `$` with these options on top of its own. */
  (options: RunOptions): ShellTag;
  /** Runs the template. */
  (pieces: TemplateStringsArray, ...values: Value[]): Running;
}
