// What expansion needs from whoever runs it.
import type { Folder, Host } from "../host/host.ts";
import { type Message, msg } from "../i18n/message.ts";
import type { Variable } from "../store/variable.ts";
import type { Span } from "../syntax/tree.ts";

export interface Surroundings {
  /** With `most`, a list that is costly to make may stop after so many items. */
  variable(name: string, most?: number): Variable | undefined;
  readonly shell: { readonly host: Host; readonly variables: { readonly mayHoldNul: boolean } };
  readonly files: Folder;
  readonly interrupt: { readonly signal: number };
  yieldIfDue(): Promise<void> | undefined;
}

export class ExpansionError {
  /** Without a message, it has been reported already or the command was cancelled. */
  constructor(readonly message: Message | undefined, readonly span: Span | undefined, readonly status = 121) {}
}

/** The most values that one word can give. */
export const EXPANSION_LIMIT = 524288;
/** The most arguments that all the words of a command can give. */
export const ARGUMENT_LIMIT = 16 * EXPANSION_LIMIT;

export function checkCount(count: number, limit = EXPANSION_LIMIT): void {
  if (count > limit) throw new ExpansionError(msg("Expansion produced too many results"), undefined);
}

/** Refuses a product whose words together would be longer than the longest string. */
export function checkSize(characters: number): void {
  if (characters > 2 ** 29) checkCount(Infinity);
}
