import { msg } from "../../i18n/message.ts";
import type { Call } from "../../interp/builtin/call.ts";
import { STATUS } from "../../interp/state/status.ts";
import type { Regex } from "../../regex/regex.ts";
import { replaceMatches } from "../../regex/replace.ts";
import { readEscape } from "../../syntax/escape.ts";
import { memoize } from "../../text/memoize.ts";
import { eachSubject, refuse, statusAfter, type Subcommand, subcommand, takeOperand } from "../filter.ts";
import { Allowance, checkItems, splitWithinLimit } from "../limits.ts";
import { compileOrReport, matchesWanted, PATTERN_OPTIONS, reasonOf } from "./patterns.ts";

/** Gives undefined when there is nothing to replace. */
type Replacer = (text: string, allowance: Allowance) => string | undefined;

export const replace: Subcommand = subcommand("Replace what matches", {
  all: { short: "a", help: "Replace every match in each string" },
  filter: { short: "f", help: "Print only the strings that were changed" },
  ...PATTERN_OPTIONS,
}, (call, { flags, operands }) => {
  const wanted = matchesWanted(flags);
  const pattern = takeOperand(operands);
  const replacement = operands.shift() ?? refuse(msg("expected %d arguments; got %d", 2, 1));
  const all = Boolean(flags.all);
  let replacer: Replacer;
  if (flags.regex) {
    const regex = compileOrReport(call, pattern, flags["ignore-case"]);
    if (!regex) return STATUS.misuse;
    replacer = regexReplacer(call, regex, replacement, all);
  } else replacer = literalReplacer(pattern, replacement, all, Boolean(flags["ignore-case"]));
  let replaced = 0;
  const allowance = new Allowance(call);
  const visiting = eachSubject(call, operands, (text, terminated) => {
    allowance.earn(text);
    const result = replacer(text, allowance);
    if (!flags.quiet && (result !== undefined || !flags.filter)) {
      call.out.write((result ?? text) + (terminated ? "\n" : ""));
    }
    return result === undefined || ++replaced < wanted;
  });
  return statusAfter(visiting, () => replaced > 0);
});

const caseless = memoize((literal) => new RegExp(literal.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&"), "iu"));

function literalReplacer(pattern: string, replacement: string, all: boolean, ignoreCase: boolean): Replacer {
  if (pattern === "") return () => undefined;
  const sought = ignoreCase ? caseless(pattern) : pattern;
  return (text, allowance) => {
    const at = typeof sought === "string" ? text.indexOf(sought) : text.search(sought);
    if (at < 0) return undefined;
    const kept = all ? splitWithinLimit(text, sought) : [text.slice(0, at), text.slice(at + pattern.length)];
    allowance.spend((kept.length - 1) * (replacement.length - pattern.length));
    return kept.join(replacement);
  };
}

function regexReplacer(call: Call, regex: Regex, written: string, all: boolean): Replacer {
  const replacement = call.shell.features.has("regex-easyesc") ? written : unescapeOnce(written);
  return (text, allowance) => {
    let count = 0;
    try {
      return replaceMatches(regex, text, replacement, all, (growth) => {
        checkItems(++count);
        allowance.spend(growth);
      });
    } catch (error) {
      refuse(msg("Regular expression substitute error: %s", reasonOf(error)));
    }
  };
}

/** Without the feature `regex-easyesc`, a replacement first has its escapes read as a script's are. */
function unescapeOnce(written: string): string {
  let result = "";
  let copied = 0;
  for (let at; (at = written.indexOf("\\", copied)) >= 0;) {
    const escape = readEscape(written, at);
    if (escape.text === undefined) refuse(msg('Invalid escape sequence in pattern "%s"', written));
    result += written.slice(copied, at) + escape.text;
    copied = escape.end;
  }
  return result + written.slice(copied);
}
