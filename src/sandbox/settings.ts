// All that the sandbox's flags and permissions files ask for, in one form.
import { type Folder, HostError } from "../host/host.ts";
import { msg } from "../i18n/message.ts";
import type { GivenOption } from "../interp/builtin/options.ts";
import type { MaybePromise } from "../text/maybe-promise.ts";
import { dirname, joinPath } from "../text/paths.ts";
import {
  blaming,
  GrantError,
  type Grants,
  kindOfFlag,
  mergeGrants,
  NO_GRANTS,
  type Origin,
  parseGrants,
  parsePath,
  splitList,
  usualKey,
} from "./grants.ts";
import { parseCount, parseSize } from "./limits.ts";
import { LONGEST_TIMEOUT_MS } from "./time-limit.ts";

/** Checks a flag's text, or a value from a permissions file, and throws a `GrantError` if it is wrong. */
type Parse = (value: unknown, key: string, origin: Origin) => unknown;

/** The settings that have one value, of which the last given counts. The flag and the file's key are the same word. */
const SINGLES = {
  "timeout": parseSeconds,
  "max-memory": parseSize,
  "max-processes": parseCount,
  "ask": parseSwitch,
  "audit": parseFile,
  "unconfined-programs": parseSwitch,
  "dry-run": parseSwitch,
  "review": parseSwitch,
  "learn": parseFile,
  "no-explain": parseSwitch,
} as const satisfies Record<string, Parse>;

type Single = keyof typeof SINGLES;

export type Settings =
  & { readonly [Key in Single]?: ReturnType<typeof SINGLES[Key]> }
  & {
    /** Undefined if no sandbox was asked for. */
    readonly grants: Grants | undefined;
  };

/** Gives the inner Shoal of a dry run the path of its stage, where its settings are. */
export const STAGE_VARIABLE = "_SHOAL_STAGE";

/** These make sense without a sandbox. */
const STANDALONE: readonly string[] = ["learn", "timeout", "max-memory", "max-processes"];

function parseSeconds(value: unknown): number {
  const text = String(value), seconds = /^(\d+\.?\d*|\.\d+)$/.test(text) ? Number(text) : 0;
  if (seconds > 0 && seconds * 1000 <= LONGEST_TIMEOUT_MS) return seconds;
  throw new GrantError(
    msg("--timeout needs a number of seconds, above 0 and up to %d, not '%s'", LONGEST_TIMEOUT_MS / 1000, text),
  );
}

function parseFile(value: unknown, key: string, origin: Origin): string {
  if (typeof value === "string" && value !== "" && !value.includes("\0")) return parsePath(value, origin);
  throw new GrantError(msg("'%s' must be the path of a file", key));
}

function parseSwitch(value: unknown, key: string): boolean {
  if (typeof value === "boolean") return value;
  throw new GrantError(msg("'%s' must be true or false", key));
}

function parseSingle(key: string, value: unknown, origin: Origin): Partial<Settings> {
  const name = usualKey(key);
  if (!Object.hasOwn(SINGLES, name)) return {};
  const parse: Parse = SINGLES[name as Single];
  return { [name]: blaming(key, () => parse(value, key, origin)) };
}

/** Reads the table of a permissions file. It cannot ask for `learn`, which would lift the sandbox. */
export function parseSettings(table: object, origin: Origin): Settings {
  const grants = parseGrants(table, origin, Object.keys(SINGLES).filter((key) => key !== "learn"));
  return Object.assign({ grants }, ...Object.entries(table).map(([key, value]) => parseSingle(key, value, origin)));
}

/** Runs `work`, and turns a refusal by the system into a `GrantError` about the path. */
export async function naming<T>(path: string, work: () => MaybePromise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    throw error instanceof HostError ? new GrantError(msg("%s: %s", path, error.words ?? error.message)) : error;
  }
}

/** Reads a permissions file, whose relative paths start at itself. */
export async function readPermissionsFile(path: string, folder: Folder, origin: Origin): Promise<Settings> {
  const bytes = await naming(path, () => folder.readFile(path));
  const { parsePermissionsFile } = await import("./permissions-file.ts");
  const ownOrigin = { ...origin, folder: dirname(joinPath(origin.folder, path)) };
  return parsePermissionsFile(bytes, path, (table) => parseSettings(table, ownOrigin));
}

/** Reads the flags of `SANDBOX_FLAGS`, or throws a `GrantError`. Grants add up, and a flag wins over a file. */
export async function readSettings(flags: readonly GivenOption[], folder: Folder, origin: Origin): Promise<Settings> {
  let grants: Grants | undefined, fromFiles: Partial<Settings> = {}, fromFlags: Partial<Settings> = {};
  const grant = (more: Partial<Grants> = {}) => grants = mergeGrants(grants ?? NO_GRANTS, more);
  for (const { key, value } of flags) {
    const kind = kindOfFlag(key);
    if (kind) grant(parseGrants({ [kind]: value === true || splitList(value) }, origin));
    else if (key === "sandbox") grant();
    else if (key === "permissions") {
      fromFiles = { ...fromFiles, ...await readPermissionsFile(String(value), folder, origin) };
      grant(fromFiles.grants);
    } else fromFlags = { ...fromFlags, ...parseSingle(key, value, origin) };
  }
  if (fromFlags.ask) grant();
  const stray = !grants && Object.keys(fromFlags).find((key) => !STANDALONE.includes(key));
  if (stray) throw new GrantError(msg("--%s needs --sandbox, --permissions or an --allow flag", stray));
  return { ...fromFiles, ...fromFlags, grants };
}
