// What the parts of fish_config share.
import { type Message, msg } from "../i18n/message.ts";
import type { Call } from "../interp/builtin/call.ts";
import { RESET } from "../terminal/style.ts";
import type { MaybePromise } from "../text/maybe-promise.ts";
import type { VariantName } from "./theme-file.ts";

export type Actions = Readonly<
  Record<string, (call: Call, operands: readonly string[], variant: VariantName | undefined) => MaybePromise<number>>
>;

/** Ends fish_config with a message that, as scripts expect, does not start with its name. */
export class Refusal {
  constructor(readonly message: Message) {}
}

export function expectOperands(operands: readonly string[], least: number, most: number): void {
  if (operands.length < least) throw new Refusal(msg("Too few arguments"));
  if (operands.length > most) throw new Refusal(msg("Too many arguments"));
}

export function heading(text: string): string {
  return `\x1b[4m${text}${RESET}`;
}
