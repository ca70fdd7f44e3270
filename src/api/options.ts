// Checks options before anything runs. A misspelt `permissions` must not mean no sandbox.
import { LONGEST_TIMEOUT_MS } from "../sandbox/time-limit.ts";
import type { CommonOptions, Options, RunOptions, ShellOptions } from "./types.ts";

type Rule = readonly [holds: (value: unknown) => boolean, expected: string];
export type Rules = Readonly<Record<string, Rule>>;

export function isRecord(value: unknown): value is object {
  return typeof value === "object" && value !== null && !(Symbol.iterator in value);
}

export function isText(value: unknown): value is string {
  return typeof value === "string" && !value.includes("\0");
}

const isPath = (value: unknown): boolean =>
  value instanceof URL ? value.protocol === "file:" && isText(pathOf(value)) : isText(value);
const isCount = (value: unknown): boolean => Number.isSafeInteger(value) && (value as number) >= 0;
const hasEntries = (holds: (name: string, item: unknown) => boolean) => (value: unknown): boolean =>
  isRecord(value) && Object.entries(value).every(([name, item]) => holds(name, item));

const FLAG: Rule = [(value) => typeof value === "boolean", "true or false"];
const LISTENER: Rule = [(value) => typeof value === "function", "a function"];
const PATH: Rule = [isPath, "a path or a file URL"];

const COMMON_RULES: Record<keyof CommonOptions, Rule> = {
  cwd: PATH,
  env: [
    hasEntries((name, text) => /^[^=\0]+$/.test(name) && (text === undefined || isText(text))),
    "an object of names and strings",
  ],
  strict: FLAG,
  throws: FLAG,
  inherit: FLAG,
  maxOutput: [(value) => isCount(value) || value === Infinity, "a number of bytes"],
  timeout: [
    (value) => typeof value === "number" && value > 0 && value <= LONGEST_TIMEOUT_MS,
    `a number of milliseconds, above 0 and up to ${LONGEST_TIMEOUT_MS}`,
  ],
  signal: [(value) => value instanceof AbortSignal, "an AbortSignal"],
};

export const SHELL_RULES: Record<keyof ShellOptions, Rule> = {
  ...COMMON_RULES,
  commands: [
    hasEntries((name, command) => /^[^-/\0][^/\0]*$/.test(name) && typeof command === "function"),
    "an object of functions, whose names have no slash and start with no dash",
  ],
  loadConfig: FLAG,
  permissions: [
    (value) => isPath(value) || isRecord(value) && !(value instanceof URL || value instanceof Promise),
    "an object, or the path or file URL of a permissions file",
  ],
  onPermission: LISTENER,
  onAudit: LISTENER,
  audit: PATH,
  maxMemory: [(value) => isCount(value) || isText(value), 'a number of bytes, or a size such as "500M"'],
  maxProcesses: [(value) => isCount(value) && value !== 0, "a whole number above 0"],
  explain: FLAG,
  unconfinedPrograms: FLAG,
  learn: PATH,
};

export const RUN_RULES: Record<keyof RunOptions, Rule> = {
  ...COMMON_RULES,
  args: [(value) => Array.isArray(value) && value.every(isText), "an array of strings without NUL"],
  stdin: [
    (value) => typeof value === "string" || value instanceof Uint8Array || Symbol.asyncIterator in Object(value),
    "a string, a Uint8Array or a stream",
  ],
  onStdout: LISTENER,
  onStderr: LISTENER,
};

export const ALL_RULES: Record<keyof Options, Rule> = { ...SHELL_RULES, ...RUN_RULES, dryRun: FLAG };

/** Gives a copy, which the caller can no longer change, without the options that are undefined. */
export function checked<Given extends Options>(options: Given, rules: Rules): Given {
  if (!isRecord(options)) throw new TypeError("The options must be an object");
  for (const key of Object.keys(options)) {
    if (Object.hasOwn(rules, key)) continue;
    throw new TypeError(`Unknown option '${key}'; the options here are ${Object.keys(rules).join(", ")}`);
  }
  const copy: Record<string, unknown> = {};
  for (const [key, [holds, expected]] of Object.entries(rules)) {
    // It may come from a getter or a prototype.
    const value = options[key as keyof Given];
    if (value === undefined) continue;
    if (!holds(value)) throw new TypeError(`The option '${key}' must be ${expected}`);
    copy[key] = value;
  }
  return copy as Given;
}

/** For the options of a whole shell, once there can be no more of them. */
export function checkTogether(options: Options): void {
  const isSandboxed = options.permissions !== undefined;
  const stray = (["dryRun", "onPermission", "onAudit", "audit"] as const).find((key) => options[key]);
  if (stray && !isSandboxed) throw new TypeError(`The option '${stray}' needs 'permissions'`);
  if (options.learn !== undefined && (options.dryRun || options.onPermission)) {
    throw new TypeError("The option 'learn' runs with no sandbox, so it cannot go with 'dryRun' or 'onPermission'");
  }
  if (options.loadConfig && (isSandboxed || options.learn !== undefined)) {
    throw new TypeError("A sandbox never loads the user's configuration");
  }
}

/** Variables and commands add up. Any other option is replaced. */
export function merged<Given extends Options>(defaults: Given, more: Given): Given {
  const env = defaults.env && more.env && { ...defaults.env, ...more.env };
  const commands = defaults.commands && more.commands && { ...defaults.commands, ...more.commands };
  return { ...defaults, ...more, ...env && { env }, ...commands && { commands } };
}

export function pathOf(path: string | URL): string {
  if (!(path instanceof URL)) return path;
  if (path.host !== "") throw new TypeError(`The file URL '${path}' is on another host`);
  return decodeURIComponent(path.pathname.replace(/%(?![0-9a-f]{2})/gi, "%25"));
}
