// Checks and messages that several builtins share.
import type { HostError } from "../../host/host.ts";
import { type Message, msg } from "../../i18n/message.ts";
import { systemMessage } from "../../i18n/system-errors.ts";
import { parseInteger } from "../../text/integers.ts";
import type { Refusal } from "./variables.ts";

export function invalidVariableName(name: string): Message {
  return msg("%s: invalid variable name. See `help language#shell-variable-and-function-names`", name);
}

export function describeRefusal(refusal: Exclude<Refusal, "not-found">, name: string): Message {
  if (refusal === "read-only") return msg("Tried to change the read-only variable '%s'", name);
  if (refusal === "exported-map") return msg("The map '%s' cannot be exported", name);
  return refusal === "wrong-scope"
    ? msg("Tried to modify the special variable '%s' with the wrong scope", name)
    : msg("Tried to modify the special variable '%s' to an invalid value", name);
}

export function parsePid(text: string): number | undefined {
  const pid = parseInteger(text) ?? 0;
  return pid > 0 && pid < 2 ** 31 ? pid : undefined;
}

export function wordsOf(error: HostError): Message {
  return error.words ?? systemMessage(error.message);
}
