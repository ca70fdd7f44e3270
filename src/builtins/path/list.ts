// How `path` reads and writes its lists.
import type { Call } from "../../interp/builtin.ts";
import type { Parsed } from "../../interp/options.ts";
import type { Maybe } from "../../text/maybe.ts";
import { eachOperand, QUIET, readsInput, statusAfter } from "../filter.ts";

const PATH_MAX = 4096;

export const GENERAL_OPTIONS = {
  "null-in": { short: "z", help: "The input is separated by NUL bytes" },
  "null-out": { short: "Z", help: "Separate the output by NUL bytes" },
  quiet: QUIET,
} as const;

export type General = Pick<Parsed<typeof GENERAL_OPTIONS>, "flags" | "operands">;

/** Visits until `visit` returns false. A NUL near the start of the input shows that NULs separate its paths. */
export function eachPath(
  call: Call,
  { flags, operands }: General,
  visit: (path: string) => boolean | void,
): Maybe<void> {
  if (!readsInput(call, operands)) return eachOperand(operands, visit);
  let separator = flags["null-in"] ? "\0" : undefined;
  let partial = "";
  return call.eachChunk((chunk) => {
    if (chunk === undefined) return partial === "" || visit(partial);
    if (separator === undefined && chunk.slice(0, PATH_MAX).includes("\0")) separator = "\0";
    if (separator === undefined && chunk.includes("\n")) separator = "\n";
    let from = 0;
    for (let end; (end = chunk.indexOf(separator ?? "\n", from)) >= 0; from = end + 1, partial = "") {
      if (visit(partial + chunk.slice(from, end)) === false) return false;
    }
    partial += chunk.slice(from);
  });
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
): Maybe<number> {
  let succeeded = false;
  const visiting = eachPath(call, parsed, (path) => {
    const result = convert(path);
    if (result === undefined) return;
    succeeded ||= counts(result, path);
    printPath(call, parsed, result);
    return !(succeeded && parsed.flags.quiet);
  });
  return statusAfter(visiting, () => succeeded);
}

export function notAnOption(path: string): string {
  return path.startsWith("-") ? `./${path}` : path;
}
