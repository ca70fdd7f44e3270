// What a user grants, from flags, a file or an object, checked and brought into one form.
import { escapeCommas } from "../host/denial.ts";
import { type Message, msg, render } from "../i18n/message.ts";
import { PRESET_NAMES } from "../interp/builtin/sandbox-flags.ts";
import { joinPath } from "../text/paths.ts";
import { describeNetworkRule, parseNetworkRule } from "./network.ts";

/** Where relative paths and `~` lead. */
export interface Origin {
  readonly folder: string;
  readonly home: string | undefined;
}

/** Grants that cannot be understood or honoured. Nothing has run yet. */
export class GrantError extends TypeError {
  /** @param key The key at fault, if one is. */
  constructor(readonly words: Message, readonly key?: string) {
    super(render(words));
  }
}

interface List {
  readonly flag: string;
  /** Checks one entry and gives its usual form, or throws a `GrantError`. */
  readonly parse: (entry: string, origin: Origin) => string;
  /** It cannot be given whole, as `true` or a flag without a value. */
  readonly needsEntries?: true;
}

/** The settings that are lists and add up, by their key in a permissions file. */
const LISTS = {
  preset: { flag: "preset", parse: parsePreset, needsEntries: true },
  read: { flag: "allow-read", parse: parsePath },
  write: { flag: "allow-write", parse: parsePath },
  run: { flag: "allow-run", parse: (entry, origin) => isPath(entry) ? parsePath(entry, origin) : entry },
  net: { flag: "allow-net", parse: parseNetwork },
  env: { flag: "allow-env", parse: parseVariable },
  "deny-read": { flag: "deny-read", parse: parsePath, needsEntries: true },
  "deny-write": { flag: "deny-write", parse: parsePath, needsEntries: true },
} as const satisfies Record<string, List>;

export type Kind = keyof typeof LISTS;
export const KINDS = Object.keys(LISTS) as readonly Kind[];

/** For each kind, `true` for all of it or a list. Paths are absolute, and ports are spelled `:443`. */
export type Grants = {
  readonly [Key in Kind]: typeof LISTS[Key] extends { needsEntries: true } ? readonly string[]
    : true | readonly string[];
};

function forEachKind(entriesOf: (kind: Kind) => true | readonly string[]): Grants {
  return Object.fromEntries(KINDS.map((kind) => [kind, entriesOf(kind)])) as Grants;
}

export const NO_GRANTS: Grants = forEachKind(() => []);

export function mergeGrants(first: Grants, second: Partial<Grants>): Grants {
  return forEachKind((kind) => {
    const [some, more] = [first[kind], second[kind] ?? []];
    return some === true || more === true || [...new Set([...some, ...more])];
  });
}

/** The entries of a grant that is not whole. */
export function entriesOf(grant: true | readonly string[]): readonly string[] {
  return grant === true ? [] : grant;
}

/** Whether an entry of `run` is a path rather than a name to search for. */
export function isPath(entry: string): boolean {
  return entry.includes("/") || [".", "..", "~"].includes(entry);
}

export function parsePath(text: string, origin: Origin): string {
  return origin.home && /^~(\/|$)/.test(text) ? origin.home + text.slice(1) : joinPath(origin.folder, text);
}

function parseNetwork(text: string): string {
  const rule = parseNetworkRule(text);
  if (rule !== "self" && "problem" in rule) throw new GrantError(rule.problem);
  return describeNetworkRule(rule);
}

function parseVariable(text: string): string {
  if (text.includes("=")) throw new GrantError(msg("'%s' is not a variable's name", text));
  return text;
}

function parsePreset(text: string): string {
  if (PRESET_NAMES.includes(text)) return text;
  throw new GrantError(msg("unknown preset '%s'; the presets are %s", text, PRESET_NAMES.join(", ")));
}

function parseList(kind: Kind, value: unknown, origin: Origin): true | string[] {
  const { parse, needsEntries }: List = LISTS[kind];
  if (value === true && !needsEntries) return true;
  if (!Array.isArray(value) && !needsEntries) throw new GrantError(msg("'%s' must be an array, or true", kind));
  return [value].flat().map((entry: unknown) => {
    const text = kind === "net" && typeof entry === "number" ? String(entry) : entry;
    if (typeof text === "string" && text !== "" && !text.includes("\0")) return parse(text, origin);
    throw new GrantError(msg("each entry of '%s' must be a text that is not empty", kind));
  });
}

/** A key as a permissions file spells it: `dryRun` and `dry_run` are `dry-run`. */
export function usualKey(key: string): string {
  return key.replace(/_|(?<=[a-z])(?=[A-Z])/g, "-").replace(/-[A-Z]/g, (start) => start.toLowerCase());
}

/** Runs `parse`, and marks its error as the fault of a key. */
export function blaming<T>(key: string, parse: () => T): T {
  try {
    return parse();
  } catch (error) {
    throw error instanceof GrantError ? new GrantError(error.words, key) : error;
  }
}

/**
 * Reads an object with the keys of `Grants`, each optional.
 * @param otherKeys Keys that are someone else's to read.
 */
export function parseGrants(given: object, origin: Origin, otherKeys: readonly string[] = []): Grants {
  let grants = NO_GRANTS;
  for (const [key, value] of Object.entries(given)) {
    const kind = KINDS.find((each) => each === usualKey(key));
    if (!kind && !otherKeys.includes(usualKey(key))) {
      throw new GrantError(msg("unknown key '%s'; the keys are %s", key, [...KINDS, ...otherKeys].join(", ")), key);
    }
    if (!kind || value === undefined || value === false) continue;
    grants = mergeGrants(grants, { [kind]: blaming(key, () => parseList(kind, value, origin)) });
  }
  return grants;
}

/** The kind that a flag adds to, if it takes a list. */
export function kindOfFlag(flag: string): Kind | undefined {
  return KINDS.find((kind) => LISTS[kind].flag === flag);
}

/** Splits a flag's value at commas. As in Deno, a doubled comma stands for itself. */
export function splitList(text: string): string[] {
  return text.replaceAll(",,", "\0").split(",").map((entry) => entry.replaceAll("\0", ","));
}

/** The flags that would give these grants, one a line. */
export function describeGrants(grants: Partial<Grants>): string[] {
  return KINDS.flatMap((kind) => {
    const entries = grants[kind] ?? [], flag = `--${LISTS[kind].flag}`;
    return entries === true ? flag : entries.map((each) => `${flag}=${escapeCommas(each)}`);
  });
}

const ALWAYS_INHERITED = /^(PATH|TERM|TZ|LANG|LANGUAGE|LC_\w+)$/;

/** The variables that come in. A granted name that ends in `*` stands for all that begin so. */
export function inheritedBy({ env }: Grants, environment: ReadonlyMap<string, string>): Map<string, string> {
  const isGranted = (name: string) =>
    env === true || env.some((each) => each.endsWith("*") ? name.startsWith(each.slice(0, -1)) : name === each);
  return new Map([...environment].filter(([name]) => ALWAYS_INHERITED.test(name) || isGranted(name)));
}
