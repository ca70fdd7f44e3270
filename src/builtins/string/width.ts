// The subcommands that measure text, in characters or in terminal cells.
import { msg } from "../../i18n/message.ts";
import type { Call } from "../../interp/builtin/call.ts";
import { codePointWidth, escapeLength, visibleWidth, type WidthRules, widthRules } from "../../terminal/width.ts";
import { after, characterCount, mapBlocks } from "../../text/characters.ts";
import { andThen } from "../../text/maybe-promise.ts";
import { eachSubject, QUIET, refuse, statusAfter, type Subcommand, subcommand } from "../filter.ts";
import { Allowance, checkItems, splitWithinLimit } from "../limits.ts";
import { countOption, invalidMax } from "./common.ts";

const BACKSPACE = 8;

function rulesOf({ task }: Call): WidthRules {
  return widthRules((name) => task.values(name));
}

/** For padding and cutting, a carriage return takes no cells and does not start the line again. */
function widthOf(text: string, rules: WidthRules): number {
  return visibleWidth(text.includes("\r") ? mapBlocks(text, (block) => block.replaceAll("\r", "")) : text, rules);
}

export const length: Subcommand = subcommand("Count characters", {
  visible: { short: "V", help: "Count the terminal cells of each line" },
  quiet: QUIET,
}, (call, { flags, operands }) => {
  const rules = flags.visible && rulesOf(call);
  let hasText = false;
  const report = (size: number) => {
    hasText ||= size > 0;
    if (!flags.quiet) call.print(String(size));
  };
  const visiting = eachSubject(call, operands, (text) => {
    if (rules) { for (const line of splitWithinLimit(text, "\n")) report(visibleWidth(line, rules)); }
    else report(characterCount(text));
    return !(flags.quiet && hasText);
  });
  return statusAfter(visiting, () => hasText);
});

export const pad: Subcommand = subcommand("Pad to a common width", {
  width: { short: "w", takes: "value", help: "Pad to at least this many cells" },
  char: { short: "c", long: ["char", "chars"], takes: "value", help: "Pad with this character" },
  right: { short: "r", help: "Put the padding after the text" },
  center: { short: "C", help: "Put padding on both sides" },
}, (call, { flags: { char = " ", ...flags }, operands }) => {
  const rules = rulesOf(call);
  if (characterCount(char) !== 1) refuse(msg("Padding should be a character '%s'", char));
  const charWidth = codePointWidth(char.codePointAt(0)!, rules);
  if (charWidth === 0) refuse(msg("Invalid padding character of width zero '%s'", char));
  let width = countOption(flags.width, (text) => msg("Invalid width value '%s'", text)) ?? 0;
  const lines: string[] = [], widths: number[] = [];
  let endsLine = true;
  const visiting = eachSubject(call, operands, (text, terminated) => {
    const cells = widthOf(text, rules);
    width = Math.max(width, cells);
    checkItems(lines.push(text));
    widths.push(cells);
    endsLine = terminated;
  });
  return statusAfter(visiting, () => {
    new Allowance(call).spend(widths.reduce((sum, cells) => sum + width - cells, 0));
    for (const [index, text] of lines.entries()) {
      const end = endsLine || index < lines.length - 1 ? "\n" : "";
      const missing = width - widths[index];
      const lesser = flags.center ? Math.floor(missing / 2) : 0;
      const [left, right] = flags.right ? [lesser, missing - lesser] : [missing - lesser, lesser];
      const padded = " ".repeat(left % charWidth) + text + " ".repeat(right % charWidth);
      call.out.write(char.repeat(left / charWidth) + padded + char.repeat(right / charWidth) + end);
    }
    return true;
  });
});

export const shorten: Subcommand = subcommand("Cut to a width, with an ellipsis", {
  max: { short: "m", takes: "value", help: "Cut to this many cells" },
  char: { short: "c", long: ["char", "chars"], takes: "value", help: "Mark the cut with this text" },
  left: { short: "l", help: "Cut from the start" },
  "no-newline": { short: "N", help: "Keep only one line of each string" },
  quiet: QUIET,
}, (call, { flags: { char = "…", ...flags }, operands }) => {
  const rules = rulesOf(call);
  const given = countOption(flags.max, invalidMax);
  if (given === 0) return statusAfter(eachSubject(call, operands, (text) => call.print(text)), () => true);
  let wasCut = false;
  const allowance = new Allowance(call);
  const print = (line: string, max: number) => {
    const fits = widthOf(line, rules) <= max;
    wasCut ||= !fits;
    if (flags.quiet) return !wasCut;
    allowance.earn(line);
    if (!fits) {
      const mark = widthOf(char, rules) <= max ? char : "";
      allowance.spend(mark.length - line.length);
      const room = max - widthOf(mark, rules);
      line = flags.left ? mark + endThatFits(line, room, rules) : startThatFits(line, room, rules) + mark;
    }
    call.print(line);
    return true;
  };
  // Without a width, the narrowest line sets it, so all must be read first.
  const waiting: string[] = [];
  const visiting = eachSubject(call, operands, (text) => {
    let lines = splitWithinLimit(text, "\n");
    if (flags["no-newline"] && lines.length > 1) lines = [lines.at(flags.left ? -1 : 0) + char];
    checkItems(waiting.length + lines.length);
    return lines.every((line) => given === undefined ? waiting.push(line) : print(line, given));
  });
  return andThen(visiting, () => {
    const narrowest = waiting.reduce((least, line) => Math.min(least, widthOf(line, rules) || least), Infinity);
    waiting.every((line) => print(line, narrowest));
    return wasCut ? 0 : 1;
  });
});

/** Each character or escape sequence: where it starts, and how far it moves the cursor. */
function* movesOf(line: string, rules: WidthRules): Generator<{ at: number; cells: number }> {
  for (let at = 0; at < line.length; at = Math.max(at + escapeLength(line, at), after(line, at))) {
    const code = line.codePointAt(at)!;
    yield { at, cells: code === BACKSPACE ? -1 : codePointWidth(code, rules) };
  }
}

function startThatFits(line: string, room: number, rules: WidthRules): string {
  let used = 0;
  for (const { at, cells } of movesOf(line, rules)) {
    used = Math.max(0, used + cells);
    if (used > room) return line.slice(0, at);
  }
  return line;
}

function endThatFits(line: string, room: number, rules: WidthRules): string {
  let remaining = 0;
  for (const { cells } of movesOf(line, rules)) remaining += cells;
  for (const { at, cells } of movesOf(line, rules)) {
    if (remaining <= room) return line.slice(at);
    remaining -= cells;
  }
  return "";
}
