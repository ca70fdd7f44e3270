// `path filter` and `path is`, which ask what `test` asks.
import { type Message, msg } from "../../i18n/message.ts";
import type { Call } from "../../interp/builtin/call.ts";
import type { Parsed } from "../../interp/builtin/options.ts";
import type { MaybePromise } from "../../text/maybe-promise.ts";
import { refuse, statusAfter, type Subcommand, subcommand } from "../filter.ts";
import { Evaluation, UNARY_TESTS } from "../test/operators.ts";
import { convertPaths, eachPath, GENERAL_OPTIONS, notAnOption } from "./list.ts";

const TYPES = new Map(
  Object.entries({ file: "-f", dir: "-d", link: "-L", block: "-b", char: "-c", fifo: "-p", socket: "-S" }),
);
const PERMISSIONS = new Map(
  Object.entries({ read: "-r", write: "-w", exec: "-x", suid: "-u", sgid: "-g", user: "-O", group: "-G" }),
);

const OPTIONS = {
  ...GENERAL_OPTIONS,
  type: { short: "t", takes: "value", choices: [...TYPES.keys()], help: "Be of any of these types" },
  perm: { short: "p", takes: "value", choices: [...PERMISSIONS.keys()], help: "Have all these permissions" },
  file: { short: "f", long: [], help: "Be a file" },
  dir: { short: "d", long: [], help: "Be a directory" },
  link: { short: "l", long: [], help: "Be a symbolic link" },
  read: { short: "r", long: [], help: "Be readable" },
  write: { short: "w", long: [], help: "Be writable" },
  exec: { short: "x", long: [], help: "Be executable" },
  invert: { short: "v", help: "Select the paths that do not pass" },
  all: { help: "Print nothing, and succeed only if every path passes" },
} as const;

function select(call: Call, parsed: Parsed<typeof OPTIONS>): MaybePromise<number> {
  const types: string[] = [];
  const permissions: string[] = [];
  for (const { key, value } of parsed.given) {
    if (key === "type") types.push(...lookUp(TYPES, String(value), (name) => msg("Invalid type '%s'", name)));
    else if (key === "perm") {
      permissions.push(...lookUp(PERMISSIONS, String(value), (name) => msg("Invalid permission '%s'", name)));
    } else if (TYPES.has(key)) types.push(TYPES.get(key)!);
    else if (PERMISSIONS.has(key)) permissions.push(PERMISSIONS.get(key)!);
  }
  const allowsAnyType = types.length === 0 && parsed.flags.type === undefined;
  // Every other test follows links, and so finds out by itself whether the path exists.
  if (types.includes("-L") || allowsAnyType && permissions.length === 0) permissions.push("-e");
  const evaluation = new Evaluation(call);
  const passes = (path: string) => {
    const holds = (operator: string) => UNARY_TESTS.get(operator)!(path, evaluation);
    const hasType = allowsAnyType || types.some(holds);
    return (hasType && permissions.every(holds)) !== Boolean(parsed.flags.invert);
  };
  if (!parsed.flags.all) return convertPaths(call, parsed, (path) => passes(path) ? notAnOption(path) : undefined);
  let allPass = false;
  return statusAfter(eachPath(call, parsed, (path) => allPass = passes(path)), () => allPass);
}

function lookUp(operators: ReadonlyMap<string, string>, list: string, complaint: (name: string) => Message): string[] {
  return list.split(",").filter(Boolean).map((name) => operators.get(name) ?? refuse(complaint(name)));
}

export const filter: Subcommand = subcommand("Select by type and permission", OPTIONS, select);

export const is: Subcommand = subcommand(
  "Test for type and permission",
  OPTIONS,
  (call, parsed) => select(call, { ...parsed, flags: { ...parsed.flags, quiet: true } }),
);
