import { type Message, msg } from "../../i18n/message.ts";
import type { Call } from "../../interp/builtin/call.ts";
import { parseInteger } from "../../text/integers.ts";
import type { MaybePromise } from "../../text/maybe-promise.ts";
import { eachSubject, refuse, statusAfter } from "../filter.ts";

export function integerOption(text: string | undefined): number | undefined {
  return text === undefined ? text : parseInteger(text) ?? refuse(msg("%s: invalid integer", text));
}

/** An integer option that may not be negative. */
export function countOption(text: string | undefined, complaint: (text: string) => Message): number | undefined {
  const count = integerOption(text);
  return count !== undefined && count < 0 ? refuse(complaint(text!)) : count;
}

export const invalidMax = (text: string): Message => msg("Invalid max value '%s'", text);

export function refuseTogether(first: string, second: string): never {
  refuse(msg("invalid option combination, %s and %s are mutually exclusive", first, second));
}

/**
 * Prints each subject converted, leaving out those that give undefined. The status tells whether `counts` held for
 * any; with `quiet`, that is all there is to find out.
 */
export function convertEach(
  call: Call,
  operands: readonly string[],
  quiet: true | undefined,
  convert: (subject: string) => string | undefined,
  counts: (result: string, subject: string) => boolean = () => true,
): MaybePromise<number> {
  let succeeded = false;
  const visiting = eachSubject(call, operands, (subject, terminated) => {
    const result = convert(subject);
    if (result === undefined) return;
    succeeded ||= counts(result, subject);
    if (quiet) return !succeeded;
    if (terminated) call.print(result);
    else call.out.write(result);
  });
  return statusAfter(visiting, () => succeeded);
}
