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
import { Allowance, checkItems, parsable } from "../limits.ts";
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
  const search = flags.regex ? RegexSearch.start(call, pattern, flags) : globSearch(call, parsable(pattern), flags);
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
  /** What the named groups took in the first string that matched. */
  private readonly captures: readonly { name: string; groups: readonly number[]; values: string[] }[];
  private hasMatched = false;
  private readonly allowance: Allowance;
  /** The last position printed, in units and in characters. Counting on from it keeps many matches linear. */
  private unit = 0;
  private position = 1;

  private constructor(private readonly call: Call, private readonly regex: Regex, private readonly flags: Flags) {
    const { names } = regex.pattern;
    this.captures = names.size === 0 ? [] : Array.from(names, ([name, groups]) => ({ name, groups, values: [] }));
    this.allowance = new Allowance(call);
  }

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
    const { regex, flags } = this;
    let count = 0;
    this.allowance.earn(text);
    this.allowance.spend(-text.length);
    this.unit = 0;
    this.position = 1;
    try {
      if (flags.all && !flags.invert) {
        for (const match of regex.findAll(text, flags.index)) this.take(text, match, ++count);
      } else {
        const match = regex.find(text, 0, flags.index);
        if (flags.invert) return match !== undefined;
        if (match) this.take(text, match, ++count);
      }
    } catch (error) {
      throw new Failure(msg("Regular expression match error: %s", reasonOf(error)));
    }
    this.hasMatched ||= count > 0;
    return count > 0;
  }

  private take(text: string, match: Match, count: number): void {
    checkItems(count * match.length);
    if (!this.flags.quiet) this.printMatch(text, match);
    if (this.hasMatched) return;
    for (const { groups, values } of this.captures) {
      const taken = firstTaken(match, groups);
      if (taken?.includes("\0")) this.call.shell.variables.mayHoldNul = true;
      if (taken !== undefined || this.flags.all) values.push(taken ?? "");
    }
  }

  private printMatch(text: string, match: Match): void {
    const { flags } = this;
    if (flags.entire) this.print(text);
    for (let group = flags.entire || flags["groups-only"] ? 1 : 0; group < match.length; group++) {
      const taken = match[group];
      if (taken === undefined) continue;
      this.print(flags.index ? `${this.positionOf(text, match.starts![group])} ${characterCount(taken)}` : taken);
    }
  }

  private positionOf(text: string, unit: number): number {
    this.position += characterCount(text.slice(this.unit, unit)) - characterCount(text.slice(unit, this.unit));
    this.unit = unit;
    return this.position;
  }

  private print(line: string): void {
    this.allowance.spend(line.length);
    this.call.print(line);
  }

  finish(): void {
    for (const { name, values } of this.captures) this.call.task.set(name, values, { silent: true });
  }
}
