import { msg } from "../../i18n/message.ts";
import { type Call, Failure } from "../../interp/builtin/call.ts";
import type { Parsed } from "../../interp/builtin/options.ts";
import { READ_ONLY } from "../../interp/state/special-variables.ts";
import { STATUS } from "../../interp/state/status.ts";
import { firstTaken, type Match, type Regex } from "../../regex/regex.ts";
import { characterCount } from "../../text/characters.ts";
import { globMatcher } from "../../text/glob.ts";
import { memoize } from "../../text/memoize.ts";
import { eachSubject, statusAfter, type Subcommand, subcommand, takeOperand } from "../filter.ts";
import { refuseTogether } from "./common.ts";
import { toLowerCase } from "./edit.ts";
import { compileOrReport, matchesWanted, PATTERN_OPTIONS, reasonOf } from "./patterns.ts";

const OPTIONS = {
  all: { short: "a", help: "Report every match in each string" },
  entire: { short: "e", help: "Print the whole of each string that holds a match" },
  "groups-only": { short: "g", help: "Print only what the groups captured" },
  index: { short: "n", help: "Print the start and length of each match" },
  invert: { short: "v", help: "Select the strings that do not match" },
  ...PATTERN_OPTIONS,
} as const;

type Flags = Parsed<typeof OPTIONS>["flags"];

const plainGlob = memoize((pattern) => globMatcher(pattern));
const globWithQuestionMark = memoize((pattern) => globMatcher(pattern, true));

export const match: Subcommand = subcommand("Select by a wildcard or regular expression", OPTIONS, (call, parsed) => {
  const { flags, operands } = parsed;
  const wanted = matchesWanted(flags);
  const pattern = takeOperand(operands);
  if (flags.entire && flags.index) refuseTogether("--entire", "--index");
  if (flags.invert && flags["groups-only"]) refuseTogether("--invert", "--groups-only");
  if (flags.entire && flags["groups-only"]) refuseTogether("--entire", "--groups-only");
  const search = flags.regex ? RegexSearch.start(call, pattern, flags) : globSearch(call, pattern, flags);
  if (!search) return STATUS.misuse;
  let selected = 0;
  const visiting = eachSubject(call, operands, (text) => {
    if (search.matches(text) === Boolean(flags.invert)) return;
    if (!flags.quiet && (flags.invert || !flags.regex)) call.print(flags.index ? `1 ${characterCount(text)}` : text);
    return ++selected < wanted;
  });
  return statusAfter(visiting, () => {
    search.finish?.();
    return selected > 0;
  });
});

interface Search {
  matches(text: string): boolean;
  finish?(): void;
}

function globSearch(call: Call, pattern: string, flags: Flags): Search {
  // A backslash at the very end stands for itself, and must not escape the added star.
  if (flags.entire) pattern = `*${pattern.replace(/\\.?/gs, (escape) => escape === "\\" ? "\\\\" : escape)}*`;
  const compile = call.shell.features.syntax.questionMarkIsWildcard ? globWithQuestionMark : plainGlob;
  if (!flags["ignore-case"]) return { matches: compile(pattern) };
  const matches = compile(toLowerCase(pattern));
  return { matches: (text) => matches(toLowerCase(text)) };
}

/** Prints the matches as it finds them, and in the end sets a variable for each named group. */
class RegexSearch implements Search {
  /** Those of the first string that had any. */
  private firstMatches: readonly Match[] = [];

  private constructor(private readonly call: Call, private readonly regex: Regex, private readonly flags: Flags) {}

  static start(call: Call, pattern: string, flags: Flags): RegexSearch | undefined {
    const regex = compileOrReport(call, pattern, flags["ignore-case"]);
    if (!regex) return undefined;
    for (const name of regex.pattern.names.keys()) {
      if (!READ_ONLY.has(name)) continue;
      call.warn(msg('Modification of read-only variable "%s" is not allowed', name));
      return undefined;
    }
    return new RegexSearch(call, regex, flags);
  }

  matches(text: string): boolean {
    const matches = this.findIn(text);
    if (this.flags.invert) return matches.length > 0;
    if (this.firstMatches.length === 0) this.firstMatches = matches;
    if (!this.flags.quiet) this.print(text, matches);
    return matches.length > 0;
  }

  private findIn(text: string): readonly Match[] {
    const { regex, flags } = this;
    try {
      if (flags.all) return [...regex.findAll(text, flags.index)];
      const match = regex.find(text, 0, flags.index);
      return match ? [match] : [];
    } catch (error) {
      throw new Failure(msg("Regular expression match error: %s", reasonOf(error)));
    }
  }

  private print(text: string, matches: readonly Match[]): void {
    const { flags, call } = this;
    // Counting on from the last position keeps many matches in one long string from taking quadratic time.
    let [unit, position] = [0, 1];
    for (const match of matches) {
      if (flags.entire) call.print(text);
      for (let group = flags.entire || flags["groups-only"] ? 1 : 0; group < match.length; group++) {
        const taken = match[group];
        if (taken === undefined) continue;
        if (flags.index) {
          const start = match.starts![group];
          position += characterCount(text.slice(unit, start)) - characterCount(text.slice(start, unit));
          unit = start;
        }
        call.print(flags.index ? `${position} ${characterCount(taken)}` : taken);
      }
    }
  }

  finish(): void {
    for (const [name, groups] of this.regex.pattern.names) {
      const values = [];
      for (const match of this.firstMatches) {
        const taken = firstTaken(match, groups);
        if (taken !== undefined || this.flags.all) values.push(taken ?? "");
      }
      this.call.task.set(name, values, { silent: true });
    }
  }
}
