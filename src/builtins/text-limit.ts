import { type Message, msg } from "../i18n/message.ts";

/** The most characters of repetition or padding that one command may make. */
export const MAX_GENERATED_LENGTH = 250_000_000;

export function tooMuchText(): Message {
  return msg("the result would be longer than the limit of %d characters", MAX_GENERATED_LENGTH);
}
