// What `string match` and `string replace` share.
import { type Message, msg } from "../../i18n/message.ts";
import type { Call } from "../../interp/builtin/call.ts";
import { compileRegex, type Regex, RegexError } from "../../regex/regex.ts";
import { parseInteger } from "../../text/integers.ts";
import { QUIET, refuse } from "../filter.ts";

export const PATTERN_OPTIONS = {
  regex: { short: "r", help: "The pattern is a regular expression" },
  "ignore-case": { short: "i", help: "Match upper and lower case alike" },
  "max-matches": { short: "m", takes: "value", help: "Stop after this many strings have matched" },
  quiet: QUIET,
} as const;

/** After how many matching strings there is nothing more to do. */
export function matchesWanted(flags: { "max-matches"?: string; quiet?: true }): number {
  const written = flags["max-matches"];
  const max = written === undefined ? Infinity : parseInteger(written) ?? 0;
  if (max <= 0) refuse(msg("Invalid max matches value '%s'", written!));
  return flags.quiet ? 1 : max;
}

/** Undefined once a bad pattern has been reported. */
export function compileOrReport(call: Call, pattern: string, ignoreCase: true | undefined): Regex | undefined {
  try {
    return compileRegex(pattern, ignoreCase);
  } catch (error) {
    call.fail(msg("Regular expression compile error: %s", reasonOf(error)));
    const { offset } = error as RegexError;
    // The echo of a pattern too long to read would only bury the message.
    if (pattern.length > 10_000) return undefined;
    call.err.write(`${call.name}: ${pattern}\n\n${call.name}: ${"^".padStart(offset)}\n\n`);
  }
}

/** Throws again what is no fault of the pattern. */
export function reasonOf(error: unknown): Message {
  if (error instanceof RegexError) return error.reason;
  throw error;
}
