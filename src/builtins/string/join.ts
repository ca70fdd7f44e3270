// The subcommands that make one string out of many.
import type { Call } from "../../interp/builtin/call.ts";
import type { Parsed } from "../../interp/builtin/options.ts";
import { andThen, type MaybePromise } from "../../text/maybe-promise.ts";
import { eachSubject, QUIET, readsInput, statusAfter, type Subcommand, subcommand, takeOperand } from "../filter.ts";
import { withoutFinalNewlines } from "../../text/characters.ts";
import { Allowance, checkArguments } from "../limits.ts";

const JOIN_OPTIONS = { "no-empty": { short: "n", help: "Leave out empty strings" }, quiet: QUIET } as const;

function joinAll(
  call: Call,
  parsed: Parsed<typeof JOIN_OPTIONS>,
  separator: string,
  end: string,
): MaybePromise<number> {
  const { flags, operands } = parsed;
  let count = 0;
  let isEnded = true;
  const allowance = new Allowance(call);
  const visiting = eachSubject(call, operands, (text, terminated) => {
    if (text === "" && flags["no-empty"]) return;
    count++;
    if (flags.quiet) return count < 2;
    allowance.earn(text);
    if (count > 1) allowance.spend(separator.length);
    call.out.write(count > 1 ? separator + text : text);
    isEnded = terminated || end === "\0";
  });
  return statusAfter(visiting, () => {
    if (count > 0 && isEnded && !flags.quiet) call.out.write(end);
    return count > 1;
  });
}

export const join: Subcommand = subcommand(
  "Join strings with a separator",
  JOIN_OPTIONS,
  (call, parsed) => joinAll(call, parsed, takeOperand(parsed.operands), "\n"),
);

export const join0: Subcommand = subcommand(
  "Join strings with NUL bytes",
  JOIN_OPTIONS,
  (call, parsed) => joinAll(call, parsed, "\0", "\0"),
);

export const collect: Subcommand = subcommand("Keep lines together as one item", {
  "allow-empty": { short: "a", help: "Give an empty item when there is nothing" },
  "no-trim-newlines": { short: "N", help: "Keep the newlines at the end" },
}, (call, { flags, operands }) => {
  const print = (texts: readonly string[], end: string) => {
    checkArguments(texts);
    const items = flags["no-trim-newlines"] ? texts : texts.map(withoutFinalNewlines);
    for (const item of items) call.out.writeItem(item, end);
    if (items.some((item) => item !== "")) return 0;
    if (flags["allow-empty"]) call.out.writeItem("");
    return 1;
  };
  if (!readsInput(call, operands)) return print(operands, "\n");
  return andThen(call.readAll(), (text) => print(text === "" ? [] : [text], ""));
});
