// Limits for the builtins that can make much out of little. See docs/limits.md.
import { type Message, msg } from "../i18n/message.ts";
import { type Call, Failure } from "../interp/builtin/call.ts";
import { MAX_ITEMS } from "../text/limits.ts";

/** The most characters that one command may add to what it was given. */
export const MAX_GENERATED_LENGTH = 250_000_000;
/** The most characters in the arguments that one command prints. Many arguments can share one long string. */
const MAX_ARGUMENTS_LENGTH = 2 ** 29;
/** The longest text that is taken apart character by character, as for escaping. */
const MAX_PARSED_LENGTH = 16_000_000;
/** Input from a pipe or file may grow by this factor for ever, since the reader of the output holds it back. */
const FREE_GROWTH = 1000;

export function tooMuchText(limit = MAX_GENERATED_LENGTH): Message {
  return msg("the result would be longer than the limit of %d characters", limit);
}

export function checkItems(count: number): void {
  if (count > MAX_ITEMS) throw new Failure(msg("the result would have more than the limit of %d items", MAX_ITEMS));
}

/** Gives the text back, unless it is too long to take apart. */
export function parsable(text: string, limit = MAX_PARSED_LENGTH): string {
  if (text.length <= limit) return text;
  throw new Failure(msg("the text is longer than the limit of %d characters", limit));
}

export function checkArguments(args: readonly string[]): void {
  let length = 0;
  for (let index = 0; index < args.length; index++) length += args[index].length;
  if (length > MAX_ARGUMENTS_LENGTH) throw new Failure(tooMuchText(MAX_ARGUMENTS_LENGTH));
}

/** As `text.split`, but refuses before it has made too many parts. */
export function splitWithinLimit(text: string, separator: string | RegExp): string[] {
  const parts = text.length < MAX_ITEMS ? text.split(separator) : text.split(separator, MAX_ITEMS + 1);
  checkItems(parts.length);
  return parts;
}

/** How much more text a command may add to its subjects. */
export class Allowance {
  private left = MAX_GENERATED_LENGTH;

  constructor(private readonly call: Call) {}

  /** Call for each subject, before spending on it. */
  earn(subject: string): void {
    if (!this.call.inputIsRedirected) return;
    this.left = Math.min(this.left + (subject.length + 1) * FREE_GROWTH, MAX_GENERATED_LENGTH);
  }

  spend(characters: number): void {
    if ((this.left -= characters) < 0) throw new Failure(tooMuchText());
  }
}
