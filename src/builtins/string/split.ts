import { msg } from "../../i18n/message.ts";
import type { Call } from "../../interp/builtin/call.ts";
import type { Parsed } from "../../interp/builtin/options.ts";
import { parseInteger } from "../../text/integers.ts";
import { andThen, type MaybePromise } from "../../text/maybe-promise.ts";
import { cut } from "../cut.ts";
import { eachOperand, eachSubject, QUIET, readsInput, refuse, statusAfter } from "../filter.ts";
import { type Subcommand, subcommand, takeOperand, type Visit } from "../filter.ts";
import { Allowance, checkItems } from "../limits.ts";
import { countOption, invalidMax } from "./common.ts";

const OPTIONS = {
  max: { short: "m", takes: "value", help: "Split at most this many times" },
  right: { short: "r", help: "Split from the end" },
  "no-empty": { short: "n", help: "Leave out empty parts" },
  fields: { short: "f", takes: "value", help: "Print only these parts, such as 1,3-5" },
  "allow-empty": { short: "a", help: "Pass over fields that do not exist" },
  quiet: QUIET,
} as const;

/** The first and last field of a span, from 1. It may run backwards. */
type Span = readonly [number, number];

export const split: Subcommand = subcommand("Split at a separator", OPTIONS, (call, { flags, operands }) => {
  const splitting = new Splitting(call, flags);
  const visit = splitting.at(takeOperand(operands), false);
  return splitting.status(eachSubject(call, operands, visit));
});

export const split0: Subcommand = subcommand("Split at NUL bytes", OPTIONS, (call, { flags, operands }) => {
  const splitting = new Splitting(call, flags);
  const visit = splitting.at("\0", true);
  if (!readsInput(call, operands)) return splitting.status(eachOperand(operands, visit));
  if (flags.max === undefined && flags.fields === undefined) return splitStream(call, flags);
  return splitting.status(andThen(call.readAll(), (text) => eachOperand(text === "" ? [] : [text], visit)));
});

function splitStream(call: Call, flags: Parsed<typeof OPTIONS>["flags"]): MaybePromise<number> {
  let parts = flags["no-empty"] ? 0 : 1;
  const visiting = call.eachRecord("\0", (part, terminated) => {
    if (part === "" && flags["no-empty"]) return;
    if (terminated || flags["no-empty"]) parts++;
    if (flags.quiet) return parts < 2;
    call.out.writeItem(part);
  });
  return statusAfter(visiting, () => parts > 1);
}

class Splitting {
  private readonly max: number;
  private readonly spans: readonly Span[] | undefined;
  /** How many more parts than strings there have been. */
  private gain = 0;
  private lacksField = false;

  constructor(private readonly call: Call, private readonly flags: Parsed<typeof OPTIONS>["flags"]) {
    this.max = countOption(flags.max, invalidMax) ?? Infinity;
    this.spans = flags.fields?.split(",").map((span) => parseSpan(span, flags.fields!));
    if (flags["allow-empty"] && !this.spans) {
      refuse(msg("invalid option combination, --allow-empty is only valid with --fields"));
    }
  }

  /** @param isTerminator A separator at the very end starts no new part. */
  at(separator: string, isTerminator: boolean): Visit {
    const { flags, call: { out }, spans } = this;
    const allowance = new Allowance(this.call);
    return (text) => {
      let parts = cut(text, separator, this.max, flags.right);
      if (flags["no-empty"]) parts = parts.filter((part) => part !== "");
      this.gain += parts.length - 1;
      if (flags.quiet) return this.gain <= 0;
      if (isTerminator && parts.at(-1) === "") parts.pop();
      if (spans) {
        this.lacksField = !flags["allow-empty"] && spans.some((span) => Math.max(...span) > parts.length);
        if (this.lacksField) return false;
        allowance.earn(text);
        allowance.spend(-text.length);
        parts = pick(parts, spans, allowance);
      }
      out.writeItems(parts);
    };
  }

  status(visiting: MaybePromise<void>): MaybePromise<number> {
    return statusAfter(visiting, () => this.gain > 0 && !this.lacksField);
  }
}

/** Spans may overlap, and so give more than there was. */
function pick(parts: readonly string[], spans: readonly Span[], allowance: Allowance): string[] {
  const picked: string[] = [];
  for (const [first, last] of spans) {
    for (const part of first <= last ? parts.slice(first - 1, last) : parts.slice(last - 1, first).reverse()) {
      checkItems(picked.push(part));
      allowance.spend(part.length);
    }
  }
  return picked;
}

function parseSpan(span: string, fields: string): Span {
  const ends = span.split("-").map((end) => parseInteger(end) ?? refuse(msg("%s: invalid integer", fields)));
  if (ends.length > 2) refuse(msg("%s: invalid integer", fields));
  if (ends.includes(0)) {
    refuse(
      ends.length > 1 ? msg("Invalid range value for field '%s'", fields) : msg("Invalid fields value '%s'", fields),
    );
  }
  return [ends[0], ends.at(-1)!];
}
