// The subcommands that make one string out of each.
import { msg } from "../../i18n/message.ts";
import { byteLength } from "../../text/bytes.ts";
import { after, before, characterCount, mapBlocks, sliceCharacters } from "../../text/characters.ts";
import { parseInteger } from "../../text/integers.ts";
import { eachSubject, QUIET, refuse, statusAfter, type Subcommand, subcommand, takeOperand } from "../filter.ts";
import { Allowance, parsable } from "../limits.ts";
import { convertEach, countOption, integerOption, invalidMax, refuseTogether } from "./common.ts";

const differs = (result: string, subject: string) => result !== subject;

/** Letter by letter: JavaScript would give a sigma its final form at the end of a word. */
export function toLowerCase(text: string): string {
  return (text.includes("Σ") ? mapBlocks(text, (block) => block.split("Σ").join("σ")) : text).toLowerCase();
}

export const lower: Subcommand = subcommand(
  "Change to lower case",
  { quiet: QUIET },
  (call, { flags, operands }) => convertEach(call, operands, flags.quiet, toLowerCase, differs),
);

export const upper: Subcommand = subcommand(
  "Change to upper case",
  { quiet: QUIET },
  (call, { flags, operands }) => convertEach(call, operands, flags.quiet, (text) => text.toUpperCase(), differs),
);

export const trim: Subcommand = subcommand("Remove white space from the ends", {
  left: { short: "l", help: "Trim only the start" },
  right: { short: "r", help: "Trim only the end" },
  chars: { short: "c", takes: "value", help: "Remove these characters instead" },
  quiet: QUIET,
}, (call, { flags: { left, right, chars = " \f\n\r\t\v", quiet }, operands }) => {
  const unwanted = chars.isWellFormed() ? chars : [...parsable(chars)];
  return convertEach(call, operands, quiet, (text) => {
    let start = 0;
    let end = text.length;
    if (right || !left) {
      while (end > 0 && unwanted.includes(text.slice(before(text, end), end))) end = before(text, end);
    }
    if (left || !right) {
      while (start < end && unwanted.includes(text.slice(start, after(text, start)))) start = after(text, start);
    }
    return text.slice(start, end);
  }, differs);
});

export const sub: Subcommand = subcommand("Take a part by position", {
  start: { short: "s", takes: "value", help: "Start at this character" },
  end: { short: "e", takes: "value", help: "End at this character" },
  length: { short: "l", takes: "value", help: "Take this many characters" },
  quiet: QUIET,
}, (call, { flags, operands }) => {
  const start = integerOption(flags.start) ?? 1;
  if (start === 0) refuse(msg("Invalid start value '%s'", flags.start!));
  const end = integerOption(flags.end);
  if (end === 0) refuse(msg("Invalid end value '%s'", flags.end!));
  const length = countOption(flags.length, (text) => msg("Invalid length value '%s'", text));
  if (end !== undefined && length !== undefined) refuseTogether("--end", "--length");
  return convertEach(call, operands, flags.quiet, (text) => {
    const fromEnd = (offset: number) => Math.max(0, characterCount(text) + offset);
    const from = start > 0 ? start - 1 : fromEnd(start);
    return sliceCharacters(text, from, end === undefined ? from + (length ?? Infinity) : end > 0 ? end : fromEnd(end));
  });
});

const invalidCount = (text: string) => msg("Invalid count value '%s'", text);

export const repeat: Subcommand = subcommand("Repeat each string", {
  count: { short: "n", takes: "value", help: "Repeat this many times" },
  max: { short: "m", takes: "value", help: "Stop after this many characters" },
  "no-newline": { short: "N", help: "Leave out the final newline" },
  quiet: QUIET,
}, (call, { flags, operands }) => {
  let count = countOption(flags.count, invalidCount);
  const max = countOption(flags.max, invalidMax);
  if (count === undefined && max === undefined) {
    const written = takeOperand(operands);
    count = parseInteger(written) ?? -1;
    if (count < 0) refuse(invalidCount(written));
  }
  let printed = false;
  let endsLine = true;
  const allowance = new Allowance(call);
  const visiting = eachSubject(call, operands, (text, terminated) => {
    if (!count && !max) return false;
    endsLine = terminated;
    if (text === "") return;
    if (printed) call.out.write("\n");
    printed = true;
    if (flags.quiet) return false;
    const size = characterCount(text);
    const total = Math.min(size * (count || Infinity), max || Infinity);
    allowance.earn(text);
    allowance.spend(total * byteLength(text) / size);
    call.out.write(text.repeat(total / size) + sliceCharacters(text, 0, total % size));
  });
  return statusAfter(visiting, () => {
    if (printed && endsLine && !flags.quiet && !flags["no-newline"]) call.out.write("\n");
    return printed;
  });
});
