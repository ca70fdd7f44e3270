import { HostError } from "../../host/host.ts";
import { msg } from "../../i18n/message.ts";
import type { Builtin, Call } from "../../interp/builtin/call.ts";
import type { MaybePromise } from "../../text/maybe-promise.ts";
import { compareNaturally } from "../../text/order.ts";
import { basename, dirname, extensionStart, joinPath, normalizePath } from "../../text/paths.ts";
import { refuse, statusAfter, subcommand, takeOperand, withSubcommands } from "../filter.ts";
import { checkItems } from "../limits.ts";
import { filter, is } from "./filter.ts";
import { convertPaths, eachPath, type General, GENERAL_OPTIONS, notAnOption, printPath } from "./list.ts";

const NANOSECONDS = 1_000_000_000n;
const SORT_KEYS = new Map([["basename", basename], ["dirname", dirname], ["path", (path: string) => path]]);

/** Prints each path but the empty one rewritten. The status tells whether any changed. */
function rewrite(call: Call, parsed: General, change: (path: string) => string): MaybePromise<number> {
  return convertPaths(call, parsed, (path) => path ? change(path) : undefined, (result, path) => result !== path);
}

function withoutExtension(path: string): string {
  const dot = extensionStart(path);
  return dot < 0 ? path : path.slice(0, dot);
}

function extensionOf(path: string): string {
  const dot = extensionStart(path);
  return dot < 0 ? "" : path.slice(dot).split("/", 1)[0];
}

/** Follows links as far as the path exists, and tidies the rest. */
function resolve(call: Call, path: string): string {
  let existing = joinPath(call.task.pwd, path);
  for (let known = path, rest = "";; known = existing = dirname(existing)) {
    try {
      return normalizePath(`${call.files.realPath(known)}/${rest}`);
    } catch (error) {
      if (!(error instanceof HostError)) throw error;
      rest = `${basename(existing)}/${rest}`;
      if (dirname(existing) === existing) return normalizePath(rest);
    }
  }
}

export const builtin: Builtin = withSubcommands("Take apart, test and tidy paths", {
  basename: subcommand("Print the last component", {
    ...GENERAL_OPTIONS,
    "no-extension": { short: "E", help: "Leave out the extension" },
  }, (call, parsed) => {
    return rewrite(call, parsed, parsed.flags["no-extension"] ? (path) => withoutExtension(basename(path)) : basename);
  }),

  dirname: subcommand(
    "Print all but the last component",
    GENERAL_OPTIONS,
    // POSIX lets exactly two slashes name a root of their own.
    (call, parsed) => rewrite(call, parsed, (path) => path === "//" ? path : dirname(path)),
  ),

  extension: subcommand(
    "Print the extension",
    GENERAL_OPTIONS,
    (call, parsed) => convertPaths(call, parsed, extensionOf, (extension) => extension !== ""),
  ),

  "change-extension": subcommand("Replace or remove the extension", GENERAL_OPTIONS, (call, parsed) => {
    const extension = takeOperand(parsed.operands).replace(/^(?=[^.])/, ".");
    return convertPaths(call, parsed, (path) => withoutExtension(path) + extension);
  }),

  filter,
  is,

  mtime: subcommand("Print the time of the last change", {
    ...GENERAL_OPTIONS,
    relative: { short: "R", help: "Print the seconds since then" },
  }, (call, parsed) => {
    const now = BigInt(Date.now()) * 1_000_000n;
    return convertPaths(call, parsed, (path) => {
      const modified = call.files.stat(path)?.modified;
      if (modified === undefined) return undefined;
      return String((parsed.flags.relative ? now - modified : modified) / NANOSECONDS);
    });
  }),

  normalize: subcommand(
    "Tidy without looking at the disk",
    GENERAL_OPTIONS,
    (call, parsed) => rewrite(call, parsed, (path) => notAnOption(normalizePath(path))),
  ),

  resolve: subcommand(
    "Make absolute and follow symbolic links",
    GENERAL_OPTIONS,
    (call, parsed) => convertPaths(call, parsed, (path) => path ? resolve(call, path) : undefined),
  ),

  sort: subcommand("Sort as wildcards do", {
    ...GENERAL_OPTIONS,
    reverse: { short: "r", help: "Sort backwards" },
    unique: { short: "u", help: "Keep only the first path with each key" },
    key: { short: "k", takes: "value", choices: [...SORT_KEYS.keys()], help: "Compare this part" },
  }, (call, parsed) => {
    const { key = "path", reverse, unique } = parsed.flags;
    const keyOf = SORT_KEYS.get(key) ?? refuse(msg("Invalid sort key '%s'", key));
    const paths: string[] = [];
    return statusAfter(eachPath(call, parsed, (path) => checkItems(paths.push(path))), () => {
      const keys = paths.map(keyOf);
      const order = paths.map((_, index) => index)
        .sort((a, b) => reverse ? compareNaturally(keys[b], keys[a]) : compareNaturally(keys[a], keys[b]));
      for (const [place, index] of order.entries()) {
        if (!unique || keys[index] !== keys[order[place - 1]]) printPath(call, parsed, paths[index]);
      }
      return true;
    });
  }),
});
