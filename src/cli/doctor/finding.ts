import type { Message } from "../../i18n/message.ts";
import type { Shell } from "../../interp/runtime/shell.ts";
import { escape } from "../../syntax/escape.ts";

export interface Finding {
  /** A note is worth knowing, and a problem makes `--doctor` fail. */
  readonly level: "ok" | "note" | "problem";
  readonly text: Message;
  /** Lines below it: what a program said, and what to do. */
  readonly details?: readonly (Message | string)[];
}

/** Runs a program with no input, and gives what it writes to standard error. */
export async function errorsOf({ main }: Shell, words: string[]): Promise<{ lines: string[]; status: number }> {
  const command = words.map((word) => escape(word)).join(" ");
  const { items, status } = await main.capture(`command ${command} </dev/null 2>&1 >/dev/null`);
  return { lines: items, status };
}
