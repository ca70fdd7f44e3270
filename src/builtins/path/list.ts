// How `path` reads and writes its lists.
import type { Call } from "../../interp/builtin/call.ts";
import type { Parsed } from "../../interp/builtin/options.ts";
import type { MaybePromise } from "../../text/maybe-promise.ts";
import { QUIET, readsInput, statusAfter } from "../filter.ts";
import { Allowance, checkArguments } from "../limits.ts";

const PATH_MAX = 4096;

export const GENERAL_OPTIONS = {
  "null-in": { short: "z", help: "The input is separated by NUL bytes" },
  "null-out": { short: "Z", help: "Separate the output by NUL bytes" },
  quiet: QUIET,
} as const;

export type General = Pick<Parsed<typeof GENERAL_OPTIONS>, "flags" | "operands">;

/** Visits the paths that are at hand together, until `visit` returns false. */
function eachBatch(
  call: Call,
  { flags, operands }: General,
  visit: (paths: readonly string[]) => boolean,
): MaybePromise<void> {
  checkArguments(operands);
  if (!readsInput(call, operands)) return void visit(operands);
  let separator = flags["null-in"] ? "\0" : undefined;
  let partial = "";
  return call.eachChunk((chunk) => {
    if (chunk === undefined) return partial === "" || visit([partial]);
    // A NUL near the start of the input shows that NULs separate its paths.
    if (separator === undefined && chunk.slice(0, PATH_MAX).includes("\0")) separator = "\0";
    if (separator === undefined && chunk.includes("\n")) separator = "\n";
    const paths: string[] = [];
    let from = 0;
    for (let end; (end = chunk.indexOf(separator ?? "\n", from)) >= 0; from = end + 1, partial = "") {
      paths.push(partial + chunk.slice(from, end));
    }
    partial += chunk.slice(from);
    return visit(paths);
  });
}

/** Visits until `visit` returns false. */
export function eachPath(call: Call, parsed: General, visit: (path: string) => boolean | void): MaybePromise<void> {
  return eachBatch(call, parsed, (paths) => paths.every((path) => visit(path) !== false));
}

export function printPath(call: Call, { flags }: General, path: string): void {
  if (flags.quiet) return;
  if (flags["null-out"]) call.out.write(path + "\0");
  else call.out.writeItem(path);
}

/** Prints each path converted, leaving out those that give undefined. The status tells whether `counts` held for any. */
export function convertPaths(
  call: Call,
  parsed: General,
  convert: (path: string) => string | undefined,
  counts: (result: string, path: string) => boolean = () => true,
): MaybePromise<number> {
  let succeeded = false;
  const { quiet, "null-out": endsWithNul } = parsed.flags;
  const allowance = new Allowance(call);
  const visiting = eachBatch(call, parsed, (paths) => {
    const results: string[] = [];
    for (let index = 0; index < paths.length && !(succeeded && quiet); index++) {
      const result = convert(paths[index]);
      if (result === undefined) continue;
      allowance.earn(paths[index]);
      allowance.spend(result.length - paths[index].length);
      succeeded ||= counts(result, paths[index]);
      if (endsWithNul) printPath(call, parsed, result);
      else results.push(result);
    }
    if (!quiet) call.out.writeItems(results);
    return !(succeeded && quiet);
  });
  return statusAfter(visiting, () => succeeded);
}

export function notAnOption(path: string): string {
  return path.startsWith("-") ? `./${path}` : path;
}
