// What a user grants, from flags, a file or an object, checked and brought into one form.
import { type Message, msg, render } from "../i18n/message.ts";
import { joinPath } from "../text/paths.ts";

export const KINDS = ["read", "write", "run", "net", "env"] as const;
export type Kind = typeof KINDS[number];

/** For each kind, `true` for all of it or a list. Paths are absolute, and ports are spelled `:443`. */
export type Grants = { readonly [Key in Kind]: true | readonly string[] };

export const NO_GRANTS: Grants = { read: [], write: [], run: [], net: [], env: [] };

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

export function mergeGrants(first: Grants, second: Grants): Grants {
  const merge = (kind: Kind): Grants[Kind] => {
    const [some, more] = [first[kind], second[kind]];
    return some === true || more === true || [...new Set([...some, ...more])];
  };
  return { read: merge("read"), write: merge("write"), run: merge("run"), net: merge("net"), env: merge("env") };
}

function parsePort(text: string): string {
  if (!/^:?\d+$/.test(text)) {
    const words = msg("'%s' is not a port such as :443; the kernel can limit ports, but not host names", text);
    throw new GrantError(words, "net");
  }
  const port = Number(text.replace(":", ""));
  if (port > 65535) throw new GrantError(msg("'%s' is not a port: the highest is 65535", text), "net");
  return `:${port}`;
}

function parseEntry(kind: Kind, entry: unknown, origin: Origin): string {
  const text = kind === "net" && typeof entry === "number" ? String(entry) : entry;
  if (typeof text !== "string" || text === "" || text.includes("\0")) {
    throw new GrantError(msg("each entry of '%s' must be a text that is not empty", kind), kind);
  }
  if (kind === "net") return parsePort(text);
  if (kind === "env" && text.includes("=")) throw new GrantError(msg("'%s' is not a variable's name", text), kind);
  if (kind === "env" || kind === "run" && !text.includes("/")) return text;
  return origin.home && /^~(\/|$)/.test(text) ? origin.home + text.slice(1) : joinPath(origin.folder, text);
}

/** Reads an object with the keys of `Grants`, each optional. */
export function parseGrants(given: object, origin: Origin): Grants {
  let grants = NO_GRANTS;
  for (const [key, value] of Object.entries(given)) {
    const kind = KINDS.find((each) => each === key);
    if (!kind) throw new GrantError(msg("unknown key '%s'; the keys are %s", key, KINDS.join(", ")), key);
    if (value === undefined || value === false) continue;
    if (value !== true && !Array.isArray(value)) throw new GrantError(msg("'%s' must be an array, or true", key), key);
    const entries = value === true || value.map((entry: unknown) => parseEntry(kind, entry, origin));
    grants = mergeGrants(grants, { ...NO_GRANTS, [kind]: entries });
  }
  return grants;
}

/** Splits a flag's value at commas. As in Deno, a doubled comma stands for itself. */
export function splitList(text: string): string[] {
  return text.replaceAll(",,", "\0").split(",").map((entry) => entry.replaceAll("\0", ","));
}

/** The flags that would give these grants, one a line. */
export function describeGrants(grants: Grants): string[] {
  return KINDS.flatMap((kind) => {
    const entries = grants[kind];
    return entries === true
      ? `--allow-${kind}`
      : entries.map((each) => `--allow-${kind}=${each.replaceAll(",", ",,")}`);
  });
}

const ALWAYS_INHERITED = /^(PATH|TERM|TZ|LANG|LANGUAGE|LC_\w+)$/;

/** The variables that come in. A granted name that ends in `*` stands for all that begin so. */
export function inheritedBy({ env }: Grants, environment: ReadonlyMap<string, string>): Map<string, string> {
  const isGranted = (name: string) =>
    env === true || env.some((each) => each.endsWith("*") ? name.startsWith(each.slice(0, -1)) : name === each);
  return new Map([...environment].filter(([name]) => ALWAYS_INHERITED.test(name) || isGranted(name)));
}
