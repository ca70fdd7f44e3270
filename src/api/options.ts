// Checks options before anything runs. A misspelt `permissions` must not mean no sandbox.
import { LONGEST_TIMEOUT_MS } from "../sandbox/time-limit.ts";
import type { RunOptions, ShellOptions } from "./types.ts";

type Rule = readonly [holds: (value: unknown) => boolean, expected: string];

const isText = (value: unknown): boolean => typeof value === "string" && !value.includes("\0");
const isRecord = (value: unknown): value is object =>
  typeof value === "object" && value !== null && !(Symbol.iterator in value);
const FLAG: Rule = [(value) => typeof value === "boolean", "true or false"];
const LISTENER: Rule = [(value) => typeof value === "function", "a function"];

const LIMIT_RULES = {
  timeout: [
    (value) => typeof value === "number" && value > 0 && value <= LONGEST_TIMEOUT_MS,
    `a number of milliseconds, above 0 and up to ${LONGEST_TIMEOUT_MS}`,
  ],
  signal: [(value) => value instanceof AbortSignal, "an AbortSignal"],
} satisfies Record<string, Rule>;

export const SHELL_RULES: Record<keyof ShellOptions, Rule> = {
  cwd: [(value) => isText(value) || value instanceof URL && value.protocol === "file:", "a path or a file URL"],
  env: [
    (value) =>
      isRecord(value) &&
      Object.entries(value).every(([name, text]) => /^[^=\0]+$/.test(name) && (text === undefined || isText(text))),
    "an object of names and strings",
  ],
  permissions: [isRecord, "an object"],
  unconfinedPrograms: FLAG,
  loadConfig: FLAG,
  ...LIMIT_RULES,
};

export const RUN_RULES: Record<keyof RunOptions, Rule> = {
  args: [(value) => Array.isArray(value) && value.every(isText), "an array of strings without NUL"],
  stdin: [
    (value) => typeof value === "string" || value instanceof Uint8Array || Symbol.asyncIterator in Object(value),
    "a string, a Uint8Array or a stream",
  ],
  onStdout: LISTENER,
  onStderr: LISTENER,
  ...LIMIT_RULES,
};

export const DRY_RUN_RULES: Record<"dryRun", Rule> = { dryRun: FLAG };

export function checkOptions(
  options: ShellOptions & RunOptions & { readonly dryRun?: boolean },
  rules: Readonly<Record<string, Rule>>,
): void {
  if (!isRecord(options)) throw new TypeError("The options must be an object");
  for (const [key, value] of Object.entries(options)) {
    if (!Object.hasOwn(rules, key)) {
      throw new TypeError(`Unknown option '${key}'; the options here are ${Object.keys(rules).join(", ")}`);
    }
    const [holds, expected] = rules[key];
    if (value !== undefined && !holds(value)) throw new TypeError(`The option '${key}' must be ${expected}`);
  }
  if (options.dryRun && !options.permissions) throw new TypeError("The option 'dryRun' needs 'permissions'");
  if (options.loadConfig && options.permissions) throw new TypeError("A sandbox never loads the user's configuration");
}
