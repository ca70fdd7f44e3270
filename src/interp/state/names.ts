// Checks and messages that several builtins share.
import type { HostError } from "../../host/host.ts";
import { type Message, msg } from "../../i18n/message.ts";
import { systemMessage } from "../../i18n/system-errors.ts";
import { parseInteger } from "../../text/integers.ts";

export function invalidVariableName(name: string): Message {
  return msg("%s: invalid variable name. See `help language#shell-variable-and-function-names`", name);
}

export function parsePid(text: string): number | undefined {
  const pid = parseInteger(text) ?? 0;
  return pid > 0 && pid < 2 ** 31 ? pid : undefined;
}

export function wordsOf(error: HostError): Message {
  return error.words ?? systemMessage(error.message);
}
